using System.Text.Json.Nodes;

namespace Swarmwright;

/// <summary>A list of objectives, written as a mapping from names of terms to weights.</summary>
/// <remarks>Beside <c>command_terms</c>, unknown names are left to the checks of the whole experiment.</remarks>
internal sealed class ObjectivesForm : Form
{
    private static readonly NumberForm Weight = new(typeof(double));

    public override string Noun => "terms, each with a weight";

    public override object Read(Node node, Reading reading) =>
        (RecordForm.AsMapping(node) ?? throw Mismatch(node, reading, "; write them like { fit: 1, r_c: 0.2 }")).EntriesInAnyCase
        .Select(entry => new Objective(
            reading.Catalog.Find<Term>(entry.Key.Text)?.Name ?? (reading.Siblings.Contains("command_terms")
                ? entry.Key.Text
                : throw entry.Key.Place.Error(Term.Unknown("objective", entry.Key.Text, reading.Catalog))),
            (double)Weight.Read(entry.Value, reading with { Name = entry.Key.Text })))
        .ToArray();

    public override Node Write(object value) => new Mapping(
        default, [.. ((IEnumerable<Objective>)value)
            .Select(item => new Entry(TextForm.Text(item.Name), Weight.Write(item.Weight)))]);

    public override Fault? Check(object value, KeyAttribute key)
    {
        var objectives = (IReadOnlyList<Objective>)value;
        var names = new HashSet<string>();
        return objectives.Select(FindFault).FirstOrDefault(fault => fault is not null)
            ?? (objectives.All(objective => objective.Weight == 0) ? new Fault("needs a term whose weight is not 0") : null);

        Fault? FindFault(Objective objective) =>
            string.IsNullOrWhiteSpace(objective.Name) ? new Fault("an objective needs a name")
            : !names.Add(objective.Name) ? new Fault($"the objective {Wording.Quote(objective.Name)} is repeated")
            : Weight.Check(objective.Weight, key)?.Under(objective.Name);
    }

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) => new()
    {
        ["type"] = "object",
        ["properties"] = new JsonObject(Catalog.Default.All<Term>().Select(term =>
            KeyValuePair.Create<string, JsonNode?>(
                term.Name, new JsonObject { ["type"] = "number", ["description"] = term.Meaning }))),
        ["additionalProperties"] = new JsonObject { ["type"] = "number", ["description"] = "One of `command_terms`." },
    };
}
