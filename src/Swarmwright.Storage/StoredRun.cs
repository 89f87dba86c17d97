using System.Data;
using Dapper;

namespace Swarmwright.Storage;

/// <summary>
/// A run that stores each generation in one transaction, and so can be stopped at any moment. For one thread at a time.
/// </summary>
internal sealed class StoredRun
{
    private readonly Store store;
    private readonly long id;
    private readonly int threads;
    private readonly List<Stage> stages;
    private readonly List<GenerationSummary> history;

    /// <summary>Rebuilds the search by telling it the generations of the last stage again.</summary>
    private StoredRun(Store store, IDbConnection sql, long id, string name, int threads)
    {
        (this.store, this.id, Name, this.threads) = (store, id, name, threads);
        stages = Stage.AllOf(sql, id, store.ImportMesh) is { Count: > 0 } all ? all : throw ChangedElsewhere();
        history = ReadHistory(sql, after: 0);
        var earlier = history.FindAll(generation => generation.Stage < stages.Count - 1);
        var evaluations = earlier.Sum(generation => generation.Designs);
        Evolution = new Evolution(stages[^1].Packed.Experiment, stages[^1].Founders(sql), earlier.Count, evaluations, threads);
        foreach (var generation in history.Skip(earlier.Count))
        {
            Evolution.Replay(ReadDesigns(sql, "generation", generation.Number));
        }
    }

    public long Id => id;

    public string Name { get; }

    /// <summary>For reading. Step it only through this class, or generations will not be stored.</summary>
    public Evolution Evolution { get; }

    public IReadOnlyList<GenerationSummary> History => history;

    /// <summary>Its experiment, in a form that needs no other file.</summary>
    public PackedExperiment Packed => stages[^1].Packed;

    /// <summary>Scores a generation in place of this machine's threads.</summary>
    public Scorer? Scorer { get; set; }

    /// <summary>The text and meshes of its experiment, to read with overrides for <see cref="Change"/>.</summary>
    public Source Source => Packed.Source;

    /// <summary>Its name as the start of a file's name.</summary>
    public string FileStem =>
        string.Concat(Name.Select(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' ? letter : '-'));

    /// <summary>The run as it stands, for reports.</summary>
    public RunRecord Record =>
        new(Name, Evolution.Experiment, [.. history], Evolution.Designs, Evolution.Archive, ReadGeneration) { Rank = Rank };

    /// <summary>Stores a new run, with no generation yet.</summary>
    /// <param name="source">
    /// Has the bytes of the experiment's meshes, and the name that is numbered if <paramref name="name"/> is null.
    /// </param>
    /// <param name="founders">What it starts from, as from <see cref="AsFounders"/>. Left out: random genomes.</param>
    /// <exception cref="InputException">The name is taken, or the experiment is not valid.</exception>
    public static StoredRun Start(
        Store store, Experiment experiment, Source source, string? name = null,
        IReadOnlyList<Proposal>? founders = null, int threads = 0)
    {
        var packed = PackedExperiment.Of(new Evolution(experiment).Experiment, source.ReadFile, store.ImportMesh);
        _ = packed.Experiment;
        var run = store.Write(sql =>
        {
            var added = RunCatalog.AddRun(sql, name, source.Name);
            Stage.Add(sql, added.Id, packed, founders ?? []);
            return added;
        });
        return store.Read(sql => new StoredRun(store, sql, run.Id, run.Name, threads));
    }

    /// <exception cref="InputException">There is no such run.</exception>
    public static StoredRun Open(Store store, string name, int threads = 0)
    {
        var run = store.GetRun(name);
        return store.Read(sql => new StoredRun(store, sql, run.Id, run.Name, threads));
    }

    /// <summary>
    /// Continues under another experiment; use the result instead of this object. If more than the number of generations
    /// differs, the next generation is the run's results scored anew, even where the run had reached its end.
    /// </summary>
    /// <param name="readFile">Gives the bytes of a mesh that the experiment names.</param>
    public StoredRun Change(Experiment experiment, Func<string, byte[]> readFile)
    {
        experiment = new Evolution(experiment with { Seed = experiment.Seed ?? Evolution.Experiment.Seed }).Experiment;
        var (last, packed) = (stages[^1], PackedExperiment.Of(experiment, readFile, store.ImportMesh));
        if (packed.DiffersOnlyInLength(last.Packed))
        {
            WriteIfUnchanged(sql =>
                sql.Execute("UPDATE stages SET experiment = @Text WHERE id = @Id", new { packed.Text, last.Id }));
        }
        else
        {
            packed = experiment.Generations > history.Count
                ? packed
                : PackedExperiment.Of(experiment with { Generations = history.Count + 1 }, readFile, store.ImportMesh);
            WriteIfUnchanged(sql =>
            {
                var results = Evolution.Designs.Select(design => new Proposal(design.Scene, "rescored", design.Id));
                Stage.Add(sql, id, packed, [.. last.Founders(sql), .. results]);
                sql.Execute("DELETE FROM stages WHERE id = @Id AND id NOT IN (SELECT stage FROM generations)", new { last.Id });
                RunCatalog.DeleteUnusedFiles(sql);
            });
        }

        return store.Read(sql => new StoredRun(store, sql, id, Name, threads));
    }

    /// <summary>Takes in the generations that another connection has stored since this one looked.</summary>
    /// <returns>False if the run's experiment has changed or it is deleted; the run must then be opened again.</returns>
    public bool CatchUp() => store.Read(sql =>
    {
        var last = sql.QueryFirstOrDefault<(long, string)>(
            "SELECT id, experiment FROM stages WHERE run = @id ORDER BY id DESC LIMIT 1", new { id });
        if (last != (stages[^1].Id, stages[^1].Packed.Text))
        {
            return false;
        }

        foreach (var generation in ReadHistory(sql, after: history.Count))
        {
            history.Add(generation);
            Evolution.Replay(ReadDesigns(sql, "generation", generation.Number));
        }

        return true;
    });

    /// <summary>Until the result is disposed, a studio shows this run as running.</summary>
    public IDisposable? MarkRunning() => RunLock.TryAcquire(store.Place, id);

    /// <summary>Steps until the last generation. Cancelling returns early, and loses only the generation under way.</summary>
    /// <param name="stored">Called after each generation is in the store.</param>
    public void Run(Action<GenerationSummary>? stored = null, CancellationToken cancellation = default)
    {
        while (!Evolution.IsFinished && Step(cancellation) is { } generation)
        {
            stored?.Invoke(generation);
        }
    }

    /// <summary>Tries and stores one generation. After a failure, open the run anew.</summary>
    /// <returns>Null if it was cancelled.</returns>
    public GenerationSummary? Step(CancellationToken cancellation = default)
    {
        // Packing a scene can cost a third of scoring it, and need not wait for the score.
        var scenes = Evolution.Ask();
        var packed = scenes.ToDictionary(asked => asked.Id, asked => new Lazy<byte[]>(() => DesignRow.Pack(asked.Scene)));
        var packing = packed.Values.Select(scene => (Action)(() => _ = scene.Value));
        IReadOnlyDictionary<int, Score> scores;
        try
        {
            scores = (Scorer ?? Evolution.Evaluator.ScoreAll)(scenes, packing, threads, cancellation);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            return null;
        }

        // A design that was stopped early has fewer steps than the scene that was asked for.
        var designs = Evolution.Tell(scores);
        return Add(designs, [.. designs.Select(design => DesignRow.Of(
            id, design, design.Score.StoppedAfter is null ? packed[design.Id].Value : DesignRow.Pack(design.Scene)))]);
    }

    /// <param name="number">Counted from 1.</param>
    public IReadOnlyList<Design> ReadGeneration(int number) => store.Read(sql => ReadDesigns(sql, "generation", number));

    /// <summary>The design with this id; with none, the best.</summary>
    /// <exception cref="InputException">The run has no such design.</exception>
    public Design GetDesign(int? designId) =>
        (designId is { } wanted ? store.Read(sql => ReadDesigns(sql, "id", wanted)).FirstOrDefault() : Evolution.Best)
        ?? throw new InputException(Wording.Quote(Name), designId is null || history.Count == 0
            ? "the run has no scored design yet; go on with it by `swarm evolve --resume`"
            : $"the run has no design {designId}; its ids are 1 to {Evolution.Evaluations}");

    /// <summary>The bytes of the meshes that one of its designs may name.</summary>
    public IReadOnlyDictionary<string, byte[]> FilesOf(Design design) => StageOf(design.Generation).Files;

    /// <summary>One of its designs as a scene file with its meshes. It needs the store no longer.</summary>
    public Source SourceOf(Design design) => StageOf(design.Generation).Source with
    {
        Name = $"{FileStem}-design-{Wording.Number(design.Id)}",
        Place = $"{Name}:{Wording.Number(design.Id)}",
        Text = design.Scene.ToYaml(),
        Hash = design.Score.Hash,
    };

    /// <summary>The experiment that one of its designs was scored under.</summary>
    public Experiment ExperimentOf(Design design) => StageOf(design.Generation).Experiment;

    /// <summary>Designs of this run as founders of another. Their origin says where they came from.</summary>
    public IReadOnlyList<Proposal> AsFounders(IEnumerable<Design> designs) =>
        [.. designs.Select(design => new Proposal(design.Scene, $"from {Name}:{Wording.Number(design.Id)}"))];

    private GenerationSummary Add(IReadOnlyList<Design> designs, DesignRow[] rows)
    {
        var summary = GenerationSummary.Of(designs, stages.Count - 1, Evolution.Rank(designs)[0], Evolution.Best!);
        WriteIfUnchanged(sql =>
        {
            sql.Execute(
                """
                INSERT INTO generations VALUES (@id, @Number, @stage, @Designs, @Runaways, @Best, @Mean, @BestSoFar);
                DELETE FROM founders WHERE stage = @stage
                """,
                new
                {
                    id,
                    summary.Number,
                    stage = stages[^1].Id,
                    summary.Designs,
                    summary.Runaways,
                    summary.Best,
                    summary.Mean,
                    summary.BestSoFar,
                });
            sql.Execute(
                """
                INSERT INTO designs (run, id, generation, origin, parents, fitness, runaway, reason, hash, terms, scene)
                VALUES (@Run, @Id, @Generation, @Origin, @Parents, @Fitness, @Runaway, @Reason, @Hash, @Terms, @Scene)
                """,
                rows);
        });
        history.Add(summary);
        return summary;
    }

    /// <summary>Designs of an earlier stage have the terms of its experiment, so only its search can rank them.</summary>
    private IReadOnlyList<Design> Rank(IEnumerable<Design> designs)
    {
        Design[] all = [.. designs];
        var stage = all is [var first, ..] ? StageOf(first.Generation) : Packed;
        return (stage == Packed ? Evolution : new Evolution(stage.Experiment)).Rank(all);
    }

    private PackedExperiment StageOf(int generation) => stages[history[generation - 1].Stage].Packed;

    private List<GenerationSummary> ReadHistory(IDbConnection sql, int after) =>
    [
        .. sql.Query<(int Number, long Stage, int Designs, int Runaways, double Best, double Mean, double BestSoFar)>(
                """
                SELECT number, stage, designs, runaways, best, mean, best_so_far FROM generations
                WHERE run = @id AND number > @after ORDER BY number
                """,
                new { id, after })
            .Select(row => new GenerationSummary(
                row.Number, stages.FindIndex(stage => stage.Id == row.Stage), row.Designs, row.Runaways, row.Best, row.Mean,
                row.BestSoFar)),
    ];

    /// <summary>What another process has added since this one looked is left out.</summary>
    private List<Design> ReadDesigns(IDbConnection sql, string column, int value) =>
    [
        .. sql.Query<DesignRow>($"SELECT * FROM designs WHERE run = @id AND {column} = @value ORDER BY id", new { id, value })
            .Where(row => row.Generation <= history.Count)
            .Select(row => row.ToDesign(store, StageOf(row.Generation))),
    ];

    /// <summary>Writes only if the stored run is still where this object left it.</summary>
    private void WriteIfUnchanged(Action<IDbConnection> write) => store.Write(sql =>
    {
        var stored = sql.QuerySingle<(long?, int)>(
            """
            SELECT (SELECT max(id) FROM stages WHERE run = @id),
                (SELECT coalesce(max(number), 0) FROM generations WHERE run = @id)
            """,
            new { id });
        write(stored == (stages[^1].Id, history.Count) ? sql : throw ChangedElsewhere());
        return true;
    });

    private InputException ChangedElsewhere() =>
        new(Wording.Quote(Name), "another process has gone on with this run or deleted it, so this one stops");
}
