using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json.Nodes;

namespace Swarmwright;

/// <summary>
/// What a form needs beside the node: the key that it is read for, how files are opened, and what may be named.
/// </summary>
internal sealed record Reading(string Name, KeyAttribute Key, FileReaders Files, Catalog Catalog)
{
    /// <summary>The keys that stand beside the one that is being read.</summary>
    public IReadOnlyCollection<string> Siblings { get; init; } = [];
}

/// <summary>How values of one C# type are read, checked, written and described.</summary>
internal abstract class Form
{
    private static readonly ConcurrentDictionary<Type, Form> Known = new();

    /// <summary>For the reference page and for messages: "a number".</summary>
    public abstract string Noun { get; }

    public static Form Of(Type type) => Known.GetOrAdd(Nullable.GetUnderlyingType(type) ?? type, Create);

    public abstract object Read(Node node, Reading reading);

    public abstract Node Write(object value);

    public abstract Fault? Check(object value, KeyAttribute key);

    /// <param name="definitions">Where a record's schema is kept, so that it stands once.</param>
    public abstract JsonObject Schema(KeyAttribute key, JsonObject definitions);

    protected InputException Mismatch(Node node, Reading reading, string hint = "") =>
        node.Place.Error($"{reading.Name}: expected {Noun}, found {node.Found}{hint}");

    private static Form Create(Type type)
    {
        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>))
        {
            var item = type.GenericTypeArguments[0];
            return item.GetCustomAttribute<ListedAsAttribute>() is { } own ? (Form)Activator.CreateInstance(own.Form)!
                : item.IsAssignableTo(typeof(INamed)) ? new NamedListForm(item)
                : new ListForm(item);
        }

        return type.IsEnum ? new ChoiceForm(type)
            : type == typeof(double) || type == typeof(float) || type == typeof(int) || type == typeof(long)
                ? new NumberForm(type)
            : type == typeof(bool) ? new SwitchForm()
            : type == typeof(Vector3) || type == typeof(Double3) ? new VectorForm(type == typeof(Double3))
            : type == typeof(Extent) ? new ExtentForm()
            : type == typeof(MeshSource) ? new MeshForm()
            : type == typeof(WeatherSource) ? new WeatherForm()
            : type == typeof(string) ? new TextForm("text", (text, _) => text)
            : type == typeof(Rgb) ? new TextForm("a color", (text, _) => Rgb.Parse(text))
            : TextForm.OfPhrase(type) ?? (Form)new RecordForm(type);
    }
}
