using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>A <see cref="MendedMesh"/> in its place.</summary>
internal sealed class MeshShape : IShape
{
    /// <summary>A little over ½, which a flat sheet approaches from behind without having an inside.</summary>
    public const double InsideAbove = 0.501;

    private readonly TriangleTree tree;
    private readonly WindingField winding;
    private readonly bool isSheet;
    private readonly bool isLitter;

    public MeshShape(TriangleMesh mesh, MendedMesh source)
    {
        (Mesh, IsWatertight, isSheet, isLitter) = (mesh, source.IsWatertight, source.IsSheet, source.IsLitter);
        tree = new TriangleTree(mesh.Vertices.Span, mesh.Corners.Span, mesh.Bounds);
        winding = new WindingField(tree, IsWatertight);
    }

    public Bounds Bounds => Mesh.Bounds;

    public TriangleMesh Mesh { get; }

    /// <summary>Whether inside and outside meet only at triangles, and not also across holes.</summary>
    public bool IsWatertight { get; }

    public bool Contains(Vector3 point) => Enclosure(point) > InsideAbove;

    /// <summary>The winding number. Its sign matters only for a sheet, whose valleys are not solids turned inside out.</summary>
    public double Enclosure(Vector3 point) =>
        isLitter || Bounds.Clamp(point) != point ? 0 : isSheet ? Math.Max(winding.At(point), 0) : Math.Abs(winding.At(point));

    [SkipLocalsInit]
    public SurfacePoint Nearest(Vector3 point)
    {
        var best = (Squared: double.PositiveInfinity, Offset: default(Double3), Face: (Double3)Vector3.UnitY, OnRim: false);
        Span<Visit> pending = stackalloc Visit[TriangleTree.MaxDepth];
        pending[0] = default;
        for (var count = 1; count > 0;)
        {
            var (index, squared) = pending[--count];
            if (squared > best.Squared)
            {
                continue;
            }

            ref readonly var node = ref tree.Nodes[index];
            if (node.Count == 0)
            {
                Push(pending, ref count, Approach(index + 1, point), Approach(node.Index, point));
                continue;
            }

            foreach (ref readonly var triangle in tree.TrianglesOf(node))
            {
                var offset = triangle.OffsetFrom(point, out var onRim);
                if (offset.LengthSquared < best.Squared && triangle.AreaVector is { LengthSquared: > 0 } face)
                {
                    best = (offset.LengthSquared, offset, face, onRim);
                }
            }
        }

        // At an edge or a corner the normal follows the point, as it does around a rounded one.
        var (position, normal) = ((Vector3)(point + best.Offset), best.Face);
        if (best.OnRim && position != point)
        {
            var behind = IsWatertight ? Contains(point) : Double3.Dot(best.Offset, best.Face) > 0
                && (isSheet || isLitter || Contains(point));
            normal = best.Offset * (behind ? 1 : -1);
        }

        return new(position, (Vector3)normal.Unit);
    }

    [SkipLocalsInit]
    public bool Cast(Vector3 from, Vector3 to, out SurfaceHit hit)
    {
        hit = default;
        var beam = new Beam(from, to - from);
        if (from == to || Enter(0, beam).Distance > 1)
        {
            return false;
        }

        var step = (Double3)to - from;
        var line = new Triangle.Line(from, step);
        var best = (Share: 1.0, Face: default(Double3));
        Span<Visit> pending = stackalloc Visit[TriangleTree.MaxDepth];
        pending[0] = default;
        for (var count = 1; count > 0;)
        {
            var (index, entry) = pending[--count];
            if (entry > best.Share)
            {
                continue;
            }

            ref readonly var node = ref tree.Nodes[index];
            if (node.Count == 0)
            {
                Push(pending, ref count, Enter(index + 1, beam), Enter(node.Index, beam));
                continue;
            }

            foreach (ref readonly var triangle in tree.TrianglesOf(node))
            {
                var share = triangle.Meet(line);
                if (share >= 0 && share <= best.Share)
                {
                    best = (share, triangle.AreaVector is { LengthSquared: > 0 } face ? face : step);
                }
            }
        }

        if (best.Face == default)
        {
            return false;
        }

        hit = new((float)best.Share, (Vector3)(best.Face.Unit * (Double3.Dot(best.Face, step) > 0 ? -1 : 1)));
        return true;
    }

    /// <summary>The nearer node is visited first, since it may rule the other out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Push(Span<Visit> pending, ref int count, Visit a, Visit b)
    {
        (pending[count], pending[count + 1]) = a.Distance <= b.Distance ? (b, a) : (a, b);
        count += 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Visit Approach(int index, Vector3 point)
    {
        ref readonly var node = ref tree.Nodes[index];
        return new(index, Portable.LengthSquared(Vector3.Max(Vector3.Max(node.Min - point, point - node.Max), Vector3.Zero)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Visit Enter(int index, in Beam beam)
    {
        ref readonly var node = ref tree.Nodes[index];
        var low = (node.Min - beam.From - beam.Margin) * beam.Inverse;
        var high = (node.Max - beam.From + beam.Margin) * beam.Inverse;
        var (near, far) = (Vector3.Min(low, high), Vector3.Max(low, high));
        var entry = Math.Max(Math.Max(near.X, near.Y), Math.Max(near.Z, 0));
        return new(index, entry <= far.X && entry <= far.Y && entry <= far.Z ? entry : float.PositiveInfinity);
    }

    /// <param name="Distance">Squared from a point, or as a share of a segment.</param>
    private readonly record struct Visit(int Index, float Distance);

    /// <summary>A segment, thickened by more than the rounding of the test against a box, which so never misses.</summary>
    private readonly struct Beam(Vector3 from, Vector3 step)
    {
        public readonly Vector3 From = from;
        public readonly Vector3 Margin = new((Math.Abs(step.X) + Math.Abs(step.Y) + Math.Abs(step.Z)) * 1e-6f + 1e-28f);
        public readonly Vector3 Inverse =
            Vector3.One / Vector3.CopySign(Vector3.Max(Vector3.Abs(step), new Vector3(1e-30f)), step);
    }
}
