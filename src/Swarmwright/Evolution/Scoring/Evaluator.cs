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
    private readonly Experiment experiment;
    private readonly (string Name, Func<Trial, double> Measure)[] terms;

    /// <param name="reported">Names of terms that scores are to have beside the objectives.</param>
    public Evaluator(Experiment experiment, IEnumerable<string> reported)
    {
        this.experiment = experiment;
        terms = [.. experiment.Objectives.Concat(reported.Select(name => new Objective(name))).DistinctBy(term => term.Name)
            .Select(Bind)];

        static (string, Func<Trial, double>) Bind(Objective objective) =>
            (objective.Name, objective.Measure is { } own ? trial => own(trial.Simulation) : Terms.Find(objective.Name)!.Measure);
    }

    public Score Score(Scene scene, CancellationToken cancellation = default)
    {
        var simulation = new Simulation(scene, threads: 1);
        var trial = new Trial(experiment, simulation);
        while (!simulation.IsFinished && trial.Work <= experiment.Budget.Work)
        {
            cancellation.ThrowIfCancellationRequested();
            trial.Step();
        }

        var values = new OrderedDictionary<string, double>();
        if (simulation.LimitReached is not null || trial.Work > experiment.Budget.Work)
        {
            var stoppedAfter = simulation.IsFinished ? (int?)null : simulation.StepsDone;
            return new Score(0, simulation.Structure.Hash, values) { IsRunaway = true, StoppedAfter = stoppedAfter };
        }

        foreach (var (name, measure) in terms)
        {
            cancellation.ThrowIfCancellationRequested();
            values[name] = measure(trial) is var value && double.IsFinite(value)
                ? value
                : throw new InputException(
                    $"objectives.{name}", $"expected a finite number, but it measured {Wording.Number(value)}");
        }

        var fitness = experiment.Objectives.Aggregate(0.0, (sum, objective) => sum + objective.Weight * values[objective.Name]);
        return new Score(fitness, simulation.Structure.Hash, values);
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
}
