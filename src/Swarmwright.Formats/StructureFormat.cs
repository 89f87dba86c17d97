namespace Swarmwright.Formats;

/// <summary>A kind of file that a structure can be saved as.</summary>
/// <param name="Extension">In lower case, with its dot.</param>
internal sealed record StructureFormat(string Extension, string MediaType, Action<Export> Writer)
{
    public static IReadOnlyList<StructureFormat> All { get; } =
    [
        new(".glb", "model/gltf-binary", GlbWriter.Write),
        new(".stl", "model/stl", StlWriter.Write),
        new(".3mf", "model/3mf", ThreeMfWriter.Write),
        new(".png", "image/png", PngWriter.Write),
        new(".webp", "image/webp", WebpWriter.Write),
    ];

    /// <summary>The format that a file name's extension stands for, in any letter case.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static StructureFormat Of(string path)
    {
        var extension = Path.GetExtension(path);
        var cause = extension.Length == 0 ? "no extension to tell the format by" : $"cannot write '{extension}' files";
        return All.FirstOrDefault(format => format.Extension.Equals(extension, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(path, $"{cause}; use one of {string.Join(", ", All.Select(format => format.Extension))}");
    }

    /// <summary>Returns notes for the user. <paramref name="name"/> is what errors call the file.</summary>
    public IReadOnlyList<string> Write(Structure structure, Stream stream, string name, CancellationToken cancellation = default)
    {
        var export = new Export(structure, stream, name, cancellation);
        Writer(export);
        return export.Notes;
    }
}
