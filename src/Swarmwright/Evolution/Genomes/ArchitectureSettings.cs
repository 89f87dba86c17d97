namespace Swarmwright;

/// <summary>The size of an extended swarm grammar, and how it is varied.</summary>
public sealed record ArchitectureSettings
{
    [Key("How many types of agent a grammar has. One agent of each type starts.", Min = 1, Max = 26)]
    public int Types { get; init; } = 5;

    [Key("The most rules of one type.", Min = 1, Max = 100)]
    public int Rules { get; init; } = 10;

    [Key("What crossover exchanges: `c1` single rules and each type's set of flight values, `c2` whole types.")]
    public Crossover Crossover { get; init; } = Crossover.C2;

    [Key("The chance that mutation changes a gene: one flight value or one rule.", Min = 0, Max = 1)]
    public double GeneChance { get; init; } = 0.5;

    [Key("The longest step of a mutated number, as a share of its range. Steps are normal, with half this deviation.",
        Min = 0, Max = 1)]
    public double Step { get; init; } = 0.2;

    [Key("The `steering` of every type. Under `weighted`, weights of at most 1 never come near `max_acceleration`.")]
    public Steering Steering { get; init; } = Steering.Thrust;
}

public enum Crossover
{
    C1,
    C2,
}
