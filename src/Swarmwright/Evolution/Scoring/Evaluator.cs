using System.Collections.Concurrent;

namespace Swarmwright;

/// <summary>Scores a generation.</summary>
/// <param name="sideWork">Small jobs to do last, on the threads that would otherwise wait for the slowest scene.</param>
/// <param name="threads">0 for one on each core.</param>
internal delegate IReadOnlyDictionary<int, Score> Scorer(
    IReadOnlyList<(int Id, Scene Scene)> scenes, IEnumerable<Action> sideWork, int threads, CancellationToken cancellation);

/// <summary>
/// Grows and scores scenes. A score is a pure function of experiment and scene, so any thread or machine may make it.
/// </summary>
internal sealed class Evaluator
{
    /// <summary>How the reason begins where no term is at fault.</summary>
    public const string OverBudget = "it passed the budget of";

    private readonly Experiment experiment;
    private readonly Term[] terms;
    private readonly Lazy<Budget> budget;

    /// <param name="reported">Names of terms that scores are to have beside the objectives.</param>
    /// <exception cref="InputException">One of those is unknown.</exception>
    public Evaluator(Experiment experiment, IEnumerable<string> reported)
    {
        this.experiment = experiment;
        budget = new(() => experiment.Scene is { } own
            ? experiment.Budget.WithRoomFor(own with { Seed = own.Seed ?? experiment.Seed })
            : experiment.Budget);
        terms =
        [
            .. experiment.Objectives.Select(objective => objective.Name)
                .Concat(experiment.Require.Select(requirement => requirement.Name)).Concat(reported)
                .Select(name => experiment.FindTerm(name)
                    ?? throw new InputException("the search or genome", Term.Unknown("term", name, experiment.Catalog)))
                .DistinctBy(term => term.Name),
        ];
    }

    /// <summary>
    /// With repeats, the terms are means over the scene's seed and those after it. The hash is that of its own.
    /// </summary>
    public Score Score(Scene scene, CancellationToken cancellation = default)
    {
        var first = ScoreOnce(scene, cancellation);
        if (experiment.Repeats == 1 || first.IsRunaway)
        {
            return first;
        }

        var means = new OrderedDictionary<string, double>(first.Terms);
        for (var done = 1; done < experiment.Repeats; done++)
        {
            var seed = (scene.Seed + done) & long.MaxValue;
            var next = ScoreOnce(scene with { Seed = seed }, cancellation);
            if (next.IsRunaway)
            {
                return Runaway(first.Hash, $"{next.RunawayReason} (with the seed {seed})");
            }

            // Unlike a sum that is divided, a running mean of equal values is exact, so they still meet a limit of that value.
            // A frame that fails under one seed has failed.
            foreach (var (name, value) in next.Terms)
            {
                means[name] = Term.MeansFailure(name, value) ? value
                    : Term.MeansFailure(name, means[name]) ? means[name]
                    : means[name] + (value / (done + 1) - means[name] / (done + 1));
            }
        }

        return Weigh(first.Hash, means);
    }

    /// <summary>The <see cref="Scorer"/> of this machine alone.</summary>
    public IReadOnlyDictionary<int, Score> ScoreAll(
        IReadOnlyList<(int Id, Scene Scene)> scenes, IEnumerable<Action> sideWork, int threads, CancellationToken cancellation)
    {
        var scores = new ConcurrentDictionary<int, Score>();
        var (waiting, spare) = (new ConcurrentQueue<(int Id, Scene Scene)>(scenes), new ConcurrentQueue<Action>(sideWork));
        DedicatedThreads.Run(Math.Min(DedicatedThreads.Count(threads), Math.Max(scenes.Count, 1)), Work, cancellation);
        return scores;

        // One at a time, because costs differ a thousandfold and a chunk could hold all the slow ones.
        void Work(CancellationToken stop)
        {
            while (waiting.TryDequeue(out var asked))
            {
                stop.ThrowIfCancellationRequested();
                scores[asked.Id] = Score(asked.Scene, stop);
            }

            while (spare.TryDequeue(out var job))
            {
                job();
            }
        }
    }

    private Score ScoreOnce(Scene scene, CancellationToken cancellation)
    {
        Simulation simulation;
        var allowed = budget.Value;
        try
        {
            simulation = new Simulation(scene, threads: 1);
        }
        catch (InputException error) when (experiment.Scene is not null)
        {
            return Runaway(new Structure(scene).Hash, $"it cannot start: {error.Message}");
        }

        var probe = new Probe(simulation, experiment.TermSettings);
        Array.ForEach(terms, probe.Watch);
        while (!simulation.IsFinished && PassedLimit() is null)
        {
            cancellation.ThrowIfCancellationRequested();
            probe.Step();
        }

        if (PassedLimit() is { } limit)
        {
            return Runaway(simulation, $"{OverBudget} {Wording.SnakeCase(limit.ToString())}");
        }

        var values = new OrderedDictionary<string, double>();
        foreach (var term in terms)
        {
            var failure = probe.TryRead(term, out var value);
            cancellation.ThrowIfCancellationRequested();
            if (failure is not null)
            {
                return Runaway(simulation, failure);
            }

            values[term.Name] = value;
        }

        return Weigh(simulation.Structure.Hash, values);

        Limit? PassedLimit() => simulation.LimitReached ?? allowed.PassedBy(simulation, isConfined: experiment.Scene is null);
    }

    private Score Weigh(string hash, OrderedDictionary<string, double> values)
    {
        var fitness = experiment.Objectives.Aggregate(0.0, (sum, objective) => sum + objective.Weight * values[objective.Name]);
        return double.IsFinite(fitness)
            ? new Score(fitness, hash, values)
            : Runaway(hash, "the weighted sum of its objectives is too large for a number");
    }

    private static Score Runaway(Simulation simulation, string reason) =>
        Runaway(simulation.Structure.Hash, reason, simulation.IsFinished ? null : simulation.StepsDone);

    private static Score Runaway(string hash, string reason, int? stoppedAfter = null) =>
        new(0, hash, new OrderedDictionary<string, double>())
        {
            IsRunaway = true,
            RunawayReason = reason,
            StoppedAfter = stoppedAfter,
        };
}
