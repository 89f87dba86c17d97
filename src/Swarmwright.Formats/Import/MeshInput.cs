namespace Swarmwright.Formats;

/// <summary>A mesh file that is being read: its bytes, and what there is to say about it.</summary>
internal sealed class MeshInput(byte[] bytes, string name, string? folder)
{
    private const int NamesShown = 5;

    private readonly OrderedDictionary<string, (long Count, List<string> Names)> skipped = [];

    public byte[] Bytes => bytes;

    public string Name => name;

    public string? Folder => folder;

    public IReadOnlyList<string> Notes => [.. skipped.Select(kind => $"skipped {kind.Key}: {kind.Value.Count}" + kind.Value switch
    {
        (_, []) => "",
        var (count, names) => $" ({string.Join(", ", names)}{(count > names.Count ? ", ..." : "")})",
    })];

    /// <param name="kind">A plural, such as "lines".</param>
    public void Skip(string kind, string? itsName = null, long count = 1)
    {
        var (before, names) = skipped.TryGetValue(kind, out var known) ? known : (0, []);
        if (!string.IsNullOrEmpty(itsName) && names.Count < NamesShown)
        {
            names.Add(Wording.Quote(itsName));
        }

        skipped[kind] = (before + count, names);
    }

    public InputException Error(string cause) => new(name, cause);

    public InputException ErrorAt(long offset, string cause) => new($"{name}: byte {offset}", cause);

    public InputException TooManyTriangles() =>
        Error($"a mesh may have at most {MeshFile.MaxTriangles / 1_000_000} million triangles, copies included");
}
