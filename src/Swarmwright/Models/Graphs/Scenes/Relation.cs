using System.Globalization;
using System.Text.RegularExpressions;

namespace Swarmwright;

/// <summary>Where the nodes are that a binary predicate can hold for.</summary>
internal enum Scope
{
    Everyone,
    Sight,

    /// <summary>Within the clause's first number.</summary>
    Distance,
    Bonds,
}

/// <summary>A predicate or a performance, and how it is written: plain words, and a word in capitals for each argument.</summary>
internal sealed partial class Relation(string wording, Meaning meaning)
{
    public const string Node = "NODE", Number = "NUMBER", Steps = "STEPS", Share = "PROBABILITY", Distance = "DISTANCE";
    public const string Value = "VALUE", Name = "NAME", Comparison = "COMPARISON";

    public static IReadOnlyList<string> Comparisons { get; } = ["<", "<=", "=", "!=", ">=", ">"];

    public string[] Words { get; } = Split(wording);

    public Meaning Meaning { get; } = meaning;

    public bool IsPredicate => Meaning <= Meaning.CustomPredicate;

    /// <summary>Set for <see cref="Meaning.CustomPredicate"/>.</summary>
    public GraphPredicate? Holds { get; init; }

    /// <summary>Set for <see cref="Meaning.CustomPerformance"/>.</summary>
    public GraphPerformance? Perform { get; init; }

    public Scope Scope { get; init; }

    /// <summary>Two mentions of it are two draws, and so are never tested as one.</summary>
    public bool IsRandom => Meaning == Meaning.Chance;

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

    public static bool IsArgument(string word) =>
        word is Node or Number or Steps or Share or Distance or Value or Name or Comparison;

    /// <summary>Whether these words have its plain words in their places. The arguments may yet be wrong.</summary>
    public bool Fits(string[] written) =>
        written.Length == Words.Length && Enumerable.Range(0, Words.Length).All(at => Fits(written, at));

    /// <summary>Whether these words begin as it does.</summary>
    public bool IsMeantBy(string[] written) => Words[0] == Value ? written.Length > 1 && Fits(written, 1) : Fits(written, 0);

    public override string ToString() => string.Join(' ', Words);

    private bool Fits(string[] written, int at) => Words[at] == Comparison
        ? Comparisons.Contains(written[at])
        : IsArgument(Words[at]) || Words[at].Equals(written[at], StringComparison.OrdinalIgnoreCase);

    /// <summary>Only before a last number, since the names of nodes may hold these signs too.</summary>
    [GeneratedRegex(@"(?<![<>!=])(<=|>=|!=|[<>=])(?=\s*[-+]?[0-9.]+(\s+to\s+\S+)?\s*$)")]
    private static partial Regex TightComparison();
}
