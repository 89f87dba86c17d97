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

    [Key("Writes a 3DM in the coordinates and units of the site's first mesh, in place of `size`, so that it lands on "
        + "that model.")]
    public bool OnSite { get; init; }

    internal IEnumerable<string> FindWarnings() => Scale is not null && Size != new PrintSettings().Size
        ? [$"print.size has no effect, since print.scale is {Scale}"]
        : [];
}

public enum LooseParts
{
    Keep,
    Drop,
    Join,
}
