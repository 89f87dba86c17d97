namespace Swarmwright;

/// <summary>Where a runaway scene is stopped. What it has built until then is kept.</summary>
public sealed record Limits
{
    [Key("The most agents at one time, dormant ones included.", Min = 1, Max = 50e6)]
    public int Agents { get; init; } = 2_000_000;

    [Key("The most elements, pieces of trace and standing templates. Removed elements still count.", Min = 1, Max = 500e6)]
    public int Elements { get; init; } = 20_000_000;

    [Key("The budget for crowds. In each step an agent may have 1,000 others in range for free; each further one costs 1. "
        + "Solving the frame for agents that feel costs about 5,000 for each member, and sensing light 20 for each box tested.",
        Min = 0, Max = 1e18)]
    public long Work { get; init; } = 20_000_000_000;

    [Key("The most edges in the predicate graph of one step, and likewise in its performance graph.", Min = 1, Max = 500e6)]
    public int Edges { get; init; } = 10_000_000;

    [Key("The most members, layers and bodies of a frame. A larger one is not analyzed, and counts as failed.",
        Min = 1, Max = 5e6)]
    public int Members { get; init; } = 100_000;
}
