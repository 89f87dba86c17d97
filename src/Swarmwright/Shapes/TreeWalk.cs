using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>The point or segment that a <see cref="TreeWalk{T}"/> measures distances from.</summary>
internal interface IBoxQuery
{
    /// <summary>A lower bound on the distance to anything in the box, in any unit that keeps the order.</summary>
    float DistanceTo(Vector3 min, Vector3 max);
}

/// <summary>Visits the leaves of a tree, the nearer of two branches first, since it may rule the other out.</summary>
/// <param name="pending">Room for <see cref="TriangleTree.MaxDepth"/> nodes.</param>
internal ref struct TreeWalk<T>(TriangleTree tree, T query, Span<(int Index, float Distance)> pending)
    where T : struct, IBoxQuery
{
    private readonly Span<(int Index, float Distance)> pending = StartAtRoot(pending);
    private int count = 1;

    /// <returns>The triangles of the next leaf within that distance; empty when there is none.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Triangle> NextLeaf(double within)
    {
        while (count > 0)
        {
            var (index, distance) = pending[--count];
            if (distance > within)
            {
                continue;
            }

            ref readonly var node = ref tree.Nodes[index];
            if (node.Count > 0)
            {
                return tree.TrianglesOf(node);
            }

            var (first, second) = (Approach(index + 1), Approach(node.Index));
            (pending[count], pending[count + 1]) = first.Distance <= second.Distance ? (second, first) : (first, second);
            count += 2;
        }

        return [];
    }

    private static Span<(int, float)> StartAtRoot(Span<(int, float)> pending)
    {
        pending[0] = default;
        return pending;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Index, float Distance) Approach(int index)
    {
        ref readonly var node = ref tree.Nodes[index];
        return (index, query.DistanceTo(node.Min, node.Max));
    }
}
