using System.Diagnostics;
using System.Text.Json.Nodes;
using Swarmwright.Cluster;
using Swarmwright.Formats;
using Swarmwright.Storage;
using Swarmwright.Tests;

namespace Swarmwright.Benchmarks;

/// <summary>What one worker adds to a whole command, and the costs that bound how many one coordinator can feed.</summary>
internal sealed class ClusterBenchmark : IBenchmark
{
    private const double Target = 1.6;
    private const int Generations = 75;
    private const int WarmUp = 25;

    private static readonly string[] Evolve =
        ["evolve", "tower", "--seed", "1", "--generations", $"{Generations}", "--threads", "1", "--store", "store.db", "--json"];

    public string Name => "cluster";

    public void Run()
    {
        var folder = Directory.CreateTempSubdirectory("swarmwright-cluster-").FullName;
        try
        {
            using var store = Store.Open(Path.Combine(folder, "store.db"));
            CompareCommands(store, folder);
            Console.WriteLine("\nMilliseconds for each design on one thread, over generations 3 to 5\n");
            Console.WriteLine("| Experiment | Score | Breed and store | Write for a worker | Read there | Scene, kB |");
            Console.WriteLine("|---|--:|--:|--:|--:|--:|");
            Array.ForEach(["architecture", "fill-shape", "switch", "tower"], example => MeasureCosts(store, example));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static void CompareCommands(Store store, string folder)
    {
        KeyFolder.Create(Path.Combine(folder, "keys"));
        var (alone, helped) = (Time(store, folder, withWorker: false), Time(store, folder, withWorker: true));
        Console.WriteLine($"`swarm {string.Join(' ', Evolve)}`, in seconds\n");
        Console.WriteLine($"| | Whole command | After generation {WarmUp} | Evaluations | Remote | Best hash |");
        Console.WriteLine("|---|--:|--:|--:|--:|---|");
        foreach (var (name, (whole, steady, result)) in new[] { ("alone", alone), ("with a worker of one thread", helped) })
        {
            Console.WriteLine($"| {name} | {whole:F1} | {steady:F1} | {result["evaluations"]} | {result["remote_evaluations"]} | "
                + $"{result["best"]!["hash"]} |");
        }

        Console.WriteLine($"\n{alone.Whole / helped.Whole:F2} times as fast with the start-up of both sides, and "
            + $"{alone.Steady / helped.Steady:F2} after it, which is the pace of a long run. The target is {Target}.");
    }

    private static (double Whole, double Steady, JsonNode Result) Time(Store store, string folder, bool withWorker)
    {
        var (watch, name) = (Stopwatch.StartNew(), withWorker ? "helped" : "alone");
        string[] listen = withWorker ? ["--listen", "127.0.0.1:0", "--keys", "keys"] : [];
        using var coordinator = new RunningSwarm(folder, [.. Evolve, "--name", name, .. listen]);
        using var worker = withWorker
            ? new RunningSwarm(folder, ["worker", "--join", coordinator.AwaitAddress(), "--keys", "keys", "--threads", "1"])
            : null;
        var (warm, done) = (Reach(WarmUp), Reach(Generations));
        var result = JsonNode.Parse(coordinator.Finish().Output)!;
        return (watch.Elapsed.TotalSeconds, done - warm, result);

        double Reach(int generation)
        {
            while (!(store.FindRun(name)?.Generations >= generation))
            {
                Thread.Sleep(watch.Elapsed < RunningSwarm.Patience ? 100 : throw new TimeoutException("The run is stuck."));
            }

            return watch.Elapsed.TotalSeconds;
        }
    }

    private static void MeasureCosts(Store store, string example)
    {
        var source = Source.Open(example);
        var run = StoredRun.Start(store, source.ReadExperiment("seed=1"), source, threads: 1);
        var (score, breed, write, read) = (new Stopwatch(), new Stopwatch(), new Stopwatch(), new Stopwatch());
        var (designs, characters) = (0, 0);
        for (var generation = 1; generation <= 5; generation++)
        {
            if (generation == 3)
            {
                Array.ForEach([score, breed, write, read], watch => watch.Reset());
                (designs, characters) = (0, 0);
            }

            var scenes = Timed(breed, run.Evolution.Ask);
            var texts = Timed(write, () => scenes.Select(asked => asked.Scene.ToYaml()).ToList());
            Timed(read, () => texts.ConvertAll(text => SceneDocument.Kind.Read(text, "design", run.Packed.ReadMesh, [])));
            var scores = Timed(score, () => run.Evolution.Evaluator.ScoreAll(scenes, [], 1, default));
            run.Scorer = (_, _, _, _) => scores;
            Timed(breed, () => run.Step());
            (designs, characters) = (designs + scenes.Count, characters + texts.Sum(text => text.Length));
        }

        var costs = new[] { score, breed, write, read }.Select(watch => $"{watch.Elapsed.TotalMilliseconds / designs:F2}");
        Console.WriteLine($"| {example} | {string.Join(" | ", costs)} | {characters / 1000.0 / designs:F1} |");
    }

    private static T Timed<T>(Stopwatch watch, Func<T> work)
    {
        watch.Start();
        var result = work();
        watch.Stop();
        return result;
    }
}
