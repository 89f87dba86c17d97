using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Swarmwright;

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

    /// <param name="threads">0 for one on each core.</param>
    public IReadOnlyDictionary<int, Score> ScoreAll(
        IReadOnlyList<(int Id, Scene Scene)> scenes, int threads, CancellationToken cancellation)
    {
        var scores = new ConcurrentDictionary<int, Score>();
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = threads > 0 ? threads : Environment.ProcessorCount,
            CancellationToken = cancellation,
        };
        try
        {
            // One at a time, because costs differ a thousandfold and a chunk could hold all the slow ones.
            Parallel.ForEach(
                Partitioner.Create(scenes, EnumerablePartitionerOptions.NoBuffering),
                options,
                asked => scores[asked.Id] = Score(asked.Scene, cancellation));
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }

        return scores;
    }
}
