namespace Swarmwright.Formats;

/// <summary>One job for the writer of a format.</summary>
/// <param name="Stream">May be unable to seek. The writer leaves it open.</param>
/// <param name="Name">The place to name in an <see cref="InputException"/>. It is never written into the file.</param>
internal sealed record Export(Structure Structure, Stream Stream, string Name, CancellationToken Cancellation = default)
{
    private readonly List<string> notes = [];

    public IReadOnlyList<string> Notes => notes;

    /// <summary>Tells the user something about the file, in one line: "3 loose parts were dropped".</summary>
    public void Note(string text) => notes.Add(text);
}
