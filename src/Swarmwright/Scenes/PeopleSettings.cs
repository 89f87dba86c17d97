namespace Swarmwright;

/// <summary>Who uses the design, and where they go. See docs/people.md.</summary>
public sealed record PeopleSettings
{
    [Key("The headroom that one needs. Left out: 2.1 m.", Min = 0, AboveMin = true)]
    public double? Height { get; init; }

    [Key("The narrowest gap that one passes. Left out: 0.6 m.", Min = 0, AboveMin = true)]
    public double? Width { get; init; }

    [Key("The highest step that one takes, up or down. Left out: 0.2 m.", Min = 0)]
    public double? Step { get; init; }

    [Key("The steepest floor that one walks on.", Min = 0, Max = 45, Unit = "degrees")]
    public double Slope { get; init; } = 35;

    [Key("Where they go, by name. `floor_area` is measured from the first. A point can be written as `[x, y, z]` alone.",
        Required = true)]
    public IReadOnlyList<Destination> Places { get; init; } = [];

    [Key("Who goes where.")]
    public IReadOnlyList<Routine> Routines { get; init; } = [];

    [Key("The width of the ways that agents `carve` and `pave`. Left out: 2.5 times `width`.", Min = 0, AboveMin = true)]
    public double? Way { get; init; }

    [Key("Where a rule looks for a `path`, the people walk what has grown at the start and after every so many steps.",
        Min = 1, Dimension = Dimension.Steps)]
    public int WalkEvery { get; init; } = 50;
}

/// <summary>A place that people go to. Exactly one of at, site and above is given.</summary>
public sealed record Destination : INamed
{
    public string Name { get; init; } = "";

    [Key("A point on a floor.", Vector = VectorKind.Position, IsShorthand = true)]
    public Vector3? At { get; init; }

    [Key("The site's shapes of this name: any floor inside a landmark or a container, or on or beside a solid shape.")]
    public string? Site { get; init; }

    [Key("Any floor at this height or above.", Vector = VectorKind.Height)]
    public double? Above { get; init; }
}

/// <summary>People who visit the same places.</summary>
public sealed record Routine
{
    [Key("How many people.", Min = 1, Max = PeopleChecks.MostPeople)]
    public int Count { get; init; } = 1;

    [Key("The names of two or more places, in the order in which they are visited.", Required = true)]
    public IReadOnlyList<string> Visit { get; init; } = [];

    [Key("The seconds from one person setting out to the next.", Min = 0, Max = 60, Unit = "seconds")]
    public double Every { get; init; } = 2;
}
