namespace Swarmwright.Formats;

/// <summary>
/// Cuts a polygon of n corners into n - 2 triangles, also where it is concave or reaches a hole through a slit.
/// </summary>
internal sealed class EarClipper(MeshInput input, List<Double3> vertices, List<int> corners)
{
    /// <summary>
    /// The steps left. Clipping takes cubic time at worst, so a very tangled polygon is refused.
    /// </summary>
    private long budget = 50_000_000;

    public void Add(ReadOnlySpan<int> face)
    {
        budget += 100L * face.Length;
        if (face is [var a, var b, var c, var d])
        {
            var folds = Double3.Dot(Normal(a, b, c), Normal(a, c, d)) <= 0 && Double3.Dot(Normal(b, c, d), Normal(b, d, a)) > 0;
            corners.AddRange(folds ? [b, c, d, b, d, a] : (ReadOnlySpan<int>)[a, b, c, a, c, d]);
            return;
        }

        var points = Flatten(face);
        var (count, before, after) = (face.Length, new int[face.Length], new int[face.Length]);
        for (var i = 0; i < count; i++)
        {
            (before[i], after[i]) = ((i + count - 1) % count, (i + 1) % count);
        }

        // Only a reflex corner can lie inside an ear. They are sorted by x, so that few need testing.
        var reflex = Enumerable.Range(0, count).Where(i => Bend(i) <= 0).OrderBy(i => points[i].X).ToArray();
        var clipped = new bool[count];
        for (int tip = 1, misses = 0; count > 2; tip = after[tip])
        {
            Spend(4);

            // A polygon without ears is flat or crosses itself. Then a corner without area is clipped, or else any.
            if (count == 3 || misses >= 2 * count || (Bend(tip) > 0 ? IsEmpty(tip) : Bend(tip) == 0 && misses >= count))
            {
                corners.AddRange([face[before[tip]], face[tip], face[after[tip]]]);
                (after[before[tip]], before[after[tip]], clipped[tip]) = (after[tip], before[tip], true);

                // Skipping the next corner keeps ears small, where a fan would make slivers.
                (count, misses, tip) = (count - 1, 0, after[tip]);
            }
            else
            {
                misses++;
            }
        }

        double Bend(int i) => Side(points[before[i]], points[i], points[after[i]]);

        bool IsEmpty(int tip)
        {
            var (a, b, c) = (points[before[tip]], points[tip], points[after[tip]]);
            var (left, right, first) = (Math.Min(a.X, Math.Min(b.X, c.X)), Math.Max(a.X, Math.Max(b.X, c.X)), 0);
            for (var end = reflex.Length; first < end; Spend(1))
            {
                var middle = (first + end) / 2;
                (first, end) = points[reflex[middle]].X < left ? (middle + 1, end) : (first, middle);
            }

            for (var i = first; i < reflex.Length && points[reflex[i]] is var p && p.X <= right; i++)
            {
                Spend(1);
                if (!clipped[reflex[i]] && Side(a, b, p) >= 0 && Side(b, c, p) >= 0 && Side(c, a, p) >= 0 && p != a && p != b
                    && p != c)
                {
                    return false;
                }
            }

            return true;
        }
    }

    private static double Side((double X, double Y) a, (double X, double Y) b, (double X, double Y) p) =>
        (b.X - a.X) * (p.Y - a.Y) - (b.Y - a.Y) * (p.X - a.X);

    private Double3 Normal(int a, int b, int c) => Double3.Cross(vertices[b] - vertices[a], vertices[c] - vertices[a]);

    private void Spend(int steps)
    {
        if ((budget -= steps) < 0)
        {
            throw input.Error("its polygons are too tangled to cut into triangles; export it with triangles");
        }
    }

    /// <summary>The corners as seen along the axis that the face looks toward most, counter-clockwise.</summary>
    private (double X, double Y)[] Flatten(ReadOnlySpan<int> face)
    {
        var normal = default(Double3);
        for (var i = 2; i < face.Length; i++)
        {
            normal += Normal(face[0], face[i - 1], face[i]);
        }

        var (axis, points) = (normal.MainAxis(), new (double, double)[face.Length]);
        for (var i = 0; i < face.Length; i++)
        {
            var p = vertices[face[i]].WithLast(axis);
            points[i] = normal[axis] < 0 ? (p.Y, p.X) : (p.X, p.Y);
        }

        return points;
    }
}
