using System.Text.RegularExpressions;

namespace Swarmwright;

/// <summary>
/// Rewrites YAML from a file's coordinates to the engine's or back, by the <see cref="VectorKind"/> of each key. It works on
/// the text of the numbers, before any is rounded to a float. What it does not understand it leaves for the reader to refuse.
/// </summary>
internal sealed partial record CoordinateConversion(SceneCoordinates Coordinates, bool ToEngine)
{
    public static CoordinateConversion ToFile(SceneCoordinates coordinates) => new(coordinates, ToEngine: false);

    /// <summary>The way in for the YAML of a scene, whose own keys say what its coordinates are.</summary>
    /// <exception cref="InputException">One of those keys is not valid.</exception>
    public static CoordinateConversion FromFile(Node? scene, Reading reading)
    {
        var keys = (scene as Mapping)?.Entries.Where(entry => Is(entry, "up") || Is(entry, "origin")) ?? [];
        return new(((Scene)Form.Of(typeof(Scene)).Read(new Mapping(default, [.. keys]), reading)).Coordinates, ToEngine: true);
    }

    /// <summary>The one for the keys that lie under this key.</summary>
    public CoordinateConversion Under(Field field) =>
        field.Key.Vector == VectorKind.LocalRecords ? this with { Coordinates = Coordinates with { Origin = default } } : this;

    /// <summary>Converts every key in a record or a list of records.</summary>
    public Node Convert(Node node, Form form) => (node, form) switch
    {
        _ when Coordinates.ChangesNothing => node,
        (Mapping named, NamedListForm list) => WithValues(named, entry => Convert(entry.Value, list.Item)),
        (Mapping only, ListForm list) => Convert(only, list.Item),
        (Sequence items, ListForm list) => items with { Items = [.. items.Items.Select(item => Convert(item, list.Item))] },
        (Mapping keys, RecordForm record) when record == Form.Of(typeof(SiteShape)) => ConvertKeys(WithPlaceOfMesh(keys), record),
        (Mapping keys, RecordForm record) => ConvertKeys(keys, record),
        (Sequence, RecordForm { Shorthand: { } only }) => Convert(node, only),
        _ => node,
    };

    /// <summary>Converts the value of one key.</summary>
    public Node Convert(Node node, Field field) => field.Key.Vector switch
    {
        VectorKind.None or VectorKind.LocalRecords => Under(field).Convert(node, field.Form),
        VectorKind.Unconverted => node,
        var kind => Coordinates.ChangesNothing ? node : ConvertValue(node, kind),
    };

    /// <summary>Converts each <c>at X Y Z</c> in a phrase, or in a rule that is made of phrases.</summary>
    public string ConvertPhrase(string text, VectorKind kind) => Coordinates.ChangesNothing ? text : PlaceInPhrase().Replace(
        text,
        match => ConvertNumbers([.. match.Groups["number"].Captures.Select(number => number.Value)], kind) is { } numbers
            ? $"at {string.Join(' ', numbers)}"
            : match.Value);

    private static Mapping WithValues(Mapping mapping, Func<Entry, Node> valueOf) =>
        mapping with { Entries = [.. mapping.Entries.Select(entry => entry with { Value = valueOf(entry) })] };

    private static bool Is(Entry entry, string? key) => entry.Key.Text.Equals(key, StringComparison.OrdinalIgnoreCase);

    private Mapping ConvertKeys(Mapping keys, RecordForm record) => WithValues(keys, entry =>
        record.Fields.FirstOrDefault(field => Is(entry, field.Name)) is { } own ? Convert(entry.Value, own)
        : record.Fields.FirstOrDefault(field => Is(entry, field.Key.DefaultsKey)) is { Form: ListForm list }
            ? Convert(entry.Value, list.Item)
            : entry.Value);

    /// <summary>
    /// Spells out the <c>at</c> of a mesh that has no <c>fit</c>. Left out of a file, it is the file's zero, so that the mesh
    /// stays where it was drawn. Any other position that is left out is the scene's origin.
    /// </summary>
    private Mapping WithPlaceOfMesh(Mapping shape)
    {
        var zero = new Sequence(shape.Place, [.. Enumerable.Repeat(new Scalar(shape.Place, "0"), 3)]);
        return Coordinates.HasOrigin && Has("mesh") && !Has("fit") && shape.Find("at") is null
            ? shape with { Entries = [.. shape.Entries, new Entry(new Scalar(shape.Place, "at"), zero)] }
            : shape;

        bool Has(string key) => shape.Find(key)?.Value is Scalar { IsNull: false };
    }

    private Node ConvertValue(Node node, VectorKind kind) => node switch
    {
        Scalar height when kind == VectorKind.Height => height with
        {
            Text = ExactDecimal.Sum(height.Text, negated: false, (ToEngine ? -1 : 1) * Coordinates.EngineOrigin.Y) ?? height.Text,
        },
        Scalar phrase => phrase with { Text = ConvertPhrase(phrase.Text, kind), Original = phrase.Text },
        Sequence { Items: [Scalar x, Scalar y, Scalar z] } vector
            when ConvertNumbers([x.Text, y.Text, z.Text], kind) is { } texts => vector with
            {
                // Each number keeps its place in the file, for messages.
                Items = [.. (Coordinates.Up == VerticalAxis.Z ? new[] { x, z, y } : [x, y, z])
                    .Zip(texts, (number, text) => number with { Text = text })],
            },
        Sequence list => list with { Items = [.. list.Items.Select(item => ConvertValue(item, kind))] },
        _ => node,
    };

    /// <summary>The file's Z-up x, y and z are the engine's x, -z and y.</summary>
    /// <returns>Null unless all are numbers.</returns>
    private string[]? ConvertNumbers(string[] numbers, VectorKind kind)
    {
        var isTurned = Coordinates.Up == VerticalAxis.Z;
        var shift = kind != VectorKind.Position ? default : ToEngine ? Coordinates.EngineOrigin * -1 : Coordinates.Origin;
        string[] converted =
        [
            .. Enumerable.Range(0, 3).Select(axis => ExactDecimal.Sum(
                numbers[isTurned && axis > 0 ? 3 - axis : axis],
                negated: isTurned && kind != VectorKind.Size && axis == (ToEngine ? 2 : 1),
                shift[axis])).OfType<string>(),
        ];
        return converted.Length == 3 ? converted : null;
    }

    [GeneratedRegex(@"(?<!\S)at(\s+(?<number>[-+.0-9][^\s,:]*)){3}", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PlaceInPhrase();
}
