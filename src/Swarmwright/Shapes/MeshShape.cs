using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>A <see cref="MendedMesh"/> that has been scaled, turned and moved into a scene.</summary>
internal sealed class MeshShape : IShape
{
    /// <summary>The winding number above which a point is inside. Just behind a flat sheet it comes close to ½.</summary>
    public const double InsideAbove = 0.501;

    private readonly TriangleTree tree;
    private readonly WindingField winding;
    private readonly bool isSheet;
    private readonly bool hasNoInside;

    /// <summary>-1 where the back of the triangles counts as the front.</summary>
    private readonly int facing = 1;

    public MeshShape(TriangleMesh mesh, MendedMesh source)
    {
        (Mesh, IsWatertight, isSheet, hasNoInside) = (mesh, source.IsWatertight, source.IsSheet, source.IsScattered);
        tree = new TriangleTree(mesh.Vertices.Span, mesh.Corners.Span, mesh.Bounds);
        winding = new WindingField(tree, IsWatertight);
    }

    private MeshShape(MeshShape sheet) =>
        (Mesh, tree, winding, isSheet, hasNoInside, facing) = (sheet.Mesh, sheet.tree, sheet.winding, true, true, -1);

    public Bounds Bounds => Mesh.Bounds;

    public TriangleMesh Mesh { get; }

    /// <summary>Whether inside and outside meet only at triangles, and not also across holes.</summary>
    public bool IsWatertight { get; }

    public bool IsReversed => facing < 0;

    /// <summary>The same sheet with its front and back exchanged, and with no inside.</summary>
    public MeshShape Reversed() => new(this);

    public bool Contains(Vector3 point) => Enclosure(point) > InsideAbove;

    /// <summary>The winding number. Its sign matters only for a sheet, whose valleys are not solids turned inside out.</summary>
    public double Enclosure(Vector3 point) =>
        hasNoInside || Bounds.Clamp(point) != point ? 0
        : isSheet ? Math.Max(winding.At(point), 0) : Math.Abs(winding.At(point));

    [SkipLocalsInit]
    public SurfacePoint Nearest(Vector3 point)
    {
        var best = (Squared: double.PositiveInfinity, Offset: default(Double3), Face: (Double3)Vector3.UnitY, OnRim: false);
        var walk = new TreeWalk<PointQuery>(tree, new(point), stackalloc (int, float)[TriangleTree.MaxDepth]);
        while (walk.NextLeaf(within: best.Squared) is { IsEmpty: false } leaf)
        {
            foreach (ref readonly var triangle in leaf)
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
                && (isSheet || hasNoInside || Contains(point));
            normal = best.Offset * (behind ? 1 : -1);
        }

        return new(position, (Vector3)(normal.Unit * facing));
    }

    [SkipLocalsInit]
    public bool Cast(Vector3 from, Vector3 to, out SurfaceHit hit)
    {
        hit = default;
        var segment = new SegmentQuery(from, to - from);
        if (from == to || segment.DistanceTo(tree.Nodes[0].Min, tree.Nodes[0].Max) > 1)
        {
            return false;
        }

        var step = (Double3)to - from;
        var line = new Triangle.Line(from, step);
        var best = (Share: 1.0, Face: default(Double3));
        var walk = new TreeWalk<SegmentQuery>(tree, segment, stackalloc (int, float)[TriangleTree.MaxDepth]);
        while (walk.NextLeaf(within: best.Share) is { IsEmpty: false } leaf)
        {
            foreach (ref readonly var triangle in leaf)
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

    /// <summary>Where the whole line along an axis is inside a watertight mesh, as distances from the point.</summary>
    public List<(double From, double To)> StretchesInside(Double3 point, int axis)
    {
        var crossings = new List<(double At, int Sign)>();
        var walk = new TreeWalk<LineQuery>(tree, new((Vector3)point, axis), stackalloc (int, float)[TriangleTree.MaxDepth]);
        while (walk.NextLeaf(within: 0) is { IsEmpty: false } leaf)
        {
            foreach (ref readonly var triangle in leaf)
            {
                if (triangle.CrossingAlong(point, axis) is { Sign: not 0 } crossing)
                {
                    crossings.Add(crossing);
                }
            }
        }

        crossings.Sort();
        var (stretches, depth, from) = (new List<(double, double)>(), 0, 0.0);
        foreach (var (at, sign) in crossings)
        {
            (from, depth) = (depth == 0 ? at : from, depth + sign);
            if (depth == 0 && at > from)
            {
                stretches.Add((from, at));
            }
        }

        return stretches;
    }

    private readonly struct LineQuery(Vector3 point, int axis) : IBoxQuery
    {
        /// <summary>0 if the line passes through the box, and else 1.</summary>
        public float DistanceTo(Vector3 min, Vector3 max) =>
            (Vector3.Clamp(point, min, max) - point).WithElement(axis, 0) == Vector3.Zero ? 0 : 1;
    }

    private readonly struct PointQuery(Vector3 point) : IBoxQuery
    {
        /// <summary>The squared distance to the box.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public float DistanceTo(Vector3 min, Vector3 max) =>
            Portable.LengthSquared(Vector3.Max(Vector3.Max(min - point, point - max), Vector3.Zero));
    }

    /// <summary>A segment with a margin larger than any rounding error, so the test against a box never misses.</summary>
    private readonly struct SegmentQuery(Vector3 from, Vector3 step) : IBoxQuery
    {
        private readonly Vector3 margin = new((Math.Abs(step.X) + Math.Abs(step.Y) + Math.Abs(step.Z)) * 1e-6f + 1e-28f);
        private readonly Vector3 inverse =
            Vector3.One / Vector3.CopySign(Vector3.Max(Vector3.Abs(step), new Vector3(1e-30f)), step);

        /// <summary>The share of the segment at which it enters.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public float DistanceTo(Vector3 min, Vector3 max)
        {
            var (low, high) = ((min - from - margin) * inverse, (max - from + margin) * inverse);
            var (near, far) = (Vector3.Min(low, high), Vector3.Max(low, high));
            var entry = Math.Max(Math.Max(near.X, near.Y), Math.Max(near.Z, 0));
            return entry <= far.X && entry <= far.Y && entry <= far.Z ? entry : float.PositiveInfinity;
        }
    }
}
