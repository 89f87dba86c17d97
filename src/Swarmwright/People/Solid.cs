namespace Swarmwright;

/// <summary>A convex thing that people stand on and walk around: a box, a ball or a triangle of a mesh.</summary>
internal readonly struct Solid
{
    /// <summary>Room for the corners of a box, and two points on each of its edges.</summary>
    private const int MostPoints = 32;

    private readonly Kind kind;

    /// <summary>
    /// A box's edges, with <c>v</c> the most upright and <c>u</c> the shorter other one; or a triangle's corners.
    /// </summary>
    private readonly Vector3 center, u, v, w, half;

    private readonly Vector2 rise;

    /// <param name="isBuilt">Otherwise it is of the site.</param>
    public Solid(in Part box, bool isBuilt)
    {
        (Vector3 Axis, float Half) a = (box.U, box.Half.X), b = (box.V, box.Half.Y), c = (box.W, box.Half.Z);
        (a, b) = Math.Abs(a.Axis.Y) > Math.Abs(b.Axis.Y) ? (b, a) : (a, b);
        (c, b) = Math.Abs(c.Axis.Y) > Math.Abs(b.Axis.Y) ? (b, c) : (c, b);
        (a, c) = a.Half > c.Half ? (c, a) : (a, c);
        (center, u, v, w, half) = (box.Center, a.Axis, b.Axis.Y < 0 ? -b.Axis : b.Axis, c.Axis, new(a.Half, b.Half, c.Half));
        (kind, rise, Bounds, IsBuilt) = (Kind.Box, Plan.Of(v) / -v.Y, box.Bounds, isBuilt);
    }

    public Solid(Vector3 a, Vector3 b, Vector3 c)
    {
        var normal = Portable.Cross(b - a, c - a);
        (kind, u, v, w, Bounds) = (Kind.Triangle, a, b, c, new Bounds(a, a).Include(b).Include(c));
        rise = normal.Y == 0 ? new(float.PositiveInfinity) : Plan.Of(normal) / -normal.Y;
    }

    public Solid(Vector3 middle, float radius) =>
        (kind, center, half, Bounds) = (Kind.Ball, middle, new(radius), Bounds.Around(middle, new(radius)));

    private enum Kind
    {
        Box,
        Triangle,
        Ball,
    }

    public Bounds Bounds { get; }

    public bool IsBuilt { get; }

    /// <summary>The shorter side of a box's top. Other solids count as wide.</summary>
    public float Breadth => kind == Kind.Box ? 2 * half.X : float.PositiveInfinity;

    /// <summary>The gradient of a box's top or of a triangle.</summary>
    public float Steepness => Plan.Length(rise);

    public static bool IsWalkable(Vector2 rise, in Gait gait) => Plan.Length(rise) <= gait.Gradient + 1e-3f;

    public bool MayBeFloor(in Gait gait) => IsWalkable(rise, gait);

    /// <summary>Finds its top above or below a point. The top of a box is taken to reach a margin beyond its edges.</summary>
    /// <param name="slope">How much the top rises along X and along Z.</param>
    /// <param name="isBeside">Whether the point is only in the margin.</param>
    public bool FindTop(Vector2 point, float margin, out float height, out Vector2 slope, out bool isBeside)
    {
        (slope, isBeside) = (rise, false);
        switch (kind)
        {
            case Kind.Box:
                var top = center + v * half.Y;
                height = top.Y + Plan.Dot(rise, point - Plan.Of(top));
                var offset = Plan.At(point, height) - top;
                var beyond = Math.Max(Math.Abs(Portable.Dot(offset, u)) - half.X, Math.Abs(Portable.Dot(offset, w)) - half.Z);
                isBeside = beyond > margin / 1000;
                return beyond <= margin;
            case Kind.Triangle:
                var (a, b, c) = (Plan.Of(u) - point, Plan.Of(v) - point, Plan.Of(w) - point);
                var shares = new Vector3(Plan.Cross(b, c), Plan.Cross(c, a), Plan.Cross(a, b)) / Plan.Cross(b - a, c - a);
                height = u.Y - Plan.Dot(rise, a);
                return float.IsFinite(height) && shares is { X: >= -1e-4f, Y: >= -1e-4f, Z: >= -1e-4f };
            default:
                var aside = point - Plan.Of(center);
                var above = MathF.Sqrt(half.X * half.X - Plan.Dot(aside, aside));
                (height, slope) = (center.Y + above, aside / -above);
                return above > 0;
        }
    }

    /// <summary>The point that lies so far beyond one long side of a box's top, or for a negative distance the other.</summary>
    public Vector3 Beside(Vector3 onTop, float distance) =>
        onTop + u * (MathF.CopySign(half.X, distance) + distance - Portable.Dot(onTop - center, u));

    /// <summary>Whether some of it is straight above a point.</summary>
    public bool Covers(Vector3 point) => kind == Kind.Box
        ? new Part(center, u, v, w, half, null, 0).Blocks(point, Vector3.UnitY)
        : FindTop(Plan.Of(point), 0, out var height, out _, out _) && height > point.Y;

    /// <summary>In plan, from a segment to what it has between two heights. Infinite if it has nothing there.</summary>
    /// <param name="nearest">Its point that is nearest to <paramref name="from"/>.</param>
    public float Distance(float low, float high, Vector2 from, Vector2 to, out Vector2 nearest)
    {
        nearest = from;
        if (Bounds.Max.Y <= low || Bounds.Min.Y >= high)
        {
            return float.PositiveInfinity;
        }

        if (kind == Kind.Ball)
        {
            var (middle, off) = (Plan.Of(center), Math.Clamp(center.Y, low, high) - center.Y);
            var radius = MathF.Sqrt(Math.Max(half.X * half.X - off * off, 0));
            nearest = middle + (from - middle) * (radius / Math.Max(Plan.Length(from - middle), 1e-20f));
            return Math.Max(Plan.Distance([middle], from, to, out _) - radius, 0);
        }

        if (kind == Kind.Box && rise == Vector2.Zero)
        {
            var (middle, a, b) = (Plan.Of(center), Plan.Of(u) * half.X, Plan.Of(w) * half.Z);
            return Plan.Distance([middle - a - b, middle + a - b, middle + a + b, middle - a + b], from, to, out nearest);
        }

        Span<Vector2> points = stackalloc Vector2[MostPoints];
        return Plan.Distance(points[..Plan.MakeHull(points[..Slice(low, high, points)])], from, to, out nearest);
    }

    /// <summary>Lists the corners of what it has between two heights.</summary>
    private int Slice(float low, float high, Span<Vector2> points)
    {
        var count = 0;
        for (var index = 0; index < (kind == Kind.Box ? 8 : 3); index++)
        {
            var corner = Corner(index);
            if (corner.Y >= low && corner.Y <= high)
            {
                points[count++] = Plan.Of(corner);
            }

            for (var bit = 1; bit <= (kind == Kind.Box ? 4 : 1); bit *= 2)
            {
                var other = kind != Kind.Box ? Corner((index + 1) % 3) : (index & bit) == 0 ? Corner(index | bit) : corner;
                foreach (var level in (ReadOnlySpan<float>)[low, high])
                {
                    if (corner.Y < level != other.Y < level)
                    {
                        points[count++] = Plan.Of(corner + (other - corner) * ((level - corner.Y) / (other.Y - corner.Y)));
                    }
                }
            }
        }

        return count;
    }

    private Vector3 Corner(int index) => kind != Kind.Box
        ? index == 0 ? u : index == 1 ? v : w
        : center + u * ((index & 1) == 0 ? -half.X : half.X) + v * ((index & 2) == 0 ? -half.Y : half.Y)
            + w * ((index & 4) == 0 ? -half.Z : half.Z);
}
