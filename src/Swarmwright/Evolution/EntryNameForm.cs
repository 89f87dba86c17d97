using System.Text.Json.Nodes;

namespace Swarmwright;

/// <summary>The name of a search or a genome, which is one of those that the catalog has.</summary>
internal sealed class EntryNameForm<T> : Form where T : CatalogEntry
{
    public override string Noun => Choices(Catalog.Default);

    public static string Choices(Catalog catalog) => Wording.Either([.. catalog.All<T>().Select(entry => entry.Name)]);

    public override object Read(Node node, Reading reading) =>
        reading.Catalog.Find<T>((node as Scalar)?.Text.Trim() ?? "")?.Name
        ?? throw node.Place.Error($"{reading.Name}: expected {Choices(reading.Catalog)}, found {node.Found}");

    public override Node Write(object value) => TextForm.Text((string)value);

    /// <summary>Only the experiment knows its catalog, so <see cref="ExperimentChecks"/> looks the name up.</summary>
    public override Fault? Check(object value, KeyAttribute key) => null;

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) => new()
    {
        ["enum"] = new JsonArray([.. Catalog.Default.All<T>().Select(entry => (JsonNode)entry.Name)]),
        ["anyOf"] = new JsonArray(
            [.. Catalog.Default.All<T>()
                .Select(entry => new JsonObject { ["const"] = entry.Name, ["description"] = entry.Meaning })]),
    };
}
