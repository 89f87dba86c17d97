namespace Swarmwright;

/// <summary>Where the trials of differential evolution come from.</summary>
public sealed record DifferentialSettings
{
    [Key("So many designs are drawn at random before any is bred. The best of them are the first population.", Min = 0)]
    public int Founders { get; init; } = 600;

    [Key("After so many designs with no gain of a tenth, it starts over with new founders. The results are kept.", Min = 1)]
    public int Patience { get; init; } = 1600;

    [Key("The share of the population that the others move toward. Less is faster, and more easily trapped.",
        Min = 0, AboveMin = true, Max = 1)]
    public double Leaders { get; init; } = 0.2;

    [Key("The share of trials that keep their numbers and vary their details: for a `flock`, the starts of single agents.",
        Min = 0, Max = 1)]
    public double Refine { get; init; } = 0.3;
}
