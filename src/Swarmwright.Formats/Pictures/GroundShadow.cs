using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace Swarmwright.Formats;

/// <summary>
/// The share of light that the structure keeps from the ground, on a grid that fades to nothing at its rim. Each shadow map alone
/// throws a sharp copy of a twig; the copies are blurred by as much as they lie apart, which grows with the twig's height.
/// So a shadow is crisp where something touches the ground, and smooth far from it.
/// </summary>
internal sealed class GroundShadow
{
    public const float KeyShare = 0.56f;
    private const float DomeShare = 0.4f;

    /// <summary>The width of the blur at level 0, in cells. It doubles with each level.</summary>
    private const float FinestBlur = 0.8f;
    private const int CoarsestLevel = 5;

    private readonly int size;
    private readonly float cell;
    private readonly Vector3 corner;
    private readonly float[] shadow;

    public GroundShadow(PictureSpace space, float height, Lights lights, ParallelOptions threads)
    {
        var tall = Math.Min(space.Bounds.Max.Y - height, 4);
        var cast = lights.Sun is null ? -lights.Key with { Y = 0 } * (tall / lights.Key.Y) : Vector3.Zero;
        var reach =
            Math.Min(new Vector2(space.Bounds.Max.X, space.Bounds.Max.Z).Length(), 1) * 1.15f + cast.Length() / 2 + tall * 0.55f;
        size = (int)Math.Clamp(space.Resolution * 0.5f, 128, 1400) / Floats.Count * Floats.Count;
        cell = 2 * reach / size;
        corner = cast / 2 + new Vector3(-reach, height, -reach);

        shadow = lights.Sun is null ? Cast(lights.KeyMaps, lights.KeySpacing, threads) : new float[size * size];
        var dome = Cast(lights.DomeMaps, lights.DomeSpacing, threads);
        for (var i = 0; i < shadow.Length; i++)
        {
            var rim = (new Vector2(i % size, i / size) * 2 / (size - 1) - Vector2.One).Length();
            shadow[i] = (KeyShare * shadow[i] + DomeShare * dome[i]) * Ease((1 - rim) / 0.5f);
        }
    }

    /// <summary>Rises smoothly from 0 at 0 to 1 at 1.</summary>
    public static float Ease(float t) => t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - 2 * t);

    /// <summary>On the ground under a point.</summary>
    public float At(Vector3 point)
    {
        var (x, z) = ((point.X - corner.X) / cell, (point.Z - corner.Z) / cell);
        if (!(x >= 0 && z >= 0 && x < size - 1 && z < size - 1))
        {
            return 0;
        }

        var (i, across) = ((int)z * size + (int)x, x - (int)x);
        return float.Lerp(
            float.Lerp(shadow[i], shadow[i + 1], across), float.Lerp(shadow[i + size], shadow[i + size + 1], across), z - (int)z);
    }

    /// <summary>Blurs the shadow to every level, and takes for each cell the level that the shadows around it ask for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] Cast(ShadowMap[] maps, float spacing, ParallelOptions threads)
    {
        var (hidden, levels) = (new float[size * size], new float[size * size]);
        Parallel.For(0, size, threads, row => Gather(maps, spacing, row, hidden, levels));
        Blur(hidden, FinestBlur);
        Blur(levels, FinestBlur);
        var (result, coarser) = ((float[])hidden.Clone(), new float[size * size]);
        Array.Fill(coarser, 1);
        for (var level = 1; level <= CoarsestLevel; level++)
        {
            var more = FinestBlur * (1 << (level - 1)) * MathF.Sqrt(3);
            Blur(hidden, more);
            Blur(levels, more);
            for (var i = 0; i < result.Length; i += Floats.Count)
            {
                var asked = Vector256.Create(levels, i) / Vector256.Create(hidden, i) - Vector256.Create(level - 1f);
                var share = Vector256.Create(coarser, i);
                var step = Vector256.ClampNative(asked, Floats.Zero, Floats.One);
                Vector256.Lerp(Vector256.Create(result, i), Vector256.Create(hidden, i), share * step).CopyTo(result, i);
                (share * step).CopyTo(coarser, i);
            }
        }

        return result;
    }

    /// <summary>Sums the share of the light that is hidden, and that share times the level of blur that it needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(ShadowMap[] maps, float spacing, int row, float[] hidden, float[] levels)
    {
        var total = maps.Sum(map => map.Axis.Y);
        var (y, z) = (Vector256.Create(corner.Y + 1e-3f), Vector256.Create(corner.Z + row * cell));
        var outside = (int)(size / 2 - MathF.Sqrt(row * (size - row))) / Floats.Count * Floats.Count;
        foreach (var map in maps)
        {
            var weight = Vector256.Create(map.Axis.Y / total);
            var blurPerStep = 0.55f * spacing / Math.Max(map.Axis.Y, 0.5f) / ShadowMap.Steps / cell / FinestBlur;
            for (var column = outside; column < size - outside; column += Floats.Count)
            {
                var (i, x) = (row * size + column, Floats.Indices * cell + Vector256.Create(corner.X + column * cell));
                var (along, against) = map.Beyond(x, y, z);
                var part = weight & Vector256.GreaterThan(along, Floats.Zero);

                // The reach against the light, negated, is the way up to the lowest obstacle. A float's bits are nearly its log.
                var blur = Vector256.MaxNative(against * -blurPerStep, Floats.One);
                var level = Vector256.ConvertToSingle(blur.AsInt32() - Floats.One.AsInt32()) * (1f / (1 << 23));
                (Vector256.Create(hidden, i) + part).CopyTo(hidden, i);
                (Vector256.Create(levels, i) + part * level).CopyTo(levels, i);
            }
        }
    }

    /// <summary>
    /// Exponential smoothing down, up, down and up is close to a Gaussian, at a cost that is the same for any width.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Blur(float[] values, float sigma)
    {
        var variance = sigma * sigma / 4;
        var keep = (2 * variance + 1 - MathF.Sqrt(4 * variance + 1)) / (2 * variance);
        for (var axis = 0; axis < 2; axis++)
        {
            for (var pass = 0; pass < 4; pass++)
            {
                var (first, step) = pass % 2 == 0 ? (size, size) : ((size - 2) * size, -size);
                for (var row = first; row >= 0 && row < values.Length; row += step)
                {
                    for (var i = row; i < row + size; i += Floats.Count)
                    {
                        // The tiny term keeps the tails from becoming denormal, which is slow.
                        var blend = Vector256.Create(values, i) * (1 - keep) + Vector256.Create(values, i - step) * keep;
                        (blend + Vector256.Create(1e-20f)).CopyTo(values, i);
                    }
                }
            }

            for (var row = 0; row < size; row++)
            {
                for (var column = 0; column < row; column++)
                {
                    var (here, mirrored) = (row * size + column, column * size + row);
                    (values[here], values[mirrored]) = (values[mirrored], values[here]);
                }
            }
        }
    }
}
