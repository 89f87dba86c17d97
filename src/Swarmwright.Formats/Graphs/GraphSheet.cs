using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>The predicate graph, the performance graph and the space, side by side, each with its key.</summary>
internal sealed class GraphSheet
{
    /// <summary>Beyond this many marks of one kind, a panel draws an even sample, and says so.</summary>
    public const int MaxMarks = 40_000;

    private const int Side = 600, Gap = 20, Margin = 36, Top = 116, KeyRows = 4, KeyRowHeight = 24;

    private static readonly SKColor[] RelationColors =
        [Theme.Series[1], Theme.Series[0], .. Theme.Series.Skip(2), new(0x44, 0x59, 0x7e), new(0xd9, 0x8c, 0x8c), Theme.Faint];

    private readonly GraphSnapshot graphs;
    private readonly SelectedGraph[] shown;

    private GraphSheet(GraphSnapshot graphs) => (this.graphs, shown) = (graphs, SelectedGraph.AllOf(graphs));

    private int Width => (shown.Length + 1) * (Side + Gap) - Gap + 2 * Margin;

    private static int Height => Top + Side + KeyRows * KeyRowHeight + Margin;

    public static void WritePng(GraphSnapshot graphs, Stream file)
    {
        var sheet = new GraphSheet(graphs);
        using var bitmap = new SKBitmap(sheet.Width, Height, SKColorType.Rgba8888, SKAlphaType.Opaque);
        using var canvas = new SKCanvas(bitmap);
        sheet.Draw(canvas);
        bitmap.Encode(file, SKEncodedImageFormat.Png, 100);
    }

    public static void WriteSvg(GraphSnapshot graphs, Stream file)
    {
        var sheet = new GraphSheet(graphs);
        using var canvas = SKSvgCanvas.Create(SKRect.Create(sheet.Width, Height), file);
        sheet.Draw(canvas);
    }

    public static IEnumerable<T> Sample<T>(IReadOnlyList<T> marks) => marks.Count <= MaxMarks
        ? marks
        : Enumerable.Range(0, MaxMarks).Select(index => marks[(int)((long)index * marks.Count / MaxMarks)]);

    private static SKRect Panel(GraphCanvas drawing, int column, string title, string facts)
    {
        var box = SKRect.Create(Margin + column * (Side + Gap), Top, Side, Side);
        drawing.Card(box);
        drawing.Write(title, new Vector2(box.Left + 2, Top - 14), 20, Theme.Text, bold: true);
        drawing.Write(facts, new Vector2(box.Right - 2 - GraphCanvas.WidthOf(facts, 15), Top - 14), 15, Theme.Faint);
        return box;
    }

    private static void WriteKey(
        GraphCanvas drawing, SKRect panel, IEnumerable<(string Name, int Count, SKColor Color)> entries, bool ofNodes)
    {
        var (x, row) = (panel.Left + 2, 1);
        foreach (var (name, count, color) in entries)
        {
            var text = $"{(name.Length > 48 ? name[..48] + "…" : name)}  ({Wording.Count(count)})";
            var width = 24 + GraphCanvas.WidthOf(text, 15);
            (x, row) = x + width > panel.Right ? (panel.Left + 2, row + 1) : (x, row);
            var middle = new Vector2(x + 8, panel.Bottom + row * KeyRowHeight - 3);
            if (row > KeyRows)
            {
                drawing.Write("and more", new Vector2(x, middle.Y + 5), 15, Theme.Faint);
                return;
            }

            var reach = new Vector2(ofNodes ? 0.01f : 7, 0);
            drawing.Line(middle - reach, middle + reach, color, ofNodes ? 11 : 3);
            drawing.Write(text, new Vector2(x + 22, middle.Y + 5), 15, Theme.Text);
            x += width + 18;
        }
    }

    private void Draw(SKCanvas canvas)
    {
        using var drawing = new GraphCanvas(canvas);
        var (scene, layout) = (graphs.Structure.Scene, new RingLayout(graphs));
        canvas.Clear(Theme.Paper);
        var stopped = graphs.LimitReached is { } limit
            ? $"  ·  edges are missing: limits.{Wording.SnakeCase(limit.ToString())} is reached"
            : "";
        var heading = $"After {Wording.Count(scene.Steps, "step")}  ·  seed {Wording.Number(scene.Seed!.Value)}{stopped}";
        drawing.Write(heading, new Vector2(Margin + 2, 54), 24, Theme.Faint);
        Dictionary<string, SKColor>? predicateColors = null;
        foreach (var (column, graph) in shown.Index())
        {
            var sampled = graph.Edges.Count > MaxMarks ? $", {Wording.Count(MaxMarks)} drawn" : "";
            var facts = $"{Wording.Count(graph.Nodes.Count(), "node")}, {Wording.Count(graph.Edges.Count, "edge")}{sampled}";
            var box = Panel(drawing, column, graph.Title, facts);
            var colors = graph.Relations.Index()
                .ToDictionary(name => name.Item, name => RelationColors[name.Index % RelationColors.Length]);
            var counts = graph.Edges.CountBy(edge => edge.Relation).ToDictionary();
            predicateColors ??= colors;
            new RingPanel(drawing, box, layout).Draw(graph, colors, counts);
            var key = graph.Relations.Where(counts.ContainsKey).Select(name => (name, counts[name], colors[name]));
            WriteKey(drawing, box, key, ofNodes: false);
        }

        var space = Panel(drawing, shown.Length, "Space", $"with the edges of the {shown[0].Title.ToLowerInvariant()}");
        new SpacePanel(drawing, space, shown[0]).Draw(predicateColors!);
        var types = shown[0].Nodes.GroupBy(node => node.Type).OrderBy(nodes => nodes.Key)
            .Select(nodes =>
                (shown[0].NameOf(nodes.First()), nodes.Count(), GraphCanvas.ColorOf(shown[0].ColorOf(nodes.First()))));
        WriteKey(drawing, space, types, ofNodes: true);
    }
}
