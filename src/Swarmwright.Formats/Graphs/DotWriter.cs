using static System.FormattableString;

namespace Swarmwright.Formats;

/// <summary>The language of Graphviz.</summary>
internal static class DotWriter
{
    public static void Write(SelectedGraph graph, Stream file)
    {
        using var dot = new StreamWriter(file, leaveOpen: true) { NewLine = "\n" };
        dot.WriteLine($"digraph {graph.Name} {{");
        dot.WriteLine(
            Invariant($"  graph [format={SelectedGraph.Format}, seed={graph.Scene.Seed}, step={graph.Scene.Steps}, overlap=false];"));
        foreach (var node in graph.Nodes)
        {
            var numbers = graph.NumbersOf(node).Select(entry => $", {Quoted(entry.Name)}={Quoted(entry.Number)}");
            var (name, style) = (graph.NameOf(node), node.IsNew ? ", new=true, style=dashed" : "");
            dot.Write(Invariant(
                $"  {node.Id} [label={Label(Invariant($"{name} {node.Id}"))}, type={Quoted(name)}, parent={node.Parent}"));
            dot.WriteLine($", color=\"{graph.ColorOf(node)}\"{style}{string.Concat(numbers)}];");
        }

        foreach (var (order, edge) in graph.Edges.Index())
        {
            var performance = edge.Rule < 0 ? "" : Invariant($", rule={edge.Rule}, order={order}");
            dot.WriteLine(Invariant($"  {edge.Source} -> {edge.Target} [label={Label(edge.Relation)}{performance}];"));
        }

        dot.WriteLine("}");
    }

    private static string Quoted(string text) =>
        $"\"{text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\"";

    /// <summary>Graphviz reads entities in what it shows.</summary>
    private static string Label(string text) => Quoted(text.Replace("&", "&amp;", StringComparison.Ordinal));
}
