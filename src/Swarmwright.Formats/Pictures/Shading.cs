using System.Runtime.CompilerServices;

namespace Swarmwright.Formats;

/// <summary>
/// Shades surfaces like glazed clay on a seamless floor. Colors come out in sRGB from 0 to 1, multiplied by their opacity.
/// </summary>
internal sealed class Shading(PictureSpace space, Camera camera, Lights lights, GroundShadow? shadow)
{
    /// <summary>The square of GGX's alpha, with the size of the key light folded in.</summary>
    private const float SatinRoughness = 0.045f, GlossyRoughness = 0.006f;

    private static readonly Vector3 KeyLight = new(1, 0.96f, 0.9f);
    private static readonly Vector3 DomeLight = new Vector3(0.93f, 0.97f, 1.04f) * 0.52f;
    private static readonly Vector3 ShadowTint = new(0.075f, 0.07f, 0.085f);

    private readonly Vector3 background = space.Settings.Background.ToVector();
    private readonly Vector3 floorLight = new Vector3(0.13f) + space.Settings.Background.ToLinear() * 0.33f;

    /// <summary>A shadow cannot be seen on a dark floor, so such a floor is lit by a pool of light.</summary>
    private readonly float pool = space.Settings.Transparent ? 0
        : 0.14f * GroundShadow.Ease(1.3f - Vector3.Dot(space.Settings.Background.ToVector(), new Vector3(0.7f, 2.1f, 0.2f)));

    /// <summary>
    /// Like glass, it is densest where it is seen edge-on. Faces differ in tone, so that a box shows its edges.
    /// </summary>
    public static Vector4 Translucent(Vector3 normal, Vector3 view, Vector3 color)
    {
        var edgeOn = 1 - Math.Abs(Vector3.Dot(normal, view));
        var tone = 0.42f + 0.2f * normal.Y - 0.14f * normal.X + 0.06f * normal.Z;
        return new Vector4(Srgb.FromLinear(color * tone), 1) * (0.06f + 0.3f * edgeOn * edgeOn * edgeOn);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector4 Surface(Fragments fragments, int i)
    {
        var (position, normal, color) = (fragments.Position(i), fragments.Normal(i), fragments.Color[i]);
        var open = Math.Min(fragments.Openness[i], 1);
        var floor = floorLight;
        if (shadow is not null)
        {
            var height = Math.Max(position.Y - space.Ground!.Value, 0);
            floor *= 1 - 0.85f * shadow.At(position + normal * height) / (1 + 4 * height);
        }

        // What hides the dome is itself lit, and mostly of the same color. That keeps crevices rich instead of gray.
        var bounced = (color * 0.8f + new Vector3(0.07f)) * ((1 - open) * (0.08f + 0.52f * open + 0.03f * normal.Y));
        var light = color * (KeyLight * fragments.Key[i] + DomeLight * fragments.Dome[i] + floor * fragments.Floor[i] + bounced);

        var view = camera.Toward(position);
        var facing = Math.Clamp(Vector3.Dot(normal, view), 0, 1);
        var half = Vector3.Normalize(view + lights.Key);
        var (aligned, slant) = (Vector3.Dot(normal, half), Math.Max(Vector3.Dot(view, half), 0.4f));
        var (roughness, sheen) = fragments.Finish[i] switch
        {
            Finish.Matte => (SatinRoughness, 0f),
            Finish.Glossy => (GlossyRoughness, 3f),
            _ => (SatinRoughness, 1f),
        };
        var spread = aligned * aligned * (roughness - 1) + 1;
        var highlight = 0.05f * roughness / (4 * spread * spread * slant * slant);

        var mirrored = normal * (2 * facing) - view;
        var surroundings = Vector3.Lerp(floor, DomeLight * lights.Dome(mirrored), GroundShadow.Ease(0.5f + 2 * mirrored.Y));
        var grazing = (1 - facing) * (1 - facing);
        var reflected = surroundings * ((0.025f + 0.3f * grazing * grazing) * open * open);
        light += (KeyLight * (fragments.Key[i] * highlight) + reflected) * sheen;
        var lit = ToneMap(fragments.Finish[i] == Finish.Glowing
            ? color * (1.1f + 0.9f * facing) + new Vector3(0.2f * Vector3.Sum(color) * MathF.Pow(facing, 4))
            : light);
        return new Vector4(Srgb.FromLinear(space.IsPainted ? Vector3.Lerp(color, lit, 0.45f) : lit), 1);
    }

    /// <summary>What a pixel shows where there is no structure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector4 Backdrop(int x, int y)
    {
        var (settings, color, darkness) = (space.Settings, background, 0f);
        if (shadow is not null && camera.NearnessOfGround(space.Ground!.Value, y + 0.5f) is var nearness and > 0)
        {
            // Faint shadows are deepened, or thin twigs would seem to float.
            var point = camera.PointAt(x + 0.5f, y + 0.5f, nearness);
            var shade = shadow.At(point) + GroundShadow.KeyShare * (lights.Sun?.HiddenAt(point) ?? 0);

            // From eye level, the horizon tells what is near and what is far.
            color *= settings.Eye is null ? 1 : 0.93f;
            darkness = shade * (0.42f + 0.1f / (shade + 0.2f) * Math.Min(shade * 30, 1) + 0.12f * shade);
            if (pool > 0)
            {
                var glow = GroundShadow.Ease(1 - new Vector2(point.X, point.Z).Length() / 1.9f);
                color += (new Vector3(0.7f) + color * 2) * (pool * glow * glow * (1 - shade) * (1 - shade));
            }
        }

        // On a page, a shadow that ran to the rim of a clear picture would show as a cut.
        return settings.Transparent
            ? new Vector4(ShadowTint, 1) * (darkness * Inside(x, settings.Width) * Inside(y, settings.Height))
            : new Vector4(Vector3.Lerp(color, Vector3.Min(ShadowTint, color / 2), darkness), 1);

        static float Inside(int at, int length) =>
            GroundShadow.Ease(1 - MathF.Pow(Math.Abs(2 * at + 1 - length) / (length - 1f), 5));
    }

    /// <summary>
    /// The shoulder of Khronos' PBR Neutral: hues stay as they were chosen, and only highlights roll off to white.
    /// </summary>
    private static Vector3 ToneMap(Vector3 light)
    {
        const float Knee = 0.7f;
        var peak = Math.Max(light.X, Math.Max(light.Y, light.Z));
        if (peak <= Knee)
        {
            return light;
        }

        var shown = 1 - (1 - Knee) * (1 - Knee) / (peak + 1 - 2 * Knee);
        return Vector3.Lerp(new Vector3(shown), light * (shown / peak), 1 / (0.15f * (peak - shown) + 1));
    }
}
