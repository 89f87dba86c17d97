namespace Swarmwright;

/// <summary>What stops a person.</summary>
public enum Hindrance
{
    Wall,

    /// <summary>A low door or ceiling.</summary>
    LowHeadroom,
    NarrowGap,

    /// <summary>Up or down.</summary>
    HighStep,
    SteepSlope,
    NoFloor,
}

/// <summary>The way from one place of a routine to the next. Positions are in the engine's coordinates.</summary>
public sealed class Trip
{
    private readonly Lazy<Blockage?> blockage;

    internal Trip(string from, string to, int count, Route route, double gap, double meters, Lazy<Blockage?> blockage)
    {
        (From, To, Count, Route, Gap, this.blockage) = (from, to, count, route, gap, blockage);
        Path = route.Path.ConvertAll(foot => foot.At);
        Length = RouteFinder.LengthOf(route.Path, 0, Path.Count - 1) * meters;
    }

    public string From { get; }

    public string To { get; }

    /// <summary>How many people make it.</summary>
    public int Count { get; }

    public bool IsWalked => Route.Arrives;

    /// <summary>Points on the floor, at most a stride apart. If it is not walked, they lead as near as one gets.</summary>
    public IReadOnlyList<Vector3> Path { get; }

    /// <summary>Of the <see cref="Path"/>, in meters.</summary>
    public double Length { get; }

    /// <summary>How near one gets, in meters. 0 if it is walked.</summary>
    public double Gap { get; }

    /// <summary>Null if it is walked. The cause is looked for when it is first read, which takes further searches.</summary>
    public Vector3? BlockedAt => blockage.Value?.At;

    /// <inheritdoc cref="BlockedAt"/>
    public Hindrance? BlockedBy => blockage.Value?.By;

    /// <summary>Where it is blocked and by what, in plain words. Null if it is walked.</summary>
    public string? Problem => blockage.Value?.Words;

    internal Route Route { get; }
}
