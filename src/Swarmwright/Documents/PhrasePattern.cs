using System.Globalization;
using System.Text.RegularExpressions;

namespace Swarmwright;

/// <summary>A wording of fixed length: plain words, and a word in capitals for each argument.</summary>
internal partial class PhrasePattern(string wording)
{
    public const string Node = "NODE", Number = "NUMBER", Steps = "STEPS", Share = "PROBABILITY", Distance = "DISTANCE";
    public const string Value = "VALUE", Name = "NAME", Comparison = "COMPARISON";

    public static IReadOnlyList<string> Comparisons { get; } = ["<", "<=", "=", "!=", ">=", ">"];

    public string[] Words { get; } = Split(wording);

    /// <summary>A comparison is a word of its own, with or without spaces around it.</summary>
    /// <exception cref="FormatException">There are no words.</exception>
    public static string[] Split(string text) =>
        TightComparison().Replace(text, " $1 ")
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } words
            ? words
            : throw new FormatException("expected some words, found nothing");

    public static bool IsNumber(string word, out double number) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
        && Math.Abs(number) <= KeyAttribute.Largest;

    public static bool IsArgument(string word) => StandsForNumber(word) || word is Node or Value or Name or Comparison;

    public static bool StandsForNumber(string word) => word is Number or Steps or Share or Distance;

    /// <summary>What a word gives for an argument that <see cref="StandsForNumber"/>.</summary>
    /// <exception cref="FormatException">It is no number, or out of the argument's range.</exception>
    public static double ReadNumber(string argument, string word)
    {
        var isNumber = IsNumber(word, out var number);
        var (expected, isValid) = argument switch
        {
            Steps => ("a whole number of 1 or more", double.IsInteger(number) && number >= 1),
            Share => ("a probability from 0 to 1", number is >= 0 and <= 1),
            Distance => ("a distance from 0 to 1e6", number is >= 0 and <= 1e6),
            _ => ("a number from -1e9 to 1e9", true),
        };
        return isNumber && isValid ? number : throw new FormatException($"expected {expected}, found {Wording.Quote(word)}");
    }

    /// <summary>Whether these words have its plain words in their places. The arguments may yet be wrong.</summary>
    public bool Fits(string[] written) =>
        written.Length == Words.Length && Enumerable.Range(0, Words.Length).All(at => Fits(written, at));

    /// <summary>Whether these words begin as it does.</summary>
    public bool IsMeantBy(string[] written) => Fits(written, 0);

    /// <summary>A valid phrase that ends in this wording, with each of its distances changed.</summary>
    public string WithDistances(string text, Func<double, double> change)
    {
        var written = Split(text);
        return string.Join(' ', written.Select((word, at) =>
            Words.ElementAtOrDefault(at - written.Length + Words.Length) == Distance
            ? Wording.Number(change(ReadNumber(Distance, word)))
            : word));
    }

    public override string ToString() => string.Join(' ', Words);

    private bool Fits(string[] written, int at) => Words[at] == Comparison
        ? Comparisons.Contains(written[at])
        : IsArgument(Words[at]) || Words[at].Equals(written[at], StringComparison.OrdinalIgnoreCase);

    /// <summary>Only before a last number, since the names of nodes may hold these signs too.</summary>
    [GeneratedRegex(@"(?<![<>!=])(<=|>=|!=|[<>=])(?=\s*[-+]?[0-9.]+(\s+to\s+\S+)?\s*$)")]
    private static partial Regex TightComparison();
}
