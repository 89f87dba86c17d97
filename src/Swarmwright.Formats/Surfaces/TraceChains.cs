namespace Swarmwright.Formats;

/// <summary>Cuts the forest of traces into unbranched runs. At a fork, a run goes on into the child that turns least.</summary>
internal static class TraceChains
{
    /// <summary>
    /// Indices of nodes, root to tip. A side branch begins with the node that it leaves, so every piece is in exactly one chain.
    /// The list is reused for the next chain.
    /// </summary>
    public static IEnumerable<(List<int> Nodes, bool IsBranch)> Of(Structure structure)
    {
        var nodes = structure.Nodes;
        var next = Successors(structure);
        var chain = new List<int>();
        for (var first = 0; first < next.Length; first++)
        {
            var parent = nodes[first].Parent;
            if (parent >= 0 && next[parent] == first)
            {
                continue;
            }

            chain.Clear();
            if (parent >= 0)
            {
                chain.Add(parent);
            }

            chain.Add(first);
            while (next[chain[^1]] != 0)
            {
                chain.Add(next[chain[^1]]);
            }

            yield return (chain, parent >= 0);
        }
    }

    /// <summary>For each node, the child that continues it. 0 means none: the first node is never a child.</summary>
    private static int[] Successors(Structure structure)
    {
        var (nodes, types) = (structure.Nodes, structure.Types);
        var next = new int[nodes.Count];
        for (var child = 0; child < next.Length; child++)
        {
            var node = nodes[child];
            if (node.Parent < 0)
            {
                continue;
            }

            // A tube has one number of sides from end to end.
            var fork = nodes[node.Parent];
            if (types[fork.Type].Edges == types[node.Type].Edges
                && (next[node.Parent] == 0 || Fit(fork, node) > Fit(fork, nodes[next[node.Parent]])))
            {
                next[node.Parent] = child;
            }
        }

        return next;

        // A straight but much thinner child would pinch the trunk just where a thick one leaves it.
        float Fit(TraceNode fork, TraceNode child) =>
            Vector3.Dot(Heading(fork), (child.Position - fork.Position).Or(Vector3.Zero))
            + (child.Radius < fork.Radius ? child.Radius / fork.Radius : 1);

        Vector3 Heading(TraceNode node)
        {
            var before = node;
            for (var tries = 0; tries < 4 && before.Parent >= 0 && before.Position == node.Position; tries++)
            {
                before = nodes[before.Parent];
            }

            return (node.Position - before.Position).Or(Vector3.UnitY);
        }
    }
}
