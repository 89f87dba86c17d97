namespace Swarmwright;

/// <summary>How a structure becomes one printable solid. Lengths are millimeters.</summary>
public sealed record PrintSettings
{
    [Key("The longest side of an STL, 3MF or 3DM model, in millimeters. A 3DM of a scene with `units` or an `origin` has its "
        + "real size instead.", Min = 1, Max = 1e6, Unit = "mm")]
    [Slider(SliderGroup.Print, 10, 300)]
    public double Size { get; init; } = 100;

    [Key("The scale of an STL or a 3MF, in place of `size`. The scene needs `units`.")]
    [Slider(SliderGroup.Print)]
    public PrintScale? Scale { get; init; }

    [Key("Traces and elements thinner than this are thickened to it, in millimeters.", Min = 0, Max = 1e6, Unit = "mm")]
    [Slider(SliderGroup.Print, 0, 5)]
    public double MinThickness { get; init; } = 1;

    [Key("What becomes of parts that do not touch the main one. `keep` leaves them, `drop` removes them, `join` adds struts.")]
    [Slider(SliderGroup.Print)]
    public LooseParts LooseParts { get; init; }

    [Key("Cuts so many millimeters off the bottom, which leaves a flat foot. 0: no cut.", Min = 0, Max = 1e6, Unit = "mm")]
    [Slider(SliderGroup.Print, 0, 10)]
    public double Foot { get; init; }

    [Key("The names of shapes of the `site` that are fused with the structure, such as a ring for a socket.")]
    public IReadOnlyList<string> Shapes { get; init; } = [];

    [Key("The thickness of a base plate under the model, in millimeters. 0: no plate.",
        Min = 0, Max = 1e6, Unit = "mm")]
    [Slider(SliderGroup.Print, 0, 10)]
    public double Plate { get; init; }

    [Key("How far the base plate reaches past the model on each side, in millimeters.",
        Min = 0, Max = 1e6, Unit = "mm")]
    public double PlateMargin { get; init; } = 2;

    [Key("The spacing at which the surface is sampled, in millimeters. Left out: fine enough for the thinnest part, and at "
        + "most 1/250 of `size`.", Min = 0, AboveMin = true, Max = 1e6, Unit = "mm")]
    public double? Detail { get; init; }

    [Key("The printer's layer height, in millimeters. It changes the report on a print and its terms, and not the solid.",
        Min = 0.001, Max = 1000, Unit = "mm")]
    [Slider(SliderGroup.Print, 0.05, 0.6)]
    public double LayerHeight { get; init; } = 0.2;

    [Key("How far from upright an underside may lean before it counts as overhang, in degrees. It changes the report on a print "
        + "and its terms, and not the solid.", Min = 0, Max = 89, Unit = "degrees")]
    [Slider(SliderGroup.Print, 0, 89)]
    public double OverhangAngle { get; init; } = 45;

    [Key("Writes a 3DM in the coordinates and units of the site's first mesh, in place of `size`, so that it lands on "
        + "that model.")]
    public bool OnSite { get; init; }

    internal IEnumerable<string> FindWarnings() => Scale is not null && Size != new PrintSettings().Size
        ? [$"print.size has no effect, since print.scale is {Scale}"]
        : [];

    internal Fault? FindFault(Scene scene) => SceneChecks.First(Shapes, name => CheckShapes(name, scene))?.Under("shapes");

    private static Fault? CheckShapes(string name, Scene scene) => scene.Site.Where(shape => shape.Name == name).ToList() switch
    {
        [] => new Fault($"the site has no shape named {Wording.Quote(name)}; "
            + Wording.Suggest(name, scene.Site.Select(shape => shape.Name).OfType<string>(), "name")),
        var named when named.Exists(shape => shape.Ground is not null) =>
            new Fault($"{Wording.Quote(name)} is a ground, which has no end; use print.plate"),
        var named when named.Exists(shape => shape.Mesh?.Triangles.Mended is { IsWatertight: false } or { Volume: <= 0 }) =>
            new Fault($"the mesh of {Wording.Quote(name)} is not closed, so it has no inside to print"),
        _ => null,
    };
}

public enum LooseParts
{
    Keep,
    Drop,
    Join,
}
