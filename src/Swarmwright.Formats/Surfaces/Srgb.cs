namespace Swarmwright.Formats;

/// <summary>Converts between the colors that people write and screens show, and amounts of light.</summary>
internal static class Srgb
{
    private const int Steps = 2048;

    private static readonly float[] Light =
        [.. Enumerable.Range(0, 256).Select(i => i <= 10 ? i / 255f / 12.92f : MathF.Pow((i / 255f + 0.055f) / 1.055f, 2.4f))];

    private static readonly float[] Shown = [.. Enumerable.Range(0, Steps + 2).Select(i => i / (float)Steps)
        .Select(light => light <= 0.0031308f ? light * 12.92f : 1.055f * MathF.Pow(light, 1 / 2.4f) - 0.055f)];

    public static Vector3 ToLinear(this Rgb color) => new(Light[color.R], Light[color.G], Light[color.B]);

    /// <summary>Channels from 0 to 1, still in sRGB.</summary>
    public static Vector3 ToVector(this Rgb color) => new Vector3(color.R, color.G, color.B) / 255;

    public static Vector3 FromLinear(Vector3 light) => new(FromLinear(light.X), FromLinear(light.Y), FromLinear(light.Z));

    public static float FromLinear(float light)
    {
        var at = light > 0 ? Math.Min(light, 1) * Steps : 0;
        var below = (int)at;
        return Shown[below] + (Shown[below + 1] - Shown[below]) * (at - below);
    }
}
