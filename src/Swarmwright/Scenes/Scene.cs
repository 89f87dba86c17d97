namespace Swarmwright;

/// <summary>Everything that decides what grows, and how it is shown. docs/scene-reference.md describes every key.</summary>
/// <remarks>
/// Its vectors are in the engine's coordinates, whatever its file says: Y up, and measured from <see cref="Origin"/>. Reading and
/// writing convert them, and <see cref="Coordinates"/> does so for your own.
/// </remarks>
public sealed record Scene : IExtensible<Scene>
{
    /// <summary>Leaves room for survey coordinates in millimeters.</summary>
    internal const double FarthestOrigin = 1e11;

    [Key("The version of the scene format.", Min = 1, Max = SceneDocument.NewestFormat, AlwaysWritten = true)]
    public int Format { get; init; } = 1;

    [Key("The extensions that must be loaded to read it. Whatever writes a scene adds those whose entries it names.")]
    public IReadOnlyList<string> Extensions { get; init; } = [];

    [Key("The same scene with the same seed grows the same bits. Left out: one is drawn, shown and stored in every export.",
        Min = 0, Max = long.MaxValue)]
    public long? Seed { get; init; }

    [Key("How many steps it grows.", Min = 0, AlwaysWritten = true)]
    [Slider(SliderGroup.More, 0, 3000)]
    public int Steps { get; init; } = 1300;

    [Key("Simulated seconds in one step.", Min = 0, AboveMin = true, Max = 100)]
    public double Dt { get; init; } = 0.06;

    [Key("The unit of its lengths. Meshes that state a unit are converted to it, a 3DM is written in it and in place, a GLB "
        + "is in meters, and a print can have a `scale`. Left out: none. See coordinates.md.")]
    public LengthUnit? Units { get; init; }

    [Key("The axis that points up in every position, direction and size of this file, and in the tables and models written from "
        + "it. With `z`, as in Rhino, north is +y and a size is width, depth and height.")]
    public VerticalAxis Up { get; init; }

    [Key("A point of the site, for survey coordinates. It is subtracted from positions and meshes before anything is rounded, "
        + "and added again in exports. A position that is left out is this point.",
        Min = -FarthestOrigin, Max = FarthestOrigin, Vector = VectorKind.Unconverted)]
    public Double3 Origin { get; init; }

    [Key("The types of agent, by name. Every scene but a garden needs at least one.", DefaultsKey = "defaults")]
    public IReadOnlyList<AgentType> Agents { get; init; } = [];

    [Key("Rewriting rules, such as `A -> A B`. A type with no rule is replaced by one of itself.")]
    public IReadOnlyList<Production> Grammar { get; init; } = [];

    [Key("The first agents. Left out: one of the first type, flying up from the origin.")]
    public IReadOnlyList<StartGroup> Start { get; init; } = [];

    [Key("Shapes that agents meet and see.")]
    public IReadOnlyList<SiteShape> Site { get; init; } = [];

    [Key("Points and curves that pull or push.")]
    public IReadOnlyList<Attractor> Attractors { get; init; } = [];

    [Key("Places of templates that are there from the start, and last.", Vector = VectorKind.Position)]
    public IReadOnlyList<Vector3> Templates { get; init; } = [];

    [Key("Makes the scene a garden: many plants, each with its own grammar, in place of `agents`, `grammar` and `start`.")]
    public Garden? Garden { get; init; }

    [Key("Makes the agents cube builders, which act only when they touch a cube.")]
    public CubeSettings? Cubes { get; init; }

    [Key("Makes the scene a swarm graph grammar, in which rules over relations do all that is done. See graph-grammars.md.")]
    public GraphGrammar? Graph { get; init; }

    [Key("Makes what is built a frame of joints and straight members, and analyzes it under load. It needs `units`. See "
        + "frames.md.")]
    public FrameSettings? Frame { get; init; }

    [Key("Where on earth it stands, for the sun. See sun.md.")]
    public PlaceSettings? Place { get; init; }

    [Key("Measures the sun and the sky on a surface. It needs `units` and `place`. See sun.md.")]
    public SunSettings? Sun { get; init; }

    [Key("People who walk through what is built, and rate it. It needs `units`. See people.md.")]
    public PeopleSettings? People { get; init; }

    [Key("How pictures look.")]
    public PictureSettings Picture { get; init; } = new();

    [Key("How films are made.")]
    public FilmSettings Film { get; init; } = new();

    [Key("How the printable solid is made.")]
    public PrintSettings Print { get; init; } = new();

    [Key("The views, scale and paper of a PDF, SVG or DXF. See drawings.md.")]
    public DrawingSettings? Drawing { get; init; }

    [Key("Where a runaway scene is stopped.")]
    public Limits Limits { get; init; } = new();

    /// <summary>The urges, conditions and actions that it may name.</summary>
    public Catalog Catalog { get; init; } = Catalog.Default;

    /// <summary>Converts between the engine's coordinates and those of the scene's file.</summary>
    public SceneCoordinates Coordinates => new(Units, Up, Origin);

    IEnumerable<CatalogEntry> IExtensible<Scene>.EntriesInUse => SceneDocument.EntriesIn(this);

    /// <summary>Reads a scene file.</summary>
    /// <param name="readMesh">Opens the site's mesh files: pass <c>MeshFile.Read</c> of Swarmwright.Formats.</param>
    /// <param name="relations">What the rules of a graph grammar may name, if more than <see cref="Relations.BuiltIn"/>.</param>
    /// <exception cref="InputException">The file is missing or is no valid scene.</exception>
    public static Scene Load(string path, Func<string, TriangleMesh>? readMesh = null, Relations? relations = null) =>
        SceneDocument.KindWith(relations).Load(path, readMesh);

    /// <summary>Reads a scene from YAML or JSON.</summary>
    /// <param name="readMesh">Gives the mesh for each name that the site uses.</param>
    /// <param name="relations">What the rules of a graph grammar may name, if more than <see cref="Relations.BuiltIn"/>.</param>
    /// <exception cref="InputException">The text is no valid scene.</exception>
    public static Scene Parse(string text, Func<string, TriangleMesh>? readMesh = null, Relations? relations = null) =>
        SceneDocument.KindWith(relations).Read(text, "scene", FileReaders.Of(readMesh), []);

    /// <summary>Reads a scene file that may name the entries of extensions.</summary>
    /// <inheritdoc cref="Load(string, Func{string, TriangleMesh}, Relations)"/>
    public static Scene Load(
        Catalog catalog, string path, Func<string, TriangleMesh>? readMesh = null, Relations? relations = null) =>
        SceneDocument.KindWith(relations).Load(path, readMesh, catalog);

    /// <summary>Reads a scene that may name the entries of extensions.</summary>
    /// <inheritdoc cref="Parse(string, Func{string, TriangleMesh}, Relations)"/>
    public static Scene Parse(
        Catalog catalog, string text, Func<string, TriangleMesh>? readMesh = null, Relations? relations = null) =>
        SceneDocument.KindWith(relations).Read(text, "scene", FileReaders.Of(readMesh), [], catalog);

    /// <summary>The text of a scene file that reads back as this scene.</summary>
    public string ToYaml() => SceneDocument.Kind.Write(this);

    /// <summary>What is allowed but probably not meant, such as a rule that can never fire. One line each.</summary>
    /// <exception cref="InputException">The scene is not valid.</exception>
    public IReadOnlyList<string> FindWarnings()
    {
        SceneDocument.Kind.Check(this);
        return
        [
            .. Garden is not null ? GardenChecks.FindWarnings(this)
                : Cubes is not null ? CubeChecks.FindWarnings(this, Cubes)
                : Graph is not null ? GraphChecks.FindWarnings(this, Graph)
                : new SceneWarnings(this).Find(),
            .. FarStarts.FindWarnings(this),
            .. Shape.FindWarnings(this),
            .. SunChecks.FindWarnings(this),
            .. Print.FindWarnings(),
        ];
    }

    /// <summary>The groups in <see cref="Start"/>, or the one that stands in for none.</summary>
    internal IReadOnlyList<StartGroup> FirstAgents => Start.Count > 0 ? Start : [new StartGroup { Agent = Agents[0].Name }];

    /// <summary>The keys of <see cref="AgentType"/> that its model obeys. Null: all of them.</summary>
    internal IReadOnlyList<string>? KeysInUse =>
        Cubes is not null ? CubeChecks.KeysInUse : Graph is not null ? GraphChecks.KeysOfNodes : null;

    internal IEnumerable<MeshSource> Meshes => Site.Select(shape => shape.Mesh).OfType<MeshSource>();

    /// <summary>The same with another path for each file that it names, so that a copy can take them along.</summary>
    internal Scene WithFileNames(Func<string, string> rename) => this with
    {
        Site = [.. Site.Select(shape => shape.WithFileName(rename))],
        Place = Place?.Weather is { } weather ? Place with { Weather = weather with { Path = rename(weather.Path) } } : Place,
    };

    /// <summary>The names of the values that its agents keep, each once.</summary>
    internal string[] ValueNames =>
    [
        .. (Graph?.Genotypes ?? []).SelectMany(genotype => genotype.Data).Concat(Agents.SelectMany(type => type.Data))
            .Select(datum => datum.Name).Distinct(),
    ];

    /// <summary>The same growth with none of the keys that tie it to a real place, for moving it to another site.</summary>
    internal Scene WithoutCoordinates() =>
        In(SceneCoordinates.Plain).WithoutAnalyses() with { Print = Print with { Scale = null }, Place = null, Drawing = null };

    /// <summary>Without the sections that measure it where it stands, and the keys that would show their results.</summary>
    internal Scene WithoutAnalyses() =>
        this with { Frame = null, People = null, Sun = null, Picture = Picture.Unplaced, Print = Print with { Shapes = [] } };

    /// <summary>Its vectors stay as they are in the engine.</summary>
    internal Scene In(SceneCoordinates coordinates) =>
        this with { Units = coordinates.Units, Up = coordinates.Up, Origin = coordinates.Origin };

    Scene IExtensible<Scene>.WithCatalog(Catalog catalog) => this with { Catalog = catalog };

    Scene IExtensible<Scene>.WithExtensions(IReadOnlyList<string> extensions) => this with { Extensions = extensions };

    /// <summary>The position of each type in <see cref="Agents"/>.</summary>
    internal Dictionary<string, int> IndexTypes() => Agents.Index().ToDictionary(type => type.Item.Name, type => type.Index);
}
