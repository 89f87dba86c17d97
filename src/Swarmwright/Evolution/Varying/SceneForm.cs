using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;

namespace Swarmwright;

/// <summary>
/// The key <c>scene</c> of an experiment: a file's name, or a scene's keys. It is always written as its keys, so that a stored
/// run and a worker need no file but the meshes.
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
            ? Overrides.Set(experiment, ["scene"], RenameMeshes(scene, mesh => Path.IsPathRooted(mesh) ? mesh : folder + mesh))
            : throw scene.Place.Error($"expected the keys of a scene, found {scene.Found}");
    }

    /// <summary>The same scene, as it was written, with each mesh of its site replaced.</summary>
    public static Scene WithMeshes(Scene scene, Func<MeshSource, MeshSource> replace)
    {
        var replaced = scene.Meshes.DistinctBy(mesh => mesh.Path).ToDictionary(mesh => mesh.Path, replace);
        var result = scene with
        {
            Site = [.. scene.Site.Select(shape => shape.Mesh is null ? shape : shape with { Mesh = replaced[shape.Mesh.Path] })],
        };
        AsWritten.Add(result, RenameMeshes(TreeOf(scene), name => replaced[name].Path));
        return result;
    }

    public override object Read(Node node, Reading reading)
    {
        var scene = node is Mapping
            ? SceneDocument.Kind.Read(node, reading.ReadMesh, [], reading.Catalog)
            : throw Mismatch(
                node, reading, node is Scalar { IsNull: false } ? "; only an experiment's file can name a scene's" : "");
        AsWritten.Add(scene, WithNullsSpelled(node));
        return scene;
    }

    public override Node Write(object value) => TreeOf((Scene)value);

    public override Fault? Check(object value, KeyAttribute key) => SceneDocument.Kind.FindFault((Scene)value);

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) =>
        new() { ["type"] = new JsonArray("string", "object") };

    private static Node RenameMeshes(Node scene, Func<string, string> rename)
    {
        return ((Mapping)scene).Find("site")?.Value switch
        {
            Sequence site => Overrides.Set(scene, ["site"], site with { Items = [.. site.Items.Select(InShape)] }),
            Mapping shape => Overrides.Set(scene, ["site"], InShape(shape)),
            _ => scene,
        };

        Node InShape(Node shape) => (shape as Mapping)?.Find("mesh")?.Value is Scalar { IsNull: false } mesh
            ? Overrides.Set(shape, ["mesh"], mesh with { Text = rename(mesh.Text), IsQuoted = true })
            : shape;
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
