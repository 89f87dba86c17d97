namespace Swarmwright;

/// <summary>The limits that the members of a frame are sized for, and the sections on offer.</summary>
public sealed record SizingSettings
{
    internal const int MostSizes = 2000;

    [Key("The largest `utilization` allowed.", Min = 1e-6, Max = 100)]
    public double Utilization { get; init; } = 1;

    [Key("The lowest `buckling` factor allowed. 0: no limit.", Min = 0, Max = 1e6)]
    public double Buckling { get; init; } = 3;

    [Key("The largest `deflection` allowed, in millimeters. Left out: no limit.", Min = 1e-6, Unit = "mm")]
    public double? Deflection { get; init; }

    [Key("The smallest diameter, or longer side of a rectangle. Left out: a quarter of the thinnest member as it grew.",
        Min = 1e-6)]
    public double? Min { get; init; }

    [Key("The largest diameter, or longer side of a rectangle. Left out: ten times the thickest member as it grew.",
        Min = 1e-6)]
    public double? Max { get; init; }

    [Key("Sizes between `min` and `max` are multiples of this. Left out: round numbers that are 1% to 2.5% apart.",
        Min = 1e-6)]
    public double? Step { get; init; }

    [Key("The sections to choose from, in place of `min`, `max` and `step`. Round members take the round ones and "
        + "rectangular members the rectangular ones. Members whose shape is not listed stay as they grew.")]
    public IReadOnlyList<StockSection> Stock { get; init; } = [];

    internal Fault? FindFault()
    {
        if (Stock.Count > 0 && (Min is not null ? "min" : Max is not null ? "max" : Step is not null ? "step" : null) is { } key)
        {
            return new Fault("has no effect beside `stock`; remove one of the two", key);
        }

        return Min > Max ? new Fault($"is less than `min`, {Wording.Number(Min!.Value)}", "max")
            : Step > Max ? new Fault($"is more than `max`, {Wording.Number(Max!.Value)}", "step")
            : Stock.Count > MostSizes ? new Fault($"has more than {Wording.Count(MostSizes, "section")}", "stock")
            : Stock.Select((section, index) => section.FindFault()?.Under(Wording.Number(index)).Under("stock"))
                .FirstOrDefault(fault => fault is not null);
    }
}

/// <summary>A section that can be bought: round with a diameter, or rectangular with a width and a depth.</summary>
public sealed record StockSection
{
    [Key("The outer diameter of a round section.", Min = 1e-6)]
    public double? Diameter { get; init; }

    [Key("One side of a rectangular section.", Min = 1e-6)]
    public double? Width { get; init; }

    [Key("Its other side. The longer of the two goes where the member's longer side was.",
        Min = 1e-6)]
    public double? Depth { get; init; }

    [Key("The thickness of a tube's wall. 0: solid.", Min = 0)]
    public double Wall { get; init; }

    internal Fault? FindFault() =>
        (Diameter, Width, Depth) is not ((not null, null, null) or (null, not null, not null))
            ? new Fault("needs either `diameter`, or `width` and `depth`")
        : 2 * Wall >= (Diameter ?? Math.Min(Width!.Value, Depth!.Value))
            ? new Fault("leaves no hollow; leave it out for a solid section", "wall")
        : null;
}
