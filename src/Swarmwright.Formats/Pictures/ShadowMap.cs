using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace Swarmwright.Formats;

/// <summary>
/// The space in parallel projection along one axis. Each texel holds how far the geometry over it reaches along the axis and
/// against it, in 16 bits each, so one map tells of the light from two opposite directions. Zero is empty.
/// </summary>
internal sealed class ShadowMap
{
    /// <summary>Steps of height in one unit of the space.</summary>
    public const float Steps = 30000;

    private const int Lanes = 8;
    private const float Middle = 32768;

    private readonly Vector3 across, down;
    private readonly int width, height;
    private readonly float texel, steps;
    private readonly uint[] texels;

    /// <param name="roll">
    /// Maps that are rolled differently have their jagged edges in different places, which average out.
    /// </param>
    /// <param name="reach">How far from the origin it tells heights apart. Its steps are as many times larger.</param>
    public ShadowMap(Vector3 axis, float roll, Bounds bounds, float texel, float reach = 1)
    {
        (Axis, this.texel, steps) = (axis, texel, Steps / reach);
        across = Vector3.Transform(axis.Perpendicular(), Quaternion.CreateFromAxisAngle(axis, roll)) / texel;
        down = Vector3.Cross(axis, across);
        (width, height) = (Span(across), Span(down));
        texels = new uint[width * height + Lanes];

        // Two texels on each side stay empty, for the look-ups that fall outside.
        int Span(Vector3 direction) => 2 * (int)Math.Min(Vector3.Dot(Vector3.Abs(direction), bounds.Max), reach / texel) + 8;
    }

    public Vector3 Axis { get; }

    public void Draw(Surface surface)
    {
        var points = CollectionsMarshal.AsSpan(surface.Positions);
        if (surface.Kind is SurfaceKind.Traces or SurfaceKind.Agents)
        {
            foreach (var core in CollectionsMarshal.AsSpan(surface.Cores))
            {
                DrawCore(Project(core.From), core.FromRadius / texel, Project(core.To), core.ToRadius / texel);
            }
        }
        else if (surface.Kind == SurfaceKind.Elements)
        {
            for (var i = 0; i < points.Length; i += 8)
            {
                DrawBox(Project(points[i]), Turn(points[i + 1] - points[i]), Turn(points[i + 2] - points[i]),
                    Turn(points[i + 4] - points[i]));
            }
        }
        else if (!surface.Kind.IsTranslucent())
        {
            var corners = CollectionsMarshal.AsSpan(surface.Corners);
            for (var i = 0; i < corners.Length; i += 3)
            {
                DrawTriangle(Project(points[corners[i]]), Project(points[corners[i + 1]]), Project(points[corners[i + 2]]));
            }
        }
    }

    /// <summary>
    /// How far the geometry reaches beyond eight points, along the axis and against it, in <see cref="Steps"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe (Floats Along, Floats Against) Beyond(Floats x, Floats y, Floats z)
    {
        var column = Index(x * across.X + y * across.Y + z * across.Z, width);
        var index = Index(x * down.X + y * down.Y + z * down.Z, height) * width + column;
        Vector256<uint> found;
        fixed (uint* t = texels)
        {
            found = Avx2.IsSupported
                ? Avx2.GatherVector256(t, index, sizeof(uint))
                : Vector256.Create(
                    t[index[0]], t[index[1]], t[index[2]], t[index[3]], t[index[4]], t[index[5]], t[index[6]], t[index[7]]);
        }

        var level = (x * Axis.X + y * Axis.Y + z * Axis.Z) * steps;
        var (along, against) = ((found >>> 16).AsInt32(), (found & Vector256.Create(0xffffu)).AsInt32());
        var isEmpty = Vector256.Equals(found, Vector256<uint>.Zero).AsSingle();
        var offset = Vector256.ConditionalSelect(isEmpty, Vector256.Create(1e9f), Vector256.Create(Middle));
        return (Vector256.ConvertToSingle(along) - offset - level, Vector256.ConvertToSingle(against) - offset + level);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Index(Floats at, int count) => Vector256.Min(
        Vector256.ConvertToInt32Native(at + Vector256.Create(count / 2 + 0.5f)).AsUInt32(),
        Vector256.Create((uint)count - 1)).AsInt32();

    private Vector3 Turn(Vector3 v) => new(Vector3.Dot(v, across), Vector3.Dot(v, down), Vector3.Dot(v, Axis) * steps);

    private Vector3 Project(Vector3 point) => Turn(point) + new Vector3(width / 2, height / 2, 0);

    /// <summary>
    /// A flat ribbon through the tube's axis has the tube's outline, and cannot shadow the tube's own lit side.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawCore(Vector3 from, float fromRadius, Vector3 to, float toRadius)
    {
        var (run, reach) = (to - from, new Vector3(Math.Max(fromRadius, toRadius)));
        var inverse = 1 / (run.X * run.X + run.Y * run.Y + 1e-9f);
        var (left, top, right, bottom) = Window(Vector3.Min(from, to) - reach, Vector3.Max(from, to) + reach);
        var isSlanted = right - left > 2 * Lanes && Math.Abs(run.Y) > 1;
        var (slope, half) = isSlanted ? (run.X / run.Y, reach.X / MathF.Sqrt(inverse) / Math.Abs(run.Y)) : (0, width);
        for (var y = top; y <= bottom; y++)
        {
            var (dy, middle) = (Vector256.Create(y - from.Y), from.X + (y - from.Y) * slope);
            var last = Math.Min(right, (int)(middle + half));
            for (var x = Math.Max(left, (int)(middle - half)); x <= last; x += Lanes)
            {
                var dx = Floats.Indices + Vector256.Create(x - from.X);
                var t = Vector256.ClampNative((dx * run.X + dy * run.Y) * inverse, Floats.Zero, Floats.One);
                var (u, v, radius) = (dx - t * run.X, dy - t * run.Y, Vector256.Create(fromRadius) + t * (toRadius - fromRadius));
                var level = Vector256.Create(from.Z) + t * run.Z;
                Store(x, y, Vector256.LessThan(u * u + v * v, radius * radius), level, level);
            }
        }
    }

    /// <summary>Cuts the line over each texel with the box's three pairs of faces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawBox(Vector3 corner, Vector3 a, Vector3 b, Vector3 c)
    {
        var middle = corner + (a + b + c) / 2;
        var reach = (Vector3.Abs(a) + Vector3.Abs(b) + Vector3.Abs(c)) / 2;
        var (left, top, right, bottom) = Window(middle - reach, middle + reach);
        var (p, q, r) = (Slab(a, b, c), Slab(b, c, a), Slab(c, a, b));
        for (var y = top; y <= bottom; y++)
        {
            var dy = Vector256.Create(y - middle.Y);
            for (var x = left; x <= right; x += Lanes)
            {
                var dx = Floats.Indices + Vector256.Create(x - middle.X);
                var (i, j, k) = (dx * p.X + dy * p.Y, dx * q.X + dy * q.Y, dx * r.X + dy * r.Y);
                var (di, dj, dk) = (Vector256.Create(p.Z), Vector256.Create(q.Z), Vector256.Create(r.Z));
                var high = Vector256.MinNative(i + di, Vector256.MinNative(j + dj, k + dk));
                var low = Vector256.MaxNative(i - di, Vector256.MaxNative(j - dj, k - dk));
                Store(x, y, Vector256.LessThan(low, high), high + Vector256.Create(middle.Z), low + Vector256.Create(middle.Z));
            }
        }

        // The slopes of two opposite faces, and half the height between them.
        static Vector3 Slab(Vector3 edge, Vector3 u, Vector3 v)
        {
            var normal = Vector3.Cross(u, v);
            var z = MathF.CopySign(Math.Max(Math.Abs(normal.Z), 1e-12f), normal.Z);
            return new Vector3(-normal.X, -normal.Y, MathF.CopySign(Vector3.Dot(edge, normal) / 2, z)) / z;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawTriangle(Vector3 a, Vector3 b, Vector3 c)
    {
        var (left, top, right, bottom) = Window(Vector3.Min(a, Vector3.Min(b, c)), Vector3.Max(a, Vector3.Max(b, c)));
        var (u, v) = (b - a, c - a);
        var inverse = 1 / (u.X * v.Y - u.Y * v.X);
        for (var y = top; y <= bottom; y++)
        {
            var dy = Vector256.Create(y - a.Y);
            for (var x = left; x <= right; x += Lanes)
            {
                var dx = Floats.Indices + Vector256.Create(x - a.X);
                var (s, t) = ((dx * v.Y - dy * v.X) * inverse, (dy * u.X - dx * u.Y) * inverse);
                var level = Vector256.Create(a.Z) + s * u.Z + t * v.Z;
                var inside = Vector256.GreaterThanOrEqual(Vector256.MinNative(s, t), Floats.Zero)
                    & Vector256.LessThanOrEqual(s + t, Floats.One);
                Store(x, y, inside, level, level);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Left, int Top, int Right, int Bottom) Window(Vector3 min, Vector3 max) =>
        (Math.Max((int)min.X + 1, 2), Math.Max((int)min.Y + 1, 2), Math.Min((int)max.X, width - 3),
            Math.Min((int)max.Y, height - 3));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(int x, int y, Floats inside, Floats high, Floats low)
    {
        var (middle, most) = (Vector256.Create(Middle), Vector256.Create(Middle - 1));
        (high, low) = (Vector256.ClampNative(high, -most, most), Vector256.ClampNative(low, -most, most));
        var packed = Vector256.ConvertToInt32Native(middle + high) << 16 | Vector256.ConvertToInt32Native(middle - low);
        inside &= Vector256.LessThan(Floats.Indices, Vector256.Create<float>(width - 2 - x));
        var place = texels.AsSpan(y * width + x, Lanes);
        Vector256.Max(Vector256.Create<uint>(place).AsUInt16(), (packed & inside.AsInt32()).AsUInt16()).AsUInt32().CopyTo(place);
    }
}
