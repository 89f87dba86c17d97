namespace Swarmwright;

/// <summary>A <see cref="Percept"/> of pieces of trace or of rods, with its name looked up.</summary>
/// <param name="Type">That of the maker; -1 for any.</param>
internal readonly record struct PieceFilter(Percept What, int Type, Feeling Feeling)
{
    public bool Admits(in PieceAxis piece) =>
        What.Kind != (PieceAxis.IsRod(piece.Id) ? PerceptKind.Trace : PerceptKind.Rod) && (Type < 0 || piece.Type == Type)
        && What.Strain?.Admits(Feeling.UtilizationOf(piece.Id)) != false;
}
