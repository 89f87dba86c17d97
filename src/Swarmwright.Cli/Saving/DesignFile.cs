using Swarmwright.Formats;

namespace Swarmwright.Cli;

/// <summary>What <c>-o</c> makes of a design: its scene as YAML, or its structure in any other format.</summary>
internal static class DesignFile
{
    public static bool IsScene(string path) => Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";

    /// <summary>Throws what saving would throw about the path, so that a long run is not wasted.</summary>
    public static void CheckCanSave(string path)
    {
        if (IsScene(path))
        {
            OutputFile.Check(path);
        }
        else
        {
            StructureFiles.CheckCanSave(path);
        }
    }

    /// <summary>For a user who has given <c>--size</c> or <c>--scale</c>. A scene keeps the size for later.</summary>
    public static void WarnIfNoneIsSized(IEnumerable<string> paths, Scene scene, string flag)
    {
        if (!paths.Any(path => IsScene(path) || StructureFormat.Find(path)?.TakesSize(scene) == true))
        {
            var sized = StructureFormat.All.Where(format => format.TakesSize(scene)).Select(format => format.Extension);
            Terminal.Warn($"{flag} has no effect here: it sizes {Wording.Either(sized)} files"
                + (scene.Print.OnSite ? ", and no .3dm with print.on_site"
                    : SitePlacement.Applies(scene) ? ", and no .3dm of a scene with `units` or an `origin`"
                    : ""));
        }
    }

    /// <summary>Writes the scene as an export carries it, with its meshes and weather beside it.</summary>
    /// <param name="origin">A sentence for the comment at its top, or nothing.</param>
    /// <param name="readFile">Gives the bytes of a mesh that the scene names.</param>
    /// <returns>Notes for the user.</returns>
    public static string[] SaveScene(string path, Scene scene, string hash, string origin, Func<string, byte[]> readFile)
    {
        var (envelope, leftOut) = Envelope.Of(scene, hash);
        var files = envelope.Meshes.ToDictionary(mesh => mesh.Name, mesh => mesh.Ply ?? readFile(leftOut[mesh.Name]));
        if (envelope.Weather is var (weather, epw))
        {
            files[weather] = epw;
        }

        var comment = $"{origin} It grows the hash {hash}.".TrimStart();
        var written = DocumentFile.Write(path, $"# {comment}\n{envelope.Scene}", files.Keys, name => files[name]);
        return [.. written.SkipLast(1)
            .Select(file => $"its {(Weather.IsNamedLikeOne(file) ? "weather" : "site")} is {file}, which was written too")];
    }
}
