using System.Globalization;
using System.Text.RegularExpressions;

namespace Swarmwright;

/// <summary>The numbers that stand as words in a phrase, such as the 0.3 of <c>A -> A A (0.3)</c>.</summary>
internal static partial class PhraseNumbers
{
    public static double[] In(string phrase) =>
        [.. Number().Matches(phrase).Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))];

    /// <param name="slot">Which of them is replaced, from 0.</param>
    public static string With(string phrase, int slot, double number)
    {
        var old = Number().Matches(phrase)[slot];
        return $"{phrase[..old.Index]}{Wording.Number(number)}{phrase[(old.Index + old.Length)..]}";
    }

    [GeneratedRegex(@"(?<=^|[\s(])[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?(?=$|[\s)])")]
    private static partial Regex Number();
}
