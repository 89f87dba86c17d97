using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Swarmwright.Formats;

/// <summary>Writes a graph in DOT, the language of Graphviz.</summary>
internal static partial class DotWriter
{
    public static void Write(SelectedGraph graph, Stream file)
    {
        using var dot = new StreamWriter(file, leaveOpen: true) { NewLine = "\n" };
        dot.WriteLine($"digraph {graph.Name} {{");
        dot.WriteLine(Invariant(
            $"  graph [format={SelectedGraph.Format}, seed={graph.Scene.Seed}, step={graph.Scene.Steps}, overlap=false];"));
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

    /// <summary>
    /// In quotes, Graphviz keeps every backslash but one that escapes a quote. So a lone backslash before a quote cannot stand
    /// there: it goes between angle brackets, and the parts are joined with +.
    /// </summary>
    private static string Quoted(string text) => string.Join(
        @" + <\> + ",
        LoneBackslashBeforeQuote().Split(text).Select(part => $"\"{part.Replace("\"", "\\\"", StringComparison.Ordinal)}\""));

    /// <summary>In what it shows, Graphviz reads entities and escapes such as \n.</summary>
    private static string Label(string text) =>
        Quoted(text.Replace("&", "&amp;", StringComparison.Ordinal).Replace(@"\", @"\\", StringComparison.Ordinal));

    [GeneratedRegex("""(?<=(?:^|[^\\])(?:\\\\)*)\\(?="|$)""")]
    private static partial Regex LoneBackslashBeforeQuote();
}
