using System.Reflection;
using System.Text.Json.Nodes;

namespace Swarmwright;

/// <summary>A record whose properties carry <see cref="KeyAttribute"/>. Keys are read in any letter case.</summary>
internal class RecordForm : Form
{
    private readonly Type type;

    public RecordForm(Type type)
    {
        this.type = type;
        var blank = Activator.CreateInstance(type);
        Fields =
        [
            .. from property in type.GetProperties()
               let key = property.GetCustomAttribute<KeyAttribute>()
               where key is not null
               orderby property.MetadataToken
               let name = key.Name ?? Wording.SnakeCase(property.Name)
               select new Field(name, key, property.PropertyType, property.GetValue(blank), property.GetValue, property.SetValue)
               {
                   Gene = property.GetCustomAttribute<GeneAttribute>() ?? GeneAttribute.Usual,
                   Slider = property.GetCustomAttribute<SliderAttribute>(),
               },
        ];
    }

    /// <summary>The record's own, without those of the catalog.</summary>
    public IReadOnlyList<Field> Fields { get; }

    /// <summary>The key that <see cref="KeyAttribute.IsShorthand"/>, if one is.</summary>
    public Field? Shorthand => Fields.FirstOrDefault(own => own.Key.IsShorthand);

    public override string Noun => "keys and values";

    /// <summary>A key with nothing after it is an empty mapping.</summary>
    public static Mapping? AsMapping(Node node) =>
        node is Scalar { IsNull: true } ? new Mapping(node.Place, []) : node as Mapping;

    public IReadOnlyList<Field> FieldsWith(Catalog catalog) => type.IsAssignableTo(typeof(IHasCatalogKeys))
        ? [.. Fields, .. catalog.All<IKeyEntry>().Where(entry => entry.Record == type).Select(entry => entry.Field)]
        : Fields;

    public override object Read(Node node, Reading reading) => Read(node, null, reading);

    /// <param name="defaults">A record of this type that gives the values of keys that are left out.</param>
    public object Read(Node node, object? defaults, Reading reading)
    {
        node = node is Sequence && Shorthand is { } only ? new Mapping(node.Place, [new(new(node.Place, only.Name), node)])
            : node;
        var mapping = AsMapping(node) ?? throw Mismatch(node, reading);
        var fields = FieldsWith(reading.Catalog);
        var given = Match(mapping, fields);
        var record = Activator.CreateInstance(type)!;
        foreach (var field in fields)
        {
            if (given.TryGetValue(field.Name, out var value))
            {
                var own = reading with { Name = field.Name, Key = field.Key, Siblings = given.Keys };
                field.Set(record, ReadField(field, value, given, own));
            }
            else if (field.Key.Required)
            {
                throw mapping.Place.Error($"the key '{field.Name}' is missing");
            }
            else if (defaults is not null)
            {
                field.Set(record, field.Get(defaults));
            }
        }

        return record;
    }

    public override Node Write(object value) => new Mapping(
        default,
        [
            .. from field in Fields
               let own = field.Get(value)
               where own is not null && (field.Key.AlwaysWritten || field.Key.Required || !own.Equals(field.Default))
               let node = field.Form.Write(own)
               where field.Default is null || node is not (Sequence { Items: [] } or Mapping { Entries: [] })
               select new Entry(new Scalar(default, field.Name), node),
            .. from added in (value as IHasCatalogKeys)?.CatalogKeys ?? []
            select new Entry(new Scalar(default, added.Key), Of(typeof(double)).Write(added.Value)),
        ]);

    public override Fault? Check(object value, KeyAttribute key)
    {
        foreach (var field in Fields)
        {
            var own = field.Get(value);
            var fault = !field.Key.Required && Equals(own, field.Default) ? null
                : own is null ? new Fault("is null")
                : field.Form.Check(own, field.Key);
            if (fault is not null)
            {
                return fault.Under(field.Name);
            }
        }

        return null;
    }

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions)
    {
        if (!definitions.ContainsKey(type.Name))
        {
            definitions[type.Name] = Definition(definitions);
        }

        var whole = new JsonObject { ["$ref"] = $"#/$defs/{type.Name}" };
        return Shorthand is { } only ? new() { ["anyOf"] = new JsonArray(whole, only.Form.Schema(only.Key, definitions)) }
            : whole;
    }

    public JsonObject Definition(JsonObject definitions)
    {
        var properties = new JsonObject();
        foreach (var field in FieldsWith(Catalog.Default))
        {
            if (field.Key.DefaultsKey is { } defaultsKey)
            {
                properties[defaultsKey] = ((ListForm)field.Form).Item.Schema(field.Key, definitions);
            }

            var schema = field.Form.Schema(field.Key, definitions);
            schema["description"] = field.Key.Description + (field.DefaultText is { } text ? $" Default: {text}." : "");
            properties[field.Name] = schema;
        }

        var required = Fields.Where(field => field.Key.Required).Select(field => (JsonNode)field.Name).ToArray();
        return new JsonObject
        {
            ["type"] = required.Length > 0 ? "object" : new JsonArray("object", "null"),
            ["properties"] = properties,
            ["required"] = new JsonArray(required),
            ["additionalProperties"] = false,
        };
    }

    private static object? ReadField(Field field, Node value, Dictionary<string, Node> given, Reading reading)
    {
        if (field.Key.DefaultsKey is { } defaultsKey && given.TryGetValue(defaultsKey, out var defaults))
        {
            var shared = AsMapping(defaults)
                ?? throw defaults.Place.Error($"{defaultsKey}: expected keys, found {defaults.Found}");
            return ((NamedListForm)field.Form).Read(value, shared, reading);
        }

        // An explicit null leaves an optional key out. A bare key does not: `color: #e88` is a mistake worth a message.
        return field.Default is null && value is Scalar { IsNull: true, Text: not "" } ? null : field.Form.Read(value, reading);
    }

    /// <summary>The section of this record that has such a key.</summary>
    private Field? HomeOf(string key) =>
        Fields.FirstOrDefault(field => field.Form is RecordForm section && section.Fields.Any(inner => inner.Name == key));

    private string? AdviceOn(string key) => type.GetCustomAttributes<NotAKeyAttribute>()
        .FirstOrDefault(mistake => mistake.Name.Equals(key, StringComparison.OrdinalIgnoreCase))?.Advice;

    private Dictionary<string, Node> Match(Mapping mapping, IReadOnlyList<Field> fields)
    {
        var known = fields.Select(field => field.Name).Concat(fields.Select(field => field.Key.DefaultsKey).OfType<string>())
            .ToList();
        var given = new Dictionary<string, Node>();
        foreach (var (key, value) in mapping.EntriesInAnyCase)
        {
            var name = known.Find(name => name.Equals(key.Text, StringComparison.OrdinalIgnoreCase));
            if (name is null)
            {
                var hint = key.Text.Length > 0 && key.Text.All(char.IsAsciiDigit)
                    ? value is Scalar { IsNull: true }
                        ? "write decimals with a point, not a comma, and thousands with no separator"
                        : "this is not written as a list, so leave the position out"
                    : key.Text.Contains(':') ? "put a space after the colon"
                    : HomeOf(key.Text) is { } home ? $"it belongs under '{home.Name}'"
                        + (Wording.FindNear(key.Text, known) is { } near ? $", and the nearest key here is '{near}'" : "")
                    : AdviceOn(key.Text) ?? Wording.Suggest(key.Text, known, "valid key");
                throw key.Place.Error($"unknown key {Wording.Quote(key.Text)}; {hint}");
            }

            if (!given.TryAdd(name, value))
            {
                throw key.Place.Error($"the key '{name}' is repeated");
            }
        }

        return given;
    }
}
