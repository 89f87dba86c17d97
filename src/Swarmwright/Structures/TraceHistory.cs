namespace Swarmwright;

/// <summary>All the traces that were ever built, where some pieces have since been removed.</summary>
/// <param name="Removals">Each piece by the node that ends it, in the order of their steps.</param>
internal sealed record TraceHistory(IReadOnlyList<TraceNode> Nodes, IReadOnlyList<(int Node, int Step)> Removals)
{
    /// <summary>The nodes without the pieces that were removed up to a step. A trace starts anew after a gap.</summary>
    /// <returns>Each with its index in <see cref="Nodes"/>.</returns>
    public List<(TraceNode Node, int Source)> Left(float step = float.PositiveInfinity)
    {
        // A node is left if a piece uses it, and has the type of the piece that it ends, or else of the first that it starts.
        var (isRemoved, types) = (new bool[Nodes.Count], new int?[Nodes.Count]);
        foreach (var removal in Removals)
        {
            isRemoved[removal.Node] = removal.Step <= step;
        }

        for (var index = 0; index < Nodes.Count; index++)
        {
            if (Nodes[index].Parent is >= 0 and var parent && !isRemoved[index])
            {
                types[index] = Nodes[index].Type;
                types[parent] ??= types[index];
            }
        }

        var (left, places) = (new List<(TraceNode, int)>(), new int[Nodes.Count]);
        for (var index = 0; index < Nodes.Count; index++)
        {
            if (types[index] is { } type && Nodes[index] is var node)
            {
                places[index] = left.Count;
                var parent = node.Parent < 0 || isRemoved[index] ? -1 : places[node.Parent];
                left.Add((node with { Parent = parent, Type = type }, index));
            }
        }

        return left;
    }

    /// <summary>The list is made when it is first read.</summary>
    public IReadOnlyList<TraceNode> Standing(float step = float.PositiveInfinity) =>
        new LazyList<TraceNode>(count: null, () => [.. Left(step).Select(entry => entry.Node)]);
}
