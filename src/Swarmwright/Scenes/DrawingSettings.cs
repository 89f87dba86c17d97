namespace Swarmwright;

/// <summary>What a sheet of drawings shows. Nothing here changes what grows. See docs/drawings.md.</summary>
public sealed record DrawingSettings
{
    internal const int MostViews = 12, LongestText = 100;

    [Key("Stands in the title block. Left out: the name of the scene.")]
    public string? Title { get; init; }

    [Key("The scale of all views. The scene needs `units`. Left out: the largest standard scale that fits the paper.")]
    public PrintScale? Scale { get; init; }

    [Key("The size of the sheet, which is turned as suits the views. Left out: the smallest of `a3` to `a0` that holds them at "
        + "`scale`, or at the scale that fits `a1`.")]
    public Paper? Paper { get; init; }

    [Key("At most 12 views, in their order on the sheet. Left out: an elevation, a section, a plan and an isometric.")]
    public IReadOnlyList<DrawingView> Views { get; init; } = [];

    [Key("Writes the ids of a frame's members beside them, where there is room.")]
    public bool Ids { get; init; } = true;

    [Key("Draws the ground and the site's solid shapes near the design.")]
    public bool Site { get; init; } = true;

    internal Fault? FindFault(Scene scene) =>
        Scale is not null && scene.Units is null ? new Fault(SceneChecks.ScaleNeedsUnits, "scale")
        : Views.Count > MostViews ? new Fault($"a sheet holds at most {MostViews} views, but this has {Views.Count}", "views")
        : CheckText(Title)?.Under("title") ?? SceneChecks.First(Views, view => view.FindFault())?.Under("views");

    internal static Fault? CheckText(string? text) =>
        text?.Length > LongestText ? new Fault($"may have at most {LongestText} characters, but has {text.Length}") : null;
}

/// <summary>One drawing on a sheet.</summary>
public sealed record DrawingView
{
    [Key("A `plan` looks down, an `elevation` and a `section` look level, and an `axonometric` looks down at a slant.",
        Required = true, AlwaysWritten = true)]
    public ViewKind Kind { get; init; }

    [Key("Its caption. Left out: one such as `South elevation`.")]
    public string? Name { get; init; }

    [Key("Cuts a plan at this height. Left out: the plan shows the whole from above.", Vector = VectorKind.Height)]
    public double? Height { get; init; }

    [Key("A point that a section cuts through. Left out: the middle of the design.", Vector = VectorKind.Position)]
    public Vector3? At { get; init; }

    [Key("Where the viewer stands, in degrees, as in `picture.azimuth`. Left out: 0, and for an axonometric the diagonal nearest "
        + "to the picture's.", Min = -360, Max = 360)]
    public double? Azimuth { get; init; }

    [Key("Degrees that an axonometric looks down, or below 0 up. Left out: 35.26, as in an isometric.", Min = -60, Max = 60)]
    public double? Elevation { get; init; }

    [Key("Shows layers and bodies. Without them, a view shows the members that they would hide.")]
    public bool Panels { get; init; } = true;

    internal Fault? FindFault() =>
        Height is not null && Kind != ViewKind.Plan ? new Fault("applies only to a plan; a section has `at`", "height")
        : At is not null && Kind != ViewKind.Section ? new Fault("applies only to a section; a plan has `height`", "at")
        : Azimuth is not null && Kind == ViewKind.Plan ? new Fault("a plan always lies along the scene's axes", "azimuth")
        : Elevation is not null && Kind != ViewKind.Axonometric ? new Fault("applies only to an axonometric", "elevation")
        : DrawingSettings.CheckText(Name)?.Under("name");
}

public enum ViewKind
{
    Plan,
    Section,
    Elevation,
    Axonometric,
}

public enum Paper
{
    A4,
    A3,
    A2,
    A1,
    A0,
    Letter,
    Tabloid,
    ArchC,
    ArchD,
    ArchE,
}
