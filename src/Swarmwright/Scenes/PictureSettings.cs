namespace Swarmwright;

/// <summary>How a structure is shown. Nothing here changes what grows.</summary>
public sealed record PictureSettings
{
    [Key("Pixels across.", Min = 16, Max = 16384)]
    public int Width { get; init; } = 1200;

    [Key("Pixels down.", Min = 16, Max = 16384)]
    public int Height { get; init; } = 1200;

    [Key("Where the camera stands, in degrees around the upright axis: 0 looks from +z, or from -y with `up: z`, and 90 from +x.",
        Min = -360, Max = 360)]
    public double Azimuth { get; init; } = 30;

    [Key("Degrees that the camera looks down: 0 is level, 90 is a plan.", Min = -90, Max = 90)]
    public double Elevation { get; init; } = 15;

    [Key("1 frames the whole structure; 2 shows its middle twice as large.", Min = 0.1, Max = 100)]
    public double Zoom { get; init; } = 1;

    [Key("Where the camera stands, in place of `azimuth` and `elevation`. It has a wide lens, which `zoom` narrows.",
        Vector = VectorKind.Position)]
    public Vector3? Eye { get; init; }

    [Key("What the camera at `eye` looks at. Left out: the middle of all that is shown.", Vector = VectorKind.Position)]
    public Vector3? Target { get; init; }

    [Key("Draws without perspective, so that parallel lines stay parallel and equal lengths equal.")]
    public bool Orthographic { get; init; }

    [Key("The day on which the sun of the scene's `place` lights it, such as `06-21`. Left out: the middle of the first "
        + "entry of `sun.when`, or of the year.")]
    public string? Date { get; init; }

    [Key("The standard time on that day, such as `15:30`. Left out: the middle of the first entry of `sun.when`, or noon.")]
    public string? Time { get; init; }

    [Key("Shows a person for scale: at each point among the places of `people`, or else on the ground beside the structure. "
        + "It needs `units`. Left out: true if the scene has `sun` or `people`.")]
    public bool? Figure { get; init; }

    [Key("The color of sky and ground.")]
    public Rgb Background { get; init; } = new(0xf1, 0xed, 0xe6);

    [Key("Leaves the background clear. The shadow on the ground stays, as a veil.")]
    public bool Transparent { get; init; }

    [Key("Puts a ground under the structure to catch its shadow.")]
    public bool Ground { get; init; } = true;

    [Key("Shows the site's shapes, in pictures and in GLB models.")]
    public bool Site { get; init; }

    [Key("The names of site shapes that `site` leaves out. They still hide the sun.")]
    public IReadOnlyList<string> Hide { get; init; } = [];

    [Key("Shows the agents as small pyramids, in pictures and in GLB models. They are always shown where nothing was built.")]
    public bool Agents { get; init; }

    [Key("Shows where each agent flew in the last so many steps, as a trail that tapers toward the past and runs "
        + "from `color` to `late_color`. For pictures and films; nothing is built.", Min = 0, Max = 10_000)]
    public int Trail { get; init; }

    [Key("Paints pictures and models by this term. A picture gets a legend. It needs the term's section: `frame`, `sun` or "
        + "`people`.")]
    public ColorTerm Color { get; init; }

    [Key("Shows the `frame` in pictures as its loads bend it, with its place at rest as a pale shape behind.")]
    public bool Deflected { get; init; }

    [Key("How many times their size `deflected` shows movements. Left out: a round number that makes the largest easy to see.",
        Min = 1e-6, Max = 1e6)]
    public double? Exaggeration { get; init; }

    /// <summary>For a picture that is too small for a legend, or a scene that loses its frame.</summary>
    internal PictureSettings Unpainted => this with { Color = ColorTerm.None, Deflected = false };

    /// <summary>For a scene that leaves its place and its site.</summary>
    internal PictureSettings Unplaced =>
        Unpainted with { Eye = null, Target = null, Date = null, Time = null, Figure = null, Hide = [] };

    /// <summary>The standard time at which the sun lights the picture.</summary>
    internal DateTime MomentIn(Scene scene)
    {
        var period = scene.Sun?.When is [var one, ..] ? one : new SunPeriod();
        var (first, last) = SunCalendar.DaysOf(Date ?? period.Date)!.Value;
        var day = (first + (last - first + SunCalendar.Days) % SunCalendar.Days / 2) % SunCalendar.Days;
        var minute = (SunCalendar.MinuteOf(Time ?? period.From) + SunCalendar.MinuteOf(Time ?? period.To)) / 2;
        return SunCalendar.DateOf(day).AddMinutes(minute!.Value);
    }

    internal Fault? FindFault(Scene scene) =>
        Color.SectionMissingIn(scene) is { } section
            ? new Fault($"there is no {Color.Name()} to show, since the scene has no `{section}`", "color")
        : Deflected && scene.Frame is null ? new Fault("nothing is deflected, since the scene has no `frame`", "deflected")
        : Target is not null && Eye is null ? new Fault("it needs an `eye` to be looked at from", "target")
        : Target is not null && Target == Eye ? new Fault("it must differ from `eye`", "target")
        : Orthographic && Eye is not null
            ? new Fault("such a view has no `eye`; turn it with `azimuth` and `elevation`", "orthographic")
        : Hide.FirstOrDefault(name => scene.Site.All(shape => shape.Name != name)) is { } unknown
            ? new Fault($"no shape of the `site` has the `name` {Wording.Quote(unknown)}", "hide")
        : Figure == true && scene.Units is null
            ? new Fault("a figure needs to know how large the scene is; give it `units`, such as `units: m`", "figure")
        : (Date ?? Time) is not null && scene.Place is null ? new Fault(
            $"the sun needs to know where the scene is; give it a `place`, {SunChecks.ExampleOfPlace}",
            Date is null ? "time" : "date")
        : Date is not null && (SunCalendar.DaysOf(Date) is not var (first, last) || first != last)
            ? new Fault($"expected month and day, such as 06-21, found {Wording.Quote(Date)}", "date")
        : Time is not null && SunCalendar.MinuteOf(Time) is null ? SunChecks.NoTime(Time, "time")
        : null;
}
