using System.Diagnostics;
using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Benchmarks;

/// <summary>The architecture experiment: its speed with the store, and its findings over ten seeds.</summary>
internal sealed class EvolutionBenchmark : IBenchmark
{
    private const int Seeds = 10;
    private const double PublishedBest = 0.98;

    private static readonly Source Architecture = Source.Open("architecture");
    private static readonly string[] Terms = ["r_p", "r_a", "r_c", "r_t"];

    public string Name => "evolution";

    public void Run()
    {
        var folder = Directory.CreateTempSubdirectory("swarmwright-benchmark-");
        try
        {
            using var store = Store.Open(Path.Combine(folder.FullName, "store.db"), MeshFile.Import);
            Sampled[] c1 = [.. Enumerable.Range(1, Seeds).Select(seed => Sample(store, "c1", seed))];
            Sampled[] c2 = [.. Enumerable.Range(1, Seeds).Select(seed => Sample(store, "c2", seed))];
            Compare(c1, c2);
            Console.WriteLine($"\nHighest r_p under the full fitness\n- c1: {Describe(c1)}\n- c2: {Describe(c2)}");
            FillTheCube(store, Fullest([.. c1, .. c2]).Design);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static Sampled Sample(Store store, string crossover, int seed)
    {
        var (start, cpu) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        var experiment = Architecture.ReadExperiment($"architecture.crossover={crossover}", $"seed={seed}");
        var run = StoredRun.Start(store, experiment, Architecture, threads: 2);
        run.Run();
        return new Sampled(
            seed,
            Stopwatch.GetElapsedTime(start).TotalSeconds,
            (Environment.CpuUsage.TotalTime - cpu).TotalSeconds,
            run.Evolution.Best!,
            [.. run.History.Select(done => run.ReadGeneration(done.Number))]);
    }

    /// <summary>
    /// The full fitness punishes more than 100 elements, which cannot fill the cube. So this goes on with r_p alone.
    /// </summary>
    private static void FillTheCube(Store store, Design founder)
    {
        var experiment = Architecture.ReadExperiment("objectives={r_p: 1}", "seed=1");
        var run =
            StoredRun.Start(store, experiment, Architecture, founders: [new Proposal(founder.Scene, "founder")], threads: 2);
        while (!run.Evolution.IsFinished && !(run.Evolution.Best?.Score.Fitness >= PublishedBest))
        {
            run.Step();
        }

        Console.WriteLine($"\nFrom the highest, with r_p as the only objective, after {run.History.Count} generations");
        Console.WriteLine($"- {Describe(run.Evolution.Best!)}");
    }

    private static void Compare(Sampled[] c1, Sampled[] c2)
    {
        Console.WriteLine(
            $"20 designs x 30 generations on two threads; median (lowest to highest) over the seeds 1 to {Seeds}\n");
        Console.WriteLine("| | c1 | c2 |\n|---|---|---|");
        Row("seconds", run => run.Seconds);
        Row("CPU seconds", run => run.CpuSeconds);
        Row("best fitness", run => run.Best.Score.Fitness);
        Row("mean fitness, generations 21 to 30", run => run.Late.Average(design => design.Score.Fitness));
        Row("share of runaways, generations 21 to 30", run => run.Late.Average(design => design.Score.IsRunaway ? 1.0 : 0));
        Row("variety: share of rules that differ, generation 30", run => Variety(run.Generations[^1]));
        foreach (var term in Terms)
        {
            Row($"{term} of the best design", run => run.Best.Score.Terms[term]);
            Row($"{term}, mean of generations 1 to 3", run => Mean(run.Generations.Take(3).SelectMany(designs => designs), term));
            Row($"{term}, mean of generations 21 to 30", run => Mean(run.Late, term));
        }

        Row("highest r_p in the run", run => run.Measured.Max(design => design.Score.Terms["r_p"]));
        var wins = c1.Zip(c2).Count(pair => pair.Second.Late.Average(Fitness) > pair.First.Late.Average(Fitness));
        Console.WriteLine($"\nc2 has the higher mean fitness on {wins} of {Seeds} seeds.");

        void Row(string name, Func<Sampled, double> measure) =>
            Console.WriteLine($"| {name} | {Spread(c1.Select(measure))} | {Spread(c2.Select(measure))} |");

        static double Fitness(Design design) => design.Score.Fitness;
    }

    /// <summary>Runaways are not measured, and so are left out.</summary>
    private static double Mean(IEnumerable<Design> designs, string term) =>
        designs.Where(design => !design.Score.IsRunaway).Average(design => design.Score.Terms[term]);

    private static double Variety(IEnumerable<Design> generation)
    {
        var rules = generation.SelectMany(design => design.Scene.Agents).SelectMany(type => type.Rules).Select(rule => $"{rule}")
            .ToList();
        return rules.Distinct().Count() / (double)rules.Count;
    }

    private static string Spread(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return $"{(sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2:0.00} ({sorted[0]:0.00} "
            + $"to {sorted[^1]:0.00})";
    }

    private static (int Seed, Design Design) Fullest(Sampled[] runs) =>
        runs.SelectMany(run => run.Measured.Select(design => (run.Seed, design))).MaxBy(entry => entry.design.Score.Terms["r_p"]);

    private static string Describe(Sampled[] runs) => $"seed {Fullest(runs).Seed}, {Describe(Fullest(runs).Design)}";

    private static string Describe(Design design)
    {
        var terms = design.Score.Terms;
        return $"design {design.Id}: r_p {terms["r_p"]:0.000}, fit {terms["fit"]:0.000}, {terms["n_c"]:N0} elements";
    }

    private sealed record Sampled(int Seed, double Seconds, double CpuSeconds, Design Best, IReadOnlyList<Design>[] Generations)
    {
        public IEnumerable<Design> Late => Generations.Skip(20).SelectMany(designs => designs);

        public IEnumerable<Design> Measured =>
            Generations.SelectMany(designs => designs).Where(design => !design.Score.IsRunaway);
    }
}
