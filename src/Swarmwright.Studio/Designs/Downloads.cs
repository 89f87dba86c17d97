using System.ComponentModel.DataAnnotations;
using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Swarmwright.Studio;

/// <param name="Format">An extension of <see cref="StructureFormat.All"/>, or ".yaml".</param>
/// <param name="Set">
/// Changes to the scene, each <c>KEY.PATH=VALUE</c>: the step on the timeline, the side that is looked at.
/// </param>
/// <param name="Name">The file's, without its extension. With one, files that belong together come as a zip.</param>
/// <param name="LooseParts">Stands in for the scene's <c>print.loose_parts</c>.</param>
internal sealed record Download(
    string Scene,
    string Format,
    [property: JsonNumberHandling(Draft.AsString)] long? Seed = null,
    string[]? Set = null,
    string? Name = null,
    [property: AllowedValues("join", "drop")] string? LooseParts = null);

/// <summary>Files for the page. The scene is grown again, which gives the same bits, so the server keeps no structure.</summary>
internal static class Downloads
{
    public static void Map(IEndpointRouteBuilder api, Uploads uploads) =>
        api.MapPost("/downloads", (Download download, HttpContext context) => Make(download, uploads, context));

    public static Scene WithLooseParts(Scene scene, string? choice) => choice switch
    {
        null => scene,
        "join" => scene with { Print = scene.Print with { LooseParts = LooseParts.Join } },
        "drop" => scene with { Print = scene.Print with { LooseParts = LooseParts.Drop } },
        _ => throw new InputException("looseParts", "expected join or drop"),
    };

    /// <summary>The file is written whole before the answer starts, so that a failure is a message and not half a file.</summary>
    /// <param name="name">See <see cref="Download.Name"/>.</param>
    public static IResult OfStructure(Structure structure, StructureFormat format, string? name, HttpContext context)
    {
        var (file, second, fileName) = (new MemoryStream(), new MemoryStream(), FileName(name, format.Extension));
        var companion = fileName is null ? null : format.CompanionPath?.Invoke(fileName);
        var export = new Export(structure, file, format.Extension[1..].ToUpperInvariant(), context.RequestAborted)
        {
            Companion = companion is null ? null : (companion, second),
            Title = name,
        };
        var notes = format.Write(export);

        // The page asks what to do with them, in place of the note that names the key.
        context.Response.Headers["Swarm-Loose-Parts"] = Wording.Number(export.LooseParts);
        var shown = notes.Where(note => name is null || !note.Contains("print.loose_parts", StringComparison.Ordinal));
        return Answer(fileName, file, format.MediaType, companion is null ? [] : [(companion, second.ToArray())], shown, context);
    }

    /// <summary>The text of a scene, with its meshes where the text looks for them.</summary>
    /// <param name="name">See <see cref="Download.Name"/>.</param>
    public static IResult OfScene(Source source, string? name, HttpContext context)
    {
        var (text, notes) = (source.Text, new List<string>());
        var paths = name is null ? [] : source.FileNames();
        if (paths.Any(path => PathInZip(path) != path))
        {
            text = source.ReadScene().WithFileNames(PathInZip).ToYaml();
            notes.Add("it names a mesh outside its own folder, so it was written anew, without its comments");
        }

        var meshes = paths.DistinctBy(PathInZip).Select(path => (PathInZip(path), source.ReadFile(path)));
        var file = new MemoryStream(Encoding.UTF8.GetBytes(text));
        return Answer(FileName(name, ".yaml"), file, "application/yaml; charset=utf-8", [.. meshes], notes, context);
    }

    private static IResult Make(Download download, Uploads uploads, HttpContext context)
    {
        var source = uploads.SourceOf(download.Scene);
        if (download.Format == ".yaml")
        {
            return OfScene(source, download.Name, context);
        }

        var format = StructureFormat.Of($"design{download.Format}");
        if (format.Library?.FindFault() is { } fault)
        {
            throw new InputException(format.Extension[1..].ToUpperInvariant(), fault);
        }

        var scene = WithLooseParts(source.ReadScene(download.Set ?? []), download.LooseParts);
        var simulation = GrowthLimit.Full.Start(source, scene, download.Seed);
        GrowthLimit.Full.Run(simulation, context.RequestAborted);
        context.RequestAborted.ThrowIfCancellationRequested();
        return OfStructure(simulation.Structure, format, download.Name, context);
    }

    /// <summary>The header <c>Swarm-Name</c> tells the page what to call it.</summary>
    private static IResult Answer(
        string? name, MemoryStream file, string mediaType, (string Path, byte[] Bytes)[] others, IEnumerable<string> notes,
        HttpContext context)
    {
        context.Response.Headers["Swarm-Name"] = JsonSerializer.Serialize(others.Length > 0 ? $"{name}.zip" : name);
        if (others.Length == 0)
        {
            return Responses.File(file, mediaType, notes, context);
        }

        var zipped = new MemoryStream();
        using (var zip = new ZipArchive(zipped, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (path, bytes) in others.Prepend((name!, file.ToArray())))
            {
                using var entry = zip.CreateEntry(path, CompressionLevel.Fastest).Open();
                entry.Write(bytes);
            }
        }

        return Responses.File(zipped, "application/zip", notes, context);
    }

    /// <summary>One name that every system takes, whatever the user called the design.</summary>
    private static string? FileName(string? name, string extension) => name is null
        ? null
        : string.Concat(name.Select(letter => char.IsControl(letter) || "/\\:*?\"<>|".Contains(letter) ? '_' : letter))
            + extension;

    /// <summary>A path that would lead out of the folder that the zip is unpacked in loses its folders.</summary>
    private static string PathInZip(string path) =>
        path.Contains('\\') || path.Contains(':') || path.Split('/').Any(part => part is "" or "..")
            ? Uploads.FileNameOf(path).Replace(':', '_')
            : path;
}
