namespace Swarmwright.Formats;

/// <summary>A triangle in space.</summary>
internal readonly record struct Facet(Vector3 A, Vector3 B, Vector3 C)
{
    public Bounds Bounds => new(Vector3.MinNative(A, Vector3.MinNative(B, C)), Vector3.MaxNative(A, Vector3.MaxNative(B, C)));

    /// <summary>The outward normal, as long as twice the area.</summary>
    public Vector3 AreaNormal => Vector3.Cross(B - A, C - A);

    /// <summary>Whether the segment passes through the triangle, its border included.</summary>
    public bool IsPierced(Vector3 from, Vector3 to)
    {
        Double3 a = A - from, b = B - from, c = C - from, along = to - from;
        var normal = (b - a).Cross(c - a);
        var (u, v, w) = (along.Dot(a.Cross(b)), along.Dot(b.Cross(c)), along.Dot(c.Cross(a)));
        return a.Dot(normal) * (a - along).Dot(normal) < 0 && ((u >= 0 && v >= 0 && w >= 0) || (u <= 0 && v <= 0 && w <= 0));
    }

    public Vector3 Nearest(Vector3 point)
    {
        var normal = AreaNormal;
        if (IsLeftOf(A, B) && IsLeftOf(B, C) && IsLeftOf(C, A))
        {
            return point - normal * (Vector3.Dot(point - A, normal) / normal.LengthSquared());
        }

        return Nearer(OnEdge(A, B), Nearer(OnEdge(B, C), OnEdge(C, A)));

        bool IsLeftOf(Vector3 from, Vector3 to) => Vector3.Dot(Vector3.Cross(to - from, point - from), normal) > 0;

        Vector3 OnEdge(Vector3 from, Vector3 to) =>
            Vector3.Lerp(from, to, Math.Clamp(Vector3.Dot(point - from, to - from) / (to - from).LengthSquared(), 0, 1));

        Vector3 Nearer(Vector3 a, Vector3 b) => Vector3.DistanceSquared(a, point) <= Vector3.DistanceSquared(b, point) ? a : b;
    }
}
