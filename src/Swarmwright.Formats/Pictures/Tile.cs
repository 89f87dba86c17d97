using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Samples = System.Runtime.Intrinsics.Vector512<float>;

namespace Swarmwright.Formats;

/// <summary>
/// Rasterizes a square of the picture: finds the nearest triangle at 16 samples in each pixel, one in each lane.
/// </summary>
internal sealed class Tile(PictureSpace space, Camera camera, TriangleRun[] runs)
{
    public const int Size = 32;

    /// <summary>A triangle must be nearer by this share to win, so that faces in one plane do not speckle.</summary>
    private const float Tie = 1.000004f;

    // No two samples share a row or a column, so level and upright edges have 16 shades too.
    private static readonly Samples SampleX = Sixteenths([9, 7, 5, 12, 3, 10, 13, 11, 6, 8, 4, 2, 0, 15, 14, 1]);
    private static readonly Samples SampleY = Sixteenths([9, 5, 10, 7, 6, 13, 11, 3, 14, 1, 2, 12, 8, 4, 15, 0]);

    private readonly Samples[] nearness = new Samples[Size * Size];
    private readonly Vector512<int>[] triangles = new Vector512<int>[Size * Size];
    private Vector3 origin;

    public Fragments Fragments { get; } = new();

    /// <summary>
    /// For each pixel, the translucent shapes over it: their colors times their densities, and in W the sum of those.
    /// </summary>
    public Vector4[] TranslucentLayers { get; } = new Vector4[Size * Size];

    /// <param name="candidates">Indices of the runs that may touch the tile, in ascending order.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(int left, int top, List<int> candidates)
    {
        origin = new Vector3(left, top, 0);
        Fragments.Clear();
        Array.Clear(TranslucentLayers);
        var isBlank = true;
        foreach (var number in candidates)
        {
            ref readonly var run = ref runs[number];
            if (run.Bounds.Max.X < left || run.Bounds.Min.X > left + Size)
            {
                continue;
            }

            if (isBlank)
            {
                Clear(top);
                isBlank = false;
            }

            var corners = run.Corners;
            for (var i = 0; i < corners.Length; i += 3)
            {
                var (a, b, c) =
                    (run.Image[corners[i]] - origin, run.Image[corners[i + 1]] - origin, run.Image[corners[i + 2]] - origin);
                var (min, max) = (Vector3.MinNative(a, Vector3.MinNative(b, c)), Vector3.MaxNative(a, Vector3.MaxNative(b, c)));
                var area = Cross(c - a, b - a);

                // Only the site's meshes may be open or inside out.
                var isSeen = area > 0 || (area < 0 && run.Surface.Kind >= SurfaceKind.Site);
                if (isSeen && max.X >= 0 && max.Y >= 0 && min.X < Size && min.Y < Size)
                {
                    (b, c) = area > 0 ? (c, b) : (b, c);
                    Fill(a, b, c, min, max, number * TriangleRun.MaxCorners + i, run.Surface.Kind.IsTranslucent());
                }
            }
        }

        for (var pixel = 0; !isBlank && pixel < triangles.Length; pixel++)
        {
            Collect(pixel);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Cross(Vector3 u, Vector3 v) => u.X * v.Y - u.Y * v.X;

    private static Samples Sixteenths(float[] steps) => (Vector512.Create(steps) + Vector512.Create(0.5f)) / 16;

    private void Clear(int top)
    {
        Array.Fill(triangles, Vector512<int>.AllBitsSet);
        for (var y = 0; y < Size; y++)
        {
            var (upper, lower) = space is { GroundHides: true, Ground: { } ground }
                ? (camera.NearnessOfGround(ground, top + y), camera.NearnessOfGround(ground, top + y + 1))
                : (0, 0);
            Array.Fill(nearness, (Vector512.Create(upper) + SampleY * (lower - upper)) / (Tie * Tie), y * Size, Size);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(Vector3 a, Vector3 b, Vector3 c, Vector3 min, Vector3 max, int triangle, bool isTranslucent)
    {
        var (ab, bc, ca) = (b - a, c - b, a - c);
        var area = Cross(ca, ab);
        var (slopeX, slopeY) = ((ca.Z * ab.Y - ab.Z * ca.Y) / area, (ab.Z * ca.X - ca.Z * ab.X) / area);
        var (left, right) = ((int)Math.Max(min.X, 0), (int)Math.Min(max.X, Size - 1));
        var (sampleX, sampleY, id) = (SampleX, SampleY, Vector512.Create(triangle));
        for (int y = (int)Math.Max(min.Y, 0), bottom = (int)Math.Min(max.Y, Size - 1); y <= bottom; y++)
        {
            var (from, to) = ((float)left, (float)right);
            if (right - left > 3)
            {
                Narrow(a, ab, y, ref from, ref to);
                Narrow(b, bc, y, ref from, ref to);
                Narrow(c, ca, y, ref from, ref to);
            }

            var (ay, by, cy) =
                (sampleY + Vector512.Create(y - a.Y), sampleY + Vector512.Create(y - b.Y), sampleY + Vector512.Create(y - c.Y));
            for (int x = (int)from, last = to < 0 ? -1 : (int)to; x <= last; x++)
            {
                var (ax, bx, cx) = (sampleX + Vector512.Create(x - a.X), sampleX + Vector512.Create(x - b.X),
                    sampleX + Vector512.Create(x - c.X));
                var inside = Vector512.MinNative(
                    ay * ab.X - ax * ab.Y, Vector512.MinNative(by * bc.X - bx * bc.Y, cy * ca.X - cx * ca.Y));
                var near = Vector512.Create(a.Z) + (ax * slopeX + ay * slopeY);
                var pixel = y * Size + x;
                var wins = Vector512.GreaterThanOrEqual(inside, Samples.Zero)
                    & Vector512.GreaterThan(near, nearness[pixel] * Tie);
                if (isTranslucent)
                {
                    AddTranslucent(pixel, triangle, wins.ExtractMostSignificantBits());
                }
                else
                {
                    nearness[pixel] = Vector512.ConditionalSelect(wins, near, nearness[pixel]);
                    triangles[pixel] = Vector512.ConditionalSelect(wins.AsInt32(), id, triangles[pixel]);
                }
            }
        }
    }

    /// <summary>Cuts a row's span to the pixels that reach the inner side of an edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Narrow(Vector3 start, Vector3 edge, int y, ref float from, ref float to)
    {
        var x = start.X + (y + (edge.X > 0 ? 1 : 0) - start.Y) * edge.X / edge.Y;
        if (edge.Y > 0 && x < to)
        {
            to = x;
        }
        else if (edge.Y < 0 && x > from)
        {
            from = x;
        }
    }

    private Finish FinishOf(int triangle) => runs[triangle / TriangleRun.MaxCorners].Surface.Finish;

    private void AddTranslucent(int pixel, int triangle, ulong samples)
    {
        if (samples != 0)
        {
            var (position, normal, color) = Interpolate(triangle, pixel, new Vector3(0.5f));
            var view = camera.Toward(position);
            TranslucentLayers[pixel] += Shading.Translucent(normal, view, color) * (BitOperations.PopCount(samples) / 16f);
        }
    }

    /// <summary>Makes a fragment of each triangle in a pixel, at the middle of its samples.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Collect(int pixel)
    {
        for (var left = ~triangles[pixel].ExtractMostSignificantBits() & 0xffff; left != 0;)
        {
            var triangle = triangles[pixel][BitOperations.TrailingZeroCount(left)];
            var same = Vector512.Equals(triangles[pixel], Vector512.Create(triangle)).AsSingle();
            var samples = same.ExtractMostSignificantBits();
            var count = BitOperations.PopCount(samples);
            var middle = count == 16
                ? new Vector3(0.5f)
                : new Vector3(Vector512.Sum(SampleX & same), Vector512.Sum(SampleY & same), 0) / count;
            var (position, normal, color) = Interpolate(triangle, pixel, middle);
            Fragments.Add(pixel, position, normal, color, count / 16f, 3 * camera.Pixel, FinishOf(triangle));
            left &= ~samples;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Vector3 Position, Vector3 Normal, Vector3 Color) Interpolate(int triangle, int pixel, Vector3 offset)
    {
        ref readonly var run = ref runs[triangle / TriangleRun.MaxCorners];
        var (surface, first) = (run.Surface, run.First + triangle % TriangleRun.MaxCorners);
        var (i, j, k) = (surface.Corners[first], surface.Corners[first + 1], surface.Corners[first + 2]);
        var at = (origin + new Vector3(pixel % Size, pixel / Size, 0) + offset) with { Z = 0 };
        var (a, b, c) = (run.Image[i] - at, run.Image[j] - at, run.Image[k] - at);
        var weights = new Vector3(Cross(c, b), Cross(a, c), Cross(b, a))
            * (camera.IsOrthographic ? Vector3.One : new Vector3(a.Z, b.Z, c.Z));
        var facing = Vector3.Sum(weights) < 0 ? -1 : 1;
        weights = Vector3.MaxNative(weights * facing, new Vector3(1e-20f));
        weights /= Vector3.Sum(weights);

        var (p, q, r) = (surface.Positions[i], surface.Positions[j], surface.Positions[k]);
        var normal = surface.Normals.Count > 0
            ? Mix(surface.Normals[i], surface.Normals[j], surface.Normals[k], weights)
            : Vector3.Cross(q - p, r - p);
        var color = Mix(surface.Colors[i].ToLinear(), surface.Colors[j].ToLinear(), surface.Colors[k].ToLinear(), weights);
        return (Mix(p, q, r, weights), (surface.Kind >= SurfaceKind.Site ? normal * facing : normal).Or(camera.Back), color);

        static Vector3 Mix(Vector3 p, Vector3 q, Vector3 r, Vector3 weights) => p * weights.X + q * weights.Y + r * weights.Z;
    }
}
