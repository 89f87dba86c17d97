namespace Swarmwright;

/// <summary>
/// One triangle, and the tests on it. Each works in doubles and relative to the point in question, so it is as good far
/// from the origin as near it. The two triangles at an edge compute the same products for that edge, so they agree on it.
/// </summary>
internal readonly record struct Triangle(Vector3 A, Vector3 B, Vector3 C)
{
    /// <summary>The normal, with the area as its length.</summary>
    public Double3 AreaVector => Double3.Cross((Double3)B - A, (Double3)C - A) * 0.5;

    public Double3 Center => ((Double3)A + B + C) * (1.0 / 3);

    public Bounds Bounds => new(Vector3.Min(A, Vector3.Min(B, C)), Vector3.Max(A, Vector3.Max(B, C)));

    public static Triangle Of(ReadOnlySpan<Vector3> vertices, ReadOnlySpan<int> corners, int index) =>
        new(vertices[corners[3 * index]], vertices[corners[3 * index + 1]], vertices[corners[3 * index + 2]]);

    /// <summary>Of the tetrahedron with <paramref name="apex"/>; positive when the triangle faces away from it.</summary>
    public double VolumeFrom(Double3 apex) => Double3.Dot(A - apex, AreaVector) / 3;

    /// <summary>Positive when seen from behind (Van Oosterom and Strackee).</summary>
    public double SolidAngleFrom(Double3 point)
    {
        var (a, b, c) = (A - point, B - point, C - point);
        var (la, lb, lc) = (a.Length, b.Length, c.Length);
        return 2 * Portable.Atan2(
            Double3.Dot(a, Double3.Cross(b, c)),
            la * lb * lc + Double3.Dot(a, b) * lc + Double3.Dot(b, c) * la + Double3.Dot(c, a) * lb);
    }

    /// <summary>From <paramref name="point"/> to the nearest point of the triangle.</summary>
    public Double3 OffsetFrom(Double3 point, out bool onRim)
    {
        var (a, b, c, normal) = (A - point, B - point, C - point, AreaVector);
        onRim = !(normal.LengthSquared > 0 && Double3.Dot(Double3.Cross(a, b), normal) >= 0
            && Double3.Dot(Double3.Cross(b, c), normal) >= 0 && Double3.Dot(Double3.Cross(c, a), normal) >= 0);
        return onRim ? Shorter(OnEdge(a, b), Shorter(OnEdge(b, c), OnEdge(c, a)))
            : normal * (Double3.Dot(a, normal) / normal.LengthSquared);

        static Double3 Shorter(Double3 u, Double3 v) => u.LengthSquared <= v.LengthSquared ? u : v;

        static Double3 OnEdge(Double3 from, Double3 to)
        {
            var edge = to - from;
            var along = -Double3.Dot(from, edge);
            return along <= 0 ? from : along >= edge.LengthSquared ? to : from + edge * (along / edge.LengthSquared);
        }
    }

    /// <summary>Where a line meets the triangle, rim included, in units of its step; else NaN (Woop, Benthin and Wald).</summary>
    public double Meet(in Line line)
    {
        var (a, b, c) = (line.Project(A), line.Project(B), line.Project(C));
        var (u, v, w) = (Side(b, c), Side(c, a), Side(a, b));
        return (u < 0 || v < 0 || w < 0) && (u > 0 || v > 0 || w > 0) ? double.NaN : (u * a.Z + v * b.Z + w * c.Z) / (u + v + w);
    }

    /// <summary>
    /// +1 where the ray from <paramref name="point"/> along +z leaves through the triangle, -1 where it enters.
    /// </summary>
    public int CrossingFrom(Double3 point)
    {
        var (a, b, c) = (A - point, B - point, C - point);
        var side = SideOfNudged(a, b);
        return side == SideOfNudged(b, c) && side == SideOfNudged(c, a)
            && side * (Side(b, c) * a.Z + Side(c, a) * b.Z + Side(a, b) * c.Z) > 0 ? side : 0;
    }

    /// <summary>
    /// How far from <paramref name="point"/> the whole line along an axis passes through the triangle, with the sign of
    /// <see cref="CrossingFrom"/>. On a miss the sign is 0.
    /// </summary>
    public (double At, int Sign) CrossingAlong(Double3 point, int axis)
    {
        var (a, b, c) = ((A - point).WithLast(axis), (B - point).WithLast(axis), (C - point).WithLast(axis));
        var (side, u, v, w) = (SideOfNudged(a, b), Side(b, c), Side(c, a), Side(a, b));
        return side == SideOfNudged(b, c) && side == SideOfNudged(c, a) && u + v + w != 0
            ? ((u * a.Z + v * b.Z + w * c.Z) / (u + v + w), side)
            : default;
    }

    // A ray through an edge or a vertex is moved aside by an infinitesimal (e, e²), so exactly one triangle counts it.
    private static int SideOfNudged(Double3 from, Double3 to) => Side(from, to) is var side && side != 0 ? side > 0 ? 1 : -1
        : from.Y != to.Y ? from.Y.CompareTo(to.Y) : to.X.CompareTo(from.X);

    private static double Side(Double3 from, Double3 to) => from.X * to.Y - from.Y * to.X;

    /// <summary>The shear that turns a step into the unit of the z axis.</summary>
    internal readonly struct Line
    {
        private readonly Double3 start;
        private readonly Double3 shear;
        private readonly int axis;

        public Line(Double3 start, Double3 step)
        {
            axis = step.MainAxis();
            step = step.WithLast(axis);
            (this.start, shear) = (start, new(step.X / step.Z, step.Y / step.Z, 1 / step.Z));
        }

        public Double3 Project(Double3 point)
        {
            var p = (point - start).WithLast(axis);
            return new(p.X - shear.X * p.Z, p.Y - shear.Y * p.Z, shear.Z * p.Z);
        }
    }
}
