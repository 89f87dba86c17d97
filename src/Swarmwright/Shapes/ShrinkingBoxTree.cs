namespace Swarmwright;

/// <summary>What a search through a <see cref="ShrinkingBoxTree"/> looks for.</summary>
internal interface IBoxFilter
{
    /// <summary>Whether anything in the box may be of interest.</summary>
    bool Admits(in Bounds box);
}

/// <summary>
/// A bounding volume hierarchy from which boxes can be removed as they are found. Unlike a grid, it stays fast where the boxes
/// differ widely in size.
/// </summary>
internal sealed class ShrinkingBoxTree
{
    private readonly Bounds[] boxes;

    /// <summary>Depth first: a branch's first child follows it. A subtree of n boxes has 2n - 1 nodes.</summary>
    private readonly Node[] nodes;

    /// <param name="included">The places in <paramref name="boxes"/> of those that it holds.</param>
    public ShrinkingBoxTree(Bounds[] boxes, IEnumerable<int> included)
    {
        this.boxes = boxes;
        int[] items = [.. included];
        nodes = new Node[Math.Max(2 * items.Length - 1, 0)];
        if (items.Length > 0)
        {
            Build(0, items);
        }
    }

    public long BoxesTested { get; private set; }

    /// <summary>
    /// Offers the place of each box that overlaps <paramref name="region"/>, and removes those that are accepted.
    /// </summary>
    public void RemoveWhere(in Bounds region, Func<int, bool> accept)
    {
        if (nodes.Length > 0)
        {
            Remove(0, region, accept);
        }
    }

    /// <summary>Replaces what a list holds with the places of the boxes that overlap <paramref name="region"/>.</summary>
    public void Find(in Bounds region, List<int> found)
    {
        found.Clear();
        for (int at = 0, end = nodes.Length; at < end; BoxesTested++)
        {
            ref var node = ref nodes[at];
            var overlaps = node.Bounds.Overlaps(region);
            if (overlaps && node.Item >= 0)
            {
                found.Add(node.Item);
            }

            at = overlaps ? at + 1 : node.End;
        }
    }

    /// <summary>The place of the next box that a filter admits, or -1. Many threads may search at once.</summary>
    /// <param name="at">Where the search goes on. It begins at 0.</param>
    public int Next<T>(ref T filter, ref int at) where T : struct, IBoxFilter
    {
        while (at < nodes.Length)
        {
            ref var node = ref nodes[at];
            var isAdmitted = filter.Admits(node.Bounds);
            at = isAdmitted ? at + 1 : node.End;
            if (isAdmitted && node.Item >= 0)
            {
                return node.Item;
            }
        }

        return -1;
    }

    private void Build(int at, Span<int> own)
    {
        if (own.Length == 1)
        {
            nodes[at] = new Node(boxes[own[0]], own[0], End: at + 1);
            return;
        }

        var first = Partition(own);
        var second = at + 2 * first;
        Build(at + 1, own[..first]);
        Build(second, own[first..]);
        nodes[at] = new Node(nodes[at + 1].Bounds.Include(nodes[second].Bounds), Item: -1, nodes[second].End);
    }

    /// <summary>Splits at the middle of the longest side of the boxes' centers, or in halves where those coincide.</summary>
    /// <returns>How many are in the first part.</returns>
    private int Partition(Span<int> own)
    {
        var centers = Bounds.Empty;
        foreach (var item in own)
        {
            centers = centers.Include(boxes[item].Center);
        }

        var axis = centers.Size.X == centers.LongestSide ? 0 : centers.Size.Y == centers.LongestSide ? 1 : 2;
        var (middle, first) = (centers.Center[axis], 0);
        for (var index = 0; index < own.Length; index++)
        {
            if (boxes[own[index]].Center[axis] < middle)
            {
                (own[first], own[index]) = (own[index], own[first]);
                first++;
            }
        }

        return first > 0 && first < own.Length ? first : own.Length / 2;
    }

    /// <summary>Bounds shrink to what is left, so a large box that is gone draws no more searches to its branch.</summary>
    /// <returns>Whether any was removed.</returns>
    private bool Remove(int at, in Bounds region, Func<int, bool> accept)
    {
        ref var node = ref nodes[at];
        BoxesTested++;
        if (!node.Bounds.Overlaps(region))
        {
            return false;
        }

        var second = node.Item >= 0 ? 0 : nodes[at + 1].End;
        var hasChanged = node.Item >= 0 ? accept(node.Item) : Remove(at + 1, region, accept) | Remove(second, region, accept);
        if (hasChanged)
        {
            node.Bounds = node.Item >= 0 ? Bounds.Empty : nodes[at + 1].Bounds.Include(nodes[second].Bounds);
        }

        return hasChanged;
    }

    /// <param name="Item">The place of a leaf's box; -1 for a branch.</param>
    /// <param name="End">The first node after its subtree.</param>
    private record struct Node(Bounds Bounds, int Item, int End);
}
