namespace Swarmwright;

/// <summary>The terms of thesis 5.1.2 that concern the swarm and its cost.</summary>
[CatalogEntries]
internal static class ArchitectureTerms
{
    /// <summary>Agent-steps, neighbors seen and elements built in one unit of <see cref="WorkOf"/>.</summary>
    private const double UnitOfWork = 150_000;

    /// <summary>So much <see cref="Simulation.SolvingWork"/> takes about as long as one of those.</summary>
    private const int SolvingPerItem = 100;

    public static IReadOnlyList<Term> All { get; } =
    [
        Term.Share("r_a", "The share of the types of agent that were active: one of their rules fired.", ActiveShare),
        Term.Share("r_c", "The share of rod, body and layer that the structure uses.",
            probe => probe.Simulation.Structure.Elements.DistinctBy(element => element.Kind).Count() / 3.0),
        Term.Share("r_t", "The share of the templates placed by agents that triggered a rule; 0 if none was placed.",
            probe => probe.Simulation.Model.World.Templates is { Placed: > 0 } all ? all.Triggering / (double)all.Placed : 0),
        Term.Share("r_n", "The mean neighborhood over all steps: the share of the swarm that an agent sees.",
            probe => probe.Simulation.MeanNeighborhood),
        Term.Share("g_n", "sin(π r_n): highest for a swarm that is neither a clump nor scattered.",
            probe => Portable.Sin(Math.PI * probe.Simulation.MeanNeighborhood)),
        Term.Share("g_c", "sin(π min(n_c, 200) / 200): highest for 100 elements.", ElementScore),
        Term.Share("g_a", "sin(π min(m_a, 200) / 200): highest for 100 agents.", AgentScore),
        new("economy", "(g_c + g_a) / √max(t, 1): moderate numbers of elements and agents, for little work.",
            probe => (ElementScore(probe) + AgentScore(probe)) / Math.Sqrt(Math.Max(WorkOf(probe.Simulation), 1)))
                { Min = 0, Max = 2 },
        Term.Amount("n_c", "The number of elements and pieces of trace built.", probe => EverBuilt(probe.Simulation)),
        Term.Amount("m_a", "The number of agents that there have ever been.", probe => probe.Simulation.AgentsCreated),
        Term.Amount("t",
            "Work: (agent-steps + neighbors seen + n_c) / 150,000, and more where agents feel a frame or sense light.",
            probe => WorkOf(probe.Simulation)),
    ];

    /// <summary>t. It stands for the seconds of the papers, which no other computer could repeat.</summary>
    public static double WorkOf(Simulation simulation) =>
        (simulation.AgentSteps + simulation.NeighborsSeen + EverBuilt(simulation)
            + (simulation.SolvingWork + simulation.LightWork) / SolvingPerItem)
        / UnitOfWork;

    /// <summary>n_c, with pieces of trace and elements since removed.</summary>
    private static int EverBuilt(Simulation simulation) => simulation.Model.Census.EverBuilt;

    private static double ElementScore(Probe probe) => PeakAt100(EverBuilt(probe.Simulation));

    private static double AgentScore(Probe probe) => PeakAt100(probe.Simulation.AgentsCreated);

    private static double PeakAt100(int count) => count < 200 ? Portable.Sin(Math.PI * count / 200) : 0;

    private static double ActiveShare(Probe probe)
    {
        var simulation = probe.Simulation;
        var (active, all) = simulation.Model is GardenModel garden
            ? garden.CountActiveTypes()
            : (simulation.RuleCounts.Where(rule => rule.Fired > 0).DistinctBy(rule => rule.Agent).Count(),
                simulation.Scene.Agents.Count);
        return active / (double)Math.Max(all, 1);
    }
}
