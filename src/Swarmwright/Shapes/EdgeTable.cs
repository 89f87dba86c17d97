namespace Swarmwright;

/// <summary>
/// Which triangles meet at which edge. Side <c>s</c> runs from corner <c>s</c> to the next corner of its triangle.
/// </summary>
internal sealed class EdgeTable
{
    /// <summary>In place of an opposite side: no other triangle has this edge.</summary>
    public const int Open = -1;

    /// <summary>In place of an opposite side: three or more triangles have this edge.</summary>
    public const int Shared = -2;

    private readonly int[] starts;
    private readonly long[] sides;

    public EdgeTable(int vertexCount, int[] corners)
    {
        // Sides are filed under their lower vertex, and sorted there by the higher one.
        starts = new int[vertexCount + 2];
        for (var side = 0; side < corners.Length; side++)
        {
            starts[Math.Min(corners[side], corners[Next(side)]) + 2]++;
        }

        for (var vertex = 2; vertex < starts.Length; vertex++)
        {
            starts[vertex] += starts[vertex - 1];
        }

        sides = new long[corners.Length];
        for (var side = 0; side < corners.Length; side++)
        {
            var (from, to) = (corners[side], corners[Next(side)]);
            sides[starts[Math.Min(from, to) + 1]++] = (long)Math.Max(from, to) << 32 | (uint)side;
        }

        for (var vertex = 0; vertex < vertexCount; vertex++)
        {
            sides.AsSpan(starts[vertex]..starts[vertex + 1]).Sort();
        }

        Opposite = new int[corners.Length];
        foreach (var (start, end) in Edges())
        {
            for (var i = start; i < end; i++)
            {
                Opposite[(int)sides[i]] = (end - start) switch { 1 => Open, 2 => (int)sides[start + end - 1 - i], _ => Shared };
            }
        }
    }

    /// <summary>
    /// For each side, the side of the one other triangle at its edge, or <see cref="Open"/> or <see cref="Shared"/>.
    /// </summary>
    public int[] Opposite { get; }

    public static int Next(int side) => side % 3 == 2 ? side - 2 : side + 1;

    /// <summary>The unit vector from a side into its triangle, at a right angle to the side. Zero if it has no area.</summary>
    public static Double3 AcrossEdge(Vector3[] vertices, int[] corners, int side)
    {
        Double3 from = vertices[corners[side]];
        var along = vertices[corners[Next(side)]] - from;
        return Double3.Cross(Double3.Cross(along, vertices[corners[Next(Next(side))]] - from), along).Unit;
    }

    /// <summary>The sides at each edge.</summary>
    public IEnumerable<int[]> AllEdges() => Edges().Select(SidesAt);

    /// <summary>The sides at each edge that has one triangle, or three or more.</summary>
    public IEnumerable<int[]> UnpairedEdges() => Edges().Where(edge => edge.End - edge.Start != 2).Select(SidesAt);

    /// <summary>
    /// Whether each edge is run through equally often in both directions, once the marked triangles are flipped.
    /// </summary>
    public bool IsBalanced(int[] corners, bool[] flipped)
    {
        foreach (var (start, end) in Edges())
        {
            var balance = 0;
            for (var i = start; i < end; i++)
            {
                var side = (int)sides[i];
                balance += corners[side] < corners[Next(side)] != flipped[side / 3] ? 1 : -1;
            }

            if (balance != 0)
            {
                return false;
            }
        }

        return true;
    }

    private int[] SidesAt((int Start, int End) edge) => Array.ConvertAll(sides[edge.Start..edge.End], side => (int)side);

    private IEnumerable<(int Start, int End)> Edges()
    {
        for (int vertex = 0, end = 0; end < sides.Length; vertex++)
        {
            for (var start = end; end < starts[vertex + 1]; start = end)
            {
                while (end < starts[vertex + 1] && sides[end] >> 32 == sides[start] >> 32)
                {
                    end++;
                }

                yield return (start, end);
            }
        }
    }
}
