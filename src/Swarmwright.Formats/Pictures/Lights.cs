using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace Swarmwright.Formats;

/// <summary>
/// The lighting, which turns with the camera: a large key light high on the left, a dome with a fill and a rim light in it, and a
/// bright floor. Each is sampled by dozens of shadow maps. That is the integral a path tracer takes for direct light, but every
/// pixel uses the same directions, so there is no noise, and nothing depends on what the camera sees, so there are no halos.
/// Where the scene has a place, its <see cref="Sunlight"/> is the key light.
/// </summary>
internal sealed class Lights
{
    public const float GoldenAngle = 2.3999632f;

    /// <summary>A structure that is piled deeper gets coarser maps.</summary>
    public const double FullyLitLayers = 30;

    /// <summary>The tangent of half the angle that the key light spans.</summary>
    private const float KeySpread = 0.13f;

    /// <summary>A structure with more parts gets fewer maps.</summary>
    private const double FullyLitParts = 300_000;

    private readonly Vector3 fill, rim;
    private readonly float keyTexel, domeTexel;
    private readonly float[] domeBrightness;

    public Lights(PictureSpace space, Camera camera, List<Surface> surfaces, ParallelOptions threads)
    {
        var toward = Vector3.Cross(camera.Right, Vector3.UnitY);
        Sun = space.Sun is { } toSun ? new Sunlight(space, toSun, surfaces, threads) : null;
        Key = space.Sun ?? Direction(-50, 54 + (float)Math.Min(space.Settings.Elevation, 0));
        (fill, rim) = (Direction(55, 15), Direction(145, 30));

        var coarsening = Math.Sqrt(Math.Max(space.DrawingCost.Layers / FullyLitLayers, 1));
        var texels = (float)(Math.Clamp(space.Resolution * 0.75, 200, 1300) / coarsening);
        (keyTexel, domeTexel) = (2 / texels, 4 / texels);
        var share = Math.Min(
            Math.Clamp(space.Resolution / 1100, 0.3, 1.5), Math.Max(FullyLitParts / (space.DrawingCost.Parts + 1), 0.2));
        var keyMaps = new ShadowMap[Sun is null ? (int)(12 + 24 * Math.Min(share, 1)) : 0];
        var domeMaps = new ShadowMap[(int)(132 * share)];
        var (keySide, keyUp) = (camera.Right.Across(Key).Or(toward), Vector3.Cross(Key, camera.Right).Or(Vector3.UnitY));
        Parallel.For(0, keyMaps.Length + domeMaps.Length, threads, number =>
        {
            var isKey = number < keyMaps.Length;
            var (maps, i) = isKey ? (keyMaps, number) : (domeMaps, number - keyMaps.Length);
            var (spread, (sine, cosine)) = ((i + 0.5f) / maps.Length, MathF.SinCos(i * GoldenAngle));
            var axis = isKey
                ? Key + (keySide * cosine + keyUp * sine) * (KeySpread * MathF.Sqrt(spread))
                : Vector3.UnitY * spread + (camera.Right * cosine + toward * sine) * MathF.Sqrt(1 - spread * spread);
            maps[i] = new ShadowMap(Vector3.Normalize(axis), i, space.Bounds, isKey ? keyTexel : domeTexel);
            surfaces.ForEach(maps[i].Draw);
        });
        (KeyMaps, DomeMaps) = (keyMaps, domeMaps);
        domeBrightness = [.. domeMaps.Select(map => Dome(map.Axis))];

        Vector3 Direction(float azimuth, float elevation)
        {
            var (turn, rise) = (float.SinCosPi(azimuth / 180), float.SinCosPi(elevation / 180));
            return (toward * turn.CosPi + camera.Right * turn.SinPi) * rise.CosPi + Vector3.UnitY * rise.SinPi;
        }
    }

    /// <summary>Toward the middle of the key light.</summary>
    public Vector3 Key { get; }

    public Sunlight? Sun { get; }

    /// <summary>None under a <see cref="Sun"/>.</summary>
    public ShadowMap[] KeyMaps { get; }

    /// <summary>Their axes cover the upper half of the sphere evenly.</summary>
    public ShadowMap[] DomeMaps { get; }

    /// <summary>The angle between neighboring maps of the key light.</summary>
    public float KeySpacing => KeySpread * MathF.Sqrt(MathF.PI / KeyMaps.Length);

    public float DomeSpacing => MathF.Sqrt(MathF.Tau / DomeMaps.Length);

    /// <summary>The brightness of the dome in an upward direction. It averages about 1.</summary>
    public float Dome(Vector3 direction) => 0.55f + 0.3f * direction.Y + 1.5f * Glow(direction, fill) + 3f * Glow(direction, rim);

    /// <summary>Sums the light that reaches each fragment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Illuminate(Fragments fragments)
    {
        for (var i = 0; i < fragments.Count; i += Floats.Count)
        {
            var (x, y, z) = (DrawingCost(fragments.X), DrawingCost(fragments.Y), DrawingCost(fragments.Z));
            var (nx, ny, nz) = (DrawingCost(fragments.NormalX), DrawingCost(fragments.NormalY), DrawingCost(fragments.NormalZ));
            var (key, dome, floor, open) = (Floats.Zero, Floats.Zero, Floats.Zero, Floats.Zero);

            // A look-up errs by at most 0.71 texels sideways, so no surface shadows a point that is a texel above it.
            var (px, py, pz) = (x + nx * keyTexel, y + ny * keyTexel, z + nz * keyTexel);
            foreach (var map in KeyMaps)
            {
                var cosine = Vector256.MaxNative(nx * map.Axis.X + ny * map.Axis.Y + nz * map.Axis.Z, Floats.Zero);
                key += cosine & Vector256.LessThan(map.Beyond(px, py, pz).Along, Floats.One);
            }

            (px, py, pz) = (x + nx * domeTexel, y + ny * domeTexel, z + nz * domeTexel);
            for (var m = 0; m < DomeMaps.Length; m++)
            {
                var map = DomeMaps[m];
                var cosine = nx * map.Axis.X + ny * map.Axis.Y + nz * map.Axis.Z;
                var (along, against) = map.Beyond(px, py, pz);
                var above = Vector256.MaxNative(cosine, Floats.Zero) & Vector256.LessThan(along, Floats.One);
                dome += above * domeBrightness[m];
                open += above;
                floor += Vector256.MaxNative(-cosine, Floats.Zero) & Vector256.LessThan(against, Floats.One);
            }

            key = Sun is null
                ? key / KeyMaps.Length
                : Vector256.MaxNative(nx * Key.X + ny * Key.Y + nz * Key.Z, Floats.Zero) * Sun.Reaching(x, y, z, nx, ny, nz);
            key.CopyTo(fragments.Key, i);
            (dome * 2 / DomeMaps.Length).CopyTo(fragments.Dome, i);
            (floor * 2 / DomeMaps.Length).CopyTo(fragments.Floor, i);
            ((open + floor) * 2 / DomeMaps.Length).CopyTo(fragments.Openness, i);

            Floats DrawingCost(float[] values) => Vector256.Create(values, i);
        }
    }

    private static float Glow(Vector3 direction, Vector3 lamp)
    {
        var near = Math.Max(Vector3.Dot(direction, lamp) - 0.6f, 0) / 0.4f;
        return near * near;
    }
}
