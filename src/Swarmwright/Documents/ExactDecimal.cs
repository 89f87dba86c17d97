using System.Globalization;
using System.Text.RegularExpressions;

namespace Swarmwright;

/// <summary>
/// Arithmetic on the text of numbers, with no rounding at all. 2683000.001 less 2683000 is then the very number that 0.001 is,
/// and a number that was moved and moved back has its old bits.
/// </summary>
internal static partial class ExactDecimal
{
    /// <returns>Null if the text is no number. A zero keeps its sign where nothing is added.</returns>
    public static string? Sum(string text, bool negated, double addend)
    {
        if (Parse(text) is not var (digits, decimals))
        {
            return null;
        }

        if (addend == 0 && (!negated || digits.IsZero))
        {
            return text;
        }

        var (otherDigits, otherDecimals) = Parse(Wording.Number(addend))!.Value;
        var common = Math.Max(0, Math.Max(decimals, otherDecimals));
        var sum = (negated ? -digits : digits) * BigInteger.Pow(10, common - decimals)
            + otherDigits * BigInteger.Pow(10, common - otherDecimals);
        var all = BigInteger.Abs(sum).ToString(CultureInfo.InvariantCulture).PadLeft(common + 1, '0');
        return $"{(sum.Sign < 0 ? "-" : "")}{all[..^common]}.{all[^common..]}".TrimEnd('0').TrimEnd('.');
    }

    /// <summary>The double that is written as this float is: 0.1 for 0.1f, and not 0.10000000149.</summary>
    public static double Widen(float value)
    {
        Span<char> text = stackalloc char[24];
        value.TryFormat(text, out var length, provider: CultureInfo.InvariantCulture);
        return double.Parse(text[..length], CultureInfo.InvariantCulture);
    }

    public static Double3 Widen(Vector3 v) => new(Widen(v.X), Widen(v.Y), Widen(v.Z));

    private static (BigInteger Digits, int Decimals)? Parse(string text)
    {
        var plain = NumberText.Plain(text);
        if (!double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) || !double.IsFinite(number))
        {
            return null;
        }

        // A spelling of absurd length is first rounded to a double.
        var parts = (Digits().Match(plain) is { Success: true } match ? match : Digits().Match(Wording.Number(number))).Groups;
        var exponent = parts["exponent"].Success ? int.Parse(parts["exponent"].Value, CultureInfo.InvariantCulture) : 0;
        return (BigInteger.Parse(parts["whole"].Value + parts["decimals"].Value, CultureInfo.InvariantCulture),
            parts["decimals"].Length - exponent);
    }

    [GeneratedRegex(@"^(?<whole>[-+]?[0-9]{0,40})\.?(?<decimals>(?<=\.)[0-9]{1,400})?([eE](?<exponent>[-+]?[0-9]{1,3}))?$")]
    private static partial Regex Digits();
}
