using Swarmwright.Formats;

namespace Swarmwright;

/// <summary>Saves structures as models, pictures and films.</summary>
public static class StructureFiles
{
    /// <summary>
    /// Writes the format that the extension names, such as <c>.glb</c> or <c>.png</c>, with the settings of the structure's
    /// scene. The file is written whole or not at all.
    /// </summary>
    /// <returns>What a user should know about the file, a line each. Mostly nothing.</returns>
    /// <exception cref="InputException">
    /// The extension is unknown, the folder is missing, or the format cannot hold this.
    /// </exception>
    /// <exception cref="IOException">Writing failed, as on a full disk.</exception>
    public static IReadOnlyList<string> Save(this Structure structure, string path, CancellationToken cancellation = default)
    {
        var format = StructureFormat.Of(path);
        IReadOnlyList<string> notes = [];
        OutputFile.Write(path, file => notes = format.Write(structure, file, path, cancellation));
        return notes;
    }

    /// <summary>Throws what <see cref="Save"/> would throw about the path, so that a long run is not wasted.</summary>
    internal static void CheckCanSave(string path)
    {
        StructureFormat.Of(path);
        OutputFile.Check(path);
    }
}
