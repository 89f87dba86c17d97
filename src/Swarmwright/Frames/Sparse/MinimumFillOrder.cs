namespace Swarmwright;

/// <summary>
/// An order of elimination that keeps the factor sparse: each step takes the node that adds about the fewest new links.
/// Eliminating a node links all its neighbors. Those links are kept as one clique, so the graph never grows, and degrees
/// are upper bounds that are quick to update, as in the approximate minimum degree method.
/// </summary>
internal sealed class MinimumFillOrder
{
    private readonly Node[] nodes;
    private readonly Clique[] cliques;
    private readonly int[] lists;
    private readonly BucketQueue queue;
    private readonly int[] order;
    private readonly int[] gathered;
    private readonly int[] firstWithHash;
    private int ordered;
    private int remaining;
    private long stamp;

    private MinimumFillOrder(BlockGraph graph)
    {
        var count = graph.Count;
        (nodes, cliques, queue) = (new Node[count], new Clique[count], new BucketQueue(count));
        (lists, order, gathered, firstWithHash) = (new int[graph.LinkEnds], new int[count], new int[count], new int[count]);
        Array.Fill(firstWithHash, -1);

        // A hub's list would be read again for each of its neighbors, so hubs are left out and come last.
        var hubDegree = 16 + (int)(4 * Math.Sqrt(count));
        remaining = count;
        for (int node = 0, start = 0; node < count; node++)
        {
            var neighbors = graph.NeighborsOf(node);
            if (neighbors.Length > hubDegree)
            {
                order[--remaining] = node;
                continue;
            }

            neighbors.CopyTo(lists.AsSpan(start));
            var degree = neighbors.Length;
            nodes[node] = new() { Start = start, Length = degree, Degree = degree, Weight = 1, NextTwin = -1, LastTwin = node };
            queue.Add(node, Score(degree, 0, 1));
            start += degree;
        }
    }

    /// <summary>The blocks, in the order in which to eliminate them.</summary>
    public static int[] Of(BlockGraph graph)
    {
        var ordering = new MinimumFillOrder(graph);
        while (ordering.remaining > 0)
        {
            ordering.Eliminate(ordering.queue.TakeLowest());
        }

        return ordering.order;
    }

    /// <summary>
    /// The root of the new links for each block eliminated: all pairs of neighbors, less those in the newest clique.
    /// </summary>
    private static int Score(int degree, int inClique, int weight) =>
        (int)Math.Sqrt(((double)degree * degree - (double)inClique * inClique) / weight);

    private void Eliminate(int pivot)
    {
        Emit(pivot);
        var members = GatherNeighbors(pivot);
        MeasureOtherCliques(members);
        foreach (var member in members)
        {
            Update(member, pivot);
        }

        foreach (var member in members)
        {
            MergeTwins(nodes[member].Hash);
        }

        var (kept, weight) = (0, 0);
        foreach (var member in members)
        {
            if (nodes[member].Weight > 0)
            {
                weight += nodes[member].Weight;
                members[kept++] = member;
            }
        }

        cliques[pivot] = new Clique { Members = members[..kept].ToArray(), Weight = weight };
        foreach (var member in members[..kept])
        {
            ref var node = ref nodes[member];
            node.Degree = Math.Min(node.Degree + weight, remaining) - node.Weight;
            queue.Add(member, Score(node.Degree, weight - node.Weight, node.Weight));
        }
    }

    private void Emit(int node)
    {
        remaining -= nodes[node].Weight;
        nodes[node].Weight = 0;
        for (var twin = node; twin >= 0; twin = nodes[twin].NextTwin)
        {
            order[ordered++] = twin;
        }
    }

    /// <summary>Stamps the pivot's neighbors and takes them from the queue. Their clique replaces those of the pivot.</summary>
    private Span<int> GatherNeighbors(int pivot)
    {
        stamp++;
        var count = 0;
        foreach (var clique in CliquesOf(pivot))
        {
            count = Gather(cliques[clique].Members, count);
            cliques[clique].Members = null;
        }

        return gathered.AsSpan(0, Gather(ListOf(pivot)[nodes[pivot].Cliques..], count));
    }

    private int Gather(ReadOnlySpan<int> neighbors, int count)
    {
        foreach (var neighbor in neighbors)
        {
            ref var node = ref nodes[neighbor];
            if (node.Weight > 0 && node.Stamp != stamp)
            {
                node.Stamp = stamp;
                gathered[count++] = neighbor;
                queue.Remove(neighbor);
            }
        }

        return count;
    }

    private void MeasureOtherCliques(ReadOnlySpan<int> members)
    {
        foreach (var member in members)
        {
            foreach (var index in CliquesOf(member))
            {
                ref var clique = ref cliques[index];
                clique.Outside = (clique.Stamp == stamp ? clique.Outside : clique.Weight) - nodes[member].Weight;
                clique.Stamp = stamp;
            }
        }
    }

    /// <summary>Drops from a member's list what the new clique covers, and bounds its degree outside that clique.</summary>
    private void Update(int member, int pivot)
    {
        ref var node = ref nodes[member];
        var list = ListOf(member);
        var (length, outside, hash) = (0, 0L, 0u);
        foreach (var clique in list[..node.Cliques])
        {
            if (cliques[clique].Members is not null && cliques[clique].Outside > 0)
            {
                (outside, hash) = (outside + cliques[clique].Outside, hash + (uint)clique);
                list[length++] = clique;
            }
            else
            {
                cliques[clique].Members = null;
            }
        }

        var cliqueCount = length;
        foreach (var neighbor in list[node.Cliques..])
        {
            if (nodes[neighbor].Weight > 0 && nodes[neighbor].Stamp != stamp)
            {
                (outside, hash) = (outside + nodes[neighbor].Weight, hash + (uint)neighbor);
                list[length++] = neighbor;
            }
        }

        if (outside == 0)
        {
            Emit(member);
            return;
        }

        // There is room, since the pivot or one of its cliques has left the list.
        list[length] = list[cliqueCount];
        list[cliqueCount] = pivot;
        (node.Cliques, node.Length, node.Degree) = (cliqueCount + 1, length + 1, (int)Math.Min(node.Degree, outside));
        node.Hash = (int)(hash % (uint)nodes.Length);
        node.NextWithHash = firstWithHash[node.Hash];
        firstWithHash[node.Hash] = member;
    }

    /// <summary>Nodes with the same list stay alike to the end, so one stands for them all.</summary>
    private void MergeTwins(int hash)
    {
        for (var first = firstWithHash[hash]; first >= 0; first = nodes[first].NextWithHash)
        {
            ref var node = ref nodes[first];
            for (var other = node.NextWithHash; other >= 0 && node.Weight > 0; other = nodes[other].NextWithHash)
            {
                ref var twin = ref nodes[other];
                if (twin.Weight > 0 && twin.Length == node.Length && HaveSameList(first, other))
                {
                    (node.Weight, twin.Weight) = (node.Weight + twin.Weight, 0);
                    nodes[node.LastTwin].NextTwin = other;
                    node.LastTwin = twin.LastTwin;
                }
            }
        }

        firstWithHash[hash] = -1;
    }

    private bool HaveSameList(int first, int second)
    {
        stamp++;
        foreach (var entry in ListOf(first))
        {
            nodes[entry].Stamp = stamp;
        }

        foreach (var entry in ListOf(second))
        {
            if (nodes[entry].Stamp != stamp)
            {
                return false;
            }
        }

        return true;
    }

    private Span<int> ListOf(int node) => lists.AsSpan(nodes[node].Start, nodes[node].Length);

    private Span<int> CliquesOf(int node) => lists.AsSpan(nodes[node].Start, nodes[node].Cliques);

    private struct Node
    {
        /// <summary>Its list, which holds first its cliques and then the neighbors that it shares no clique with.</summary>
        public int Start, Length, Cliques;

        /// <summary>How many blocks it stands for: 0 if it is eliminated, merged into a twin or a hub.</summary>
        public int Weight;

        public int Degree, NextTwin, LastTwin, Hash, NextWithHash;
        public long Stamp;
    }

    /// <summary>It has the index of the node whose elimination made it.</summary>
    private struct Clique
    {
        /// <summary>Null once a later clique covers it.</summary>
        public int[]? Members;

        /// <summary>The weight of all its members, and of those that are not in the newest clique.</summary>
        public int Weight, Outside;

        public long Stamp;
    }
}
