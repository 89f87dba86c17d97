namespace Swarmwright;

/// <summary>
/// Scales a structure's pieces so that, thickened, cut and on their plate, they have the longest side that was asked for.
/// With a scale they keep that, and thickening and the plate come on top.
/// </summary>
internal sealed class PieceLayout(Structure structure, PrintSettings settings, PrintPalette palette)
{
    private readonly TracePieces traces = new(structure);
    private readonly MeshShape[] shapes =
        [.. SitePiece.ShapesOf(structure.Scene).Select(entry => SitePiece.TrianglesOf(entry.Shape))];

    private Placement placement = Fitted(PrintSize.BoundsOf(structure), settings.Size);

    /// <summary>Pieces whose middles lie outside are left out. It is in the printer's axes, but at a scale of 1.</summary>
    private Bounds? focus;
    private float footLevel = float.NegativeInfinity;

    public List<PrintPiece> Pieces { get; } = [];

    public Bounds Bounds { get; private set; }

    /// <summary>In cubic millimeters; 0 without a plate.</summary>
    public double PlateVolume { get; private set; }

    /// <summary>The shapes of the site, whole, in the order of <see cref="SitePiece.ShapesOf"/>.</summary>
    public IEnumerable<PrintPiece> Shapes =>
        shapes.Select((shape, index) => new SitePiece(shape, placement) { Color = palette.OfShapes[index] });

    /// <summary>The smallest width of any piece but the <see cref="Shapes"/>, which are not thickened.</summary>
    public double ThinnestBuilt { get; private set; }

    /// <summary>From now on, lays out only what stands in this box of the present layout, or was cut off under it.</summary>
    public void FocusOn(Bounds box) =>
        focus = new Bounds((box.Min - new Vector3(0, 0, (float)settings.Foot)) / placement.Scale, box.Max / placement.Scale);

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

        var joints = ElementPieces.Joints(structure, placement, palette).FindAll(IsInFocus);
        ThinnestBuilt = joints.Aggregate(ThinnestBuilt, (least, joint) => Math.Min(least, joint.Thickness));
        CutFoot(joints);
        Pieces.AddRange(joints);
        Bounds = BoundsOfPieces();
    }

    private static Placement Fitted(Bounds bounds, double size) =>
        new(bounds.Center, (float)size / Math.Max(bounds.LongestSide, 1e-9f), 0);

    private void Place()
    {
        Pieces.Clear();
        traces.AddTo(Pieces, placement, palette);
        ElementPieces.AddTo(Pieces, structure, placement, palette);
        Pieces.RemoveAll(piece => !IsInFocus(piece));
        ThinnestBuilt = Pieces.Aggregate(double.MaxValue, (least, piece) => Math.Min(least, piece.Thickness));
        Pieces.AddRange(Shapes.Where(IsInFocus));
        Bounds = BoundsOfPieces();
        if (settings.Foot > 0)
        {
            if (settings.Foot > Bounds.Size.Z - placement.MinThickness / 2)
            {
                throw new InputException("print.foot", FormattableString.Invariant(
                    $"{settings.Foot} mm would leave nothing of a print that is {Bounds.Size.Z:0.###} mm high"));
            }

            footLevel = Bounds.Min.Z + (float)settings.Foot;
            CutFoot(Pieces);
            Bounds = BoundsOfPieces();
        }

        if (settings.Plate > 0)
        {
            // The model sinks in a little, so that a round foot stands on a disk and not on a point.
            var (thickness, margin) =
                (Math.Max((float)settings.Plate, placement.MinThickness), new Vector3((float)settings.PlateMargin));
            var top = Bounds.Min.Z + placement.MinThickness / 2;
            var plate = new Bounds((Bounds.Min - margin) with { Z = top - thickness }, (Bounds.Max + margin) with { Z = top });
            Pieces.Add(Polyhedron.Box(plate, Pieces.MinBy(piece => piece.Bounds.Min.Z)!.Color));
            (Bounds, PlateVolume) = (Bounds.Include(plate), plate.Size.X * plate.Size.Y * thickness);
            ThinnestBuilt = Math.Min(ThinnestBuilt, thickness);
        }
    }

    private void CutFoot(List<PrintPiece> pieces)
    {
        pieces.RemoveAll(piece => piece.Bounds.Max.Z <= footLevel);

        // Round pieces are sampled a little larger than they are, so those that only come close are cut too.
        var close = footLevel + placement.MinThickness / 10;
        for (var i = 0; i < pieces.Count; i++)
        {
            pieces[i] = pieces[i].Bounds.Min.Z < close ? new FootPiece(pieces[i], footLevel) : pieces[i];
        }
    }

    private bool IsInFocus(PrintPiece piece) =>
        focus is not { } box || (piece.Bounds.Center / placement.Scale is var middle && box.Clamp(middle) == middle);

    private Bounds BoundsOfPieces() => Pieces.Aggregate(Bounds.Empty, (bounds, piece) => bounds.Include(piece.Bounds));
}
