using System.Text.Json.Nodes;

namespace Swarmwright;

/// <summary>Where and when the sun is measured. See docs/sun.md.</summary>
public sealed record SunSettings
{
    [Key("The surface that is measured: a level rectangle, a shape of the site, or `floors`, which are the upper faces of level "
        + "layers and bodies.", Required = true, Form = typeof(SunSurfaceForm))]
    public SunSurface On { get; init; } = SunSurface.Floors;

    [Key("The days and hours that count. Where they overlap, they count once. Left out: all year.")]
    public IReadOnlyList<SunPeriod> When { get; init; } = [];

    [Key("About how many points of the surface are measured.", Min = 1, Max = 100_000)]
    public int Points { get; init; } = 1000;
}

/// <summary>A level rectangle, the site's shapes of one name, or the floors that were built.</summary>
public sealed record SunSurface
{
    public static SunSurface Floors { get; } = new() { IsFloors = true };

    [Key("The middle of the rectangle.", Vector = VectorKind.Position)]
    public Vector3 At { get; init; }

    [Key("The two sides of the rectangle: along x and z, or with `up: z` along x and y.", Min = 0, AboveMin = true)]
    public IReadOnlyList<double> Size { get; init; } = [];

    [Key("Measures the faces of the site's shapes of this name. Give this or `size`.")]
    public string? Site { get; init; }

    internal bool IsFloors { get; private init; }
}

/// <summary>The same hours on one day or on several, in standard time.</summary>
public sealed record SunPeriod
{
    [Key("Month and day, such as `06-21`, or a range such as `11-01 to 02-28`. Left out: every day.")]
    public string? Date { get; init; }

    [Key("The standard time at which it begins on each day, such as `09:30`.")]
    public string From { get; init; } = "00:00";

    [Key("The standard time at which it ends on each day.")]
    public string To { get; init; } = "24:00";
}

/// <summary>The word <c>floors</c>, or the keys of another surface.</summary>
internal sealed class SunSurfaceForm() : RecordForm(typeof(SunSurface))
{
    private const string Floors = "floors";

    public override string Noun => "floors or keys and values";

    public override object Read(Node node, Reading reading) => node is not Scalar { Text: var text } ? base.Read(node, reading)
        : text.Trim().Equals(Floors, StringComparison.OrdinalIgnoreCase) ? SunSurface.Floors
        : throw Mismatch(node, reading, "; write floors, { site: NAME } or { at: [0, 0, 0], size: [12, 8] }");

    public override Node Write(object value) => ((SunSurface)value).IsFloors ? TextForm.Text(Floors) : base.Write(value);

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) => new()
    {
        ["anyOf"] = new JsonArray(new JsonObject { ["enum"] = new JsonArray(Floors) }, base.Schema(key, definitions)),
    };
}
