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

    private static readonly string[] Evolve =
        ["evolve", "fill-shape", "--seed", "1", "--generations", "50", "--threads", "1", "--store", "store.db", "--json"];

    public string Name => "cluster";

    public void Run()
    {
        var folder = Directory.CreateTempSubdirectory("swarmwright-cluster-").FullName;
        try
        {
            CompareCommands(folder);
            Console.WriteLine("\nMilliseconds for each design on one thread, over generations 3 to 5\n");
            Console.WriteLine("| Experiment | Score | Breed and store | Write for a worker | Read there | Scene, kB |");
            Console.WriteLine("|---|--:|--:|--:|--:|--:|");
            using var store = Store.Open(Path.Combine(folder, "costs.db"));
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
        var (alone, helped) = (Time(folder, withWorker: false), Time(folder, withWorker: true));
        Console.WriteLine($"`swarm {string.Join(' ', Evolve)}`, start-up of both sides included\n");
        Console.WriteLine("| | Seconds | Evaluations | Remote | Best hash |\n|---|--:|--:|--:|---|");
        foreach (var (name, (seconds, result)) in new[] { ("alone", alone), ("with a worker of one thread", helped) })
        {
            Console.WriteLine($"| {name} | {seconds:F1} | {result["evaluations"]} | {result["remote_evaluations"]} | "
                + $"{result["best"]!["hash"]} |");
        }

        Console.WriteLine($"\n{alone.Seconds / helped.Seconds:F2} times as fast; the target is {Target}.");
    }

    private static (double Seconds, JsonNode Result) Time(string folder, bool withWorker)
    {
        var start = Stopwatch.GetTimestamp();
        using var coordinator =
            new RunningSwarm(folder, withWorker ? [.. Evolve, "--listen", "127.0.0.1:0", "--keys", "keys"] : Evolve);
        using var worker = withWorker
            ? new RunningSwarm(folder, ["worker", "--join", coordinator.AwaitAddress(), "--keys", "keys", "--threads", "1"])
            : null;
        var result = JsonNode.Parse(coordinator.Finish().Output)!;
        return (Stopwatch.GetElapsedTime(start).TotalSeconds, result);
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
            var scores = Timed(score, () => run.Evolution.Evaluator.ScoreAll(scenes, 1, default));
            Timed(breed, () => run.Tell(scores));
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
