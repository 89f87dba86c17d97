namespace Swarmwright;

/// <summary>The shares of a generation. What they leave comes from crossover.</summary>
public sealed record GeneticSettings
{
    [Key("The share of a generation that is the fittest parents, unchanged. It is rounded up.", Min = 0, Max = 1)]
    public double Elite { get; init; } = 0.125;

    [Key("The share that is mutants. What `elite` and `mutation` leave comes from crossover.", Min = 0, Max = 1)]
    public double Mutation { get; init; } = 0.25;

    internal Fault? FindFault() => Elite + Mutation > 1 + 1e-9 ? new Fault("elite and mutation add up to more than 1") : null;
}
