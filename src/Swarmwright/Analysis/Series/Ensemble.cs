namespace Swarmwright;

/// <summary>
/// One scene under one or more seeds. The runs keep pace with each other, so that each step's mean can be handed on and
/// forgotten. It ends with the first run that does.
/// </summary>
internal sealed class Ensemble
{
    public const int MaxSeeds = 1000;

    /// <summary>Several runs each do this many steps at a time: enough to be worth a thread, few enough to stop soon.</summary>
    private const int Stride = 32;

    private readonly double[][] rows;
    private readonly int[] filled;
    private readonly Readings readings;
    private readonly ParallelOptions options;

    /// <param name="threads">0 for one on each core.</param>
    public Ensemble(IEnumerable<Simulation> runs, int threads, TermColumns? columns = null)
    {
        Columns = columns ?? TermColumns.Standard();
        (Probes, readings) = ([.. runs.Select(Columns.Watch)], new Readings(Columns.Count));
        rows = [.. Probes.Select(_ => new double[Stride * Columns.Count])];
        filled = new int[rows.Length];
        options = new ParallelOptions { MaxDegreeOfParallelism = threads > 0 ? threads : Environment.ProcessorCount };
    }

    public TermColumns Columns { get; }

    public IReadOnlyList<Probe> Probes { get; }

    public int StepsDone { get; private set; }

    public bool IsFinished => Probes.Any(probe => probe.Simulation.IsFinished);

    /// <summary>The scene under its own seed and the following ones.</summary>
    public static IEnumerable<Scene> Reseed(Scene seeded, int seeds) =>
        Enumerable.Range(0, seeds).Select(index => seeded with { Seed = (seeded.Seed + index) & long.MaxValue });

    /// <summary>Does a few steps.</summary>
    /// <param name="take">Gets the number of each step and its readings, which the next call overwrites.</param>
    public void Advance(Action<int, Readings> take)
    {
        if (rows.Length == 1)
        {
            Fill(0, 1);
        }
        else
        {
            Parallel.For(0, rows.Length, options, run => Fill(run, Stride));
        }

        for (int row = 0, whole = filled.Min(); row < whole; row++)
        {
            take(++StepsDone, readings.Summarize(rows, row * Columns.Count));
        }
    }

    private void Fill(int run, int steps)
    {
        var simulation = Probes[run].Simulation;
        for (filled[run] = 0; filled[run] < steps && !simulation.IsFinished;)
        {
            Probes[run].Step();
            if (simulation.StepsDone > StepsDone + filled[run])
            {
                Columns.Read(Probes[run], rows[run].AsSpan(filled[run]++ * Columns.Count, Columns.Count));
            }
        }
    }
}
