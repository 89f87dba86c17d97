namespace Swarmwright.Formats;

/// <summary>The predicate graph or the performance graph, as every format writes it.</summary>
internal sealed record SelectedGraph(GraphSnapshot Both, GraphKind Kind)
{
    /// <summary>The version of the graph files' fields and their names.</summary>
    public const int Format = 1;

    public string Name => Wording.SnakeCase(Kind.ToString());

    public string Title => Both.HasPerformances ? $"{Kind} graph" : "Neighbor graph";

    public IReadOnlyList<string> Relations => Kind == GraphKind.Predicate ? Both.PredicateNames : Both.PerformanceNames;

    public Scene Scene => Both.Structure.Scene;

    public IEnumerable<GraphNode> Nodes => Both.Nodes.Where(node => Kind == GraphKind.Performance || !node.IsNew);

    public IReadOnlyList<GraphEdge> Edges => Kind == GraphKind.Predicate ? Both.Predicates : Both.Performances;

    public static SelectedGraph[] AllOf(GraphSnapshot both) =>
        [.. Enum.GetValues<GraphKind>().Take(both.HasPerformances ? 2 : 1).Select(kind => new SelectedGraph(both, kind))];

    public string NameOf(GraphNode node) => Both.Structure.Types[node.Type].Name;

    /// <summary>The darker of its type's two colors, since graphs are drawn on white.</summary>
    public Rgb ColorOf(GraphNode node) => new[] { 0, int.MaxValue }.Select(step => Both.Structure.ColorOf(node.Type, step))
        .MinBy(color => 3 * color.R + 6 * color.G + color.B);

    /// <summary>The numbers of a node. The user's values get a prefix, so their names cannot clash with ours.</summary>
    public IEnumerable<(string Name, string Number)> NumbersOf(GraphNode node) => NumberNames.Zip(
        PositionOf(node).Select(Wording.Number).Concat(VelocityOf(node).Select(Wording.Number))
            .Concat(node.Values.Select(Wording.Number)));

    /// <summary>In the coordinates of the scene's file.</summary>
    public double[] PositionOf(GraphNode node)
    {
        var at = Scene.Coordinates.PositionToScene(node.Position);
        return [at.X, at.Y, at.Z];
    }

    /// <inheritdoc cref="PositionOf"/>
    public float[] VelocityOf(GraphNode node)
    {
        var velocity = Scene.Coordinates.DirectionToScene(node.Velocity);
        return [velocity.X, velocity.Y, velocity.Z];
    }

    public IEnumerable<string> NumberNames =>
        ["x", "y", "z", "vx", "vy", "vz", .. Both.ValueNames.Select(name => $"data_{name}")];
}
