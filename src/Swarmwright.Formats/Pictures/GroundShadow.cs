using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace Swarmwright.Formats;

/// <summary>
/// The share of light that the structure keeps from the ground, on a grid that fades to nothing at its rim. Each shadow map alone
/// throws a sharp copy of a twig; each copy is blurred by as much as it lies from the next, which grows with the twig's height.
/// So a shadow is crisp where something touches the ground, and smooth far from it.
/// </summary>
internal sealed class GroundShadow
{
    private const float KeyShare = 0.42f;

    /// <summary>The width of each layer's blur, in cells.</summary>
    private static readonly float[] Blurs = [0.8f, 2, 5, 12.5f, 31];

    private readonly int size;
    private readonly float cell;
    private readonly Vector3 corner;
    private readonly float[] shadow;

    public GroundShadow(Stage stage, float height, Lights lights, ParallelOptions threads)
    {
        var tall = Math.Min(stage.Bounds.Max.Y - height, 4);
        var cast = -lights.Key with { Y = 0 } * (tall / lights.Key.Y);
        var reach = Math.Min(new Vector2(stage.Bounds.Max.X, stage.Bounds.Max.Z).Length(), 1) * 1.15f + cast.Length() / 2 + tall * 0.55f;
        size = (int)Math.Clamp(stage.Resolution * 0.6f, 128, 1400) / Floats.Count * Floats.Count;
        cell = 2 * reach / size;
        corner = cast / 2 + new Vector3(-reach, height, -reach);

        var layers = Blurs.Select(_ => new float[size * size]).ToArray();
        Parallel.For(0, size, threads, row =>
        {
            Gather(lights.KeyMaps, KeyShare, lights.KeySpacing, row, layers);
            Gather(lights.DomeMaps, 1 - KeyShare, lights.DomeSpacing, row, layers);
        });
        Parallel.For(0, layers.Length, threads, layer => Blur(layers[layer], Blurs[layer]));

        shadow = layers[0];
        for (var i = 0; i < shadow.Length; i++)
        {
            var rim = (new Vector2(i % size, i / size) * 2 / (size - 1) - Vector2.One).Length();
            shadow[i] = (shadow[i] + layers[1][i] + layers[2][i] + layers[3][i] + layers[4][i]) * Ease((1 - rim) / 0.45f);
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
        return float.Lerp(float.Lerp(shadow[i], shadow[i + 1], across), float.Lerp(shadow[i + size], shadow[i + size + 1], across), z - (int)z);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(ShadowMap[] maps, float share, float spacing, int row, float[][] layers)
    {
        var total = maps.Sum(map => map.Axis.Y);
        var (y, z) = (Vector256.Create(corner.Y + 1e-3f), Vector256.Create(corner.Z + row * cell));
        foreach (var map in maps)
        {
            var weight = Vector256.Create(share * map.Axis.Y / total);
            var blurPerStep = 0.6f * spacing / Math.Max(map.Axis.Y, 0.4f) / ShadowMap.Steps / cell;
            for (var column = 0; column < size; column += Floats.Count)
            {
                var (along, against) = map.Beyond((Floats.Indices + Vector256.Create<float>(column)) * cell + Vector256.Create(corner.X), y, z);
                var left = weight & Vector256.GreaterThan(along, Floats.Zero);
                for (var layer = 0; left != Floats.Zero; layer++)
                {
                    // The geometry's reach against the light, negated, is the distance up to the lowest thing in the way.
                    var limit = Vector256.Create(layer + 1 < Blurs.Length ? Blurs[layer] * 1.3f : float.MaxValue);
                    var part = left & Vector256.LessThan(against * -blurPerStep, limit);
                    (Vector256.Create(layers[layer], row * size + column) + part).CopyTo(layers[layer], row * size + column);
                    left -= part;
                }
            }
        }
    }

    /// <summary>Exponential smoothing down, up, down and up is close to a Gaussian, at a cost that is the same for any width.</summary>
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
                    (values[row * size + column], values[column * size + row]) = (values[column * size + row], values[row * size + column]);
                }
            }
        }
    }
}
