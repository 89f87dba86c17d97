namespace Swarmwright;

/// <summary>What a number is measured in, which decides how it changes when a scene is scaled.</summary>
internal enum Dimension
{
    None,
    Length,
    Speed,
    Acceleration,

    /// <summary>The weight of an urge that is a velocity. It is an acceleration unless steering is linear.</summary>
    VelocityWeight,

    /// <summary>The weight of an urge that is an offset. It is an acceleration unless steering is linear.</summary>
    OffsetWeight,
    Seconds,
    Steps,
    PerStep,
}

/// <summary>The parts of a genome that a breeder can hold fixed.</summary>
[Flags]
internal enum Aspects
{
    None = 0,

    /// <summary>Sight, speed and the weights of the urges.</summary>
    Flight = 1,

    /// <summary>Rewriting rules, event rules and <c>rewrite_every</c>.</summary>
    Grammar = 2,

    /// <summary>Thickness, taper, edges and the sizes of elements.</summary>
    Form = 4,
    Color = 8,
    Start = 16,
    All = Flight | Grammar | Form | Color | Start,
}

/// <summary>The part of a genome that a key belongs to, and how a breeder is told that it has changed.</summary>
/// <param name="more">Completes "A ...", as "sees farther" does.</param>
/// <param name="less">Left out for a value that has no order.</param>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class GeneAttribute(Aspects aspect, string more, string? less = null) : Attribute
{
    /// <summary>For the keys that have no attribute.</summary>
    public static GeneAttribute Usual { get; } = new(Aspects.Flight, "flies another way");

    public Aspects Aspect { get; } = aspect;

    public string More { get; } = more;

    public string Less { get; } = less ?? more;
}

/// <summary>The headings of the studio's sliders, in their order.</summary>
internal enum SliderGroup
{
    Urges,
    Trace,
    Life,
    SightAndFlight,
    More,
    Print,
}

/// <summary>
/// The engine allows almost any number. This is the stretch over which a slider is of use; none for other controls.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class SliderAttribute(SliderGroup group, double min = 0, double max = 0) : Attribute
{
    public SliderGroup Group { get; } = group;

    public double Min { get; } = min;

    public double Max { get; } = max;
}
