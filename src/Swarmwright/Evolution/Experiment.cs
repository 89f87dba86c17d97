namespace Swarmwright;

/// <summary>What is searched for, and how. docs/experiment-reference.md describes every key.</summary>
[NotAKey("site", "only a scene has a site. In an experiment, the shape to build goes under 'target', and volumes to stay out "
    + "of go under 'keep_clear'")]
public sealed record Experiment
{
    [Key("The version of the experiment format.", Min = 1, Max = ExperimentDocument.NewestFormat, AlwaysWritten = true)]
    public int Format { get; init; } = 1;

    [Key("The same experiment with the same seed finds the same designs. Left out: one is drawn, shown and stored.",
        Min = 0, Max = long.MaxValue)]
    public long? Seed { get; init; }

    [Key("How many generations it runs.", Min = 1, Max = 10_000_000, AlwaysWritten = true)]
    public int Generations { get; init; } = 30;

    [Key("How many designs are tried in one generation.", Min = 1, Max = 10_000, AlwaysWritten = true)]
    public int Population { get; init; } = 20;

    [Key("How the next designs are chosen. `genetic` is the algorithm of the papers; `map_elites` keeps the best of "
        + "every kind; `random` draws each one anew, as a baseline. `elitist` mutates the 8 fittest so far and "
        + "`hill_climber` the fittest; `proportionate` is the genetic algorithm that was published for cube builders. "
        + "`differential` is differential evolution, for a `flock`.",
        AlwaysWritten = true)]
    public SearchKind Search { get; init; }

    [Key("What kind of scene is bred. `architecture` is the extended swarm grammar of the papers; `filling` spreads "
        + "through a target of any shape; `cubes` is a swarm of cube builders; `flock` builds nothing, and follows `curve`.",
        AlwaysWritten = true)]
    public GenomeKind Genome { get; init; }

    [Key("How many steps each design grows. With the genome `filling`, the most; a `flock` with a `curve` flies to its end.",
        Min = 1, Max = 1_000_000, AlwaysWritten = true)]
    public int Steps { get; init; } = 133;

    [Key("The shape to build. Left out: a cube with an edge of 10.")]
    public Target Target { get; init; } = new();

    [Key("The course that the neighborhood is to take, for the terms `error` and `closeness`.")]
    public TargetCurve? Curve { get; init; }

    [Key("Terms, each with its weight. The fitness of a design is their weighted sum.", AlwaysWritten = true)]
    public IReadOnlyList<Objective> Objectives { get; init; } = [new("fit")];

    [Key("Degrees north of the equator, for the terms `shade` and `daylight`. North is -z.", Min = -90, Max = 90)]
    public double Latitude { get; init; } = 45;

    [Key("Volumes for the term `clear`, such as a door or a room, in the target's cells. A `filling` swarm that is not blind "
        + "meets them as obstacles.")]
    public IReadOnlyList<SiteShape> KeepClear { get; init; } = [];

    [Key("Settings of the search `genetic`.")]
    public GeneticSettings Genetic { get; init; } = new();

    [Key("Settings of the search `map_elites`.")]
    public MapElitesSettings MapElites { get; init; } = new();

    [Key("Settings of the search `differential`.")]
    public DifferentialSettings Differential { get; init; } = new();

    [Key("Settings of the genome `flock`.")]
    public FlockSettings Flock { get; init; } = new();

    [Key("Settings of the genome `filling`.")]
    public FillingSettings Filling { get; init; } = new();

    [Key("Settings of the genome `architecture`.")]
    public ArchitectureSettings Architecture { get; init; } = new();

    [Key("Settings of the genome `cubes`.")]
    public CubeGenomeSettings Cubes { get; init; } = new();

    [Key("Where a runaway design is stopped. It is then extinct, and the run goes on.")]
    public Budget Budget { get; init; } = new();

    /// <summary>Every mesh that it names, so that a copy or a stored run can take them along.</summary>
    internal IEnumerable<MeshSource> Meshes => KeepClear.Select(volume => volume.Mesh).Prepend(Target.Mesh).OfType<MeshSource>();

    /// <summary>The target as designs meet it. The cells of cube builders are their cubes.</summary>
    internal (long Cells, Bounds Bounds) TargetSize => Genome == GenomeKind.Cubes && CubeTarget.Of(this) is var cubeTarget
        ? ((long)Math.Round(cubeTarget.Volume / (Cubes.Size * Cubes.Size * Cubes.Size)), cubeTarget.Bounds)
        : (Target.Grid.CellCount, Target.Grid.Bounds);

    /// <summary>Reads an experiment file.</summary>
    /// <param name="readMesh">Opens the target's mesh file: pass <c>MeshFile.Read</c> of Swarmwright.Formats.</param>
    /// <exception cref="InputException">The file is missing or is no valid experiment.</exception>
    public static Experiment Load(string path, Func<string, TriangleMesh>? readMesh = null) =>
        ExperimentDocument.Kind.Load(path, readMesh)
            .WithCurveRead(name => CurveTable.ReadBytes(InputFile.Beside(path, name)));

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
        var known = Terms.Find(term) ?? throw new InputException(
            Wording.Quote(term), $"unknown term; {Terms.Suggest(term)}");
        return ExperimentDocument.FindTermFault(this, known.Name) is { } fault
            ? throw new InputException(Wording.Quote(term), fault.Cause)
            : known.Measure(new Trial(this, simulation));
    }

    /// <summary>The same with each of <see cref="Meshes"/> replaced.</summary>
    internal Experiment WithMeshes(Func<MeshSource, MeshSource> replace) => this with
    {
        Target = Target.Mesh is null ? Target : Target with { Mesh = replace(Target.Mesh) },
        KeepClear = [.. KeepClear.Select(volume => volume.Mesh is null ? volume : volume with { Mesh = replace(volume.Mesh) })],
    };

    /// <summary>The same with the points of its curve's file in place of the name, so that it needs no file.</summary>
    internal Experiment WithCurveRead(Func<string, byte[]> readFile) =>
        Curve?.File is null ? this : this with { Curve = Curve.WithPointsOfFile(readFile) };
}
