namespace Swarmwright;

/// <summary>The shape of the predicate graph; for a model that has none, of the graph of who sees whom.</summary>
[CatalogEntries]
internal static class GraphTerms
{
    /// <summary>
    /// The graph is costly, so it is measured only when it is read, and just before the end, for the last step's turnover.
    /// </summary>
    internal static readonly Watcher<GraphProbe> Graph = new(
        probe => new GraphProbe(probe.Simulation),
        (graph, probe) =>
        {
            if (probe.Simulation.StepsDone == probe.Simulation.Scene.Steps - 1)
            {
                graph.Read();
            }

            return graph;
        })
    {
        MaySkipSteps = true,
    };

    public static IReadOnlyList<Term> All { get; } =
    [
        new("degree", "The mean number of links that start at a node of the predicate graph.",
            probe => probe.Read(Graph).Read().Degree) { Min = 0, Watchers = [Graph], Label = "mean degree" },
        new("components", "The number of groups that those links join, in either direction.",
            probe => probe.Read(Graph).Read().Components) { Min = 0, Watchers = [Graph] },
        new("edge_turnover", "Of the links that are there now or were a step ago, the share that came or went.",
            probe => probe.Read(Graph).Read().Turnover) { Min = 0, Max = 1, Watchers = [Graph] },
    ];
}
