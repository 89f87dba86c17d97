namespace Swarmwright;

/// <summary>Geometry as seen from above. The X and Y of a point in plan are the engine's X and Z.</summary>
internal static class Plan
{
    public static Vector2 Of(Vector3 point) => new(point.X, point.Z);

    public static Vector3 At(Vector2 point, float height) => new(point.X, height, point.Y);

    public static float Dot(Vector2 a, Vector2 b) => a.X * b.X + a.Y * b.Y;

    public static float Cross(Vector2 a, Vector2 b) => a.X * b.Y - a.Y * b.X;

    public static float Length(Vector2 v) => MathF.Sqrt(Dot(v, v));

    /// <summary>Replaces the points with their convex hull, counter-clockwise.</summary>
    /// <returns>How many corners it has.</returns>
    public static int MakeHull(Span<Vector2> points)
    {
        if (points.Length < 3)
        {
            return points.Length;
        }

        points.Sort(static (a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        Span<Vector2> hull = stackalloc Vector2[2 * points.Length];
        var count = 0;
        for (int turn = 0, kept = 1; turn < 2 * points.Length - 1; turn++)
        {
            var point = points[turn < points.Length ? turn : 2 * points.Length - 2 - turn];
            kept = turn == points.Length ? count : kept;
            while (count > kept && Cross(hull[count - 1] - hull[count - 2], point - hull[count - 2]) <= 0)
            {
                count--;
            }

            hull[count++] = point;
        }

        count = Math.Min(count - 1, points.Length);
        hull[..count].CopyTo(points);
        return count;
    }

    /// <summary>From a segment to a convex outline: 0 where they meet, and infinite if the outline is empty.</summary>
    /// <param name="nearest">The outline's point that is nearest to <paramref name="from"/>, if that lies outside.</param>
    public static float Distance(ReadOnlySpan<Vector2> outline, Vector2 from, Vector2 to, out Vector2 nearest)
    {
        var (least, ofStart, left, right) = (float.PositiveInfinity, float.PositiveInfinity, 0, 0);
        nearest = from;
        for (var index = 0; index < outline.Length; index++)
        {
            var (a, b) = (outline[index], outline[index + 1 < outline.Length ? index + 1 : 0]);
            var (side, offset) = (Cross(b - a, from - a), OffsetTo(a, b, from));
            (left, right) = (left + (side > 0 ? 1 : 0), right + (side < 0 ? 1 : 0));
            if (Dot(offset, offset) < ofStart)
            {
                (ofStart, nearest) = (Dot(offset, offset), from + offset);
            }

            if (from != to)
            {
                var (end, corner) = (OffsetTo(a, b, to), OffsetTo(from, to, a));
                var crosses = side * Cross(b - a, to - a) < 0 && Cross(to - from, a - from) * Cross(to - from, b - from) < 0;
                least = crosses ? 0 : Math.Min(least, Math.Min(Dot(end, end), Dot(corner, corner)));
            }
        }

        return outline.Length > 2 && Math.Max(left, right) == outline.Length ? 0 : MathF.Sqrt(Math.Min(least, ofStart));
    }

    /// <summary>From a point to the nearest point of a segment.</summary>
    private static Vector2 OffsetTo(Vector2 a, Vector2 b, Vector2 point) =>
        a - point + (b - a) * (Dot(b - a, b - a) is var squared and > 0 ? Math.Clamp(Dot(point - a, b - a) / squared, 0, 1) : 0);
}
