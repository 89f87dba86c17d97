namespace Swarmwright.Tests;

internal static class GraphScenes
{
    /// <summary>Types A, B and C that see 5 all round, in steps of one second. The genotypes begin on line 6.</summary>
    public static string Text(string genotypes, string start, string more = "", string order = "oldest_first") => $$"""
        seed: 1
        dt: 1
        defaults: { view_angle: 3.2, sight: 5, max_speed: 100, max_acceleration: 100 }
        agents: { A: {}, B: {}, C: {} }
        graph: { order: {{order}}, genotypes: {
          {{genotypes.ReplaceLineEndings("\n  ")}} } }
        start: [{{start}}]
        {{more}}
        """;

    public static Simulation Start(string genotypes, string start, string more = "", string order = "oldest_first") =>
        new(Scene.Parse(Text(genotypes, start, more, order)));

    /// <summary>Nodes at rest on the x axis, written as <c>A0 B2.5</c>.</summary>
    public static string Row(string nodes) =>
        string.Join(
            ", ", nodes.Split(' ').Select(node => $"{{ agent: {node[0]}, at: [{node[1..]}, 0, 0], velocity: [0, 0, 0] }}"));

    public static double[] Values(this Simulation simulation) =>
        [.. simulation.Graphs().Nodes.Where(node => !node.IsNew).Select(node => node.Values[0])];

    public static string Written(this IEnumerable<GraphEdge> edges) =>
        string.Join("; ", edges.Select(edge => $"{edge.Source} {edge.Relation} {edge.Target}"));
}
