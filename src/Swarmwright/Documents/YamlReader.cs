using System.Text.RegularExpressions;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Swarmwright;

/// <summary>Turns text into nodes, within limits on depth and on what aliases expand to.</summary>
internal sealed partial class YamlReader
{
    public const int MaxBytes = 5 << 20;
    private const int MaxDepth = 64;
    private const int MaxAliasedNodes = 200_000;

    private readonly Parser parser;
    private readonly string source;
    private readonly bool hasLines;
    private readonly Dictionary<string, (Node Node, long Size)> anchors = [];
    private readonly Stack<(char Bracket, Place Place)> openBrackets = [];
    private long nodes;
    private long aliasedNodes;

    private YamlReader(string text, string source, bool hasLines)
    {
        parser = new Parser(new StringReader(text.TrimStart('\uFEFF')));
        this.source = source;
        this.hasLines = hasLines;
    }

    /// <param name="hasLines">False for a flag's value, where line and column would mean nothing.</param>
    public static Node Read(string text, string source, bool hasLines = true)
    {
        if (text.Length > MaxBytes)
        {
            throw new InputException(source, $"the text may have at most {MaxBytes >> 20} MB");
        }

        var reader = new YamlReader(text, source, hasLines);
        if (text.AsSpan().IndexOfAnyInRange('\0', '\b') is var control and >= 0)
        {
            var before = text.AsSpan(0, control);
            throw reader.At(before.Count('\n') + 1, control - before.LastIndexOf('\n')).Error("this is not a text file");
        }

        try
        {
            return reader.ReadDocument();
        }
        catch (Exception error) when (
            error is YamlException or InvalidOperationException or ArgumentException or OverflowException)
        {
            throw reader.Explain(error, text);
        }
    }

    private Node ReadDocument()
    {
        parser.Consume<Events.StreamStart>();
        if (!parser.TryConsume<Events.DocumentStart>(out _))
        {
            return new Scalar(At(1, 1), "");
        }

        var root = ReadNode(0);
        parser.Consume<Events.DocumentEnd>();
        return parser.TryConsume<Events.DocumentStart>(out var second) && ReadNode(0) is not Scalar { IsNull: true }
            ? throw At(second.Start).Error("a second document starts here; a file holds one")
            : root;
    }

    private Node ReadNode(int depth)
    {
        if (parser.TryConsume<Events.AnchorAlias>(out var alias))
        {
            return Follow(alias);
        }

        var start = parser.Current as Events.NodeEvent ?? throw At(parser.Current!.Start).Error("a value is missing here");
        var place = At(start.Start);
        if (depth > MaxDepth)
        {
            throw place.Error($"nested more than {MaxDepth} deep");
        }

        var bracket = start is Events.SequenceStart { Style: Events.SequenceStyle.Flow } ? '['
            : start is Events.MappingStart { Style: Events.MappingStyle.Flow } ? '{' : ' ';
        if (bracket != ' ')
        {
            openBrackets.Push((bracket, place));
        }

        parser.MoveNext();
        var nodesBefore = nodes++;
        Node node = start switch
        {
            Events.Scalar scalar => new Scalar(place, scalar.Value, scalar.Style != ScalarStyle.Plain),
            Events.SequenceStart => ReadSequence(place, depth),
            _ => ReadMapping(place, depth),
        };
        if (bracket != ' ')
        {
            openBrackets.Pop();
        }

        if (node is not Scalar)
        {
            parser.MoveNext();
        }

        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor.Value] = (node, nodes - nodesBefore);
        }

        return node;
    }

    private Node Follow(Events.AnchorAlias alias)
    {
        if (!anchors.TryGetValue(alias.Value.Value, out var anchor))
        {
            throw At(alias.Start).Error($"no anchor {Wording.Quote("&" + alias.Value.Value)} is complete before this alias");
        }

        nodes += anchor.Size;
        aliasedNodes += anchor.Size;
        return aliasedNodes <= MaxAliasedNodes
            ? anchor.Node
            : throw At(alias.Start).Error($"aliases expand to more than {Wording.Count(MaxAliasedNodes)} values");
    }

    private Sequence ReadSequence(Place place, int depth)
    {
        var items = new List<Node>();
        while (parser.Current is not Events.SequenceEnd)
        {
            items.Add(ReadNode(depth + 1));
        }

        return new Sequence(place, items);
    }

    private Mapping ReadMapping(Place place, int depth)
    {
        var entries = new List<Entry>();
        var keys = new Dictionary<string, Place>();
        while (parser.Current is not Events.MappingEnd)
        {
            var written = ReadNode(depth + 1);
            var key = written as Scalar ?? throw written.Place.Error($"expected a key, found {written.Found}");
            if (!keys.TryAdd(key.Text, key.Place))
            {
                throw key.Place.Error(
                    $"the key {Wording.Quote(key.Text)} is repeated; it is already on line {keys[key.Text].Line}");
            }

            entries.Add(new Entry(key, ReadNode(depth + 1)));
        }

        var merge = entries.Find(entry => entry.Key is { Text: "<<", IsQuoted: false });
        var mapping = new Mapping(place, merge is null ? entries : entries.FindAll(entry => !ReferenceEquals(entry, merge)));
        var merged = merge is null ? [] : merge.Value is Sequence list ? list.Items : [merge.Value];
        return merged.Aggregate(mapping, (all, next) =>
            all.Over(next as Mapping ?? throw next.Place.Error("only keys can be merged")));
    }

    private InputException Explain(Exception error, string text)
    {
        var mark = error is YamlException yaml ? yaml.Start : parser.Current?.End ?? Mark.Empty;
        var lines = text.Split('\n');

        // The parser often stops some way from such a slip, even in brackets before it, so the whole text is searched for one.
        var isUnclosed = openBrackets.TryPeek(out var open)
            && lines.ElementAtOrDefault(open.Place.Line - 1)?.Contains(open.Bracket == '[' ? ']' : '}') != true;
        foreach (var (index, line) in isUnclosed ? [] : lines.Index())
        {
            if (Slip().Match(line) is { Success: true } slip)
            {
                return At(index + 1, slip.Index + 1).Error(slip.Value switch
                {
                    "\t" => "a tab indents this line; YAML is indented with spaces",
                    "\u00A0" => "this is a no-break space; type a plain one",
                    ":" => "put a space after the colon",
                    _ => "this fence of ``` is Markdown and no part of the YAML; delete it",
                });
            }
        }

        // The parser looks ahead, so a bracket may be unclosed before it has been reported as open.
        if (openBrackets.Count > 0)
        {
            return open.Place.Error($"this '{open.Bracket}' is not closed, or a comma or quote is missing inside it");
        }

        return At(mark).Error(error is YamlException
            ? $"not valid YAML (check indentation, colons and quotes): {error.Message.ReplaceLineEndings(" ")}"
            : "not valid YAML: a bracket or quote from here on is not closed");
    }

    [GeneratedRegex(@"(?<=^ {0,99})\t(?=\s*[^\s#])|(?<=^[^#]{0,99})\u00A0|(?<=^ {0,99}\w{1,40}):(?=\S)|^```")]
    private static partial Regex Slip();

    private Place At(Mark mark) => At((int)mark.Line, (int)mark.Column);

    private Place At(int line, int column) => hasLines ? new Place(source, Math.Max(line, 1), column) : new Place(source, 0, 0);
}
