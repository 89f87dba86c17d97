using System.Text.Json.Nodes;

namespace Swarmwright.Studio;

/// <summary>What the page's completion, sliders and download menu are made from.</summary>
internal sealed record SceneKeys(
    JsonNode Schema,
    Dictionary<string, string?> SceneDefaults,
    Dictionary<string, string?> AgentDefaults,
    Dictionary<string, string?> PrintDefaults,
    IEnumerable<string> CubeBuilderKeys,
    IEnumerable<string> GraphNodeKeys,
    IEnumerable<string> Formats)
{
    public static void Map(IEndpointRouteBuilder api) => api.MapGet("/keys", () => new SceneKeys(
        Schema: JsonNode.Parse(SceneDocument.Kind.Schema())!,
        SceneDefaults: DefaultsOf<Scene>(),
        AgentDefaults: DefaultsOf<AgentType>(),
        PrintDefaults: DefaultsOf<PrintSettings>(),
        CubeBuilderKeys: CubeChecks.KeysInUse,
        GraphNodeKeys: GraphChecks.KeysOfNodes,
        Formats: StructureFormat.All.Select(format => format.Extension)));

    private static Dictionary<string, string?> DefaultsOf<T>() =>
        ((RecordForm)Form.Of(typeof(T))).Fields.ToDictionary(field => field.Name, field => field.DefaultText);
}
