using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Swarmwright.Formats;

/// <summary>JSON in the node-link layout that D3 and NetworkX read.</summary>
internal static class GraphJsonWriter
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static void Write(SelectedGraph graph, Stream file)
    {
        var document = new
        {
            SelectedGraph.Format,
            Directed = true,
            Multigraph = true,
            Graph = new { graph.Name, graph.Scene.Seed, Step = graph.Scene.Steps },
            Nodes = graph.Nodes.Select(node => new
            {
                node.Id,
                Type = graph.NameOf(node),
                Color = graph.ColorOf(node).ToString(),
                node.Parent,
                New = node.IsNew,
                Position = graph.PositionOf(node),
                Velocity = graph.VelocityOf(node),
                Data = new OrderedDictionary<string, double>(graph.Both.ValueNames.Zip(node.Values, KeyValuePair.Create)),
            }),
            Edges = graph.Edges.Select((edge, order) => new
            {
                edge.Source,
                edge.Target,
                edge.Relation,
                Rule = edge.Rule < 0 ? (int?)null : edge.Rule,
                Order = edge.Rule < 0 ? (int?)null : order,
            }),
        };
        JsonSerializer.Serialize(file, document, Options);
        file.Write("\n"u8);
    }
}
