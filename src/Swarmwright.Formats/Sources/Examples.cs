namespace Swarmwright.Formats;

internal enum ExampleKind
{
    Scene,
    Experiment,
}

internal sealed record Example(string Name, ExampleKind Kind, string File)
{
    /// <summary>On the disk, an experiment names its scene from its own folder. Built in, all names start at the top.</summary>
    public string Text =>
        InputFile.Decode(Examples.Bytes(File)).Replace("\nscene: ../", "\nscene: ", StringComparison.Ordinal);

    /// <summary>Its first line, which is a comment.</summary>
    public string Summary => Text.Split('\n')[0].TrimStart('#').Trim();
}

/// <summary>
/// The files of the folder <c>examples</c>, which are built in: scenes at its top, others in a folder of their kind.
/// </summary>
internal static class Examples
{
    private const string Prefix = "examples/";

    private static readonly Dictionary<string, string> ResourceOfFile = typeof(Examples).Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal))
        .ToDictionary(resource => resource[Prefix.Length..].Replace('\\', '/'));

    public static IReadOnlyList<Example> All { get; } =
    [
        .. ResourceOfFile.Keys.Where(file => file.EndsWith(".yaml", StringComparison.Ordinal))
            .Select(file => new Example(Path.GetFileNameWithoutExtension(file), KindOf(file), file))
            .OrderBy(example => example.Kind).ThenBy(example => example.Name, StringComparer.Ordinal),
    ];

    /// <summary>The names under which the built-in meshes are found.</summary>
    public static IEnumerable<string> Meshes =>
        ResourceOfFile.Keys.Where(file => file.StartsWith("meshes/", StringComparison.Ordinal)).Order(StringComparer.Ordinal);

    public static Example? Find(string name) =>
        All.FirstOrDefault(example => example.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static bool Has(string file) => ResourceOfFile.ContainsKey(file);

    /// <param name="file">A path within the folder, with forward slashes.</param>
    public static byte[] Bytes(string file)
    {
        var resource = ResourceOfFile.GetValueOrDefault(file)
            ?? throw new InputException(file, "no such file among the examples");
        using var stream = typeof(Examples).Assembly.GetManifestResourceStream(resource)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static ExampleKind KindOf(string file) =>
        file.StartsWith("experiments/", StringComparison.Ordinal) ? ExampleKind.Experiment : ExampleKind.Scene;
}
