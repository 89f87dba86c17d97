using System.Globalization;
using System.Text.RegularExpressions;

namespace Swarmwright;

/// <summary>A number in a cell, as spreadsheets write it: with either decimal mark, grouped thousands, or in percent.</summary>
internal static partial class TableNumber
{
    public static bool IsNumber(string cell) => Read(cell, decimalMark: null) is not null;

    public static char? LastMarkOf(string cell) => cell.LastIndexOfAny(['.', ',']) is var at and >= 0 ? cell[at] : null;

    /// <param name="decimalMark">Decides what 1.500 and 1,500 are. Null: one and a half.</param>
    public static double? Read(string cell, char? decimalMark)
    {
        var plain = cell.Replace('\u2212', '-').TrimEnd('%').TrimEnd();
        var isGrouped = NumberText.MayBeThousands(plain)
            ? decimalMark is not null && plain[^4] != decimalMark
            : Grouped().IsMatch(plain);
        plain = (isGrouped ? plain.Replace(Grouped().Match(plain).Groups["separator"].Value, "") : plain).Replace(',', '.');

        // Decimal arithmetic, so that 7% is the very number that 0.07 is.
        if (cell.EndsWith('%') && decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var percent))
        {
            plain = Wording.Number(percent / 100);
        }

        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number + 0.0
            : null;
    }

    /// <summary>One group is enough for the longest curve. More would take the line <c>1,000,500</c> for one number.</summary>
    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<separator>[., '\u2019\u00a0\u202f\u2009])[0-9]{3}((?!\k<separator>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();
}
