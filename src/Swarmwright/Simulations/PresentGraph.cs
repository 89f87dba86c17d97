namespace Swarmwright;

/// <summary>The predicate graph of a simulation of any model, between two steps. It holds until the next step.</summary>
/// <param name="LimitReached">The limit that a graph did not fit in.</param>
internal sealed record PresentGraph(GraphWorld World, PredicateGraph Predicates, Limit? LimitReached)
{
    private static readonly RuleNode Anyone = new("any_i", RuleNode.AnyType, IsVariable: true);
    private static readonly StarRule[] SeeingAnyone = [new StarRule([new Clause(BuiltInRelations.Sees, "sees") { Node = Anyone }], [])];

    public static PresentGraph Of(Simulation simulation) =>
        simulation.Model is GraphSwarm swarm
            ? new(swarm.World, swarm.Predicates, swarm.Plan())
            : OfNeighbors(simulation.Structure);

    /// <summary>Who sees whom. Dormant agents are left out, since they neither see nor are seen.</summary>
    private static PresentGraph OfNeighbors(Structure structure)
    {
        var scene = structure.Scene with { Agents = structure.Types };
        var world = new GraphWorld(scene, new GraphProgram(scene, new GraphGrammar()));
        foreach (var agent in structure.Agents.Where(agent => !agent.IsDormant))
        {
            var node = world.AddUnborn();
            world.Nodes[node] =
                new NodeState { Id = agent.Id, Type = agent.Type, Position = agent.Position, Velocity = agent.Velocity };
            world.Lives[node].Energy = agent.Energy;
        }

        var graph = new PredicateGraph(world, [.. world.Types.Select(_ => SeeingAnyone)], new WorkerPool(1));
        return new PresentGraph(world, graph, graph.Compute());
    }
}
