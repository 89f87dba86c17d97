using System.Runtime.InteropServices;

namespace Swarmwright.Formats;

/// <summary>
/// A patch whose edges can collapse. It refuses any collapse that would change the topology, turn a triangle over, flatten
/// one to a line, or push the surface through itself.
/// </summary>
internal sealed class CollapsibleMesh
{
    /// <summary>The cosine of the largest turn that a triangle may make in one collapse.</summary>
    private const float LeastAgreement = 0.1f;

    /// <summary>In cells. Well above single precision at the far end of the largest grid.</summary>
    private const float LeastHeight = 0.02f;

    /// <summary>
    /// A surface that moves a little meets one that faces it before any that faces the same way, so pairs whose normals
    /// agree by more than this cosine are not tested.
    /// </summary>
    private const float SameSheet = 0.5f;
    private const float Folded = -0.97f;

    private readonly Patch patch;
    private readonly Vector3[] points;
    private readonly int[] corners;
    private readonly Vector3[] normals;
    private readonly BoxTree boxes;

    /// <summary>The corners at each vertex are a linked list. Those of removed triangles are unlinked when they are next met.</summary>
    private readonly int[] firstCorner, nextCorner;
    private readonly int[] marks;
    private readonly List<int> neighbors = [], star = [], nearby = [];
    private readonly List<Blade> fan = [];
    private int mark;

    public CollapsibleMesh(Patch patch)
    {
        (this.patch, points, corners) = (patch, patch.Points, patch.Corners);
        (normals, boxes) = (new Vector3[patch.Colors.Length], new BoxTree(patch.Colors.Length));
        (firstCorner, nextCorner, marks) = (new int[points.Length], new int[corners.Length], new int[points.Length]);
        Array.Fill(firstCorner, -1);
        for (var corner = 0; corner < corners.Length; corner++)
        {
            Link(corner, corners[corner]);
        }

        for (var triangle = 0; triangle < normals.Length; triangle++)
        {
            var (a, b, c) = patch.Triangle(triangle);
            var facet = new Facet(points[a], points[b], points[c]);
            normals[triangle] = Vector3.Normalize(facet.AreaNormal);
            boxes.Set(triangle, facet.Bounds);
        }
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
    public void Tidy() => boxes.Tighten();

    /// <summary>Merges <paramref name="gone"/> into <paramref name="kept"/> at a new point. Neither may be on the rim.</summary>
    public bool TryCollapse(int kept, int gone, Vector3 point)
    {
        if (!patch.Encloses(point) || !KeepsTopology(kept, gone) || !ShapeFan(kept, gone, point, out var flat)
            || (!flat && CutsSurface(kept, gone, point)))
        {
            return false;
        }

        foreach (var corner in star)
        {
            if (corners[After(corner)] == gone || corners[After(After(corner))] == gone)
            {
                corners[corner - corner % 3] = -1;
                boxes.Set(corner / 3, Bounds.Empty);
            }
        }

        (points[kept], firstCorner[kept], firstCorner[gone]) = (point, -1, -1);
        foreach (ref var blade in CollectionsMarshal.AsSpan(fan))
        {
            (corners[blade.Corner], normals[blade.Corner / 3]) = (kept, blade.Normal);
            Link(blade.Corner, kept);
            boxes.Set(blade.Corner / 3, blade.Bounds);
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
    private bool ShapeFan(int kept, int gone, Vector3 point, out bool flat)
    {
        fan.Clear();
        flat = true;
        foreach (var corner in star)
        {
            var (b, c) = (corners[After(corner)], corners[After(After(corner))]);
            if (b == kept || b == gone || c == kept || c == gone)
            {
                continue;
            }

            var (facet, before) = (new Facet(point, points[b], points[c]), normals[corner / 3]);
            var normal = facet.AreaNormal;
            var doubleArea = normal.Length();
            if (Vector3.Dot(normal, before) <= LeastAgreement * doubleArea || doubleArea < LeastHeight * facet.LongestEdge)
            {
                return false;
            }

            flat &= Math.Abs(Vector3.Dot(point - facet.B, before)) < 1e-4f;
            fan.Add(new Blade(corner, b, c, normal / doubleArea, facet.Bounds));
        }

        return true;
    }

    private bool CutsSurface(int kept, int gone, Vector3 point)
    {
        var blades = CollectionsMarshal.AsSpan(fan);
        var (low, high, mean) = (point, point, Vector3.Zero);
        foreach (ref var blade in blades)
        {
            (low, high, mean) = (Vector3.MinNative(low, blade.Bounds.Min), Vector3.MaxNative(high, blade.Bounds.Max), mean + blade.Normal);
        }

        // On a smooth stretch one test against the fan's mean normal clears a triangle for all blades.
        mean = Vector3.Normalize(mean);
        var spread = 1f;
        foreach (ref var blade in blades)
        {
            spread = float.MinNative(spread, Vector3.Dot(mean, blade.Normal));
        }

        for (var i = 1; i < blades.Length && !(spread > SameSheet); i++)
        {
            if (Meets(blades[..i], kept, point, (kept, blades[i].B, blades[i].C), new Facet(point, points[blades[i].B], points[blades[i].C]), blades[i].Normal))
            {
                return true;
            }
        }

        var clear = spread > SameSheet ? MathF.Sqrt(1 - spread * spread) + 0.1f : 2;
        boxes.Find(new Bounds(low, high), nearby);
        foreach (var triangle in nearby)
        {
            if (Vector3.Dot(mean, normals[triangle]) > clear)
            {
                continue;
            }

            var (a, b, c) = patch.Triangle(triangle);
            if (a != kept && b != kept && c != kept && a != gone && b != gone && c != gone
                && Meets(blades, kept, point, (a, b, c), new Facet(points[a], points[b], points[c]), normals[triangle]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a triangle crosses one of the blades, or lies folded onto one with which it shares an edge.</summary>
    private bool Meets(ReadOnlySpan<Blade> blades, int hub, Vector3 point, (int A, int B, int C) other, in Facet facet, Vector3 normal)
    {
        var bounds = facet.Bounds;
        foreach (ref readonly var blade in blades)
        {
            var agreement = Vector3.Dot(blade.Normal, normal);
            if (agreement > SameSheet || Vector3.GreaterThanAny(bounds.Min, blade.Bounds.Max) || Vector3.LessThanAny(bounds.Max, blade.Bounds.Min))
            {
                continue;
            }

            var (own, ownFacet) = ((hub, blade.B, blade.C), new Facet(point, points[blade.B], points[blade.C]));
            var free = FreeCorners(own, other);
            if (BitOperations.IsPow2(free) ? agreement < Folded : Pierces(ownFacet, free, facet) || Pierces(facet, FreeCorners(other, own), ownFacet))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A bit for each corner of one triangle that is no corner of the other.</summary>
    private static int FreeCorners((int A, int B, int C) own, (int A, int B, int C) other)
    {
        return Free(own.A) | Free(own.B) << 1 | Free(own.C) << 2;

        int Free(int vertex) => vertex == other.A || vertex == other.B || vertex == other.C ? 0 : 1;
    }

    private static bool Pierces(in Facet own, int free, in Facet other) =>
        ((free & 3) == 3 && other.IsPierced(own.A, own.B)) || ((free & 6) == 6 && other.IsPierced(own.B, own.C))
        || ((free & 5) == 5 && other.IsPierced(own.C, own.A));

    /// <summary>A triangle as it will be: from the merged vertex, which takes the place of <paramref name="Corner"/>, to B and C.</summary>
    private readonly record struct Blade(int Corner, int B, int C, Vector3 Normal, Bounds Bounds);
}
