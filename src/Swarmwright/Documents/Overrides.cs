namespace Swarmwright;

/// <summary>
/// Applies <c>KEY.PATH=VALUE</c> to a document before it is read, so that a change gets the same checks as a file.
/// </summary>
internal static class Overrides
{
    private const int MaxSteps = 16;

    /// <summary>The keys and list positions of a path such as <c>start[0].count</c>.</summary>
    public static string[] StepsOf(string path) => path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A copy of the tree with this value at the path.</summary>
    public static Node Set(Node root, ReadOnlySpan<string> path, Node value) => Set(root, path, value, root.Place);

    public static Node Apply(Node root, string assignment)
    {
        var place = new Place($"--set {Wording.Quote(assignment)}", 0, 0);
        var parts = assignment.Split('=', 2, StringSplitOptions.TrimEntries);
        var path = StepsOf(parts[0]);
        if (parts.Length < 2 || path.Length is 0 or > MaxSteps)
        {
            throw place.Error("expected KEY.PATH=VALUE, such as agents.A.sight=5");
        }

        // On a command line, # starts a color and not a comment.
        var value = parts[1].StartsWith('#')
            ? new Scalar(place, parts[1]) : YamlReader.Read(parts[1], place.Source, hasLines: false);
        return Set(root, path, value, place);
    }

    private static Node Set(Node? node, ReadOnlySpan<string> path, Node value, Place place)
    {
        if (path.IsEmpty)
        {
            return value;
        }

        if (node is Sequence || (node is null or Scalar { IsNull: true } && path[0] == "0"))
        {
            var items = (node as Sequence)?.Items.ToList() ?? [];
            if (!int.TryParse(path[0], out var index) || index < 0 || index > items.Count)
            {
                throw place.Error($"expected a position in the list, from 0 to {items.Count}, found {Wording.Quote(path[0])}");
            }

            var item = Set(items.ElementAtOrDefault(index), path[1..], value, place);
            return new Sequence(node?.Place ?? place, [.. items.Take(index), item, .. items.Skip(index + 1)]);
        }

        var mapping = node is null ? new Mapping(place, [])
            : RecordForm.AsMapping(node) ?? throw place.Error($"{node.Found} has no key {Wording.Quote(path[0])}");
        var old = mapping.Find(path[0]);
        var entry = new Entry(old?.Key ?? new Scalar(place, path[0]), Set(old?.Value, path[1..], value, place))
        {
            // A merged entry that is changed must win over the mapping's own in another letter case.
            MergeRank = old?.MergeRank > 0 ? -1 : 0,
        };
        return mapping with
        {
            Entries = old is null
                ? [.. mapping.Entries, entry] : [.. mapping.Entries.Select(e => ReferenceEquals(e, old) ? entry : e)],
        };
    }
}
