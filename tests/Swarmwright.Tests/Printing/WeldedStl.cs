using System.Runtime.InteropServices;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>
/// A binary STL as a slicer sees it, with equal coordinates welded. It shares no geometry code with the product.
/// </summary>
internal sealed class WeldedStl
{
    public WeldedStl(byte[] file)
    {
        var numbers = new OrderedDictionary<Vector3, int>();
        Triangles = new int[BitConverter.ToInt32(file, 80)][];
        Assert.Equal(84 + 50L * Triangles.Length, file.Length);
        for (var i = 0; i < Triangles.Length; i++)
        {
            var corners = MemoryMarshal.Cast<byte, Vector3>(file.AsSpan(84 + 50 * i + 12, 36)).ToArray();
            Triangles[i] =
                Array.ConvertAll(corners, point => numbers.TryAdd(point, numbers.Count) ? numbers.Count - 1 : numbers[point]);
        }

        Points = [.. numbers.Keys];
        (Min, Max) = (Points.Aggregate(Vector3.Min), Points.Aggregate(Vector3.Max));
    }

    public Vector3[] Points { get; }

    public int[][] Triangles { get; }

    public Vector3 Min { get; }

    public Vector3 Max { get; }

    public double Volume => Triangles.Sum(VolumeUnder);

    public static byte[] Bytes(SolidMesh mesh)
    {
        using var stream = new MemoryStream();
        StlWriter.Write(stream, mesh);
        return stream.ToArray();
    }

    /// <summary>Fuses a structure and checks all that must hold for any print.</summary>
    public static WeldedStl Of(Sketch sketch) => Of(sketch, out _);

    /// <inheritdoc cref="Of(Sketch)"/>
    public static WeldedStl Of(Sketch sketch, out PrintableSolid solid)
    {
        solid = PrintableSolid.Fuse(sketch.Structure, colored: false);
        var stl = new WeldedStl(Bytes(solid.Mesh));
        stl.AssertPrintable(sketch.Structure.Scene.Print.Size);
        return stl;
    }

    public Vector3 AreaNormal(int[] t) => Vector3.Cross(Points[t[1]] - Points[t[0]], Points[t[2]] - Points[t[0]]) / 2;

    public void AssertPrintable(double size)
    {
        // For each edge that leaves a vertex, the next one around that vertex.
        var turns = new Dictionary<(int From, int To), int>(3 * Triangles.Length);
        var (anyNeighbor, degree) = (new int[Points.Length], new int[Points.Length]);
        foreach (var t in Triangles)
        {
            Assert.True(AreaNormal(t).Length() > 0, "A triangle is degenerate.");
            for (var i = 0; i < 3; i++)
            {
                Assert.True(turns.TryAdd((t[i], t[(i + 1) % 3]), t[(i + 2) % 3]), "An edge is used twice in one direction.");
                (anyNeighbor[t[i]], degree[t[i]]) = (t[(i + 1) % 3], degree[t[i]] + 1);
            }
        }

        Assert.True(turns.Keys.All(edge => turns.ContainsKey((edge.To, edge.From))), "An edge is open.");
        for (var vertex = 0; vertex < Points.Length; vertex++)
        {
            var fan = 1;
            for (var next = turns[(vertex, anyNeighbor[vertex])]; next != anyNeighbor[vertex]; next = turns[(vertex, next)])
            {
                fan++;
            }

            Assert.True(fan == degree[vertex], "Two sheets meet at a vertex.");
        }

        Assert.True(ShellVolumes().Min() > 0, "A shell is inside out, or the wall of a void.");
        Assert.Equal(0, Min.Z);
        Assert.Equal(size, Math.Max(Max.X - Min.X, Math.Max(Max.Y - Min.Y, Max.Z - Min.Z)), size / 100);
    }

    public List<double> ShellVolumes()
    {
        var leader = Enumerable.Range(0, Points.Length).ToArray();
        foreach (var t in Triangles)
        {
            leader[Leader(t[1])] = Leader(t[0]);
            leader[Leader(t[2])] = Leader(t[0]);
        }

        return [.. Triangles.GroupBy(t => Leader(t[0])).Select(shell => shell.Sum(VolumeUnder))];

        int Leader(int v)
        {
            for (; leader[v] != v; v = leader[v])
            {
                leader[v] = leader[leader[v]];
            }

            return v;
        }
    }

    /// <summary>
    /// How often an edge passes through a triangle with which it shares no vertex. A sweep along X finds the pairs.
    /// </summary>
    public int SelfCrossings()
    {
        var boxes = Triangles.Select(t =>
            (T: t, Min: t.Select(v => Points[v]).Aggregate(Vector3.Min), Max: t.Select(v => Points[v]).Aggregate(Vector3.Max)))
            .OrderBy(box => box.Min.X).ToArray();
        var count = 0;
        for (var i = 0; i < boxes.Length; i++)
        {
            for (var j = i + 1; j < boxes.Length && boxes[j].Min.X <= boxes[i].Max.X; j++)
            {
                if (Vector3.LessThanOrEqualAll(boxes[i].Min, boxes[j].Max)
                    && Vector3.LessThanOrEqualAll(boxes[j].Min, boxes[i].Max)
                    && Straddles(boxes[i].T, boxes[j].T) && Straddles(boxes[j].T, boxes[i].T))
                {
                    count += EdgesThrough(boxes[i].T, boxes[j].T) + EdgesThrough(boxes[j].T, boxes[i].T);
                }
            }
        }

        return count;
    }

    /// <summary>Whether a triangle reaches more than a micrometer to both sides of another's plane. Less is a touch.</summary>
    private bool Straddles(int[] own, int[] t)
    {
        var heights = Array.ConvertAll(own, v => Orient(t[0], t[1], t[2], v) / (2 * AreaNormal(t).Length()));
        return heights.Min() < -1e-3 && heights.Max() > 1e-3;
    }

    private int EdgesThrough(int[] own, int[] t)
    {
        const double Rounding = 1e-7;
        var count = 0;
        for (var i = 0; i < 3; i++)
        {
            var (p, q) = (own[i], own[(i + 1) % 3]);
            var (above, below) = (Orient(t[0], t[1], t[2], p), Orient(t[0], t[1], t[2], q));
            if (!t.Contains(p) && !t.Contains(q) && Math.Min(above, below) < -Rounding && Math.Max(above, below) > Rounding)
            {
                double[] sides = [Orient(p, q, t[0], t[1]), Orient(p, q, t[1], t[2]), Orient(p, q, t[2], t[0])];
                count += sides.Min() > Rounding || sides.Max() < -Rounding ? 1 : 0;
            }
        }

        return count;
    }

    /// <summary>Six times the signed volume of a tetrahedron. Differences in single precision would round too much.</summary>
    private double Orient(int a, int b, int c, int d) =>
        Determinant(Points[b], Points[c], Points[d]) - Determinant(Points[a], Points[c], Points[d])
        + Determinant(Points[a], Points[b], Points[d]) - Determinant(Points[a], Points[b], Points[c]);

    private double VolumeUnder(int[] t) => Determinant(Points[t[0]], Points[t[1]], Points[t[2]]) / 6;

    private static double Determinant(Vector3 a, Vector3 b, Vector3 c) =>
        a.X * ((double)b.Y * c.Z - (double)b.Z * c.Y) + a.Y * ((double)b.Z * c.X - (double)b.X * c.Z)
        + a.Z * ((double)b.X * c.Y - (double)b.Y * c.X);
}
