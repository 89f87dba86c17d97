using System.Text.Json.Nodes;

namespace Swarmwright.Studio;

/// <summary>What the page's completion, sliders and download menu are made from.</summary>
/// <param name="FlockFormats">Those that can hold a scene in which nothing is built.</param>
/// <param name="FrameFormats">Further ones, for a scene with a frame.</param>
internal sealed record SceneKeys(
    JsonNode Schema,
    Dictionary<string, string?> SceneDefaults,
    Dictionary<string, string?> AgentDefaults,
    Dictionary<string, string?> PrintDefaults,
    IEnumerable<string> CubeBuilderKeys,
    IEnumerable<string> GraphNodeKeys,
    IEnumerable<string> Formats,
    IEnumerable<string> FlockFormats,
    IEnumerable<string> FrameFormats,
    IEnumerable<SliderRange> Sliders)
{
    public static void Map(IEndpointRouteBuilder api) => api.MapGet("/keys", () => new SceneKeys(
        Schema: JsonNode.Parse(SceneDocument.Kind.Schema())!,
        SceneDefaults: DefaultsOf<Scene>(),
        AgentDefaults: DefaultsOf<AgentType>(),
        PrintDefaults: DefaultsOf<PrintSettings>(),
        CubeBuilderKeys: [.. CubeChecks.KeysInUse, .. Urges],
        GraphNodeKeys: [.. GraphChecks.KeysOfNodes, .. Urges],
        Formats: StructureFormat.All.Where(format => !format.IsForFrames).Select(format => format.Extension),
        FrameFormats: StructureFormat.All.Where(format => format.IsForFrames).Select(format => format.Extension),
        FlockFormats: StructureFormat.All.Where(format => format.Needs < RequiredContent.Building)
            .Select(format => format.Extension),
        Sliders: from field in FieldsOf<Scene>().Concat(FieldsOf<AgentType>()).Concat(FieldsOf<PrintSettings>())
                 where field.Slider is not null
                 orderby field.Slider!.Group
                 select SliderRange.Of(field, field.Slider!)));

    private static IEnumerable<string> Urges => Catalog.Default.All<Urge>().Select(urge => urge.Name);

    private static IEnumerable<Field> FieldsOf<T>() => ((RecordForm)Form.Of(typeof(T))).FieldsWith(Catalog.Default);

    private static Dictionary<string, string?> DefaultsOf<T>() =>
        FieldsOf<T>().ToDictionary(field => field.Name, field => field.DefaultText);
}

/// <param name="Group">The heading that it stands under.</param>
/// <param name="Min">Both ends are 0 for a key that is no number.</param>
internal sealed record SliderRange(string Key, string Group, double Min, double Max, string? Unit)
{
    public static SliderRange Of(Field field, SliderAttribute slider) => new(
        field.Name,
        slider.Group == SliderGroup.SightAndFlight ? "Sight and flight" : slider.Group.ToString(),
        slider.Min,
        slider.Max,
        field.Key.Unit ?? field.Key.Dimension switch { Dimension.Seconds => "s", Dimension.Steps => "steps", _ => null });
}
