namespace Swarmwright;

/// <summary>The predicate graph of a simulation of any model, between two steps. It holds until the next step.</summary>
/// <param name="LimitReached">The limit that a graph did not fit in.</param>
internal sealed record PresentGraph(GraphSwarm Swarm, PredicateGraph Predicates, Limit? LimitReached)
{
    private static readonly RuleNode Anyone = new("any_i", RuleNode.AnyType, IsVariable: true);
    private static readonly StarRule[] SeeingAnyone = [new([new Clause(BuiltInRelations.Sees, "sees") { Node = Anyone }], [])];

    public static PresentGraph Of(Simulation simulation) => simulation.Model.World.Swarms is [GraphSwarm swarm]
        ? new(swarm, swarm.Predicates, swarm.Plan())
        : OfNeighbors(simulation.Structure);

    /// <summary>Who sees whom. Dormant agents are left out, since they neither see nor are seen.</summary>
    private static PresentGraph OfNeighbors(Structure structure)
    {
        var scene = new Scene
        {
            Seed = 0,
            Agents = [.. structure.Types
                .Select(type => new AgentType { Name = type.Name, Sight = type.Sight, ViewAngle = type.ViewAngle })],
            Graph = new GraphGrammar(),
            Limits = structure.Scene.Limits,
        };
        var program = new GraphProgram(scene, scene.Graph);
        Array.Fill(program.Stars, SeeingAnyone);
        var swarm = new GraphSwarm(new World(scene, threads: 1), scene, program);
        foreach (var agent in structure.Agents.Where(agent => !agent.IsDormant))
        {
            swarm.Plant(Agent.New(agent.Id, agent.Type, 0, agent.Position) with { Energy = agent.Energy }, agent.Velocity);
        }

        return new PresentGraph(swarm, swarm.Predicates, swarm.Predicates.Compute());
    }
}
