using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>
/// The nodes where they are, with their predicates and what they have built, from the side that the scene's pictures show.
/// </summary>
internal sealed class SpacePanel
{
    private readonly GraphCanvas drawing;
    private readonly SelectedGraph graph;
    private readonly Structure structure;
    private readonly Matrix4x4 view;
    private readonly Vector2 shift;
    private readonly float scale = 1;

    public SpacePanel(GraphCanvas drawing, SKRect box, SelectedGraph graph)
    {
        (this.drawing, this.graph, structure) = (drawing, graph, graph.Both.Structure);
        view = Matrix4x4.CreateRotationY((float)double.DegreesToRadians(-graph.Scene.Picture.Azimuth))
            * Matrix4x4.CreateRotationX((float)double.DegreesToRadians(graph.Scene.Picture.Elevation))
            * Matrix4x4.CreateScale(1, -1, 1);
        var seen = graph.Nodes.Select(node => node.Position)
            .Concat(structure.Nodes.Select(point => point.Position))
            .Concat(structure.Elements.Select(element => element.Position))
            .Aggregate(Bounds.Empty, (all, point) => all.Include(new Vector3(Project(point), 0)));
        scale = seen.LongestSide > 0 ? box.Width * 0.9f / seen.LongestSide : 1;
        shift = new Vector2(box.MidX, box.MidY) - new Vector2(seen.Center.X, seen.Center.Y) * scale;
    }

    public void Draw(Dictionary<string, SKColor> colors)
    {
        foreach (var point in GraphSheet.Sample(structure.Nodes).Where(point => point.Parent >= 0))
        {
            var faded = GraphCanvas.ColorOf(structure.ColorOf(point.Type, point.Step).Mix(Theme.Card, 0.6f));
            var width = Math.Clamp(point.Radius * scale, 0.6f, 3);
            drawing.Line(Project(structure.Nodes[point.Parent].Position), Project(point.Position), faded, width);
        }

        foreach (var element in GraphSheet.Sample(structure.Elements))
        {
            var reach = Math.Clamp(MathF.Cbrt(element.Size.X * element.Size.Y * element.Size.Z) * scale * 0.4f, 1, 3.5f);
            drawing.Square(
                Project(element.Position), reach,
                GraphCanvas.ColorOf(structure.ColorOf(element.Type, element.Step)).WithAlpha(190));
        }

        var places = graph.Nodes.ToDictionary(node => node.Id, node => Project(node.Position));
        foreach (var edge in GraphSheet.Sample(graph.Edges).Where(edge => edge.Source != edge.Target))
        {
            var color = colors[edge.Relation].WithAlpha(RingPanel.OpacityFor(graph.Edges.Count * 2));
            drawing.Line(places[edge.Source], places[edge.Target], color, 1);
        }

        var standing = graph.Scene.Graph?.Genotypes.Where(genotype => genotype.StandsAs is not null)
            .Select(genotype => genotype.Name).ToHashSet();
        List<GraphNode> flying = [.. graph.Nodes.Where(node => standing?.Contains(graph.NameOf(node)) != true)];
        var length = Math.Clamp(160 / MathF.Sqrt(flying.Count + 1), 3, 14);
        foreach (var node in GraphSheet.Sample(flying))
        {
            var ahead = Vector3.TransformNormal(node.Velocity, view).AsVector2();
            var arrow = (ahead.Length() > 0 ? Vector2.Normalize(ahead) : -Vector2.UnitY) * length;
            drawing.Arrowhead(places[node.Id] + arrow * 0.6f, arrow, GraphCanvas.ColorOf(graph.ColorOf(node)));
        }
    }

    private Vector2 Project(Vector3 point) => Vector3.Transform(point, view).AsVector2() * scale + shift;
}
