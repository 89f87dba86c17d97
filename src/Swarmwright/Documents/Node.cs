namespace Swarmwright;

/// <summary>Where a node was written. Line 0 stands for a source with no lines, such as a <c>--set</c> flag.</summary>
internal readonly record struct Place(string Source, int Line, int Column)
{
    public InputException Error(string cause) => Line > 0 ? new(Source, Line, Column, cause) : new(Source, cause);
}

/// <summary>YAML as a tree that remembers its places.</summary>
internal abstract record Node(Place Place)
{
    /// <summary>For messages: "expected a number, found ...".</summary>
    public string Found => this switch
    {
        Scalar { IsNull: true } => "nothing",
        Scalar scalar => Wording.Quote(scalar.Text),
        Sequence => "a list",
        _ => "keys and values",
    };

    /// <summary>The place of what the path names, or of as much of the path as is written.</summary>
    public Place Locate(ReadOnlySpan<string> path)
    {
        if (path.IsEmpty)
        {
            return Place;
        }

        // What an agent does not have itself, it has from the defaults.
        if (this is Mapping outer && path is [var list, var name, var key, ..]
            && outer.Child(list)?.Child(name) is { } item && item.Child(key) is null
            && outer.Child("defaults")?.Child(key) is { } shared)
        {
            return shared.Locate(path[3..]);
        }

        return Child(path[0])?.Locate(path[1..]) ?? Place;
    }

    /// <summary>A list of one may be written as its item alone, which is then its own child 0.</summary>
    private Node? Child(string step) => this switch
    {
        Sequence sequence => int.TryParse(step, out var index) ? sequence.Items.ElementAtOrDefault(index) : null,
        _ => (this as Mapping)?.Find(step)?.Value ?? (step == "0" ? this : null),
    };
}

internal sealed record Scalar(Place Place, string Text, bool IsQuoted = false) : Node(Place)
{
    public bool IsNull => !IsQuoted && Text is "" or "~" or "null" or "Null" or "NULL";

    /// <summary>What the user wrote, where <see cref="Text"/> has been rewritten since.</summary>
    public string? Original { get; init; }
}

internal sealed record Sequence(Place Place, IReadOnlyList<Node> Items) : Node(Place);

internal sealed record Entry(Scalar Key, Node Value)
{
    /// <summary>0 for a mapping's own entries. Those that <c>&lt;&lt;</c> merged in count up by precedence.</summary>
    public int MergeRank { get; init; }
}

internal sealed record Mapping(Place Place, IReadOnlyList<Entry> Entries) : Node(Place)
{
    /// <summary>An exact match comes first, because the names of agents may differ in case alone.</summary>
    public Entry? Find(string key) =>
        Entries.FirstOrDefault(entry => entry.Key.Text == key)
        ?? Entries.FirstOrDefault(entry => entry.Key.Text.Equals(key, StringComparison.OrdinalIgnoreCase));

    /// <summary>For keys that are read in any letter case: leaves out merged entries that another spelling overrides.</summary>
    public IEnumerable<Entry> EntriesInAnyCase => Entries.All(entry => entry.MergeRank == 0)
        ? Entries
        : Entries.GroupBy(entry => entry.Key.Text, StringComparer.OrdinalIgnoreCase)
            .SelectMany(spellings => spellings.GroupBy(entry => entry.MergeRank).MinBy(rank => rank.Key)!);

    /// <summary>Adds the entries of <paramref name="fallback"/> whose keys this mapping lacks in that very spelling.</summary>
    public Mapping Over(Mapping fallback)
    {
        var own = Entries.Select(entry => entry.Key.Text).ToHashSet();
        var rank = Entries.Select(entry => entry.MergeRank).DefaultIfEmpty().Max() + 1;
        var added = fallback.Entries.Where(entry => !own.Contains(entry.Key.Text))
            .Select(entry => entry with { MergeRank = entry.MergeRank + rank });
        return this with { Entries = [.. Entries, .. added] };
    }
}
