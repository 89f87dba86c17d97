using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;

namespace Swarmwright;

/// <summary>
/// The key <c>scene</c> of an experiment: a file's name, or a scene's keys. It is always written as its keys, so that a stored
/// run and a worker need no file but its meshes and its weather.
/// </summary>
internal sealed class SceneForm : Form
{
    // Beside the record and not in it, so that `with` cannot copy a text to another scene.
    private static readonly ConditionalWeakTable<Scene, Node> AsWritten = [];

    public override string Noun => "a file name, or the keys of a scene";

    /// <summary>
    /// As its author wrote it, with its <c>defaults</c>; for a scene that was made in code, as it would be written.
    /// </summary>
    public static Node TreeOf(Scene scene) => AsWritten.GetValue(scene, SceneDocument.Kind.ToTree);

    /// <summary>An experiment with the keys of its scene's file in place of that file's name.</summary>
    /// <exception cref="InputException">The file is missing, or is no YAML.</exception>
    public static Node WithFileRead(Node experiment, Func<string, byte[]> readFile)
    {
        if ((experiment as Mapping)?.Find("scene")?.Value is not Scalar { IsNull: false, Text: var name } named)
        {
            return experiment;
        }

        byte[] bytes;
        try
        {
            bytes = readFile(name);
        }
        catch (InputException error)
        {
            throw named.Place.Error($"scene: {error.Message}");
        }

        var scene = YamlReader.Read(InputFile.Decode(bytes), name);
        var folder = name[..(name.LastIndexOfAny(['/', '\\']) + 1)];
        return scene is Mapping
            ? Overrides.Set(experiment, ["scene"], RenameFiles(scene, file => Path.IsPathRooted(file) ? file : folder + file))
            : throw scene.Place.Error($"expected the keys of a scene, found {scene.Found}");
    }

    /// <summary>The same scene, as it was written, with another path for each file that it names.</summary>
    public static Scene WithFileNames(Scene scene, Func<string, string> rename)
    {
        var renameOnce = FileReaders.Once(rename);
        var result = scene.WithFileNames(renameOnce);
        AsWritten.Add(result, RenameFiles(TreeOf(scene), renameOnce));
        return result;
    }

    public override object Read(Node node, Reading reading)
    {
        var scene = node is Mapping
            ? SceneDocument.Kind.Read(node, reading.Files, [], reading.Catalog)
            : throw Mismatch(
                node, reading, node is Scalar { IsNull: false } ? "; only an experiment's file can name a scene's" : "");
        AsWritten.Add(scene, WithNullsSpelled(node));
        return scene;
    }

    public override Node Write(object value) => TreeOf((Scene)value);

    public override Fault? Check(object value, KeyAttribute key) => SceneDocument.Kind.FindFault((Scene)value);

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) =>
        new() { ["type"] = new JsonArray("string", "object") };

    private static Node RenameFiles(Node scene, Func<string, string> rename)
    {
        return Under(Under(scene, "site", "mesh"), "place", "weather");

        Node Under(Node tree, string section, string key) => ((Mapping)tree).Find(section)?.Value switch
        {
            Sequence list => Overrides.Set(tree, [section], list with { Items = [.. list.Items.Select(item => In(item, key))] }),
            Mapping only => Overrides.Set(tree, [section], In(only, key)),
            _ => tree,
        };

        Node In(Node keys, string key) => (keys as Mapping)?.Find(key)?.Value is Scalar { IsNull: false } file
            ? Overrides.Set(keys, [key], file with { Text = rename(file.Text), IsQuoted = true })
            : keys;
    }

    /// <summary>A key with nothing after it would be written with an empty text, which is not the same.</summary>
    private static Node WithNullsSpelled(Node node) => node switch
    {
        Scalar { IsNull: true } empty => empty with { Text = "null" },
        Sequence list => list with { Items = [.. list.Items.Select(WithNullsSpelled)] },
        Mapping keys =>
            keys with { Entries = [.. keys.Entries.Select(entry => entry with { Value = WithNullsSpelled(entry.Value) })] },
        _ => node,
    };
}
