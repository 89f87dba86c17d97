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
    private static readonly (string Example, int Generations)[] Runs = [("tower", 75), ("tower", 400), ("fill-shape", 150)];

    public string Name => "cluster";

    public void Run()
    {
        var folder = Directory.CreateTempSubdirectory("swarmwright-cluster-").FullName;
        try
        {
            CompareCommands(folder);
            using var store = Store.Open(Path.Combine(folder, "store.db"), MeshFile.Import);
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

    private static void CompareCommands(string folder)
    {
        KeyFolder.Create(Path.Combine(folder, "keys"));
        Console.WriteLine("Whole commands with one thread on each side, in seconds\n");
        Console.WriteLine("| Experiment | Designs | Alone | With a worker | Gain | Scored by it | Same best hash |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|---|");
        foreach (var (example, generations) in Runs)
        {
            var evolve = $"evolve {example} --seed 1 --generations {generations} --threads 1 --store store.db --json".Split(' ');
            var (alone, helped) = (Time(evolve, folder, withWorker: false), Time(evolve, folder, withWorker: true));
            var isSame = JsonNode.DeepEquals(alone.Result["best"]!["hash"], helped.Result["best"]!["hash"]);
            Console.WriteLine($"| `{example}` | {(int)alone.Result["evaluations"]!:N0} | {alone.Seconds:F1} | "
                + $"{helped.Seconds:F1} | {alone.Seconds / helped.Seconds:F2} | "
                + $"{(int)helped.Result["remote_evaluations"]!:N0} | {isSame} |");
        }
    }

    private static (double Seconds, JsonNode Result) Time(string[] evolve, string folder, bool withWorker)
    {
        var watch = Stopwatch.StartNew();
        string[] listen = withWorker ? ["--listen", "127.0.0.1:0", "--keys", "keys"] : [];
        using var coordinator = new RunningSwarm(folder, [.. evolve, .. listen]);
        using var worker = withWorker
            ? new RunningSwarm(folder, ["worker", "--join", coordinator.AwaitAddress(), "--keys", "keys", "--threads", "1"])
            : null;
        var result = JsonNode.Parse(coordinator.Finish(TimeSpan.FromHours(1)).Output)!;
        return (watch.Elapsed.TotalSeconds, result);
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
            Timed(read, () => texts.ConvertAll(text => SceneDocument.Kind.Read(text, "design", run.Source.Files, [])));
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
