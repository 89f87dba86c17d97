namespace Swarmwright;

/// <summary>
/// Runs an experiment. The same experiment and seed find the same designs on every machine and at any number of threads.
/// Use it from one thread at a time.
/// </summary>
public sealed class Evolution
{
    private const int LeaderCount = 24;

    private readonly int threads;
    private readonly IGenome genome;
    private readonly ISearch search;
    private readonly Evaluator evaluator;
    private readonly ParetoFront front;
    private IReadOnlyList<Proposal> founders;
    private OrderedDictionary<int, Proposal>? asked;

    /// <summary>The best designs so far, in order and no two alike.</summary>
    private IReadOnlyList<Design> leaders = [];

    /// <summary>Null until it is asked for, since a resumed run passes many generations.</summary>
    private IReadOnlyList<Design>? results;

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
        genome = Experiment.CreateGenome();
        search = Experiment.CreateSearch(genome);
        evaluator = new Evaluator(Experiment, [.. genome.Terms, .. search.Terms, .. Experiment.CommandTerms]);
        front = new ParetoFront(Experiment.Objectives);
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

    /// <summary>The design that the search ranks first so far; null before the first generation.</summary>
    public Design? Best => Designs is [var first, ..] ? first : leaders is [var leader, ..] ? leader : null;

    /// <summary>The results in the search's order: those that it keeps, or else the best 24 so far, no two alike.</summary>
    public IReadOnlyList<Design> Designs => results ??= search.Results is { } kept ? Rank(kept) : leaders;

    /// <summary>
    /// The best trade-offs of the run, under any search: the designs that meet the requirements, and that no other matches in
    /// every objective and betters in one. They are in the order of the first objective, the best first.
    /// </summary>
    public IReadOnlyList<Design> Front => front.Designs;

    internal Archive? Archive => (search as IArchiveSearch)?.Archive;

    /// <summary>Scores one scene as this run does, on any thread.</summary>
    internal Evaluator Evaluator => evaluator;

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

    /// <param name="measure">Gives the values of all command terms. It is called on several threads at once.</param>
    internal void UseCommand(Func<Structure, IReadOnlyDictionary<string, double>> measure) =>
        Experiment.TermSettings.Command = measure;

    /// <summary>The scenes of the next generation by id. It is the same until they are told about.</summary>
    internal IReadOnlyList<(int Id, Scene Scene)> Ask()
    {
        if (Experiment.TermSettings.Command is null)
        {
            CommandTerm.Refuse(Experiment);
        }

        var random = new RandomStream((ulong)Experiment.Seed!.Value).Fork(GenerationsDone + 1);
        if (asked is null)
        {
            var proposals = founders.Count > 0 ? ProposeFounders(random) : search.Ask(random);
            if (GenerationsDone == 0 && founders.Count == 0 && genome is SceneGenome own)
            {
                // A search on a user's scene must never end with less than that scene.
                proposals = [new Proposal(own.Original, "original"), .. proposals.Skip(1)];
            }

            asked = proposals.Count > 0
                ? new(proposals.Select(
                    (proposal, index) => KeyValuePair.Create(Evaluations + 1 + index, Complete(proposal, index))))
                : throw new InvalidOperationException($"The search '{Experiment.SearchName}' proposed no scene.");
        }

        return [.. asked.Select(entry => (entry.Key, entry.Value.Scene))];

        // A search forks by numbers from 0 up, so these seeds are independent of its draws.
        Proposal Complete(Proposal proposal, int index) => proposal.With(Confine(
            proposal.Scene.Seed is null ? proposal.Scene with { Seed = random.Fork(~index).Seed() } : proposal.Scene));

        // A user's scene keeps its limits, and the evaluator holds it to the budget.
        Scene Confine(Scene scene) => Experiment.Scene is null ? Experiment.Budget.Confine(scene) : scene;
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
        front.Add(generation);
        leaders = [.. Rank(leaders.Concat(generation)).DistinctBy(design => design.Score.Hash).Take(LeaderCount)];
        results = null;
        (GenerationsDone, Evaluations, founders, asked) = (GenerationsDone + 1, Evaluations + generation.Count, [], null);
    }

    /// <summary>The best first, as the search ranks them, and then the runaways.</summary>
    internal IReadOnlyList<Design> Rank(IEnumerable<Design> designs)
    {
        var byOutcome = designs.OrderBy(design => design.Id).ToLookup(design => design.Score.IsRunaway);
        Design[] scored = [.. byOutcome[false]], ranked = scored.Length > 0 ? [.. search.Rank(scored)] : [];
        return ranked.Length == scored.Length && ranked.ToHashSet().SetEquals(scored)
            ? [.. ranked, .. byOutcome[true]]
            : throw new InvalidOperationException(
                $"The search '{Experiment.SearchName}' must rank each of the {scored.Length} designs that it is given once.");
    }

    private Design ToDesign(int id, Proposal proposal, Score score)
    {
        var scene = score.StoppedAfter is { } steps ? proposal.Scene with { Steps = steps } : proposal.Scene;
        return new Design(
            id, GenerationsDone + 1, proposal.Origin, proposal.Parents, new(scene), score.Under(Experiment.Require));
    }

    /// <summary>All founders in this experiment's setting, and mutants of them up to the population.</summary>
    private Proposal[] ProposeFounders(RandomStream random)
    {
        Proposal[] adopted =
            [.. founders.Select(founder => founder.With(genome.Adopt(Seeded(Experiment.AsFounder(founder.Scene)))))];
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
