namespace Swarmwright;

/// <summary>What a swarm is like at one moment. Dormant agents count only in <c>agents</c> and <c>dormant</c>.</summary>
[CatalogEntries]
internal static class SwarmTerms
{
    public static Term Agents { get; } =
        Term.Amount("agents", "The number of agents alive, dormant ones included.", probe => probe.Simulation.AgentsAlive);

    public static Term Neighborhood { get; } = Term.Share(
        "neighborhood", "The share of the active agents that one of them sees, as a mean over them.",
        probe => probe.Simulation.Neighborhood);

    public static Term Dormant { get; } =
        new("dormant", "The number of dormant agents.", probe => probe.Simulation.AgentsDormant)
        { Min = 0, Label = "dormant agents" };

    public static Term Elements { get; } =
        Term.Amount("elements", "The number of standing elements and pieces of trace.", probe => probe.Simulation.ElementCount);

    public static Term Polarization { get; } = Term.Share(
        "polarization", "The length of the mean heading: 1 if all fly the same way.", probe => MotionOf(probe).Polarization);

    public static Term Rotation { get; } = Term.Share(
        "rotation", "The length of the mean of (direction from the swarm's middle) × heading: 1 if all circle it the same way.",
        probe => MotionOf(probe).Rotation);

    public static Term Spread { get; } =
        Term.Amount("spread", "The root mean square distance from the swarm's middle.", probe => MotionOf(probe).Spread);

    public static Term Flocks { get; } = Term.Amount(
        "flocks", "The number of separate flocks. Two agents are in one if either is within the other's `sight`.",
        probe => FlockSizes(probe).Count);

    public static Term LargestFlock { get; } = Term.Amount(
        "largest_flock", "The number of agents in the largest flock.",
            probe => FlockSizes(probe) is [var largest, ..] ? largest : 0);

    public static Term MedianFlock { get; } = Term.Amount(
        "median_flock", "The median size of the flocks.",
            probe => FlockSizes(probe) is [_, ..] sizes ? sizes[sizes.Count / 2] : 0);

    public static Term Loners { get; } =
        Term.Amount("loners", "The number of flocks of one agent.", probe => FlockSizes(probe).Count(size => size == 1));

    /// <summary>The largest first. The list is reused in the next step.</summary>
    public static IReadOnlyList<int> FlockSizes(Probe probe) =>
        probe.Shared(own => own.Kept(_ => new FlockFinder()).Sizes(own.Shared(ActiveAgents), own.Simulation.Structure.Types));

    private static SwarmMotion MotionOf(Probe probe) => probe.Shared(own => SwarmMotion.Of(own.Shared(ActiveAgents)));

    /// <summary>By id.</summary>
    private static List<AgentState> ActiveAgents(Probe probe)
    {
        var active = probe.Kept(_ => new List<AgentState>());
        active.Clear();
        active.AddRange(probe.Simulation.Structure.Agents);
        active.RemoveAll(agent => agent.IsDormant);
        return active;
    }
}
