namespace Swarmwright;

/// <summary>
/// The best design so far in each cell of a grid of terms. Cells are numbered in the order in which they were filled.
/// </summary>
internal sealed class EliteGrid(IReadOnlyList<BinnedTerm> axes)
{
    /// <summary>By their bins.</summary>
    private readonly OrderedDictionary<string, ArchiveCell> cells = [];

    public IEnumerable<string> Terms => axes.Select(axis => axis.Name);

    public int Count => cells.Count;

    public IReadOnlyList<Design> Designs => [.. cells.Values.Select(cell => cell.Design)];

    public Archive Archive => new(axes, [.. cells.Values]);

    public Design this[int cell] => cells.GetAt(cell).Value.Design;

    /// <summary>Keeps a design, which is no runaway, if it beats the one in its cell.</summary>
    /// <returns>The number of its cell.</returns>
    public int Add(Design design)
    {
        int[] bins = [.. axes.Select(axis => BinOf(axis, design.Score.Terms[axis.Name]))];
        var key = string.Join(' ', bins);
        if (!cells.TryGetValue(key, out var holder) || design.Score.Beats(holder.Design.Score))
        {
            cells[key] = new ArchiveCell(bins, design);
        }

        return cells.IndexOf(key);
    }

    private static int BinOf(BinnedTerm axis, double value) =>
        (int)Math.Clamp((value - axis.Min) / (axis.Max - axis.Min) * axis.Bins, 0, axis.Bins - 1);
}
