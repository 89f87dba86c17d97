namespace Swarmwright;

/// <summary>The terms of thesis 5.1.2, and fit.</summary>
internal static class ArchitectureTerms
{
    public static IReadOnlyList<Term> All { get; } =
    [
        new("r_p", "The share of the target's cells that the structure enters. What is built outside does not count against it.",
            trial => trial.Coverage.CoveredShare),
        new("fit", "Covered cells / (target cells + occupied cells outside the target). It is 1 for the target and nothing else.",
            trial => trial.Coverage.Fit),
        new("r_a", "The share of the types of agent that were active: one of their rules fired.", ActiveShare),
        new("r_c", "The share of rod, body and layer that the structure uses.",
            trial => trial.Structure.Elements.DistinctBy(element => element.Kind).Count() / 3.0),
        new("r_t", "The share of the templates placed by agents that triggered a rule; 0 if none was placed.",
            trial => trial.Simulation.Model is SwarmGrammar { World.Templates: { Placed: > 0 } all }
                ? all.Triggering / (double)all.Placed
                : 0),
        new("r_n", "The mean neighborhood: the share of the swarm that an agent sees.",
            trial => trial.Simulation.MeanNeighborhood),
        new("g_n", "sin(π r_n): highest for a swarm that is neither a clump nor scattered.",
            trial => Portable.Sin(Math.PI * trial.Simulation.MeanNeighborhood)),
        new("g_c", "sin(π min(n_c, 200) / 200): highest for 100 elements.", trial => Moderate(trial.ElementsBuilt)),
        new("g_a", "sin(π min(m_a, 200) / 200): highest for 100 agents.", trial => Moderate(trial.Simulation.AgentsCreated)),
        new("economy", "(g_c + g_a) / √max(t, 1): moderate numbers of elements and agents, for little work. From 0 to 2.",
            trial =>
                (Moderate(trial.ElementsBuilt) + Moderate(trial.Simulation.AgentsCreated)) / Math.Sqrt(Math.Max(trial.Work, 1))),
        new("n_c", "The number of elements and pieces of trace built.", trial => trial.ElementsBuilt),
        new("m_a", "The number of agents that there have ever been.", trial => trial.Simulation.AgentsCreated),
        new("t", "Work: (agent-steps + neighbors seen + n_c) / 150,000.", trial => trial.Work),
    ];

    private static double Moderate(int count) => count < 200 ? Portable.Sin(Math.PI * count / 200) : 0;

    private static double ActiveShare(Trial trial) =>
        trial.Simulation.RuleCounts.Where(rule => rule.Fired > 0).DistinctBy(rule => rule.Agent).Count()
        / (double)trial.Simulation.Scene.Agents.Count;
}
