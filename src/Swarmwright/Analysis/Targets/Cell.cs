namespace Swarmwright;

/// <summary>
/// A unit cell of a <see cref="TargetGrid"/>, counted from the grid's lowest corner. It may lie far beyond the target.
/// </summary>
internal readonly record struct Cell(int X, int Y, int Z);
