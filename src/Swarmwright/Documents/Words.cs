using System.Globalization;

namespace Swarmwright;

/// <summary>A phrase being read word by word. Keywords match in any letter case; names keep theirs.</summary>
internal sealed class Words(string text)
{
    private readonly Queue<string> rest = new(text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Takes the next word if it is one of these.</summary>
    public bool Take(params ReadOnlySpan<string> keywords)
    {
        var found = rest.TryPeek(out var word) && keywords.Contains(word.ToLowerInvariant());
        if (found)
        {
            rest.Dequeue();
        }

        return found;
    }

    /// <summary>Takes the next word, which must be one of these.</summary>
    public string Keyword(params string[] keywords) =>
        Array.Find(keywords, keyword => Take(keyword)) ?? throw Expected(Wording.Either(keywords));

    /// <summary>Takes the next word, which must be this one.</summary>
    public Words After(string keyword) => Take(keyword) ? this : throw Expected(keyword);

    public string Name(string what) => OptionalName() ?? throw Expected(what);

    public double Number() => Number("a number from -1e9 to 1e9", number => Math.Abs(number) <= KeyAttribute.Largest);

    public FormatException Error(string cause) => new($"in {Wording.Quote(text)}, {cause}");

    public string? OptionalName() => rest.TryDequeue(out var name) ? name : null;

    /// <summary>The next word, unless it is one of these keywords and more follows it.</summary>
    public string? NameBefore(string[] keywords) =>
        rest.Count > 1 && keywords.Contains(rest.Peek().ToLowerInvariant()) ? null : OptionalName();

    public string[] Names()
    {
        string[] names = rest.Count > 0 ? [.. rest] : throw Expected("the names of one or more agents");
        rest.Clear();
        return names;
    }

    public bool AtEnd => rest.Count == 0;

    public bool NumberIsNext => rest.TryPeek(out var word) && char.IsAsciiDigit(word[0]);

    public bool NameIsNext => rest.TryPeek(out var word) && (char.IsLetter(word[0]) || word[0] == '_');

    public int Count() => rest.TryPeek(out var word) && NumberText.MayBeThousands(word)
        ? throw Expected("a whole number with no decimals and no separator between thousands")
        : (int)Number("a whole number of 1 or more", number => double.IsInteger(number) && number is >= 1 and <= 1e9);

    public double Distance() => Number("a distance from 0 to 1e6", number => number is >= 0 and <= 1e6);

    public double Probability() => Number("a probability from 0 to 1", number => number is >= 0 and <= 1);

    /// <summary>Hands the finished phrase back, unless words are left over.</summary>
    public T End<T>(T phrase) => rest.Count == 0 ? phrase : throw Expected("nothing more");

    public FormatException Expected(string what) =>
        Error($"expected {what}, found {(rest.TryPeek(out var word) ? Wording.Quote(word) : "nothing")}");

    public double Number(string what, Func<double, bool> isValid)
    {
        if (!rest.TryPeek(out var word)
            || !double.TryParse(NumberText.InDecimal(word), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            || !isValid(number))
        {
            throw Expected(what);
        }

        rest.Dequeue();
        return number;
    }
}
