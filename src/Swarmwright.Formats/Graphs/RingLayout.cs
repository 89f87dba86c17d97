namespace Swarmwright.Formats;

/// <summary>
/// Places for the nodes of both graphs in the unit circle, as the thesis draws them. Nodes that have rules stand on the rim, with
/// those that are linked side by side. Nodes without rules lie on their maker's ray, the oldest nearest the middle. New nodes
/// stand just outside, next to their maker.
/// </summary>
internal sealed class RingLayout
{
    private readonly Dictionary<int, (float Angle, float Radius)> places = [];

    public RingLayout(GraphSnapshot graphs)
    {
        var grammar = graphs.Structure.Scene.Graph;
        bool[] acts = [.. graphs.Structure.Types.Select(type => grammar?.GenotypeOf(type).Rules.Count != 0)];
        var groups = Groups(graphs, [.. graphs.Nodes.Where(node => !node.IsNew && acts[node.Type])]);

        // A gap parts each group of several from its neighbors on the rim.
        var gap = Math.Max(1, groups.Sum(group => group.Count) / 90f);
        var (slots, slot) = (groups.Sum(group => group.Count + (group.Count > 1 && groups.Count > 1 ? gap : 0)), 0f);
        Spacing = MathF.Tau / Math.Max(slots, 1);
        foreach (var group in groups)
        {
            group.ForEach(id => places[id] = (slot++ * Spacing - MathF.PI / 2, 1));
            slot += group.Count > 1 ? gap : 0;
        }

        foreach (var brood in graphs.Nodes.Where(node => !places.ContainsKey(node.Id)).ToList()
            .GroupBy(node => (node.Parent, node.IsNew)))
        {
            var (hasMaker, count) = (places.TryGetValue(brood.Key.Parent, out var maker), brood.Count());
            foreach (var (index, node) in brood.Index())
            {
                // With no maker to point at, they fill the disc as a sunflower's seeds do.
                var depth = (index + 1f) / count;
                places[node.Id] = node.IsNew
                    ? (maker.Angle + (depth - 0.5f - 0.5f / count) * Math.Min(Spacing, 0.1f * count), 1.14f)
                    : hasMaker ? (maker.Angle, 0.25f + 0.63f * depth)
                    : (node.Id * 2.3999632f, 0.85f * MathF.Sqrt(depth));
            }
        }
    }

    /// <summary>The angle between neighbors on the rim.</summary>
    public float Spacing { get; }

    public Vector2 this[int id] =>
        places[id] is var (angle, radius) ? new Vector2(MathF.Cos(angle), MathF.Sin(angle)) * radius : default;

    /// <summary>
    /// The connected groups among these nodes, largest first, each in the order of a walk outward from one of its ends.
    /// </summary>
    private static List<List<int>> Groups(GraphSnapshot graphs, List<GraphNode> nodes)
    {
        var neighbors = nodes.ToDictionary(node => node.Id, _ => new List<int>());
        foreach (var edge in graphs.Predicates.Where(edge =>
            neighbors.ContainsKey(edge.Source) && neighbors.ContainsKey(edge.Target)))
        {
            neighbors[edge.Source].Add(edge.Target);
            neighbors[edge.Target].Add(edge.Source);
        }

        var reached = new HashSet<int>();
        return [.. nodes.Where(node => !reached.Contains(node.Id)).Select(node => Walk(Walk(node.Id, reached)[^1], []))
            .OrderBy(group => -group.Count)];

        List<int> Walk(int start, HashSet<int> seen)
        {
            List<int> order = [start];
            seen.Add(start);
            for (var at = 0; at < order.Count; at++)
            {
                order.AddRange(neighbors[order[at]].Where(seen.Add));
            }

            return order;
        }
    }
}
