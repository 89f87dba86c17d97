namespace Swarmwright;

/// <param name="Values">One for each axis.</param>
/// <param name="Readings">Of each run, the mean over the second half of its steps.</param>
/// <param name="IsStopped">
/// A limit ended one of its runs early. If that was in the first half, the last step stands for the rest.
/// </param>
internal sealed record SweepPoint(IReadOnlyList<string> Values, Readings Readings, bool IsStopped);

/// <summary>Runs a scene for every combination of the values of some keys. Every combination gets the same seeds.</summary>
internal sealed class Sweep
{
    private readonly List<(string[] Values, Scene Scene)> planned;
    private readonly List<SweepPoint> points = [];
    private readonly int threads;

    /// <param name="sceneWith">Gives the scene, with a seed, under these assignments.</param>
    /// <param name="threads">0 for one on each core.</param>
    public Sweep(IReadOnlyList<SweepAxis> axes, Func<IEnumerable<string>, Scene> sceneWith, int seeds, int threads)
    {
        (Axes, Seeds, this.threads) = (axes, seeds, threads > 0 ? threads : Environment.ProcessorCount);
        IEnumerable<string[]> combinations = [[]];
        planned =
        [
            .. from values in axes.Aggregate(
                combinations, (all, axis) => all.SelectMany(_ => axis.Values, (head, value) => (string[])[.. head, value]))
               select (values, sceneWith(axes.Zip(values, (axis, value) => $"{axis.Key}={value}"))),
        ];
    }

    public IReadOnlyList<SweepAxis> Axes { get; }

    public int Seeds { get; }

    public TermColumns Columns { get; init; } = TermColumns.Standard();

    public int Planned => planned.Count;

    /// <summary>Those that are done. The last axis runs fastest.</summary>
    public IReadOnlyList<SweepPoint> Points => points;

    /// <summary>Measures the next few points.</summary>
    /// <returns>False if there were none, or if it was cancelled: they do not count then.</returns>
    public bool Advance(CancellationToken cancellation)
    {
        var batch = planned.Skip(points.Count).Take((4 * threads + Seeds - 1) / Seeds).ToList();
        Scene[] scenes = [.. batch.SelectMany(point => Ensemble.Reseed(point.Scene, Seeds))];
        var runs = new (double[] Means, bool IsStopped)[scenes.Length];
        try
        {
            var options = new ParallelOptions { MaxDegreeOfParallelism = threads };
            Parallel.For(0, runs.Length, options, run => runs[run] = Measure(scenes[run], cancellation));
        }
        catch (AggregateException error) when (error.InnerException is InputException refusal)
        {
            throw refusal;
        }

        if (cancellation.IsCancellationRequested)
        {
            return false;
        }

        points.AddRange(batch.Zip(runs.Chunk(Seeds), (point, own) =>
            new SweepPoint(
                point.Values, new Readings(Columns.Count).Summarize([.. own.Select(run => run.Means)]),
                    own.Any(run => run.IsStopped))));
        return batch.Count > 0;
    }

    private (double[] Means, bool IsStopped) Measure(Scene scene, CancellationToken cancellation)
    {
        var probe = Columns.Watch(new Simulation(scene, threads: 1));
        var (simulation, counted) = (probe.Simulation, 0);
        double[] row = new double[Columns.Count], means = new double[row.Length];
        while (!simulation.IsFinished && !cancellation.IsCancellationRequested)
        {
            // Edge turnover compares with the reading before, so one is taken a step ahead of those that count.
            if (simulation.StepsDone == scene.Steps / 2)
            {
                Columns.Read(probe, row);
            }

            probe.Step();
            if (simulation.StepsDone > scene.Steps / 2 || simulation.IsFinished)
            {
                Columns.Read(probe, row);
                counted++;
                for (var column = 0; column < row.Length; column++)
                {
                    means[column] += (row[column] - means[column]) / counted;
                }
            }
        }

        return (means, simulation.LimitReached is not null);
    }
}
