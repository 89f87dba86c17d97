using System.Runtime.InteropServices;

namespace Swarmwright.Formats;

/// <summary>
/// A patch whose edges can collapse. It refuses any collapse that would change the topology, turn a triangle over, flatten
/// one to a line, or push the surface through itself.
/// </summary>
internal sealed class CollapsibleMesh
{
    /// <summary>
    /// A vertex that moves less than this many cells off its triangles' planes leaves the surface where it was.
    /// </summary>
    private const float InPlane = 1e-3f;

    private readonly Patch patch;
    private readonly Vector4[] points;
    private readonly int[] corners;
    private readonly Vector4[] normals;
    private readonly BoxTree boxes;

    /// <summary>
    /// The corners at each vertex are a linked list. Those of removed triangles are unlinked when they are next met.
    /// </summary>
    private readonly int[] firstCorner, nextCorner;
    private readonly int[] marks;
    private readonly List<int> neighbors = [], star = [], nearby = [];
    private readonly TriangleFan fan;
    private int mark;

    public CollapsibleMesh(Patch patch)
    {
        (this.patch, points, corners) = (patch, Array.ConvertAll(patch.Points, point => point.AsVector4()), patch.Corners);
        fan = new TriangleFan(points);
        (normals, boxes) = (new Vector4[patch.Colors.Length], new BoxTree(patch.Colors.Length));
        (firstCorner, nextCorner, marks) = (new int[points.Length], new int[corners.Length], new int[points.Length]);
        Array.Fill(firstCorner, -1);
        for (var corner = 0; corner < corners.Length; corner++)
        {
            Link(corner, corners[corner]);
        }

        for (var triangle = 0; triangle < normals.Length; triangle++)
        {
            var (a, b, c) = patch.Triangle(triangle);
            Vector4 first = points[a], second = points[b], third = points[c];
            normals[triangle] = Vector4.Normalize(Vector4.Cross(second - first, third - first));
            boxes.Put(
                triangle,
                Vector4.MinNative(first, Vector4.MinNative(second, third)),
                Vector4.MaxNative(first, Vector4.MaxNative(second, third)));
        }

        boxes.Tighten();
    }

    /// <summary>Of a vertex that is not on the rim. Valid until the next call.</summary>
    public ReadOnlySpan<int> Neighbors(int vertex)
    {
        neighbors.Clear();
        star.Clear();
        Gather(vertex);
        foreach (var corner in star)
        {
            neighbors.Add(corners[After(corner)]);
        }

        return CollectionsMarshal.AsSpan(neighbors);
    }

    /// <summary>Keeps searches quick after many collapses.</summary>
    public void TightenBoxes() => boxes.Tighten();

    /// <summary>Merges the two ends of an edge at a new point. Neither may be on the rim.</summary>
    /// <remarks>Each end's leeway is how far the new point may be from the planes of the triangles at that end.</remarks>
    public bool TryCollapse((int Vertex, float Leeway) keptEnd, (int Vertex, float Leeway) goneEnd, Vector3 point)
    {
        var (kept, gone) = (keptEnd.Vertex, goneEnd.Vertex);
        if (!patch.Encloses(point) || !KeepsTopology(kept, gone) || !ShapeFan(keptEnd, goneEnd, point.AsVector4(), out var flat)
            || (!flat && CutsSurface(kept, gone)))
        {
            return false;
        }

        foreach (var corner in star)
        {
            if (corners[After(corner)] == gone || corners[After(After(corner))] == gone)
            {
                corners[corner - corner % 3] = -1;
                boxes.Put(corner / 3, Vector4.PositiveInfinity, Vector4.NegativeInfinity);
            }
        }

        (patch.Points[kept], points[kept], firstCorner[kept], firstCorner[gone]) = (point, point.AsVector4(), -1, -1);
        foreach (ref readonly var own in fan.Triangles)
        {
            (corners[own.Corner], normals[own.Corner / 3]) = (kept, own.Normal);
            Link(own.Corner, kept);
            boxes.Move(own.Corner / 3, own.Low, own.High);
        }

        return true;
    }

    private static int After(int corner) => corner % 3 == 2 ? corner - 2 : corner + 1;

    private void Link(int corner, int vertex) => (nextCorner[corner], firstCorner[vertex]) = (firstCorner[vertex], corner);

    private void Gather(int vertex)
    {
        for (ref var link = ref firstCorner[vertex]; link >= 0;)
        {
            if (corners[link - link % 3] < 0)
            {
                link = nextCorner[link];
            }
            else
            {
                star.Add(link);
                link = ref nextCorner[link];
            }
        }
    }

    /// <summary>The link condition: the two ends have just two common neighbors, and are not part of a tetrahedron.</summary>
    private bool KeepsTopology(int kept, int gone)
    {
        star.Clear();
        Gather(kept);
        Gather(gone);
        mark++;
        var common = 0;
        foreach (var corner in star)
        {
            ref var seen = ref marks[corners[After(corner)]];
            common += seen == mark ? 1 : 0;
            seen = mark;
        }

        return common == 2 && star.Count > 6;
    }

    /// <summary>Works out the triangles around the merged vertex. <paramref name="flat"/>: each stays in its plane.</summary>
    private bool ShapeFan((int Vertex, float Leeway) kept, (int Vertex, float Leeway) gone, Vector4 point, out bool flat)
    {
        fan.Start(kept.Vertex, point);
        flat = true;
        foreach (var corner in star)
        {
            var (b, c) = (corners[After(corner)], corners[After(After(corner))]);
            var lift = Math.Abs(TriangleFan.Dot(point - points[b], normals[corner / 3]));
            flat &= lift < InPlane;
            if (b == kept.Vertex || b == gone.Vertex || c == kept.Vertex || c == gone.Vertex)
            {
                continue;
            }

            if (lift > (corners[corner] == kept.Vertex ? kept.Leeway : gone.Leeway)
                || !fan.TryAdd(corner, b, c, normals[corner / 3]))
            {
                return false;
            }
        }

        return true;
    }

    private bool CutsSurface(int kept, int gone)
    {
        var (low, high) = fan.Close();
        boxes.Find(low, high, nearby);
        foreach (var triangle in nearby)
        {
            var (a, b, c) = patch.Triangle(triangle);
            if ((a != kept & b != kept & c != kept & a != gone & b != gone & c != gone) && fan.Meets(a, b, c, normals[triangle]))
            {
                return true;
            }
        }

        return fan.CutsItself();
    }
}
