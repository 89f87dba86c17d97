namespace Swarmwright.Formats;

/// <summary>A mesh file that is being read: its bytes, and notes on what has been skipped or guessed.</summary>
internal sealed class MeshInput(byte[] bytes, string name, string? folder)
{
    private const int NamesShown = 5;

    private readonly OrderedDictionary<string, Tally> tallies = [];

    public byte[] Bytes => bytes;

    public string Name => name;

    public string? Folder => folder;

    /// <summary>Set by the readers of formats that state a unit.</summary>
    public double? MillimetersPerUnit { get; set; }

    public IReadOnlyList<string> Notes => [.. tallies.Select(entry => $"{entry.Key}: {entry.Value.Count}" + entry.Value switch
    {
        { Names: [] } => "",
        var (_, names, hasMore) => $" ({string.Join(", ", names)}{(hasMore ? ", ..." : "")})",
    })];

    /// <summary>Notes with the same text become one line, with their count and the first few names.</summary>
    public void Note(string text, string? itsName = null, long count = 1)
    {
        var (before, names, hasMore) = tallies.GetValueOrDefault(text) ?? new(0, [], false);
        var quoted = string.IsNullOrEmpty(itsName) ? null : Wording.Quote(itsName);
        if (quoted is not null && names.Count < NamesShown && !names.Contains(quoted))
        {
            names.Add(quoted);
        }

        tallies[text] = new(before + count, names, hasMore || quoted is null || !names.Contains(quoted));
    }

    /// <param name="kind">A plural, such as "lines".</param>
    public void Skip(string kind, string? itsName = null, long count = 1) => Note($"skipped {kind}", itsName, count);

    public void SkipRequiredExtension(string extension) =>
        Skip("extensions that the file requires, so its shape may be wrong", extension);

    public InputException Error(string cause) => new(name, cause);

    public InputException ErrorAt(long offset, string cause) => new($"{name}: byte {offset}", cause);

    public InputException TooManyTriangles() =>
        Error($"a mesh may have at most {MeshFile.MaxTriangles / 1_000_000} million triangles, copies included");

    private sealed record Tally(long Count, List<string> Names, bool HasMore);
}
