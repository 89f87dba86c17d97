namespace Swarmwright.Cli;

/// <summary>Refuses an output that would replace a file that the command reads.</summary>
internal static class OverwriteGuard
{
    /// <summary>Protects the source, and the meshes and tables that have been read for it.</summary>
    public static void Refuse(IEnumerable<string> outputs, Source source) => Refuse(outputs, [source.Place, .. FilesOf(source)]);

    public static void Refuse(IEnumerable<string> outputs, IReadOnlyList<string> inputs)
    {
        if (outputs.FirstOrDefault(output => inputs.Any(input => IsSame(output, input))) is { } path)
        {
            throw new InputException(path, "this would replace a file that the command reads; choose another name");
        }
    }

    public static IEnumerable<string> FilesOf(Source source) =>
        source.NamesRead.Select(name => InputFile.Beside(source.Place, name));

    /// <summary>Follows links, as writing does, and ignores letter case, as some file systems do.</summary>
    public static bool IsSame(string path, string other) =>
        File.Exists(path) && File.Exists(other) && Resolve(path).Equals(Resolve(other), StringComparison.OrdinalIgnoreCase);

    private static string Resolve(string path) =>
        new FileInfo(path) is var file && file.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? target.FullName
            : file.FullName;
}
