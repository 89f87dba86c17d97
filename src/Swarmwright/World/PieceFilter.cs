namespace Swarmwright;

/// <summary>A <see cref="Percept"/> of pieces of trace or of rods, with its name looked up.</summary>
/// <param name="Type">That of the maker; -1 for any.</param>
internal readonly record struct PieceFilter(Percept What, int Type, World World)
{
    /// <summary>Only what stood when the step began can be seen.</summary>
    /// <param name="id">That of a <see cref="PieceAxis"/>.</param>
    public bool Admits(int id) =>
        What.Kind != (PieceAxis.IsRod(id) ? PerceptKind.Trace : PerceptKind.Rod) && World.Pieces.IsSeen(id)
        && What.Strain?.Admits(World.Feeling.UtilizationOf(id)) != false
        && (What.ThinnerThan is not { } thickness || PieceAxis.ThicknessOf(World.Construction, id) < thickness)
        && (Type < 0 || PieceAxis.Of(World.Construction, id).Type == Type);
}
