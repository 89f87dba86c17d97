namespace Swarmwright.Formats;

/// <summary>What a sheet draws: a structure as solids, and the part of the site around it. In the engine's coordinates.</summary>
internal sealed class Subject
{
    public const int MostParts = 500_000, MostSiteTriangles = 1_000_000;

    /// <summary>How far around the design the site is drawn, as a share of the design's longest side.</summary>
    private const double SiteReach = 0.12;

    /// <exception cref="InputException">It is too large.</exception>
    public Subject(Structure structure, string place)
    {
        (Structure, Settings) = (structure, structure.Scene.Drawing ?? new());
        if (structure.Nodes.Count + structure.Elements.Count is var parts and > MostParts)
        {
            throw new InputException(place, $"a drawing holds at most {Wording.Count(MostParts)} points of traces and elements, "
                + $"but this has {Wording.Count(parts)}; grow fewer steps, or save a .png");
        }

        Solids = Solid.Of(structure);
        Design = Solids.Aggregate(Region.Empty, (all, solid) => all.With(solid.Region));
        Design = Design.Size == default ? Design.Widened(0.5) : Design;
        var near = Design.Widened(SiteReach * Design.Size[Design.Size.MainAxis()]);
        Site = [.. structure.Site.Where(entry =>
            Settings.Site && PeopleChecks.IsSolid(entry.Shape) && RegionOf(entry.Mesh).Overlaps(near))];
        if (Site.Sum(entry => (long)entry.Mesh.TriangleCount) is var triangles and > MostSiteTriangles)
        {
            throw new InputException(place, $"a drawing holds at most {Wording.Count(MostSiteTriangles)} triangles of the site, "
                + $"but this has {Wording.Count(triangles)}; `drawing.site: false` leaves them out");
        }

        // With no ground in the site, a design stands on the height of the origin, if it starts there and on nothing else.
        var hasGround = Scene.Site.Any(shape => shape.Ground is not null)
            || (Site.Count == 0 && Design.Min.Y <= 0 && -Design.Min.Y < 0.05 * Design.Size.Y);
        var height = Shape.GroundOf(Scene);
        Ground = Settings.Site && hasGround && height >= near.Min.Y && height < Design.Max.Y ? height : null;
        Shown = Site.Aggregate(Design, (all, entry) => all.With(RegionOf(entry.Mesh).Within(near)));
        SmallShapes = [.. Site.Select(entry => RegionOf(entry.Mesh)).Where(region => region.Within(near) == region)];
        Shown = Shown with { Min = Shown.Min with { Y = Math.Min(Shown.Min.Y, Ground ?? double.MaxValue) } };

        static Region RegionOf(TriangleMesh mesh) => new(mesh.Bounds.Min, mesh.Bounds.Max);
    }

    public Structure Structure { get; }

    public Scene Scene => Structure.Scene;

    public DrawingSettings Settings { get; }

    /// <summary>Null unless the solids are its members.</summary>
    public Frame? Frame => Structure.Frame is { IsTooLarge: false } frame ? frame : null;

    public List<Solid> Solids { get; }

    public Region Design { get; }

    /// <summary>The design with what is drawn of the site.</summary>
    public Region Shown { get; }

    /// <summary>The places of the site's shapes that are near enough to be drawn whole.</summary>
    public List<Region> SmallShapes { get; }

    public List<(SiteShape Shape, TriangleMesh Mesh)> Site { get; }

    /// <summary>Its height, if it is drawn.</summary>
    public double? Ground { get; }

    /// <summary>The scene's views, or those that suit the design's shape.</summary>
    public IReadOnlyList<DrawingView> ChooseViews()
    {
        if (Settings.Views.Count > 0)
        {
            return Settings.Views;
        }

        var (size, hasMembers) = (Design.Size, Frame?.Members.Count > 0);
        var (facing, isTall) = (size.Z > 1.2 * size.X ? 90 : 0, size.Y > 1.1 * Math.Max(size.X, size.Z));
        DrawingView elevation = new() { Kind = ViewKind.Elevation, Azimuth = facing };
        DrawingView section = new() { Kind = ViewKind.Section, Azimuth = 90 - facing };
        DrawingView plan = new() { Kind = ViewKind.Plan }, isometric = new() { Kind = ViewKind.Axonometric };
        return isTall
            ? [elevation, section, isometric, plan, plan with { Height = ChoosePlanHeight() }]
            : [elevation, section, plan with { Panels = !hasMembers }, isometric];
    }

    /// <summary>A length with the digits that a builder would use, and no unit.</summary>
    public string Spell(double length) => (Math.Round(length, Decimals) + 0.0)
        .ToString($"F{Decimals}", System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>A height of the engine as the scene has it: "+540.20".</summary>
    public string SpellLevel(double height) => Math.Round(height + Scene.Coordinates.EngineOrigin.Y, Decimals) switch
    {
        0 => $"±{Spell(0)}",
        var level => $"{(level > 0 ? "+" : "-")}{Spell(Math.Abs(level))}",
    };

    private int Decimals => Math.Clamp(
        2 - (int)Math.Floor(Math.Log10(Design.Size.Length)), Scene.Units is LengthUnit.M or LengthUnit.Ft ? 2 : 0, 9);

    /// <summary>1.2 m above the highest floor in the lower half, or else halfway up.</summary>
    private double ChoosePlanHeight()
    {
        var floor = Structure.Elements
            .Where(element => element.Kind == ElementKind.Layer && element.Position.Y <= Design.Middle.Y)
            .Max(element => (double?)element.Bounds.Max.Y);
        return floor + 1200 / Scene.Coordinates.MillimetersPerUnit is { } height && height < Design.Max.Y
            ? height
            : Math.Round(Design.Middle.Y, Decimals);
    }
}
