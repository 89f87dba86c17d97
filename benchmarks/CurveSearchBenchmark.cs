using Swarmwright.Formats;
using static Swarmwright.Benchmarks.FlockDynamicsBenchmark;

namespace Swarmwright.Benchmarks;

/// <summary>
/// The experiments <c>switch</c> and <c>oscillator</c> over five seeds, under both searches and without the store.
/// </summary>
internal sealed class CurveSearchBenchmark : IBenchmark
{
    private const int Seeds = 5, FreshSeeds = 20, LongSeconds = 1300, Period = 20;

    public string Name => "curve-search";

    public void Run()
    {
        Console.WriteLine($"""
            Median (lowest to highest) over the seeds 1 to {Seeds}, on one thread. The fresh error is the mean of a winner's
            errors under {FreshSeeds} other seeds. An oscillation lasts while each 20 s hold a sine of half the target's size.

            | Experiment | Search | Evaluations | CPU seconds | Error | Fresh error | Oscillates until |
            |---|---|---|---|---|---|---|
            """);
        foreach (var isPublished in (bool[])[false, true])
        {
            foreach (var example in (string[])["switch", "oscillator"])
            {
                // The published search has its population of 30, and as many evaluations as the example.
                var own = Source.Open(example).ReadExperiment();
                var generations = own.Generations * own.Population / 30;
                string[] search = isPublished ? ["search=genetic", "population=30", $"generations={generations}"] : [];
                var runs = Enumerable.Range(1, Seeds)
                    .Select(seed => Evolve(Source.Open(example).ReadExperiment([.. search, $"seed={seed}"]))).ToList();
                var first = runs[0].Evolution;
                var ends = runs.Where(_ => example == "oscillator").Select(run => $"{Lasts(run.Evolution.Best!.Scene):0}");
                Console.WriteLine($"| {example} | {first.Experiment.Search} | {first.Evaluations} "
                    + $"| {Spread(runs.Select(run => run.CpuSeconds), "0")} "
                    + $"| {Spread(runs.Select(run => run.Evolution.Best!.Score.Terms["error"]), "0.000")} "
                    + $"| {Spread(runs.Select(run => FreshError(run.Evolution)), "0.000")} "
                    + $"| {string.Join(", ", ends)} |");
            }
        }
    }

    private static (Evolution Evolution, double CpuSeconds) Evolve(Experiment experiment)
    {
        var (evolution, start) = (new Evolution(experiment, threads: 1), Environment.CpuUsage.TotalTime);
        evolution.Run();
        return (evolution, (Environment.CpuUsage.TotalTime - start).TotalSeconds);
    }

    private static double FreshError(Evolution run) =>
        Ensemble.Reseed(run.Best!.Scene, FreshSeeds + 1).Skip(1).Average(scene => run.Evaluator.Score(scene).Terms["error"]);

    /// <summary>The phase finder needs three cycles, so this looks at one period at a time.</summary>
    private static int Lasts(Scene scene)
    {
        var course = Measure(scene with { Steps = CurveError.StepOf(LongSeconds, scene.Dt) }).Means(TermColumns.Neighborhood);
        return Period * course.Chunk(CurveError.StepOf(Period, scene.Dt)).TakeWhile(cycle => AmplitudeOf(cycle) >= 0.125).Count();

        static double AmplitudeOf(double[] cycle) => 2.0 / cycle.Length * cycle.Index()
            .Aggregate(
                Complex.Zero, (sum, own) => sum + Complex.FromPolarCoordinates(own.Item, Math.Tau * own.Index / cycle.Length))
            .Magnitude;
    }
}
