namespace Swarmwright;

/// <summary>What one design may use. It is counted and never timed, so that a design dies alike on every machine.</summary>
public sealed record Budget
{
    [Key("The most work, in the units of the term `t`.", Min = 0, AboveMin = true, Max = 1e6)]
    public double Work { get; init; } = 100;

    [Key("The most agents at one time.", Min = 100, Max = 2e6)]
    public int Agents { get; init; } = 2_000;

    [Key("The most elements, pieces of trace and standing templates.", Min = 1, Max = 20e6)]
    public int Elements { get; init; } = 50_000;

    /// <summary>What a genome writes into its scenes, so that <c>swarm grow</c> stops where the evaluation did.</summary>
    internal Limits Limits => new() { Agents = Agents, Elements = Elements };

    /// <summary>
    /// For designs of a user's scene: each key that is left at its default gives room for eight times what that scene uses.
    /// </summary>
    internal Budget WithRoomFor(Scene scene)
    {
        const int Room = 8;
        var (simulation, usual, mostAgents) = (new Simulation(scene, threads: 1), new Budget(), 0);
        for (; !simulation.IsFinished; simulation.Step())
        {
            mostAgents = Math.Max(mostAgents, simulation.AgentsAlive);
        }

        return new Budget
        {
            Work = Work == usual.Work ? Math.Max(Work, Room * ArchitectureTerms.WorkOf(simulation)) : Work,
            Agents = Agents == usual.Agents ? Math.Max(Agents, Room * Math.Max(mostAgents, simulation.AgentsAlive)) : Agents,
            Elements = Elements == usual.Elements
                ? (int)Math.Clamp((long)Room * simulation.Model.Census.EverBuilt, Elements, int.MaxValue)
                : Elements,
        };
    }

    /// <summary>
    /// The key that a simulation has passed, if any. A scene that is confined to the budget can pass only its work.
    /// </summary>
    internal Limit? PassedBy(Simulation simulation, bool isConfined) =>
        ArchitectureTerms.WorkOf(simulation) > Work ? Limit.Work
        : isConfined ? null
        : simulation.AgentsAlive > Agents ? Limit.Agents
        : simulation.Model.Census.EverBuilt > Elements ? Limit.Elements
        : null;

    /// <summary>Lowers a scene's limits to this budget, but leaves room for the agents that it starts with.</summary>
    internal Scene Confine(Scene scene)
    {
        var agents = Math.Max(Agents, scene.FirstAgents.Sum(group => (long)group.Count));
        var limits = scene.Limits with
        {
            Agents = (int)Math.Min(scene.Limits.Agents, agents),
            Elements = Math.Min(scene.Limits.Elements, Elements),
        };
        return limits == scene.Limits ? scene : scene with { Limits = limits };
    }
}
