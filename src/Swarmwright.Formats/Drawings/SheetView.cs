namespace Swarmwright.Formats;

/// <summary>One view of a sheet: where it looks from, the room that it needs, and its drawing with its caption.</summary>
internal sealed class SheetView
{
    /// <summary>The paper that it needs around its window, in millimeters.</summary>
    public const double Left = 12, Right = 22, Top = 10, Bottom = 31;

    private static readonly double Isometric = double.RadiansToDegrees(Math.Atan(Math.Sqrt(0.5)));

    private static readonly string[] Compass =
        ["North", "Northeast", "East", "Southeast", "South", "Southwest", "West", "Northwest"];

    private readonly Subject subject;
    private readonly DrawingView asked;
    private readonly double azimuth;
    private readonly char letter;

    /// <summary>At one millimeter to a unit of the scene, as <see cref="design"/> and <see cref="Window"/> are.</summary>
    private readonly Projection unit;
    private readonly Region design;

    /// <param name="letter">Names it, if it is a section.</param>
    public SheetView(Subject subject, DrawingView asked, char letter)
    {
        (this.subject, this.asked, this.letter) = (subject, asked, letter);
        var isSlanted = asked.Kind == ViewKind.Axonometric;
        azimuth = asked.Azimuth ?? (isSlanted ? 45 + 90 * Math.Floor(subject.Scene.Picture.Azimuth / 90) : 0);
        var elevation = isSlanted ? asked.Elevation ?? Isometric : IsPlan ? 90 : 0;

        // An axonometric is enlarged until heights are true. In an isometric, both level axes then are too.
        unit = Projection.From(azimuth, elevation, isSlanted ? 1 / double.CosPi(elevation / 180) : 1);
        design = subject.Solids.Aggregate(Region.Empty, (all, solid) => all.With(solid.In(unit).Region));
        var around = Region.Of(subject.Shown.Corners.Select(unit.Of));
        var reach = isSlanted ? (subject.Site.Count > subject.SmallShapes.Count ? 0.06 : 0) : 0.15;
        Window = design.With(around.Within(design.Widened(reach * subject.Design.Size.Length)))
            .With(Region.Of(subject.SmallShapes.SelectMany(shape => shape.Corners).Select(unit.Of)));
    }

    public Region Window { get; }

    public bool IsPlan => asked.Kind == ViewKind.Plan;

    /// <summary>The members whose ids <see cref="Draw"/> has written.</summary>
    public List<int> Labeled { get; } = [];

    /// <summary>Whether <see cref="Draw"/> found that its cut passes by the design.</summary>
    public bool CutMisses { get; private set; }

    public string Name => asked.Name ?? asked.Kind switch
    {
        ViewKind.Plan => asked.Height is { } height ? $"Plan at {subject.SpellLevel(height)}" : IsBare ? "Framing plan" : "Plan",
        ViewKind.Section => $"Section {letter}–{letter}",
        ViewKind.Elevation => $"{Side} elevation",
        _ => $"{(IsIsometric ? "Isometric" : "Axonometric")} from the {Side.ToLowerInvariant()}",
    };

    private bool IsLevel => asked.Kind is ViewKind.Section or ViewKind.Elevation;

    private bool IsBare => !asked.Panels && subject.Solids.Exists(solid => solid.IsPanel);

    private bool IsIsometric => asked.Elevation is null && Math.Abs(azimuth) % 90 == 45;

    private string Side => Compass[(int)Math.Round((900 + (subject.Scene.Place?.North ?? 0) - azimuth) / 45) % 8];

    private Double3? CutPoint => asked.Kind == ViewKind.Section ? asked.At is { } at ? at : subject.Design.Middle
        : asked.Height is { } height ? new Double3(0, height, 0)
        : null;

    /// <summary>The marks, with the engine's zero at zero.</summary>
    /// <param name="scale">Millimeters for a unit of the scene.</param>
    /// <param name="scaleName">Null if the scene has no units.</param>
    public List<Mark> Draw(double scale, string? scaleName, List<SheetView> all, CancellationToken cancellation)
    {
        var (view, window) = (unit with { Scale = unit.Scale * scale }, Scaled(Window, scale));
        var depth = CutPoint is { } point ? view.Of(point).Z : double.PositiveInfinity;
        var crop = Region.Around(window.Middle, window.Size * 0.5 + new Double3(0.01, 0.01, 1e9));
        var lines = new Linework(view, depth, crop, cancellation);
        var (members, panels) = (PensOf(Pen.Members), PensOf(Pen.Panels));
        var far = IsLevel ? double.Lerp(design.Min.Z * scale, Math.Min(design.Max.Z * scale, depth), 0.5) - 1 : double.MinValue;
        lines.DrawDesign(
            subject.Solids.Where(solid => asked.Panels || !solid.IsPanel),
            solid => solid.Member >= 0 && solid.Axis.At(0.5).Z < far
                ? Pen.Beyond
                : (solid.IsPanel ? panels : members)[solid.Type],
            subject.Ground);
        var drawn = Region.Of(lines.Marks.OfType<Stroke>().SelectMany(stroke => stroke.Points));
        lines.DrawSite(subject.Site);
        CutMisses = CutPoint is { } cut && (unit.Of(cut).Z < design.Min.Z || unit.Of(cut).Z > design.Max.Z);

        var labels = subject.Settings.Ids && subject.Frame is not null ? IdLabels.Place(lines, window) : [];
        Labeled.AddRange(labels.Select(label => label.Member));
        return
        [
            .. Ground(window, scale),
            .. lines.Marks,
            .. labels.Select(label => label.Label),
            .. scaleName is null || !(IsPlan || IsLevel) || drawn == Region.Empty ? [] : Dimensions(drawn, window, scale),
            .. all.Where(other => IsPlan && other.asked.Kind == ViewKind.Section)
                .SelectMany(other => other.CutMarks(view, window)),
            .. Caption(window, all.IndexOf(this) + 1, scaleName),
        ];

        Pen[] PensOf(Pen pen) => [.. subject.Structure.Types.Select(type => pen with { Layer = $"{pen.Layer}-{type.Name}" })];
    }

    private static Region Scaled(Region region, double scale) => new(region.Min * scale, region.Max * scale);

    private static Double3 At(double x, double y) => new(x, y, 0);

    private IEnumerable<Mark> Ground(Region window, double scale)
    {
        if (IsLevel && subject.Ground * scale is { } y)
        {
            var (left, right) = (window.Min.X - 5, window.Max.X + 5);
            if (asked.Kind == ViewKind.Section)
            {
                yield return new Fill(Pen.SiteFill, [[At(left, y - 4), At(right, y - 4), At(right, y), At(left, y)]]);
            }

            yield return new Stroke(Pen.Ground, [At(left, y), At(right, y)]);
        }
    }

    /// <summary>The width of what is drawn, below it. To its right stand its depth in a plan, and otherwise its levels.</summary>
    private IEnumerable<Mark> Dimensions(Region drawn, Region window, double scale)
    {
        var (min, max) = (Exact(drawn.Min, design.Min * scale), Exact(drawn.Max, design.Max * scale));
        var (y, x) = (window.Min.Y - 14, window.Max.X + 14);
        return Dimension(At(min.X, y), At(max.X, y)).Concat(IsPlan
            ? Dimension(At(x, min.Y), At(x, max.Y))
            : (max.Y - min.Y > 6 ? Level(subject.Ground ?? min.Y / scale) : []).Concat(Level(max.Y / scale)));

        // Chords fall short of a curve, and two views should not round one size differently.
        static Double3 Exact(Double3 near, Double3 whole) =>
            At(Math.Abs(near.X - whole.X) < 0.02 ? whole.X : near.X, Math.Abs(near.Y - whole.Y) < 0.02 ? whole.Y : near.Y);

        IEnumerable<Mark> Dimension(Double3 from, Double3 to)
        {
            var along = from.Y == to.Y ? At(1, 0) : At(0, 1);
            var up = At(-along.Y, along.X);
            yield return new Stroke(Pen.Dimensions, [from - along * 1.5, to + along * 1.5]);
            foreach (var end in new[] { from, to })
            {
                yield return new Stroke(Pen.Dimensions, [end - up * 1.5, end + up * 2.5]);
                yield return new Stroke(Pen.Notes, [end - At(0.8, 0.8), end + At(0.8, 0.8)]);
            }

            yield return new Lettering(Pen.Dimensions, subject.Spell((to - from).Length / scale), (from + to) * 0.5 + up, 2.8)
            {
                IsCentered = true,
                Angle = 90 * along.Y,
            };
        }

        IEnumerable<Mark> Level(double height)
        {
            var tip = At(window.Max.X + 8, height * scale);
            yield return new Stroke(Pen.Dimensions, [tip - At(2, 0), tip + At(12, 0)]);
            yield return new Stroke(Pen.Dimensions, [tip, tip + At(1.2, 1.8), tip + At(-1.2, 1.8)], IsClosed: true);
            yield return new Lettering(Pen.Dimensions, subject.SpellLevel(height), tip + At(2, 0.8), 2.8);
        }
    }

    /// <summary>Where this section leaves a plan's window on both sides, with arrows the way that it looks.</summary>
    private IEnumerable<Mark> CutMarks(Projection plan, Region window)
    {
        var (through, along, ahead) = (plan.Of(CutPoint!.Value), plan.Of(unit.Right).Unit, plan.Of(unit.Toward).Unit * -1);
        var far = along * (window.Size.Length + (through - window.Middle).Length + 10);
        var line = new Edge(through - far, through + far);
        if (window.Widened(3).Crop(Stretch.Whole, line.From, line.To) is not { IsEmpty: false } part)
        {
            yield break;
        }

        foreach (var (end, outward) in new[] { (line.At(part.From), along * -1), (line.At(part.To), along) })
        {
            yield return new Stroke(Pen.Notes, [end - outward, end + outward * 4]);
            yield return new Fill(Pen.Notes, [[end + outward * 1.4, end + outward * 4, end + outward * 2.7 + ahead * 2]]);
            yield return new Lettering(Pen.Notes, $"{letter}", end + outward * 2.7 + ahead * 4.4 - At(0, 1.1), 3.2)
            {
                IsCentered = true,
                IsBold = true,
            };
        }
    }

    private IEnumerable<Mark> Caption(Region window, int number, string? scaleName)
    {
        var middle = At(window.Min.X + 4, window.Min.Y - 23);
        string?[] remarks =
        [
            scaleName is null || asked.Kind != ViewKind.Axonometric ? scaleName
                : IsIsometric ? $"{scaleName} along the three axes"
                : $"heights at {scaleName}",
            IsBare ? "without layers and bodies" : null,
        ];
        yield return TitleBlock.Circle(Pen.Notes, middle, 4);
        yield return new Lettering(Pen.Notes, $"{number}", middle - At(0, 1.4), 4) { IsCentered = true, IsBold = true };
        var remark = string.Join(", ", remarks.OfType<string>());
        var name = new Lettering(Pen.Notes, Name, middle + At(6.5, remark.Length > 0 ? 0.5 : -1.5), 4.2) { IsBold = true };
        yield return TitleBlock.Fitted(name, Math.Max(window.Size.X, SheetLayout.LeastWidth) + Right - 11);
        if (remark.Length > 0)
        {
            yield return new Lettering(Pen.Dimensions, remark, middle + At(6.5, -3.6), 2.8);
        }
    }
}
