namespace Swarmwright;

/// <summary>Agents that are there before the first step.</summary>
public sealed record StartGroup
{
    [Key("The name of their type.", Required = true)]
    public string Agent { get; init; } = "";

    [Key("How many.", Min = 0)]
    public int Count { get; init; } = 1;

    [Key("Where they start.", Vector = VectorKind.Position)]
    public Vector3 At { get; init; }

    [Key("Half the edges of a box around `at` in which they are scattered: one number for a cube, or one for each axis.",
        Min = 0, Vector = VectorKind.Size)]
    public Extent Spread { get; init; }

    [Key("Their velocity. Left out: at rest if they are scattered, else straight up at their `max_speed`.", Min = -1e6,
        Max = 1e6, Vector = VectorKind.Direction)]
    public Vector3? Velocity { get; init; }

    [Key("Adds to each one's velocity this speed in a random direction.", Min = 0, Max = 1e6)]
    public double RandomSpeed { get; init; }
}
