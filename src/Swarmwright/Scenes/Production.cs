using System.Text.RegularExpressions;

namespace Swarmwright;

/// <summary>A rule of the grammar: an agent of the type <see cref="From"/> is replaced by <see cref="To"/>.</summary>
[Phrase("a rewriting rule")]
[Usage("A -> A B", "An A is replaced by an A and a B. `AB` without the space and the arrow `→` are read too.")]
[Usage("B ->", "A B is removed. `B -> ∅` is read too.")]
[Usage("A -> A A (0.3)", "Applies with this probability. Those of one type add up to at most 1; what is left means no rule.")]
public sealed partial record Production
{
    internal Production(string from, IReadOnlyList<string> to, double probability = 1) =>
        (From, To, Probability) = (from, to, probability);

    public string From { get; init; }

    public IReadOnlyList<string> To { get; init; }

    public double Probability { get; init; }

    /// <exception cref="FormatException">The text is no rewriting rule.</exception>
    public static Production Parse(string text)
    {
        var sides = text.Split(["->", "→"], StringSplitOptions.TrimEntries);
        if (sides.Length != 2 || sides[0] == "")
        {
            throw new FormatException($"expected a rule such as 'A -> A B' or 'A -> A A (0.3)', found {Wording.Quote(text)}");
        }

        var chance = TrailingProbability().Match(sides[1]);
        var words = new Words(chance.Groups[1].Value);
        var names = sides[1][..^chance.Length].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return new Production(sides[0], names is ["∅" or "λ"] ? [] : names, chance.Success ? words.End(words.Probability()) : 1);
    }

    public override string ToString() =>
        string.Join(' ', [From, "->", .. To]) + (Probability == 1 ? "" : $" ({Wording.Number(Probability)})");

    /// <summary>A bracket that opens a word, or that holds only a number; others belong to a name.</summary>
    [GeneratedRegex(@"(?:(?<=^|\s)\((?<1>[^()]*)|\((?<1>[-+0-9.,eE]+))\)$", RegexOptions.RightToLeft)]
    private static partial Regex TrailingProbability();
}
