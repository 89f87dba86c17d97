namespace Swarmwright;

/// <summary>The best design in each filled cell of a grid over some terms, at one moment.</summary>
internal sealed record Archive(IReadOnlyList<ArchiveAxis> Axes, IReadOnlyList<ArchiveCell> Cells);

/// <summary>A term whose range is cut into equal bins.</summary>
internal sealed record ArchiveAxis(string Term, int Bins, double Min = 0, double Max = 1);

/// <param name="Bins">Its bin on each axis, counted from 0.</param>
internal sealed record ArchiveCell(IReadOnlyList<int> Bins, Design Design);
