namespace Swarmwright;

/// <summary>The measures of an interaction network that thesis 8.2.2 asks for. Links count in either direction.</summary>
[CatalogEntries]
internal static class NetworkTerms
{
    private static readonly Watcher<(GraphProbe Graph, double Sum, int Steps)> Changes = new(
        probe => (new GraphProbe(probe.Simulation), 0, 0),
        (state, _) => (state.Graph, state.Sum + state.Graph.Read().Turnover, state.Steps + 1));

    public static IReadOnlyList<Term> All { get; } =
    [
        new("cycles", "The number of independent cycles in the predicate graph: linked pairs - nodes + components.",
            probe => probe.Shared(Measure).Cycles) { Min = 0, Watchers = [GraphTerms.Graph] },
        new("clustering", "Of the pairs of a node's partners, the share that are linked too, as a mean over all nodes.",
            probe => probe.Shared(Measure).Clustering) { Min = 0, Max = 1, Watchers = [GraphTerms.Graph] },
        new("turnover", "The mean of `edge_turnover` over all steps so far.",
            probe => probe.Read(Changes).Sum / Math.Max(probe.Read(Changes).Steps, 1)) { Min = 0, Max = 1, Watchers = [Changes] },
    ];

    private static (double Cycles, double Clustering) Measure(Probe probe)
    {
        var graph = probe.Read(GraphTerms.Graph);
        var components = graph.Read().Components;
        var partners = new SortedDictionary<int, HashSet<int>>();
        foreach (var link in graph.Links)
        {
            var (source, target) = ((int)(link >> 32), (int)link);
            PartnersOf(source).Add(target);
            PartnersOf(target).Add(source);
        }

        var (ends, shares) = (0L, 0.0);
        foreach (var own in partners.Values)
        {
            // Each link between two partners is met from both of them.
            var linked = own.Sum(partner => (long)partners[partner].Count(own.Contains));
            (ends, shares) = (ends + own.Count, shares + linked / Math.Max((double)own.Count * (own.Count - 1), 1));
        }

        return (ends / 2 - graph.NodeCount + components,
            double.IsNaN(components) ? double.NaN : shares / Math.Max(graph.NodeCount, 1));

        HashSet<int> PartnersOf(int node) => partners.TryGetValue(node, out var known) ? known : partners[node] = [];
    }
}
