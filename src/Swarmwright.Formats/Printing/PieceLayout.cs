namespace Swarmwright.Formats;

/// <summary>
/// Scales a structure's pieces so that, thickened and on their plate, they have the longest side that was asked for.
/// With a scale they keep that, and thickening and the plate come on top.
/// </summary>
internal sealed class PieceLayout(Structure structure, PrintSettings settings, PrintPalette palette)
{
    private readonly TracePieces traces = new(structure);
    private Placement placement = new(
        structure.Bounds.Center, (float)settings.Size / Math.Max(structure.Bounds.LongestSide, 1e-9f), 0);

    /// <summary>Pieces whose middles lie outside are left out. It is in the printer's axes, but at a scale of 1.</summary>
    private Bounds? focus;

    public List<Piece> Pieces { get; } = [];

    public Bounds Bounds { get; private set; }

    /// <summary>In cubic millimeters; 0 without a plate.</summary>
    public double PlateVolume { get; private set; }

    /// <summary>From now on, lays out only what stands in this box of the present layout.</summary>
    public void FocusOn(Bounds box) => focus = new Bounds(box.Min / placement.Scale, box.Max / placement.Scale);

    public void Fit(double minThickness)
    {
        // Thickening, miters and the plate add a little that does not scale, so the scale is found by a few corrections.
        placement = placement with { MinThickness = (float)minThickness };
        Place();
        var rounds = settings.Scale is null ? 8 : 0;
        for (var round = 0; round < rounds && Math.Abs(Bounds.LongestSide / settings.Size - 1) > 0.005; round++)
        {
            placement = placement with { Scale = placement.Scale * (float)settings.Size / Bounds.LongestSide };
            Place();
        }

        Pieces.AddRange(ElementPieces.Joints(structure, placement, palette).Where(IsInFocus));
        Bounds = BoundsOfPieces();
    }

    private void Place()
    {
        Pieces.Clear();
        traces.AddTo(Pieces, placement, palette);
        ElementPieces.AddTo(Pieces, structure, placement, palette);
        Pieces.RemoveAll(piece => !IsInFocus(piece));
        Bounds = BoundsOfPieces();
        if (settings.Plate > 0)
        {
            // The model sinks in a little, so that a round foot stands on a disk and not on a point.
            var (thickness, margin) =
                (Math.Max((float)settings.Plate, placement.MinThickness), new Vector3((float)settings.PlateMargin));
            var top = Bounds.Min.Z + placement.MinThickness / 2;
            var plate = new Bounds((Bounds.Min - margin) with { Z = top - thickness }, (Bounds.Max + margin) with { Z = top });
            Pieces.Add(Polyhedron.Box(plate, Pieces.MinBy(piece => piece.Bounds.Min.Z)!.Color));
            (Bounds, PlateVolume) = (Bounds.Include(plate), plate.Size.X * plate.Size.Y * thickness);
        }
    }

    private bool IsInFocus(Piece piece) =>
        focus is not { } box || (piece.Bounds.Center / placement.Scale is var middle && box.Clamp(middle) == middle);

    private Bounds BoundsOfPieces() => Pieces.Aggregate(Bounds.Empty, (bounds, piece) => bounds.Include(piece.Bounds));
}
