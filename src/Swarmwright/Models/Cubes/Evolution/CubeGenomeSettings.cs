namespace Swarmwright;

/// <summary>The world of a swarm of cube builders, and how the swarm is varied. The numbers are those of the paper.</summary>
public sealed record CubeGenomeSettings
{
    [Key("How swarms are drawn and mutated. `lattice` keeps places on whole cubes, makes one or two edits at a time and aims "
        + "new rules at the target; `published` is the paper's way, which shifts every number a little.")]
    public CubeOperators Operators { get; init; }

    [Key("The middles of the cubes that are there from the start. Left out: one on the ground, at the origin.",
        Vector = VectorKind.Position)]
    public IReadOnlyList<Vector3> First { get; init; } = [];

    [Key("Width, height and depth of the world. The target must lie in it.", Min = 0.01, Max = 1000, Vector = VectorKind.Size)]
    public Vector3 World { get; init; } = new(10);

    [Key("The edge of a cube. An agent's radius is a third of it.", Min = 0.01, Max = 100)]
    public double Size { get; init; } = 0.15;

    [Key("How many agents a swarm has. They start around the first cubes.", Min = 1, Max = CubeChecks.MaxAgents)]
    public int Agents { get; init; } = 25;

    [Key("The most rules of a swarm.", Min = 1, Max = CubeChecks.MaxRules)]
    public int Rules { get; init; } = 20;

    [Key("The most probes of a rule.", Min = 0, Max = CubeChecks.MaxPhrases)]
    public int Probes { get; init; } = 5;

    /// <summary>The world with its first cubes and no rules.</summary>
    internal CubeSettings Empty => new()
    {
        First = First.Count > 0 ? First : [new Vector3(0, (float)(Size / 2), 0)],
        World = World,
        Size = Size,
        Reach = Math.Round(Size / 3, 4),
    };
}

public enum CubeOperators
{
    Lattice,
    Published,
}
