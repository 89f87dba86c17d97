namespace Swarmwright.Formats;

/// <summary>One job for the writer of a format.</summary>
/// <param name="Stream">May be unable to seek. The writer leaves it open.</param>
/// <param name="Name">The place to name in an <see cref="InputException"/>. It is never written into the file.</param>
internal sealed record Export(Structure Grown, Stream Stream, string Name, CancellationToken Cancellation = default)
{
    private readonly List<string> notes = [];

    /// <summary>Set by the format before its writer runs, if the scene asks for one and the format can show it.</summary>
    public Painting? Painting { get; set; }

    /// <summary>What the file shows. Only films and the scene that a file carries go by <see cref="Grown"/>.</summary>
    public Structure Structure => Painting?.Structure ?? Grown.AsDrawn();

    /// <summary>What the design is called, if that is known.</summary>
    public string? Title { get; init; }

    /// <summary>The most to use; 0 for one on each core.</summary>
    public int Threads { get; init; }

    /// <summary>A second file that will lie beside the first, under this name. Null where there can be only one.</summary>
    public (string Name, Stream Stream)? Companion { get; init; }

    public ParallelOptions Parallel =>
        new() { CancellationToken = Cancellation, MaxDegreeOfParallelism = Threads > 0 ? Threads : -1 };

    public IReadOnlyList<string> Notes => notes;

    /// <summary>Set by the writer of a print: how many parts were left apart from the rest, neither dropped nor joined.</summary>
    public int LooseParts { get; set; }

    /// <summary>Tells the user something about the file, in one line: "3 loose parts were dropped".</summary>
    public void Note(string text) => notes.Add(text);
}
