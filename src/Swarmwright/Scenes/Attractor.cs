namespace Swarmwright;

/// <summary>A point or a curve that pulls agents toward it, or pushes them away.</summary>
public sealed record Attractor
{
    [Key("A point. Give this or `curve`.", Vector = VectorKind.Position)]
    public Vector3? Point { get; init; }

    [Key("Two or more points, joined by straight lines. Agents are pulled to the nearest place on it.",
        Vector = VectorKind.Position)]
    public IReadOnlyList<Vector3> Curve { get; init; } = [];

    [Key("Weight of the urge toward it. A negative weight repels.", Min = -1e6, Max = 1e6)]
    public double Pull { get; init; } = 1;

    [Key("Weight of an urge along the curve, from its first point to its last.", Min = -1e6, Max = 1e6)]
    public double Flow { get; init; }

    [Key("Both urges fade evenly to nothing at this distance. Left out: they are the same everywhere.", Min = 0, AboveMin = true)]
    public double? Reach { get; init; }
}
