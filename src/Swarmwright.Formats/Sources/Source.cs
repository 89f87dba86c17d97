namespace Swarmwright.Formats;

/// <summary>The text of a scene or an experiment, wherever it came from, with the files that it names.</summary>
/// <param name="Name">A short name, for naming outputs.</param>
/// <param name="Place">What messages call it.</param>
/// <param name="ReadMesh">Opens a mesh that the text names.</param>
/// <param name="ReadFile">Gives the bytes of such a mesh, for a copy.</param>
internal sealed record Source(string Name, string Place, string Text, Func<string, TriangleMesh> ReadMesh, Func<string, byte[]> ReadFile)
{
    public bool IsExperiment => ExperimentDocument.Lead(YamlReader.Read(Text, Place)) > 0;

    /// <summary>Opens a file or, if there is none of that name, an example.</summary>
    public static Source Open(string fileOrExample)
    {
        if (File.Exists(fileOrExample))
        {
            return OfFile(fileOrExample);
        }

        if (Examples.Find(fileOrExample) is { } example)
        {
            return Of(example);
        }

        var looksLikeFile = Path.HasExtension(fileOrExample) || Path.Exists(fileOrExample) || fileOrExample.AsSpan().ContainsAny('/', '\\');
        var nearest = Wording.Nearest(fileOrExample, Examples.All.Select(example => example.Name));
        return looksLikeFile
            ? OfFile(fileOrExample)
            : throw new InputException(Wording.Quote(fileOrExample), $"no such file or example; the nearest example is '{nearest}'");
    }

    /// <summary>A mesh that is not built in is looked for in the working folder, since only <c>--set</c> can have named it.</summary>
    public static Source Of(Example example) => new(
        example.Name,
        example.Name,
        example.Text,
        name => Examples.Has(name) ? MeshFile.Import(Examples.Bytes(name), name).Mesh : MeshFile.Read(name),
        name => Examples.Has(name) ? Examples.Bytes(name) : ReadMeshBytes(name));

    public static byte[] ReadMeshBytes(string path) => InputFile.Read(path, MeshFile.MaxBytes, "mesh");

    /// <param name="overrides">Each is <c>KEY.PATH=VALUE</c>.</param>
    public Scene ReadScene(params IEnumerable<string> overrides) =>
        Read(SceneDocument.Kind, overrides, () => IsExperiment ? "this is an experiment, not a scene; run it with `swarm evolve`" : null);

    /// <inheritdoc cref="ReadScene"/>
    public Experiment ReadExperiment(params IEnumerable<string> overrides) => Read(
        ExperimentDocument.Kind,
        overrides,
        () => ExperimentDocument.Lead(YamlReader.Read(Text, Place)) < 0 ? "this is a scene, not an experiment; start from it with --from" : null);

    /// <summary>The mesh files that the text names.</summary>
    public IEnumerable<string> MeshNames() =>
        (IsExperiment ? ReadExperiment().Meshes : ReadScene().Site.Select(shape => shape.Mesh).OfType<MeshSource>())
        .Select(mesh => mesh.Path).Distinct();

    /// <summary>Starts a scene that was read from here. What shows only then, such as a start with no room, gets its place in the text.</summary>
    public Simulation Start(Scene scene, int threads)
    {
        try
        {
            return new Simulation(scene, threads);
        }
        catch (InputException error)
        {
            throw YamlReader.Read(Text, Place).Locate(error.Place.Split('.')).Error(error.Message);
        }
    }

    /// <param name="findMixUp">Says so if the text is of the other kind, which helps more than its first unknown key.</param>
    private T Read<T>(DocumentKind<T> kind, IEnumerable<string> overrides, Func<string?> findMixUp) where T : class
    {
        try
        {
            return kind.Read(Text, Place, ReadMesh, overrides);
        }
        catch (InputException error) when (findMixUp() is { } cause)
        {
            throw new InputException(Place, cause, error);
        }
    }

    private static Source OfFile(string path) => new(
        Path.GetFileNameWithoutExtension(path),
        path,
        SceneDocument.ReadText(path),
        SceneDocument.MeshesBeside(path, MeshFile.Read),
        name => ReadMeshBytes(SceneDocument.Beside(path, name)));
}
