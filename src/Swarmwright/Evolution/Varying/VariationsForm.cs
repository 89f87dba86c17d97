using System.Text.Json.Nodes;

namespace Swarmwright;

/// <summary>A list of variations, written as a mapping from paths to how each varies.</summary>
internal sealed class VariationsForm : Form
{
    private const string Ways = "[MIN, MAX], { one_of: [...] }, numbers or free";

    private static readonly NumberForm Bound = new(typeof(double));

    public override string Noun => "paths, each with how it varies";

    public override object Read(Node node, Reading reading) =>
        (RecordForm.AsMapping(node) ?? throw Mismatch(node, reading, "; write them like { agents.A.sight: [2, 8] }")).Entries
        .Select(entry => Read(entry.Key.Text, entry.Value, reading with { Name = entry.Key.Text })).ToArray();

    public override Node Write(object value) => new Mapping(
        default,
        [.. ((IEnumerable<Variation>)value).Select(variation => new Entry(TextForm.Text(variation.Path), Write(variation)))]);

    /// <summary>Only the scene tells whether a path is right, so <see cref="VariedParts"/> checks that.</summary>
    public override Fault? Check(object value, KeyAttribute key) => SceneChecks.First(
        (IReadOnlyList<Variation>)value,
        variation => variation switch
        {
            { Kind: VariationKind.Range, Range: var (min, max) } when !(min < max) =>
                new Fault("the first number of a range must be below the second"),
            { Kind: VariationKind.OneOf, Choices.Count: < 2 } => new Fault("one_of needs at least two values"),
            _ => null,
        },
        variation => variation.Path);

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) => JsonNode.Parse("""
        {
          "type": "object",
          "additionalProperties": {
            "anyOf": [
              { "type": "array", "items": { "type": "number" }, "minItems": 2, "maxItems": 2 },
              { "type": "object", "properties": { "one_of": { "type": "array" } }, "required": ["one_of"], "additionalProperties": false },
              { "enum": ["numbers", "free"] }
            ]
          }
        }
        """)!.AsObject();

    private static Variation Read(string path, Node how, Reading reading) => how switch
    {
        Sequence { Items: [var min, var max] } =>
            Variation.Between(path, (double)Bound.Read(min, reading), (double)Bound.Read(max, reading)),
        Mapping { Entries: [_] } keys when keys.Find("one_of")?.Value is Sequence choices =>
            Variation.OneOf(path, [.. choices.Items]),
        Scalar word when word.Text.Equals("numbers", StringComparison.OrdinalIgnoreCase) => Variation.Numbers(path),
        Scalar word when word.Text.Equals("free", StringComparison.OrdinalIgnoreCase) => Variation.Free(path),
        _ => throw how.Place.Error($"{path}: expected {Ways}, found {how.Found}"
            + (how is Mapping ? "; write a path as one key, with dots" : "")),
    };

    private static Node Write(Variation variation) => variation.Kind switch
    {
        VariationKind.Range => new Sequence(default, [Bound.Write(variation.Range.Min), Bound.Write(variation.Range.Max)]),
        VariationKind.OneOf =>
            new Mapping(default, [new Entry(TextForm.Text("one_of"), new Sequence(default, variation.Choices))]),
        _ => TextForm.Text(Wording.SnakeCase(variation.Kind.ToString())),
    };
}
