using System.Globalization;
using System.Text.RegularExpressions;

namespace Swarmwright;

/// <summary>The spellings of numbers that <see cref="double.Parse(string)"/> would refuse or misread.</summary>
internal static partial class NumberText
{
    /// <summary>Whether it could be thousands with a separator as well as a number with three decimals, as 1.500 could.</summary>
    public static bool MayBeThousands(string text) => ThousandsOrDecimals().IsMatch(text);

    /// <summary>Any spelling of a number that a key takes, as <see cref="double.Parse(string)"/> takes it.</summary>
    public static string Plain(string text) =>
        InDecimal(text.Trim().Replace("_", "", StringComparison.Ordinal).Replace('−', '-'));

    /// <summary>YAML's <c>0x1f</c>, <c>0o17</c> and <c>0b11</c> in decimal digits. Any other text comes back as it is.</summary>
    public static string InDecimal(string text)
    {
        if (OtherBase().Match(text) is not { Success: true } match)
        {
            return text;
        }

        var radix = match.Groups["base"].Value.ToUpperInvariant() switch { "X" => 16, "O" => 8, _ => 2 };
        var value = match.Groups["digits"].Value.Aggregate(
            BigInteger.Zero, (sum, digit) => sum * radix + Convert.ToInt32($"{digit}", 16));
        return match.Groups["sign"].Value + value.ToString(CultureInfo.InvariantCulture);
    }

    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex ThousandsOrDecimals();

    [GeneratedRegex(
        "^(?<sign>[-+]?)0((?<base>x)(?<digits>[0-9a-f]{1,64})|(?<base>o)(?<digits>[0-7]{1,64})|(?<base>b)(?<digits>[01]{1,64}))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex OtherBase();
}
