namespace Swarmwright;

/// <summary>A search whose results lie in a grid, which reports and the studio can draw.</summary>
internal interface IArchiveSearch : ISearch
{
    Archive Archive { get; }
}

/// <summary>The best design in each filled cell of a grid over some terms, at one moment.</summary>
internal sealed record Archive(IReadOnlyList<BinnedTerm> Axes, IReadOnlyList<ArchiveCell> Cells);

/// <param name="Bins">Its bin on each axis, counted from 0.</param>
internal sealed record ArchiveCell(IReadOnlyList<int> Bins, Design Design);
