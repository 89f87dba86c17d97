namespace Swarmwright;

/// <summary>
/// A bounding volume hierarchy, split along a Morton curve. The surface area heuristic would give somewhat faster queries,
/// at several times the wait for a large site.
/// </summary>
internal sealed class TriangleTree
{
    /// <summary>Enough for any walk: one level per bit of a code, and then halving among equal codes.</summary>
    public const int MaxDepth = 96;

    private const int LeafSize = 4;

    public TriangleTree(ReadOnlySpan<Vector3> vertices, ReadOnlySpan<int> corners, Bounds bounds)
    {
        var codes = new ulong[corners.Length / 3];
        var order = new int[codes.Length];
        var scale = ((1 << 20) - 1) / Math.Max(bounds.LongestSide, 1e-300);
        for (var i = 0; i < codes.Length; i++)
        {
            var cell = (Triangle.Of(vertices, corners, i).Center - bounds.Min) * scale;
            (codes[i], order[i]) = (Spread(cell.X) << 2 | Spread(cell.Y) << 1 | Spread(cell.Z), i);
        }

        SortStably(ref codes, ref order);
        Triangles = new Triangle[codes.Length];
        for (var i = 0; i < codes.Length; i++)
        {
            Triangles[i] = Triangle.Of(vertices, corners, order[i]);
        }

        var nodes = new List<Node>(codes.Length * 3 / 4 + 1);
        Split(nodes, codes, 0, codes.Length);
        Nodes = [.. nodes];
    }

    public Triangle[] Triangles { get; }

    /// <summary>The root comes first, and each branch is followed by its first child.</summary>
    public Node[] Nodes { get; }

    public ReadOnlySpan<Triangle> TrianglesOf(in Node leaf) => Triangles.AsSpan(leaf.Index, leaf.Count);

    private static ulong Spread(double coordinate)
    {
        var bits = (ulong)Math.Clamp((int)coordinate, 0, (1 << 20) - 1);
        bits = (bits | bits << 32) & 0x001F00000000FFFF;
        bits = (bits | bits << 16) & 0x001F0000FF0000FF;
        bits = (bits | bits << 8) & 0x100F00F00F00F00F;
        bits = (bits | bits << 4) & 0x10C30C30C30C30C3;
        return (bits | bits << 2) & 0x1249249249249249;
    }

    // A radix sort: linear, and unlike Array.Sort it leaves equal codes in an order that no runtime version can change.
    private static void SortStably(ref ulong[] codes, ref int[] order)
    {
        var (nextCodes, nextOrder) = (new ulong[codes.Length], new int[codes.Length]);
        for (var shift = 0; shift < 60; shift += 10)
        {
            var starts = new int[1025];
            foreach (var code in codes)
            {
                starts[(code >> shift & 1023) + 1]++;
            }

            for (var digit = 1; digit < starts.Length; digit++)
            {
                starts[digit] += starts[digit - 1];
            }

            for (var i = 0; i < codes.Length; i++)
            {
                var place = starts[codes[i] >> shift & 1023]++;
                (nextCodes[place], nextOrder[place]) = (codes[i], order[i]);
            }

            (codes, nextCodes, order, nextOrder) = (nextCodes, codes, nextOrder, order);
        }
    }

    private Bounds Split(List<Node> nodes, ulong[] codes, int start, int end)
    {
        var (self, bounds) = (nodes.Count, Bounds.Empty);
        if (end - start <= LeafSize)
        {
            for (var i = start; i < end; i++)
            {
                bounds = bounds.Include(Triangles[i].Bounds);
            }

            nodes.Add(new(bounds.Min, bounds.Max, start, end - start));
            return bounds;
        }

        var middle = (start + end) / 2;
        if (codes[start] != codes[end - 1])
        {
            var bit = 1UL << BitOperations.Log2(codes[start] ^ codes[end - 1]);
            middle = end - 1;
            for (var low = start; middle - low > 1;)
            {
                var probe = (low + middle) / 2;
                (low, middle) = (codes[probe] & bit) == 0 ? (probe, middle) : (low, probe);
            }
        }

        nodes.Add(default);
        bounds = Split(nodes, codes, start, middle);
        var second = nodes.Count;
        bounds = bounds.Include(Split(nodes, codes, middle, end));
        nodes[self] = new(bounds.Min, bounds.Max, second, 0);
        return bounds;
    }

    /// <param name="Index">The first triangle of a leaf, or the second child of a branch.</param>
    /// <param name="Count">The triangles of a leaf; 0 for a branch.</param>
    internal readonly record struct Node(Vector3 Min, Vector3 Max, int Index, int Count);
}
