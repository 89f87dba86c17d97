using System.Globalization;

namespace Swarmwright;

/// <summary>A color in sRGB, written <c>#rgb</c> or <c>#rrggbb</c>.</summary>
public readonly record struct Rgb(byte R, byte G, byte B)
{
    /// <exception cref="FormatException">The text is no color.</exception>
    public static Rgb Parse(string text)
    {
        var digits = text.Trim().TrimStart('#');
        if (digits.Length is not (3 or 6)
            || !int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var v))
        {
            throw new FormatException($"expected a color such as \"#e88\" or \"#4a7c59\", found {Wording.Quote(text)}");
        }

        return digits.Length == 3
            ? new Rgb((byte)((v >> 8) * 17), (byte)((v >> 4 & 15) * 17), (byte)((v & 15) * 17))
            : new Rgb((byte)(v >> 16), (byte)(v >> 8), (byte)v);
    }

    /// <summary>This color at a share of 0, <paramref name="other"/> at 1.</summary>
    internal Rgb Mix(Rgb other, float share)
    {
        return new Rgb(Channel(R, other.R), Channel(G, other.G), Channel(B, other.B));

        byte Channel(byte from, byte to) => (byte)MathF.Round(from + (to - from) * Math.Clamp(share, 0, 1));
    }

    public override string ToString() => $"#{R:x2}{G:x2}{B:x2}";
}
