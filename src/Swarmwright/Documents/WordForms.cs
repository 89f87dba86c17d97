using System.Reflection;
using System.Text.Json.Nodes;

namespace Swarmwright;

/// <summary>
/// Marks a type that is written as a line of speech. It has a static <c>Parse(string)</c> that throws
/// <see cref="FormatException"/>, a <c>ToString</c> that reads back, and one <see cref="UsageAttribute"/> for each wording.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class PhraseAttribute(string noun) : Attribute
{
    public string Noun { get; } = noun;

    /// <summary>
    /// The kind of phrase whose catalog entries add to its wordings. If that is the type itself, the entries also read it.
    /// </summary>
    public Type? Entries { get; init; }
}

/// <summary>One wording of a phrase, for the reference page and for completion in editors.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
internal sealed class UsageAttribute(string example, string meaning) : Attribute
{
    public string Example { get; } = example;

    public string Meaning { get; } = meaning;
}

/// <summary>A value that is one scalar, with a parser of its own.</summary>
internal sealed class TextForm(
    string noun, Func<string, Catalog, object> parse, Func<IEnumerable<UsageAttribute>>? usages = null) : Form
{
    public override string Noun => noun;

    public IReadOnlyList<UsageAttribute> Usages => [.. usages?.Invoke() ?? []];

    public static TextForm? OfPhrase(Type type)
    {
        if (type.GetCustomAttribute<PhraseAttribute>() is not { } phrase)
        {
            return null;
        }

        var parse = type.GetMethod("Parse", [typeof(string)])!.CreateDelegate<Func<string, object>>();
        return new TextForm(
            phrase.Noun,
            (text, catalog) => phrase.Entries == type ? Phrases.Parse(type, text, catalog) : parse(text),
            () => type.GetNestedTypes(BindingFlags.NonPublic).OrderBy(kind => kind.MetadataToken).Prepend(type)
                .SelectMany(kind => kind.GetCustomAttributes<UsageAttribute>())
                .Concat(Phrases.EntriesOf(phrase.Entries, Catalog.Default).SelectMany(entry => entry.Usages)));
    }

    /// <summary>Quotes whatever another YAML reader could take for a number, a truth value or nothing.</summary>
    public static Scalar Text(string text) => new(
        default,
        text,
        IsQuoted: text.Length == 0 || !char.IsLetter(text[0]) || text.ToUpperInvariant() is "NULL" or "TRUE" or "FALSE");

    public override object Read(Node node, Reading reading)
    {
        if (node is not Scalar { IsNull: false } scalar)
        {
            var comment = node is Scalar { Text: "" } ? "; a value that starts with # needs quotes" : "";
            throw Mismatch(node, reading, Usages.Count > 0 ? $"; write it like '{Usages[0].Example}'" : comment);
        }

        try
        {
            return parse(scalar.Text, reading.Catalog);
        }
        catch (FormatException error)
        {
            var cause = error.Message.Replace(Wording.Quote(scalar.Text), Wording.Quote(scalar.Original ?? scalar.Text));
            throw node.Place.Error($"{reading.Name}: {cause}");
        }
    }

    public override Node Write(object value) => Text(value.ToString()!);

    /// <summary>A phrase built in code is valid when its own text reads back. Those of extensions come only from text.</summary>
    public override Fault? Check(object value, KeyAttribute key)
    {
        try
        {
            _ = value is IExtensionPhrase ? value : parse(value.ToString()!, Catalog.BuiltIn);
            return null;
        }
        catch (FormatException error)
        {
            return new Fault(error.Message);
        }
    }

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) => Usages.Count == 0
        ? new() { ["type"] = "string" }
        : new() { ["type"] = "string", ["examples"] = new JsonArray([.. Usages.Select(usage => (JsonNode)usage.Example)]) };
}

internal sealed class ChoiceForm(Type type) : Form
{
    private readonly string[] words = [.. Enum.GetNames(type).Select(Wording.SnakeCase)];

    public override string Noun => Wording.Either(words);

    public override object Read(Node node, Reading reading)
    {
        var index = Array.FindIndex(words, word =>
            word.Equals((node as Scalar)?.Text.Trim(), StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? Enum.GetValues(type).GetValue(index)! : throw Mismatch(node, reading);
    }

    public override Node Write(object value) => new Scalar(default, Wording.SnakeCase(value.ToString()!));

    public override Fault? Check(object value, KeyAttribute key) =>
        Enum.IsDefined(type, value) ? null : new Fault($"expected {Noun}, found {value}");

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) =>
        new() { ["enum"] = new JsonArray([.. words.Select(word => (JsonNode)word)]) };
}

internal sealed class SwitchForm : Form
{
    public override string Noun => "true or false";

    public override object Read(Node node, Reading reading) => (node as Scalar)?.Text.ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "ON" => true,
        "FALSE" or "NO" or "OFF" => false,
        _ => throw Mismatch(node, reading),
    };

    public override Node Write(object value) => new Scalar(default, (bool)value ? "true" : "false");

    public override Fault? Check(object value, KeyAttribute key) => null;

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) => new() { ["type"] = "boolean" };
}

/// <summary>The name of a file, which is opened as it is read.</summary>
internal abstract class FileForm : Form
{
    public override string Noun => "a file name";

    public override object Read(Node node, Reading reading)
    {
        var path = node is Scalar { IsNull: false } scalar ? scalar.Text : throw Mismatch(node, reading);
        try
        {
            return Open(path, reading.Files);
        }
        catch (InputException error)
        {
            throw node.Place.Error($"{reading.Name}: {error.Message}");
        }
    }

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) => new() { ["type"] = "string" };

    protected abstract object Open(string path, FileReaders files);
}

internal sealed class MeshForm : FileForm
{
    public override Node Write(object value) => TextForm.Text(((MeshSource)value).Path);

    public override Fault? Check(object value, KeyAttribute key) =>
        ((MeshSource)value).Triangles.TriangleCount > 0 ? null : new Fault("the mesh has no faces");

    protected override object Open(string path, FileReaders files) => new MeshSource(path, files.Mesh(path));
}

internal sealed class WeatherForm : FileForm
{
    public override Node Write(object value) => TextForm.Text(((WeatherSource)value).Path);

    public override Fault? Check(object value, KeyAttribute key) => null;

    protected override object Open(string path, FileReaders files) => Weather.IsNamedLikeOne(path)
        ? new WeatherSource(path, files.Weather(path))
        : throw new InputException(path, "the name of a weather file must end in .epw; unpack a .zip first");
}
