namespace Swarmwright.Formats;

/// <summary>
/// The table of marching cubes, derived instead of typed in. On a face whose inside corners lie diagonally they are always
/// joined, so two cells agree on their common face; and no triangle has a chord within a face, so no edge can be used by both
/// cells twice. Together these make every surface closed and manifold.
/// </summary>
/// <remarks>Bit 0 of a corner is its x, bit 1 its y, bit 2 its z. An edge is its lower corner plus 8 times its axis.</remarks>
internal static class CubeCases
{
    /// <summary>For each set of inside corners, three edges for each triangle, counter-clockwise from outside.</summary>
    public static byte[][] Triangles { get; } = [.. Enumerable.Range(0, 256).Select(Triangulate)];

    private static byte[] Triangulate(int insideCorners)
    {
        var next = Outline(insideCorners);
        var triangles = new List<int>();
        while (next.Count > 0)
        {
            var loop = new List<int>();
            for (var edge = next.Keys.First(); next.Remove(edge, out var following); edge = following)
            {
                loop.Add(edge);
            }

            triangles.AddRange(Span(loop, 0, loop.Count - 1).Edges);
        }

        return [.. triangles.Select(edge => (byte)edge)];
    }

    /// <summary>Where the surface meets the six faces: from each crossed edge to the next.</summary>
    private static SortedDictionary<int, int> Outline(int insideCorners)
    {
        var next = new SortedDictionary<int, int>();
        for (var face = 0; face < 6; face++)
        {
            var (axis, upper) = (face / 2, face % 2);
            var (u, v, first) = (1 << (axis + 2 - upper) % 3, 1 << (axis + 1 + upper) % 3, upper << axis);
            int[] ring = [first, first | u, first | u | v, first | v];
            for (var side = 0; side < 4; side++)
            {
                if (IsInside(side) && !IsInside(side + 1))
                {
                    next[Edge(Enumerable.Range(side + 1, 3).First(later => IsInside(later + 1)))] = Edge(side);
                }
            }

            bool IsInside(int place) => (insideCorners >> ring[place % 4] & 1) != 0;

            int Edge(int side) => (ring[side % 4] & ring[(side + 1) % 4]) + 8 * int.Log2(ring[side % 4] ^ ring[(side + 1) % 4]);
        }

        return next;
    }

    /// <summary>The triangles with the shortest chords over the part of a loop from one place to another.</summary>
    private static (float Cost, int[] Edges) Span(List<int> loop, int from, int to)
    {
        var best = (Cost: to - from < 2 ? 0 : float.MaxValue, Edges: Array.Empty<int>());
        for (var apex = from + 1; apex < to; apex++)
        {
            var (left, right) = (Span(loop, from, apex), Span(loop, apex, to));
            if (left.Cost + right.Cost + Chord(from, apex) + Chord(apex, to) is var cost && cost < best.Cost)
            {
                best = (cost, [.. left.Edges, .. right.Edges, loop[from], loop[apex], loop[to]]);
            }
        }

        return best;

        float Chord(int a, int b)
        {
            var middle = (Middle(loop[a]) + Middle(loop[b])) / 2;
            var inFace = Vector3.Any(middle, 0) || Vector3.Any(middle, 1);
            return b - a == 1 ? 0 : inFace ? float.PositiveInfinity : Vector3.Distance(Middle(loop[a]), Middle(loop[b]));
        }
    }

    private static Vector3 Middle(int edge) => new Vector3(edge & 1, edge >> 1 & 1, edge >> 2 & 1).WithElement(edge >> 3, 0.5f);
}
