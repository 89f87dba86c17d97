namespace Swarmwright;

/// <summary>
/// Runs an experiment. The same experiment and seed find the same designs on every machine and at any number of threads.
/// Use it from one thread at a time.
/// </summary>
public sealed class Evolution
{
    private const int Leaders = 24;

    private readonly int threads;
    private readonly IGenome genome;
    private readonly ISearch search;
    private readonly Evaluator evaluator;
    private IReadOnlyList<Proposal> founders;
    private OrderedDictionary<int, Proposal>? asked;

    /// <param name="founders">Scenes to start from. Left out: random genomes.</param>
    /// <param name="threads">The most threads to use; 0 for one on each core.</param>
    /// <exception cref="InputException">The experiment or a founder is not valid.</exception>
    public Evolution(Experiment experiment, IEnumerable<Scene>? founders = null, int threads = 0)
        : this(experiment, [.. (founders ?? []).Select(scene => new Proposal(scene, "founder"))], 0, 0, threads)
    {
    }

    /// <summary>Goes on, with a fresh search, from generations that were scored under another experiment.</summary>
    internal Evolution(Experiment experiment, IReadOnlyList<Proposal> founders, int generationsDone, int evaluations, int threads)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(threads);
        ExperimentDocument.Kind.Check(experiment);
        experiment = experiment.WithCurveRead(CurveTable.ReadBytes);
        Experiment = experiment with { Seed = experiment.Seed ?? Random.Shared.Next(1, 1_000_000_000) };
        genome = Genomes.Of(Experiment);
        search = Searches.Of(Experiment, genome);
        evaluator = new Evaluator(Experiment, [.. genome.Terms, .. search.Terms]);
        foreach (var founder in founders)
        {
            SceneDocument.Kind.Check(founder.Scene);
        }

        (this.founders, GenerationsDone, Evaluations, this.threads) = (founders, generationsDone, evaluations, threads);
    }

    /// <summary>The experiment, with the seed that was drawn if it had none.</summary>
    public Experiment Experiment { get; }

    public int GenerationsDone { get; private set; }

    /// <summary>How many designs have been tried.</summary>
    public int Evaluations { get; private set; }

    public bool IsFinished => GenerationsDone >= Experiment.Generations;

    /// <summary>The fittest design so far; null before the first generation.</summary>
    public Design? Best => Fittest.Count > 0 ? Fittest[0] : null;

    /// <summary>
    /// The results, fittest first and no two alike: the search's archive if it keeps one, else the best 24 so far.
    /// </summary>
    public IReadOnlyList<Design> Designs =>
        Archive is { } archive ? [.. Design.Rank(archive.Cells.Select(cell => cell.Design))] : Fittest;

    internal Archive? Archive => search.Archive;

    /// <summary>Scores one scene as this run does, on any thread.</summary>
    internal Evaluator Evaluator => evaluator;

    private IReadOnlyList<Design> Fittest { get; set; } = [];

    /// <summary>
    /// Steps until the experiment's last generation. Cancelling returns early and keeps every whole generation.
    /// </summary>
    public void Run(CancellationToken cancellation = default)
    {
        try
        {
            while (!IsFinished)
            {
                Step(cancellation);
            }
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            // The generation under way is asked for again by the next step.
        }
    }

    /// <summary>Tries one generation, also past the experiment's last.</summary>
    /// <returns>Its designs.</returns>
    /// <exception cref="OperationCanceledException">It was cancelled, and the generation does not count.</exception>
    public IReadOnlyList<Design> Step(CancellationToken cancellation = default) =>
        Tell(evaluator.ScoreAll(Ask(), [], threads, cancellation));

    /// <summary>The scenes of the next generation by id. It is the same until they are told about.</summary>
    internal IReadOnlyList<(int Id, Scene Scene)> Ask()
    {
        var random = new RandomStream((ulong)Experiment.Seed!.Value).Fork(GenerationsDone + 1);
        asked ??= new((founders.Count > 0 ? Found(random) : search.Ask(random))
            .Select((proposal, index) => KeyValuePair.Create(Evaluations + 1 + index, proposal)));
        return [.. asked.Select(entry => (entry.Key, entry.Value.Scene))];
    }

    /// <summary>Ends the generation with a score for each id that was asked for, from whoever made them.</summary>
    internal IReadOnlyList<Design> Tell(IReadOnlyDictionary<int, Score> scores)
    {
        if (asked is null || scores.Count != asked.Count || !asked.Keys.All(scores.ContainsKey))
        {
            throw new ArgumentException(
                $"Expected scores for the ids [{string.Join(", ", asked?.Keys.AsEnumerable() ?? [])}], found "
                    + $"[{string.Join(", ", scores.Keys)}].",
                nameof(scores));
        }

        Design[] generation = [.. asked.Select(entry => ToDesign(entry.Key, entry.Value, scores[entry.Key]))];
        Replay(generation);
        return generation;
    }

    /// <summary>
    /// Takes in a generation that has been scored, now or before a restart. The search's whole state comes from here.
    /// </summary>
    internal void Replay(IReadOnlyList<Design> generation)
    {
        search.Tell(generation);
        Fittest = [.. Design.Rank(Fittest.Concat(generation)).DistinctBy(design => design.Score.Hash).Take(Leaders)];
        (GenerationsDone, Evaluations, founders, asked) = (GenerationsDone + 1, Evaluations + generation.Count, [], null);
    }

    private Design ToDesign(int id, Proposal proposal, Score score)
    {
        var scene = score.StoppedAfter is { } steps ? proposal.Scene with { Steps = steps } : proposal.Scene;
        return new Design(id, GenerationsDone + 1, proposal.Origin, proposal.Parents, new(scene), score);
    }

    /// <summary>All founders in this experiment's setting, and mutants of them up to the population.</summary>
    private Proposal[] Found(RandomStream random)
    {
        Proposal[] adopted =
            [.. founders.Select(founder => founder with { Scene = genome.Adopt(Seeded(Garden.Refuse(founder.Scene))) })];
        return
        [
            .. adopted,
            .. from index in Enumerable.Range(0, Math.Max(0, Experiment.Population - adopted.Length))
               let mutant = genome.Mutate(adopted[index % adopted.Length].Scene, random.Fork(index))
               select new Proposal(mutant, "mutation", Evaluations + 1 + index % adopted.Length),
        ];

        Scene Seeded(Scene scene) => scene with { Seed = scene.Seed ?? random.Seed() };
    }
}
