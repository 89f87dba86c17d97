namespace Swarmwright;

/// <summary>The text of a scene or an experiment, wherever it came from, with the files that it names.</summary>
/// <param name="Name">A short name, for naming outputs.</param>
/// <param name="Place">What messages call it.</param>
/// <param name="ReadMesh">Opens a mesh that the text names.</param>
/// <param name="ReadFile">Gives the bytes of such a mesh, for a copy, or of a weather file or a curve's table.</param>
internal sealed record Source(
    string Name, string Place, string Text, Func<string, TriangleMesh> ReadMesh, Func<string, byte[]> ReadFile)
{
    /// <summary>For an export, the hash of the structure that it shows.</summary>
    public string? Hash { get; init; }

    /// <summary>What was skipped in the meshes that have been read so far, a line each.</summary>
    public IReadOnlyList<string> MeshNotes { get; private init; } = [];

    /// <summary>The names of the files that have been read so far.</summary>
    public IReadOnlyCollection<string> NamesRead { get; private init; } = [];

    /// <summary>Opens a weather file that the text names. Left unset, its bytes are read each time.</summary>
    public Func<string, Weather>? ReadWeather { get; init; }

    public FileReaders Files => new(ReadMesh, ReadWeather ?? (name => EpwFile.Read(ReadFile(name), name)));

    public bool IsExperiment => ExperimentDocument.Lead(YamlReader.Read(Text, Place)) > 0;

    /// <summary>Reads each file once, however often and on whichever threads the text is read, and keeps the notes.</summary>
    public static Source Of(string place, string text, Func<string, ImportedMesh> import, Func<string, byte[]> readFile)
    {
        var (notes, names) = (new List<string>(), new HashSet<string>());
        return new Source(
            Path.GetFileNameWithoutExtension(place), place, text, FileReaders.Once(Import), name => readFile(Noted(name)))
        {
            ReadWeather = FileReaders.Once(name => EpwFile.Read(readFile(Noted(name)), name)),
            MeshNotes = notes,
            NamesRead = names,
        };

        string Noted(string name)
        {
            lock (names)
            {
                names.Add(name);
                return name;
            }
        }

        TriangleMesh Import(string name)
        {
            var (mesh, skipped) = import(Noted(name));
            notes.AddRange(skipped.Select(note => $"{name}: {note}"));
            return mesh;
        }
    }

    /// <summary>Of a mesh, a weather file or a table on the disk, within the limit for its kind.</summary>
    public static byte[] ReadMeshBytes(string path) => CurveTable.IsNamedLikeOne(path) ? CurveTable.ReadBytes(path)
        : Weather.IsNamedLikeOne(path) ? Weather.ReadBytes(path)
        : InputFile.Read(path, ImportedMesh.MaxFileBytes, "mesh");

    /// <param name="overrides">Each is <c>KEY.PATH=VALUE</c>.</param>
    public Scene ReadScene(params IEnumerable<string> overrides) =>
        Read(SceneDocument.Kind, overrides,
            () => IsExperiment ? "this is an experiment, not a scene; run it with `swarm evolve`" : null);

    /// <inheritdoc cref="ReadScene"/>
    public Experiment ReadExperiment(params IEnumerable<string> overrides) => Read(
        ExperimentDocument.Kind,
        overrides,
        () => ExperimentDocument.Lead(YamlReader.Read(Text, Place)) < 0
            ? "this is a scene, not an experiment; start from it with --from, or name it under 'scene' in an experiment"
            : null,
        tree => SceneForm.WithFileRead(tree, ReadFile)).WithCurveRead(ReadFile);

    /// <summary>Reads the text, and gives the files that it names.</summary>
    public string[] FileNames()
    {
        var own = Of(Place, Text, name => new ImportedMesh(ReadMesh(name), []), ReadFile);
        _ = IsExperiment ? own.ReadExperiment() : (object)own.ReadScene();
        return [.. own.NamesRead];
    }

    /// <summary>
    /// Starts a scene that was read from here. What shows only then, such as a start with no room, gets its place in the text.
    /// </summary>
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
    private T Read<T>(
        DocumentKind<T> kind, IEnumerable<string> overrides, Func<string?> findMixUp, Func<Node, Node>? expand = null)
        where T : class
    {
        try
        {
            return kind.Read(YamlReader.Read(Text, Place), Files, overrides, expand: expand);
        }
        catch (InputException error) when (findMixUp() is { } cause)
        {
            throw new InputException(Place, cause, error);
        }
    }
}
