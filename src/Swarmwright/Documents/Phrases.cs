namespace Swarmwright;

/// <summary>A catalog entry that reads one wording, or a few related ones, of a kind of phrase.</summary>
internal interface IPhraseEntry
{
    /// <summary>The kind of phrase, such as <c>Condition</c>.</summary>
    Type Phrase { get; }

    /// <summary>The words that its phrases can begin with, in lower case.</summary>
    IReadOnlyList<string> Keywords { get; }

    IReadOnlyList<UsageAttribute> Usages { get; }

    /// <summary>Whether a text is meant as one of its phrases, although it begins with none of its keywords.</summary>
    bool Recognizes(string text) => false;

    /// <exception cref="FormatException">The text is not right.</exception>
    object Read(string text);
}

/// <summary>A phrase that an extension's entry has read.</summary>
internal interface IExtensionPhrase
{
    CatalogEntry Entry { get; }
}

/// <summary>A built-in entry, whose wordings are free in form.</summary>
/// <param name="keywords">With spaces between them.</param>
/// <param name="read">Gets the phrase with its first word.</param>
internal sealed class PhraseEntry<T>(string keywords, Func<Words, T> read, params (string Example, string Meaning)[] usages)
    : CatalogEntry(usages[0].Example, usages[0].Meaning), IPhraseEntry where T : class
{
    public Type Phrase => typeof(T);

    public IReadOnlyList<string> Keywords { get; } = keywords.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public IReadOnlyList<UsageAttribute> Usages => [.. usages.Select(usage => new UsageAttribute(usage.Example, usage.Meaning))];

    /// <summary>For an entry with no keyword: the words of a text that is meant as its phrase, and null for any other.</summary>
    public Func<string, string[]?>? Match { get; init; }

    public bool Recognizes(string text) => Match?.Invoke(text) is not null;

    public object Read(string text)
    {
        var words = new Words(Match?.Invoke(text) is { } matched ? string.Join(' ', matched) : text);
        return words.End(read(words));
    }
}

/// <summary>Reads phrases by the catalog's entries.</summary>
internal static class Phrases
{
    public static IEnumerable<IPhraseEntry> EntriesOf(Type? phrase, Catalog catalog) =>
        catalog.All<IPhraseEntry>().Where(entry => entry.Phrase == phrase);

    /// <summary>The entries that a text is meant for. Those of extensions come first.</summary>
    public static List<IPhraseEntry> EntriesFor(Type phrase, string text, Catalog catalog)
    {
        var first = new Words(text).OptionalName()?.ToLowerInvariant();
        return
        [
            .. EntriesOf(phrase, catalog).Where(entry => entry.Keywords.Contains(first) || entry.Recognizes(text))
                .OrderBy(entry => ((CatalogEntry)entry).Extension is null),
        ];
    }

    /// <exception cref="FormatException">No entry can read it.</exception>
    public static object Parse(Type phrase, string text, Catalog catalog)
    {
        FormatException? firstError = null;
        foreach (var entry in EntriesFor(phrase, text, catalog))
        {
            try
            {
                return entry.Read(text);
            }
            catch (FormatException error)
            {
                firstError ??= error;
            }
        }

        throw firstError ?? new Words(text).Expected(
            Wording.Either(EntriesOf(phrase, catalog).SelectMany(entry => entry.Keywords).Distinct()));
    }
}
