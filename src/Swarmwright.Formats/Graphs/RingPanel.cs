using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>
/// One graph on its ring: binary edges as arcs with an arrowhead, unary ones as small loops outside their node.
/// </summary>
internal sealed class RingPanel(GraphCanvas drawing, SKRect box, RingLayout layout)
{
    private readonly Vector2 middle = new(box.MidX, box.MidY);
    private readonly float radius = box.Width * 0.41f;

    private float Dot => Math.Clamp(layout.Spacing * radius * 0.36f, 1.2f, 6);

    /// <summary>The more edges there are, the fainter each is, so that a dense group still shows its shading.</summary>
    public static byte OpacityFor(int edges) =>
        (byte)Math.Clamp(3000 / MathF.Sqrt(Math.Min(edges, GraphSheet.MaxMarks) + 1), 16, 220);

    public void Draw(SelectedGraph graph, Dictionary<string, SKColor> colors, Dictionary<string, int> counts)
    {
        var loops = new Dictionary<int, int>();
        foreach (var edge in GraphSheet.Sample(graph.Edges)
            .OrderByDescending(edge => counts[edge.Relation] * (edge.Source == edge.Target ? 0 : 1)))
        {
            if (edge.Source == edge.Target)
            {
                var (nth, size) = (loops[edge.Source] = loops.GetValueOrDefault(edge.Source) + 1, Math.Min(Dot * 0.75f, 3.4f));
                var outward = Vector2.Normalize(layout[edge.Source]) * (Dot + size * (2 * Math.Min(nth, 7) - 1));
                drawing.Ring(PlaceOf(edge.Source) + outward, size, colors[edge.Relation], Math.Min(size * 0.6f, 1.3f));
            }
            else
            {
                DrawArc(edge, colors[edge.Relation].WithAlpha(OpacityFor(counts[edge.Relation])), counts[edge.Relation] <= 400);
            }
        }

        List<GraphNode> nodes = [.. graph.Nodes];
        var inner = Math.Clamp(70 / MathF.Sqrt(nodes.Count), 0.8f, Dot * 0.6f + 0.2f);
        foreach (var node in GraphSheet.Sample(nodes))
        {
            var (place, color) = (PlaceOf(node.Id), GraphCanvas.ColorOf(graph.ColorOf(node)));
            if (layout[node.Id].Length() < 0.95f)
            {
                drawing.Square(place, inner, color);
                continue;
            }

            drawing.Dot(place, Dot, color);
            drawing.Dot(place, node.IsNew ? Dot * 0.6f : 0, Theme.Paper);
        }
    }

    private Vector2 PlaceOf(int id) => middle + layout[id] * radius;

    /// <summary>Arcs bow toward the middle, and a little to their right, so that the two edges of a mutual pair part.</summary>
    private void DrawArc(GraphEdge edge, SKColor color, bool withHead)
    {
        var (from, to) = (layout[edge.Source], layout[edge.Target]);
        var (chord, isOnRim) = (to - from, Math.Abs(to.Length() - 1) < 0.01f);
        var bow = isOnRim ? Math.Min(0.1f + chord.Length() * 0.62f, 0.9f) : 0;
        var control = middle + ((from + to) / 2 * (1 - bow) + new Vector2(-chord.Y, chord.X) * (isOnRim ? 0.07f : 0.2f)) * radius;
        var end = PlaceOf(edge.Target);
        drawing.Curve(PlaceOf(edge.Source), control, end, color, withHead ? 1.3f : 1);
        if (withHead && end != control)
        {
            var heading = Vector2.Normalize(end - control);
            drawing.Arrowhead(end - heading * Dot, heading * 7, color);
        }
    }
}
