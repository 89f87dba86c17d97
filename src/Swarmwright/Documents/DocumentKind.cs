using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Swarmwright;

/// <summary>
/// A kind of YAML file: its reader, writer, checks and schema, all derived from the record <typeparamref name="T"/>.
/// </summary>
/// <param name="noun">"scene".</param>
/// <param name="newestFormat">The highest value of the key <c>format</c> that this release reads.</param>
/// <param name="complete">Expands shorthand that can be understood only once everything is read.</param>
/// <param name="crossCheck">Finds what is wrong between keys that are each valid on their own.</param>
internal sealed class DocumentKind<T>(string noun, int newestFormat, Func<T, T> complete, Func<T, Fault?> crossCheck)
    where T : class
{
    private readonly KeyAttribute root = new(noun);

    public RecordForm Form { get; } = (RecordForm)Swarmwright.Form.Of(typeof(T));

    /// <summary>Adds to the schema what holds between keys.</summary>
    public Action<JsonObject>? CompleteSchema { get; init; }

    /// <summary>Rewrites a file's tree into what <see cref="Form"/> reads: its coordinates into the engine's.</summary>
    public Func<Node, Reading, Node> BeforeReading { get; init; } = (tree, _) => tree;

    /// <summary>Undoes <see cref="BeforeReading"/>.</summary>
    public Func<Node, T, Node> AfterWriting { get; init; } = (tree, _) => tree;

    public string ReadText(string path) => InputFile.Decode(InputFile.Read(path, YamlReader.MaxBytes, noun));

    /// <summary>Reads a file, and those that it names from its folder.</summary>
    public T Load(string path, Func<string, TriangleMesh>? readMesh, Catalog? catalog = null, Func<Node, Node>? expand = null) =>
        Read(YamlReader.Read(ReadText(path), path), FileReaders.Beside(path, readMesh), [], catalog, expand);

    /// <param name="source">The name of the file, for messages.</param>
    /// <param name="overrides">Each is <c>KEY.PATH=VALUE</c>.</param>
    public T Read(string text, string source, FileReaders? files, IEnumerable<string> overrides, Catalog? catalog = null) =>
        Read(YamlReader.Read(text, source), files, overrides, catalog);

    /// <param name="expand">Puts the files that the document names into it, so that an override can reach into them.</param>
    /// <inheritdoc cref="Read(string, string, FileReaders, IEnumerable{string}, Catalog)"/>
    public T Read(
        Node tree, FileReaders? files, IEnumerable<string> overrides, Catalog? catalog = null, Func<Node, Node>? expand = null)
    {
        catalog ??= Catalog.Default;
        expand ??= node => node;
        if (tree is not Mapping mapping)
        {
            throw tree.Place.Error(tree is Scalar { IsNull: true }
                ? $"the {noun} is empty; `swarm new` writes one to start from"
                : $"expected the keys of {Wording.WithArticle(noun)}, found {tree.Found}");
        }

        // Before anything else: a newer file may well have keys that are unknown here.
        if (mapping.Find("format")?.Value is Scalar format && int.TryParse(format.Text, out var version)
            && version > newestFormat)
        {
            throw format.Place.Error($"format {version} needs a newer Swarmwright; this one reads up to format {newestFormat}");
        }

        tree = overrides.Aggregate(expand(tree), (soFar, assignment) => expand(Overrides.Apply(soFar, assignment)));
        RequireExtensions(tree, catalog);
        var reading = new Reading(noun, root, files ?? FileReaders.Of(null), catalog);
        var read = (T)Form.Read(BeforeReading(tree, reading), reading);
        var document = complete(read is IExtensible<T> extensible ? extensible.WithCatalog(catalog) : read);
        return FindFault(document) is { } fault
            ? throw tree.Locate(fault.Path).Error($"{string.Join('.', fault.Path)}: {fault.Cause}")
            : document;
    }

    /// <summary>Checks a document that was built or changed in code.</summary>
    public void Check(T document)
    {
        ArgumentNullException.ThrowIfNull(document, noun);
        if (FindFault(document) is { } fault)
        {
            throw fault.ToException();
        }
    }

    public string Write(T document) => YamlWriter.Write(ToTree(document));

    /// <summary>Keys at their default are left out, and the extensions that it needs are added.</summary>
    public Node ToTree(T document) => AfterWriting(
        Form.Write(document is IExtensible<T> extensible ? extensible.WithExtensions(ExtensionsNeededBy(extensible)) : document),
        document);

    public static string[] ExtensionsNeededBy(IExtensible<T> document) =>
        [.. document.Extensions.Union(document.EntriesInUse.Select(entry => entry.Extension).OfType<string>())];

    public string Schema()
    {
        var definitions = new JsonObject();
        var schema = Form.Definition(definitions);
        schema.Insert(0, "$schema", "https://json-schema.org/draft/2020-12/schema");
        schema.Insert(1, "title", $"Swarmwright {noun}");
        CompleteSchema?.Invoke(schema);
        schema["$defs"] = definitions;
        return schema.ToJsonString(new JsonSerializerOptions
        {
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        }) + "\n";
    }

    public Fault? FindFault(T document) => Form.Check(document, root) ?? crossCheck(document);

    /// <summary>Before the keys are read: those of a missing extension would only be called unknown.</summary>
    private void RequireExtensions(Node tree, Catalog catalog)
    {
        var listed = (tree as Mapping)?.Find("extensions")?.Value;
        foreach (var name in ((listed as Sequence)?.Items ?? [listed!]).OfType<Scalar>().Where(name => !name.IsNull))
        {
            if (!catalog.Extensions.Contains(name.Text, StringComparer.OrdinalIgnoreCase))
            {
                throw name.Place.Error($"this {noun} needs the extension {Wording.Quote(name.Text)}, which is not loaded; "
                    + "give `swarm` its file with --extension, or in C# add it to the catalog");
            }
        }
    }
}
