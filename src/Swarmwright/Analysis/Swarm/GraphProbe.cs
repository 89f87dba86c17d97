namespace Swarmwright;

/// <summary>
/// The shape of the predicate graph, counted in links: ordered pairs of nodes with one binary predicate or more. Every value is
/// NaN while the graph does not fit in the scene's limits.
/// </summary>
/// <param name="Degree">The mean number of links that start at a node.</param>
/// <param name="Components">Groups that links join, in either direction. A node without links is one.</param>
/// <param name="Turnover">Of the links that are there now or were a step ago, the share that came or went.</param>
internal readonly record struct GraphShape(double Degree, double Components, double Turnover);

/// <summary>
/// Follows a simulation's predicate graph. Turnover compares a reading with the one before, or with the graph when this was made.
/// </summary>
internal sealed class GraphProbe
{
    private readonly Simulation simulation;

    /// <summary>The source's id above the target's, which is the order in which the graph has them.</summary>
    private Growable<long> links = new(), earlier = new();
    private GraphShape shape;
    private int step;

    public GraphProbe(Simulation simulation) =>
        (this.simulation, shape, step) = (simulation, Measure(simulation), simulation.StepsDone);

    public GraphShape Read()
    {
        if (step != simulation.StepsDone)
        {
            (shape, step) = (Measure(simulation), simulation.StepsDone);
        }

        return shape;
    }

    /// <summary>The links of the last reading, each as its source's id above its target's.</summary>
    public ReadOnlySpan<long> Links => links.Span;

    /// <summary>How many nodes the last reading had.</summary>
    public int NodeCount { get; private set; }

    private static int CountShared(ReadOnlySpan<long> one, ReadOnlySpan<long> other)
    {
        var shared = 0;
        for (int i = 0, j = 0; i < one.Length && j < other.Length;)
        {
            var order = one[i].CompareTo(other[j]);
            (shared, i, j) = (shared + (order == 0 ? 1 : 0), i + (order <= 0 ? 1 : 0), j + (order >= 0 ? 1 : 0));
        }

        return shared;
    }

    private GraphShape Measure(Simulation watched)
    {
        var (world, graph, limit) = PresentGraph.Of(watched);
        var (count, groups) = (world.Nodes.Count, new DisjointSets(world.Nodes.Count));
        var components = NodeCount = count;
        (links, earlier) = (earlier, links);
        links.Truncate(0);
        for (var node = 0; node < count; node++)
        {
            foreach (var link in graph.LinksOf(node))
            {
                links.Add((long)world.Nodes[node].Id << 32 | (uint)world.Nodes[link.Target].Id);
                components -= groups.Join(node, link.Target) ? 1 : 0;
            }
        }

        var shared = CountShared(links.Span, earlier.Span);
        var either = links.Count + earlier.Count - shared;
        return limit is null
            ? new GraphShape(links.Count / Math.Max(count, 1.0), components, (either - shared) / Math.Max(either, 1.0))
            : new GraphShape(double.NaN, double.NaN, double.NaN);
    }
}
