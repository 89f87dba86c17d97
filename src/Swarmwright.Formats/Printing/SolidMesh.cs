namespace Swarmwright.Formats;

/// <summary>Closed, manifold shells whose triangles run counter-clockwise from outside. Every point is in use.</summary>
/// <param name="Colors">For each triangle, an index into the <see cref="PrintPalette"/>.</param>
internal sealed record SolidMesh(Vector3[] Points, int[] Corners, byte[] Colors)
{
    public int TriangleCount => Colors.Length;

    public Bounds Bounds => Points.Aggregate(Bounds.Empty, (bounds, point) => bounds.Include(point));

    public Triangle Triangle(int index) => Swarmwright.Triangle.Of(Points, Corners, index);

    public SolidMesh Only(IEnumerable<Shell> shells)
    {
        var triangles = shells.SelectMany(shell => shell.Triangles).ToArray();
        var (points, numbers, corners) = (new List<Vector3>(), new int[Points.Length], new int[3 * triangles.Length]);
        for (var corner = 0; corner < corners.Length; corner++)
        {
            var vertex = Corners[3 * triangles[corner / 3] + corner % 3];
            if (numbers[vertex] == 0)
            {
                points.Add(Points[vertex]);
                numbers[vertex] = points.Count;
            }

            corners[corner] = numbers[vertex] - 1;
        }

        return new SolidMesh([.. points], corners, [.. triangles.Select(triangle => Colors[triangle])]);
    }

    /// <summary>The points within a tolerance of the lowest are brought to their mean height.</summary>
    public SolidMesh Leveled(float tolerance)
    {
        var limit = Bounds.Min.Z + tolerance;
        var level = Points.Where(point => point.Z <= limit).Average(point => point.Z);
        return this with { Points = Array.ConvertAll(Points, point => point.Z <= limit ? point with { Z = level } : point) };
    }

    /// <summary>
    /// Scaled to a longest side and moved to start at the origin. No two points are equal, so readers weld nothing.
    /// </summary>
    public SolidMesh OnBed(double size)
    {
        var bounds = Bounds;
        var scale = size / bounds.LongestSide;
        var (points, taken) = (new Vector3[Points.Length], new HashSet<Vector3>(Points.Length));
        for (var i = 0; i < points.Length; i++)
        {
            points[i] = (Vector3)(((Double3)Points[i] - bounds.Min) * scale);
            while (!taken.Add(points[i]))
            {
                points[i].X += (float)size * 2e-7f;
            }
        }

        return this with { Points = points };
    }
}
