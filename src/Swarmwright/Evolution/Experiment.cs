using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>What is searched for, and how. docs/experiment-reference.md describes every key.</summary>
[NotAKey("site", "only a scene has a site, so give yours under 'scene'. "
    + "In an experiment, the shape to build goes under 'target', and volumes to stay out "
    + "of go under 'keep_clear'")]
public sealed record Experiment : IExtensible<Experiment>
{
    internal const int MostSteps = 1_000_000;

    // Beside the record and not in it, so that `with` cannot copy them to another experiment.
    private static readonly ConditionalWeakTable<Experiment, TermSettings> SettingsOfTerms = [];
    private static readonly ConditionalWeakTable<Experiment, VariedParts> PartsOfScenes = [];

    private readonly int? steps;

    [Key("The version of the experiment format. It also fixes which genes each genome has.",
        Min = 1, Max = ExperimentDocument.NewestFormat, AlwaysWritten = true)]
    public int Format { get; init; } = 1;

    [Key("The extensions whose searches, genomes or terms it names. They are filled in when it is written.")]
    public IReadOnlyList<string> Extensions { get; init; } = [];

    [Key("The same experiment with the same seed finds the same designs. Left out: one is drawn, shown and stored.",
        Min = 0, Max = long.MaxValue)]
    public long? Seed { get; init; }

    [Key("Your own scene, to be changed only where `vary` says. Designs keep its steps, site, seed and units.",
        Form = typeof(SceneForm))]
    public Scene? Scene { get; init; }

    [Key("Paths into `scene`, as for `--set`. Each has a range `[MIN, MAX]`, `{ one_of: [...] }`, `numbers` for those in its "
        + "phrases, or `free` for rules that may be added, dropped and changed. "
        + "Left out: the flight values that the scene sets and "
        + "the numbers in its rules, each from half to twice what is written.",
        Min = -2 * Scene.FarthestOrigin, Max = 2 * Scene.FarthestOrigin)]
    public IReadOnlyList<Variation> Vary { get; init; } = [];

    [Key("How many generations it runs.", Min = 1, Max = 10_000_000, AlwaysWritten = true)]
    public int Generations { get; init; } = 30;

    [Key("How many designs are tried in one generation.", Min = 1, Max = 10_000, AlwaysWritten = true)]
    public int Population { get; init; } = 20;

    [Key("How the next designs are chosen. With a `scene`, the default is `elitist`.",
        Name = "search", Form = typeof(EntryNameForm<SearchEntry>), AlwaysWritten = true)]
    public string SearchName { get => field ?? (Scene is null ? "genetic" : "elitist"); init; }

    [Key("What kind of scene is bred. With a `scene`, it is that scene.",
        Name = "genome", Form = typeof(EntryNameForm<GenomeEntry>), AlwaysWritten = true)]
    public string GenomeName { get => field ?? (Scene is null ? "architecture" : SceneGenome.Name); init; }

    [Key("How many steps each design grows. With the genome `filling`, the most; a `flock` with a `curve` flies to its end. "
        + "A `scene` has its own.",
        Min = 1, Max = MostSteps, AlwaysWritten = true)]
    public int Steps { get => steps ?? Math.Clamp(Scene?.Steps ?? 133, 1, MostSteps); init => steps = value; }

    [Key("The shape to build. Left out: a cube with an edge of 10, or none for a `scene`.")]
    public Target Target { get; init; } = new();

    [Key("The course that the neighborhood is to take, for the terms `error` and `closeness`.")]
    public TargetCurve? Curve { get; init; }

    [Key("Terms, each with its weight. The fitness of a design is their weighted sum.", AlwaysWritten = true)]
    public IReadOnlyList<Objective> Objectives { get; init; } = [new("fit")];

    [Key("Terms, each with its limits. A design that meets them all beats any that does not, and those that miss are ranked by "
        + "how far.")]
    public IReadOnlyList<Requirement> Require { get; init; } = [];

    [Key("A design's terms are their means over this many seeds: its own, and those that follow it.", Min = 1, Max = 1000)]
    public int Repeats { get; init; } = 1;

    [Key("Names of terms whose values `swarm evolve --objective-command` gets from a program of yours. The command itself is "
        + "never part of an experiment.")]
    public IReadOnlyList<string> CommandTerms { get; init; } = [];

    [Key("Degrees north of the equator, for the terms `shade` and `daylight`. North is -z.", Min = -90, Max = 90)]
    public double Latitude { get; init; } = 45;

    [Key("Volumes for the term `clear`, such as a door or a room, in the target's cells or the coordinates of the `scene`. "
        + "A `filling` swarm that is not blind meets them as obstacles.")]
    public IReadOnlyList<SiteShape> KeepClear { get; init; } = [];

    [Key("Settings of the search `genetic`.")]
    public GeneticSettings Genetic { get; init; } = new();

    [Key("Settings of the search `map_elites`. `cma_mae` has its `measures` and `founders` too.")]
    public MapElitesSettings MapElites { get; init; } = new();

    [Key("Settings of the search `differential`.")]
    public DifferentialSettings Differential { get; init; } = new();

    [Key("Settings of the searches `cma` and `cma_mae`.")]
    public CmaSettings Cma { get; init; } = new();

    [Key("Settings of the genome `flock`.")]
    public FlockSettings Flock { get; init; } = new();

    [Key("Settings of the genome `filling`.")]
    public FillingSettings Filling { get; init; } = new();

    [Key("Settings of the genome `architecture`.")]
    public ArchitectureSettings Architecture { get; init; } = new();

    [Key("Settings of the genome `cubes`.")]
    public CubeGenomeSettings Cubes { get; init; } = new();

    [Key("Where a runaway design is stopped. It is then extinct, and the run goes on. With a `scene`, a key that is left "
        + "at its default is raised to 8 times what that scene uses, if that is more.")]
    public Budget Budget { get; init; } = new();

    /// <summary>Where its search, genome and terms are looked up.</summary>
    public Catalog Catalog { get; init; } = Catalog.Default;

    /// <summary><see cref="SearchName"/> for the searches that have a kind. Any other reads as -1.</summary>
    public SearchKind Search
    {
        get => KindOf<SearchKind>(SearchName);
        init => SearchName = Wording.SnakeCase(value.ToString());
    }

    /// <summary><see cref="GenomeName"/> for the genomes that have a kind. Any other reads as -1.</summary>
    public GenomeKind Genome
    {
        get => KindOf<GenomeKind>(GenomeName);
        init => GenomeName = Wording.SnakeCase(value.ToString());
    }

    IEnumerable<CatalogEntry> IExtensible<Experiment>.EntriesInUse =>
        new CatalogEntry?[] { Catalog.Find<SearchEntry>(SearchName), Catalog.Find<GenomeEntry>(GenomeName) }
            .Concat(NamedTerms).Concat(Scene is null ? [] : SceneDocument.EntriesIn(Scene)).OfType<CatalogEntry>();

    /// <summary>Only for an experiment that has been checked.</summary>
    internal SearchEntry SearchEntry => Catalog.Find<SearchEntry>(SearchName)!;

    /// <inheritdoc cref="SearchEntry"/>
    internal GenomeEntry GenomeEntry => Catalog.Find<GenomeEntry>(GenomeName)!;

    /// <summary>Its objectives, its requirements, and the axes of its archive.</summary>
    internal IEnumerable<Term> NamedTerms =>
        Objectives.Select(objective => objective.Name).Concat(MapElites.Measures.Select(axis => axis.Name))
            .Concat(Require.Select(requirement => requirement.Name)).Select(FindTerm).OfType<Term>();

    /// <summary>Fitness may be of any sign and size, so a roulette goes by the order of designs.</summary>
    internal bool SelectsByRank => Require.Count > 0 || Scene is not null;

    internal TermSettings TermSettings => SettingsOfTerms.GetValue(this, own => new TermSettings
    {
        Catalog = own.Catalog,
        Target = own.Scene is null ? own.Target
            : own.Target == new Target() ? null
            : own.Target with { InPlace = own.Scene.Coordinates },
        Curve = own.Curve,
        Latitude = own.Latitude,
        KeepClear = own.KeepClear,
        IsForCubes = own.Genome == GenomeKind.Cubes,
        CubeSize = own.Cubes.Size,
    });

    /// <summary>Only for an experiment that has a scene.</summary>
    internal VariedParts VariedParts => PartsOfScenes.GetValue(this, own => new VariedParts(own.Scene!, own.Vary));

    /// <summary>What it takes as its target, and has.</summary>
    internal TargetKind TargetKind => TermSettings.Target is null ? TargetKind.None : GenomeEntry.Target;

    /// <summary>The target as designs meet it. The cells of cube builders are their cubes.</summary>
    internal (long Cells, Bounds Bounds) TargetSize => Genome == GenomeKind.Cubes && TermSettings.CubeTarget is var cubeTarget
        ? ((long)Math.Round(cubeTarget.Volume / (Cubes.Size * Cubes.Size * Cubes.Size)), cubeTarget.Bounds)
        : TermSettings.Target is null ? default : (TermSettings.Grid.CellCount, TermSettings.Grid.Bounds);

    /// <summary>Reads an experiment file.</summary>
    /// <param name="readMesh">Opens the target's mesh file: pass <c>MeshFile.Read</c> of Swarmwright.Formats.</param>
    /// <exception cref="InputException">The file is missing or is no valid experiment.</exception>
    public static Experiment Load(string path, Func<string, TriangleMesh>? readMesh = null) =>
        Load(Catalog.Default, path, readMesh);

    /// <summary>Reads an experiment file that may name the entries of a catalog.</summary>
    /// <inheritdoc cref="Load(string, Func{string, TriangleMesh})"/>
    public static Experiment Load(Catalog catalog, string path, Func<string, TriangleMesh>? readMesh = null) =>
        ExperimentDocument.Kind
            .Load(path, readMesh, catalog, tree => SceneForm.WithFileRead(
                tree, name => InputFile.Read(InputFile.Beside(path, name), YamlReader.MaxBytes, "scene")))
            .WithCurveRead(name => CurveTable.ReadBytes(InputFile.Beside(path, name)));

    /// <summary>Reads the text of an experiment file.</summary>
    /// <param name="readMesh">Opens the target's mesh file: pass <c>MeshFile.Read</c> of Swarmwright.Formats.</param>
    /// <exception cref="InputException">It is no valid experiment.</exception>
    public static Experiment Parse(string yaml, Func<string, TriangleMesh>? readMesh = null) =>
        Parse(Catalog.Default, yaml, readMesh);

    /// <summary>Reads the text of an experiment file that may name the entries of a catalog.</summary>
    /// <inheritdoc cref="Parse(string, Func{string, TriangleMesh})"/>
    public static Experiment Parse(Catalog catalog, string yaml, Func<string, TriangleMesh>? readMesh = null) =>
        ExperimentDocument.Kind.Read(yaml, "experiment", FileReaders.Of(readMesh), [], catalog);

    /// <summary>The text of an experiment file that reads back as this one, unless an objective is measured by code.</summary>
    public string ToYaml() => ExperimentDocument.Kind.Write(this);

    /// <summary>
    /// A term of docs/experiment-reference.md, such as <c>fit</c> or <c>shade</c>, for what any simulation has grown so far.
    /// This experiment gives the target, the latitude and the volumes to keep clear.
    /// </summary>
    /// <exception cref="InputException">The experiment is not valid, or has no such term to measure.</exception>
    public double Measure(string term, Simulation simulation)
    {
        ExperimentDocument.Kind.Check(this);
        var known = Catalog.Find<Term>(term)
            ?? throw new InputException(Wording.Quote(term), $"unknown term; {Term.Suggest(term, Catalog)}");
        var refusal = known.Watchers.Count > 0
            ? "is added up during a run, and cannot be measured afterwards"
            : known.FindUnmetNeed(TermSettings, scene: null)?.Refusal;
        return refusal is null
            ? new Probe(simulation, TermSettings).Read(known)
            : throw new InputException(Wording.Quote(term), refusal);
    }

    /// <summary>
    /// What <c>vary</c> names in one of its designs, by path: a <c>double</c> for a number, and otherwise text. It is empty for
    /// an experiment with no <c>scene</c>.
    /// </summary>
    public IReadOnlyDictionary<string, object> GenesOf(Scene design) =>
        Scene is null ? [] : SceneGenome.GenesOf(design, VariedParts);

    Experiment IExtensible<Experiment>.WithCatalog(Catalog catalog) => this with { Catalog = catalog };

    Experiment IExtensible<Experiment>.WithExtensions(IReadOnlyList<string> extensions) => this with { Extensions = extensions };

    /// <summary>An objective that is measured by code or by a command comes before the catalog.</summary>
    internal Term? FindTerm(string name) =>
        Objectives.FirstOrDefault(objective => objective.Name == name)?.Measure is { } measure
            ? new Term(name, "An objective that is measured by code.", probe => measure(probe.Simulation))
            : CommandTerms.Contains(name) ? CommandTerm.Named(name) : Catalog.Find<Term>(name);

    /// <summary>A genome that brings its own site also brings its own coordinates.</summary>
    /// <exception cref="InputException">It is a garden, which only an experiment on a scene can vary.</exception>
    internal Scene AsFounder(Scene founder) => Scene is null ? Garden.Refuse(founder).WithoutCoordinates() : founder;

    internal IGenome CreateGenome() => GenomeEntry.Create(this);

    internal ISearch CreateSearch(IGenome genome) => SearchEntry.Create(this, genome);

    /// <inheritdoc cref="Scene.WithFileNames"/>
    internal Experiment WithFileNames(Func<string, string> rename) => this with
    {
        Scene = Scene is null ? null : SceneForm.WithFileNames(Scene, rename),
        Target = Target.Mesh is null ? Target : Target with { Mesh = Target.Mesh with { Path = rename(Target.Mesh.Path) } },
        KeepClear = [.. KeepClear.Select(volume => volume.WithFileName(rename))],
    };

    /// <summary>The same with the points of its curve's file in place of the name, so that it needs no file.</summary>
    internal Experiment WithCurveRead(Func<string, byte[]> readFile) =>
        Curve?.File is null ? this : this with { Curve = Curve.WithPointsOfFile(readFile) };

    private static T KindOf<T>(string name) where T : struct, Enum => Enum.GetValues<T>().FirstOrDefault(
        kind => Wording.SnakeCase(kind.ToString()).Equals(name, StringComparison.OrdinalIgnoreCase), (T)(object)-1);
}
