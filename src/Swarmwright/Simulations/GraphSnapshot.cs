namespace Swarmwright;

/// <summary>The two graphs that the next step of a simulation acts on. It never changes.</summary>
public sealed class GraphSnapshot
{
    private GraphSnapshot(Structure structure) => Structure = structure;

    /// <summary>By id.</summary>
    public IReadOnlyList<GraphNode> Nodes { get; private init; } = [];

    public IReadOnlyList<string> ValueNames { get; private init; } = [];

    /// <summary>By source, then by target. In a scene that is no graph grammar: who sees whom.</summary>
    public IReadOnlyList<GraphEdge> Predicates { get; private init; } = [];

    /// <summary>In the policy's order. Empty in a scene that is no graph grammar.</summary>
    public IReadOnlyList<GraphEdge> Performances { get; private init; } = [];

    /// <summary>The limit that the edges did not fit in, if there is one. A graph that did not fit has none.</summary>
    public Limit? LimitReached { get; private init; }

    /// <summary>What stood at that moment.</summary>
    internal Structure Structure { get; }

    /// <summary>All that the rules can give, whether this step has such an edge or not, binary ones first.</summary>
    internal IReadOnlyList<string> PredicateNames { get; private init; } = [];

    /// <inheritdoc cref="PredicateNames"/>
    internal IReadOnlyList<string> PerformanceNames { get; private init; } = [];

    internal bool HasPerformances => Structure.Scene.Graph is not null;

    internal static GraphSnapshot Of(Simulation simulation)
    {
        var (swarm, predicates, limit) = PresentGraph.Of(simulation);
        var performances = simulation.Scene.Graph is null ? null : swarm.Performances;
        var valueNames = swarm.World.Scene.ValueNames;
        var planned = performances?.Edges.ToArray() ?? [];
        var nodes = Enumerable.Range(0, swarm.Nodes.Count).Select(Existing).ToList();
        nodes.AddRange(planned.Where(edge => performances!.Performances[edge.Performance].Meaning == Meaning.Initialize)
            .Select(New)
            .OrderBy(node => node.Id));
        return new GraphSnapshot(simulation.Structure)
        {
            Nodes = nodes,
            ValueNames = valueNames,
            Predicates = EdgesOf(swarm, predicates),
            Performances = [.. planned.Select(edge => performances!.Describe(edge))],
            LimitReached = limit,
            PredicateNames = NamesOf(predicates.PredicateSets.SelectMany(own => own.Predicates)),
            PerformanceNames = NamesOf(performances?.Performances.Select(performance => performance.Clause) ?? []),
        };

        static string[] NamesOf(IEnumerable<Clause> clauses) =>
            [.. clauses.OrderBy(clause => clause.Node is null).Select(clause => clause.Label).Distinct()];

        GraphNode Existing(int index)
        {
            var node = swarm.Nodes[index];
            double[] values = [.. valueNames.Select((_, column) => AgentValues.Get(swarm.Agents[index], column))];
            return new GraphNode(
                node.Id, node.Type, swarm.Agents[index].Parent, node.Position, node.Velocity, isNew: false, values);
        }

        GraphNode New(Planned edge)
        {
            var (maker, type) = (swarm.Nodes[edge.Source], performances!.Performances[edge.Performance].Clause.Node!.Type);
            return new GraphNode(
                performances.Describe(edge).Target, type, maker.Id, maker.Position, maker.Velocity, isNew: true, []);
        }
    }

    private static List<GraphEdge> EdgesOf(GraphSwarm swarm, PredicateGraph graph)
    {
        var edges = new List<GraphEdge>();
        for (var node = 0; node < swarm.Nodes.Count; node++)
        {
            Add(node, node, graph.LoopsOf(node));
            foreach (var link in graph.LinksOf(node))
            {
                Add(node, link.Target, link.Holding);
            }
        }

        return edges;

        void Add(int source, int target, ulong holding)
        {
            for (; holding != 0; holding &= holding - 1)
            {
                var predicate =
                    graph.PredicateSets[swarm.Nodes[source].Type].Predicates[BitOperations.TrailingZeroCount(holding)];
                edges.Add(new GraphEdge(swarm.Nodes[source].Id, swarm.Nodes[target].Id, predicate.Label));
            }
        }
    }
}
