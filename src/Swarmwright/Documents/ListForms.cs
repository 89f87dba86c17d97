using System.Collections;
using System.Text.Json.Nodes;

namespace Swarmwright;

internal class ListForm(Type itemType) : Form
{
    public Form Item { get; } = Of(itemType);

    public override string Noun => "a list";

    public override object Read(Node node, Reading reading) => node switch
    {
        Sequence sequence => ToArray(sequence.Items.Select(item => Item.Read(item, reading))),
        Scalar { IsNull: true } => ToArray([]),
        Scalar when Item is TextForm => ToArray([Item.Read(node, reading)]),
        Mapping when Item is RecordForm => ToArray([Item.Read(node, reading)]),
        _ => throw Mismatch(node, reading, "; start each item with '- '"),
    };

    public override Node Write(object value) =>
        new Sequence(default, [.. ((IEnumerable)value).Cast<object>().Select(Item.Write)]);

    public override Fault? Check(object value, KeyAttribute key)
    {
        var index = 0;
        foreach (var item in (IEnumerable)value)
        {
            if ((item is null ? new Fault("is null") : Item.Check(item, key)) is { } fault)
            {
                return fault.Under((item as INamed)?.Name ?? Wording.Number(index));
            }

            index++;
        }

        return key.Required && index == 0 ? new Fault("needs at least one entry") : null;
    }

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions)
    {
        var list = new JsonObject { ["type"] = "array", ["items"] = Item.Schema(key, definitions) };
        return Item is TextForm or RecordForm ? new() { ["anyOf"] = new JsonArray(list, Item.Schema(key, definitions)) } : list;
    }

    protected Array ToArray(IEnumerable<object> items)
    {
        object[] all = [.. items];
        var typed = Array.CreateInstance(itemType, all.Length);
        Array.Copy(all, typed, all.Length);
        return typed;
    }
}

/// <summary>A list of <see cref="INamed"/> records, written as a mapping from their names.</summary>
internal sealed class NamedListForm(Type itemType) : ListForm(itemType)
{
    private const int MaxNames = 1000;
    private readonly System.Reflection.PropertyInfo name = itemType.GetProperty(nameof(INamed.Name))!;

    public override string Noun => "names, each with its keys";

    public override object Read(Node node, Reading reading) => Read(node, null, reading);

    public object Read(Node node, Mapping? defaults, Reading reading)
    {
        var entries = RecordForm.AsMapping(node)?.Entries ?? throw Mismatch(node, reading);
        if (entries.Count > MaxNames)
        {
            throw entries[MaxNames].Key.Place.Error($"{reading.Name}: at most {Wording.Count(MaxNames)} names are allowed");
        }

        // Read once and shared: a long list among the defaults is not read again for every name.
        var shared = defaults is null ? null : Item.Read(defaults, reading with { Name = reading.Key.DefaultsKey! });
        return ToArray(entries.Select(entry =>
        {
            var item = ((RecordForm)Item).Read(entry.Value, shared, reading with { Name = Wording.Quote(entry.Key.Text) });
            name.SetValue(item, entry.Key.Text);
            return item;
        }));
    }

    public override Node Write(object value) => new Mapping(
        default, [.. ((IEnumerable<INamed>)value).Select(item => new Entry(TextForm.Text(item.Name), Item.Write(item)))]);

    public override Fault? Check(object value, KeyAttribute key)
    {
        var names = new HashSet<string>();
        foreach (var item in ((IEnumerable)value).OfType<INamed>())
        {
            if (string.IsNullOrWhiteSpace(item.Name) || item.Name.Length > 100 || item.Name.Any(char.IsControl))
            {
                return new Fault($"a name is one line of 1 to 100 characters, unlike {Wording.Quote(item.Name)}");
            }

            if (!names.Add(item.Name))
            {
                return new Fault($"the name {Wording.Quote(item.Name)} is repeated");
            }
        }

        return base.Check(value, key);
    }

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) =>
        new() { ["type"] = "object", ["additionalProperties"] = Item.Schema(key, definitions) };
}
