namespace Swarmwright.Formats;

/// <summary>
/// The surface within one cube of grid space. Its rim lies on the cube's faces and stays exactly where it was sampled, so
/// neighboring patches weld by equal coordinates. Everything else stays strictly inside, so patches cannot cut each other.
/// </summary>
internal sealed class Patch(Vector3 corner, int side, int vertices, int triangles)
{
    public Vector3 Corner => corner;

    public int Side => side;

    public Vector3[] Points { get; } = new Vector3[vertices];

    /// <summary>For each vertex, the tangent planes of all the samples that were merged into it.</summary>
    public Quadric[] Quadrics { get; } = new Quadric[vertices];

    /// <summary>The vertices that the <see cref="PatchSimplifier"/> has yet to try.</summary>
    public bool[] Unsettled { get; } = new bool[vertices];

    /// <summary>Three vertices for each triangle. A first corner of -1 marks a triangle that was removed.</summary>
    public int[] Corners { get; } = new int[3 * triangles];

    public byte[] Colors { get; } = new byte[triangles];

    /// <summary>Joins patches into that of a larger cube, leaving out what was removed.</summary>
    public static Patch Weld(IReadOnlyList<Patch> parts, Vector3 corner, int side)
    {
        var rim = new Dictionary<Vector3, int>();
        var numbers = new int[parts.Count][];
        var (vertices, triangles) = (0, 0);
        foreach (var (index, part) in parts.Index())
        {
            var number = numbers[index] = new int[part.Points.Length];
            Array.Fill(number, -1);
            for (var triangle = 0; triangle < part.Colors.Length; triangle++)
            {
                if (part.IsRemoved(triangle))
                {
                    continue;
                }

                triangles++;
                foreach (var vertex in part.Corners.AsSpan(3 * triangle, 3))
                {
                    if (number[vertex] < 0)
                    {
                        var point = part.Points[vertex];
                        var isNew = parts.Count == 1 || part.Encloses(point) || rim.TryAdd(point, vertices);
                        number[vertex] = isNew ? vertices++ : rim[point];
                    }
                }
            }
        }

        var whole = new Patch(corner, side, vertices, triangles);
        triangles = 0;
        foreach (var (index, part) in parts.Index())
        {
            triangles = whole.Take(part, numbers[index], triangles);
        }

        return whole;
    }

    public bool Encloses(Vector3 point) =>
        Vector3.GreaterThanAll(point, corner) && Vector3.LessThanAll(point, corner + new Vector3(side));

    public bool IsRemoved(int triangle) => Corners[3 * triangle] < 0;

    public (int A, int B, int C) Triangle(int triangle) =>
        (Corners[3 * triangle], Corners[3 * triangle + 1], Corners[3 * triangle + 2]);

    private int Take(Patch part, int[] number, int filled)
    {
        for (var vertex = 0; vertex < number.Length; vertex++)
        {
            if (number[vertex] >= 0)
            {
                Points[number[vertex]] = part.Points[vertex];
                Quadrics[number[vertex]].Add(part.Quadrics[vertex]);
                Unsettled[number[vertex]] |= part.Unsettled[vertex];
            }
        }

        for (var triangle = 0; triangle < part.Colors.Length; triangle++)
        {
            if (!part.IsRemoved(triangle))
            {
                var (a, b, c) = part.Triangle(triangle);
                (Corners[3 * filled], Corners[3 * filled + 1], Corners[3 * filled + 2]) = (number[a], number[b], number[c]);
                Colors[filled++] = part.Colors[triangle];
            }
        }

        return filled;
    }
}
