using System.Diagnostics;
using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Benchmarks;

/// <summary>
/// What a second thread gives an evolution run: breeding, scoring and storing. The same run is made on one thread and on two, a
/// generation of each in turn, so that a slow spell of the machine meets both.
/// </summary>
internal sealed class ThreadsBenchmark : IBenchmark
{
    private const int MaxGenerations = 75;
    private const double WarmUpSeconds = 2;

    public string Name => "evolution-threads";

    public void Run()
    {
        var folder = Directory.CreateTempSubdirectory("swarmwright-threads-").FullName;
        using (var store = Store.Open(Path.Combine(folder, "store.db"), MeshFile.Import))
        {
            Console.WriteLine("| Experiment | Designs | One thread, s | Two threads, s | Ratio |\n|---|--:|--:|--:|--:|");
            Array.ForEach(["fill-shape", "tower", "oscillator", "switch", "architecture"], example => Compare(store, example));
        }

        Directory.Delete(folder, recursive: true);
    }

    private static void Compare(Store store, string example)
    {
        var source = Source.Open(example);
        var (warming, watch) = (Start(seed: 2, threads: 1), Stopwatch.StartNew());
        while (watch.Elapsed.TotalSeconds < WarmUpSeconds)
        {
            warming.Step();
        }

        var (one, two) = (Start(seed: 1, threads: 1), Start(seed: 1, threads: 2));
        var (alone, shared) = (0.0, 0.0);
        while (!one.Evolution.IsFinished && one.History.Count < MaxGenerations)
        {
            alone += Time(one);
            shared += Time(two);
        }

        Console.WriteLine($"| `{example}` | {one.Evolution.Evaluations:N0} | {alone:F2} | {shared:F2} | {alone / shared:F2} |");

        StoredRun Start(int seed, int threads) =>
            StoredRun.Start(store, source.ReadExperiment($"seed={seed}"), source, threads: threads);
    }

    private static double Time(StoredRun run)
    {
        var start = Stopwatch.GetTimestamp();
        run.Step();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
