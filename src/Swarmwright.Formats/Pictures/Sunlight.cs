using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace Swarmwright.Formats;

/// <summary>The scene's real sun, as shadow maps from points all over its disk. Below the horizon it has none.</summary>
internal sealed class Sunlight
{
    /// <summary>The tangent of half the angle that the sun spans.</summary>
    private const float Spread = 0.00465f;
    private const int Points = 8;

    /// <summary>How far from the middle a site that is not shown still throws its shadows.</summary>
    private const float SiteReach = 3;

    private readonly float texel, siteTexel;
    private readonly ShadowMap[] maps, siteMaps;

    public Sunlight(PictureSpace space, Vector3 toSun, List<Surface> surfaces, ParallelOptions threads)
    {
        var coarsening = Math.Sqrt(Math.Max(space.DrawingCost.Layers / Lights.FullyLitLayers, 1));
        texel = (float)(2 * coarsening / Math.Clamp(space.Resolution * 1.5, 300, 2400));
        siteTexel = texel * SiteReach;
        maps = new ShadowMap[toSun.Y > 0 ? Points : 0];
        siteMaps = new ShadowMap[space.UnseenSite.Count > 0 ? maps.Length : 0];
        var (side, up) = (toSun.Perpendicular(), Vector3.Cross(toSun, toSun.Perpendicular()));
        Parallel.For(0, maps.Length, threads, i =>
        {
            var (sine, cosine) = MathF.SinCos(i * Lights.GoldenAngle);
            var axis = Vector3.Normalize(toSun + (side * cosine + up * sine) * (Spread * MathF.Sqrt((i + 0.5f) / Points)));
            maps[i] = new ShadowMap(axis, i, space.Bounds, texel);
            surfaces.ForEach(maps[i].Draw);
            if (siteMaps.Length > 0)
            {
                siteMaps[i] = new ShadowMap(axis, i, Bounds.Around(default, new Vector3(SiteReach)), siteTexel, SiteReach);
                space.UnseenSite.ForEach(siteMaps[i].Draw);
            }
        });
    }

    /// <summary>The share of the sun's disk that is seen from eight points of a surface with these normals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Floats Reaching(Floats x, Floats y, Floats z, Floats nx, Floats ny, Floats nz) =>
        Seen(maps, x + nx * texel, y + ny * texel, z + nz * texel)
        * (siteMaps.Length > 0 ? Seen(siteMaps, x + nx * siteTexel, y + ny * siteTexel, z + nz * siteTexel) : Floats.One);

    /// <summary>The share of the sun that is kept from the ground at a point. An unseen site's shadow fades far out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float HiddenAt(Vector3 point)
    {
        if (maps.Length == 0)
        {
            return 0;
        }

        // The lanes lie around the point, which smooths the edges of texels.
        var (dx, dz) = (Vector256.Create(-7f, -5, -3, -1, 1, 3, 5, 7) / 14, Vector256.Create(-1f, 5, -5, 1, 7, -7, 3, -3) / 14);
        var (x, y, z) = (Vector256.Create(point.X), Vector256.Create(point.Y + 1e-4f), Vector256.Create(point.Z));
        var own = Vector256.Sum(Seen(maps, x + dx * texel, y, z + dz * texel)) / Floats.Count;
        var fade = siteMaps.Length > 0 ? GroundShadow.Ease((SiteReach - point.Length()) / 1.5f) : 0;
        var site = fade > 0 ? Vector256.Sum(Seen(siteMaps, x + dx * siteTexel, y, z + dz * siteTexel)) / Floats.Count : 1;
        return 1 - own * (1 - fade * (1 - site));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Seen(ShadowMap[] among, Floats x, Floats y, Floats z)
    {
        var seen = Floats.Zero;
        foreach (var map in among)
        {
            seen += Floats.One & Vector256.LessThan(map.Beyond(x, y, z).Along, Floats.One);
        }

        return seen / Points;
    }
}
