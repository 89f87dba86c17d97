namespace Swarmwright;

/// <summary>The policy P: which of a step's performances come first.</summary>
/// <param name="Rank">Null leaves them as they were matched: by the node's birth, then by rule, then as written.</param>
internal sealed record OrderPolicy(string Name, Func<GraphWorld, GraphEdge, double>? Rank)
{
    public static IReadOnlyList<OrderPolicy> BuiltIn { get; } =
    [
        new(Relations.DefaultPolicy, null),
        new("youngest_first", (_, edge) => -edge.Source),
        new("shuffled", (world, edge) => world.Draws.Uniform(edge.Source, world.Step, Purpose.GraphOrder)),
        new("by_rule", (_, edge) => edge.Rule),
    ];

    public void Apply(GraphWorld world, PerformanceGraph graph)
    {
        if (Rank is null)
        {
            return;
        }

        var edges = graph.Edges;
        var keys = new (double Rank, int Place)[edges.Length];
        for (var i = 0; i < keys.Length; i++)
        {
            keys[i] = (Rank(world, graph.Describe(edges[i])), i);
        }

        keys.AsSpan().Sort(edges);
    }
}
