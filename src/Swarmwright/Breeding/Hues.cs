namespace Swarmwright;

/// <summary>Colors for bred plants: dark at the root and light at the tips, from hues that go together.</summary>
internal static class Hues
{
    /// <param name="hue">In turns, from red through green and blue.</param>
    /// <param name="shift">How far the tips' hue lies from the root's.</param>
    public static AgentType Paint(AgentType type, double hue, double shift, RandomStream random) => type with
    {
        Color = Of(hue, random.Between(0.45, 0.8), random.Between(0.16, 0.3)),
        LateColor = Of(hue + shift, random.Between(0.4, 0.75), random.Between(0.8, 0.98)),
    };

    /// <summary>Turns the hue and shifts saturation and brightness, each by a share of its range.</summary>
    public static Rgb Shift(Rgb color, double hue, double saturation, double value)
    {
        double r = color.R / 255.0, g = color.G / 255.0, b = color.B / 255.0;
        var most = Math.Max(r, Math.Max(g, b));
        var range = most - Math.Min(r, Math.Min(g, b));
        var sixths = range == 0 ? 0 : most == r ? (g - b) / range : most == g ? 2 + (b - r) / range : 4 + (r - g) / range;
        return Of(sixths / 6 + hue, Math.Clamp((most > 0 ? range / most : 0) + saturation, 0.1, 0.95),
            Math.Clamp(most + value, 0.1, 1));
    }

    private static Rgb Of(double hue, double saturation, double value)
    {
        return new Rgb(Channel(5), Channel(3), Channel(1));

        byte Channel(int offset)
        {
            var k = (offset + (hue - Math.Floor(hue)) * 6) % 6;
            return (byte)Math.Round(255 * value * (1 - saturation * Math.Clamp(Math.Min(k, 4 - k), 0, 1)));
        }
    }
}
