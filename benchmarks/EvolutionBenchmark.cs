using System.Diagnostics;
using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Benchmarks;

/// <summary>The architecture experiment: its speed with the store, and its findings over ten seeds.</summary>
internal sealed class EvolutionBenchmark : IBenchmark
{
    private const int Seeds = 10;

    private static readonly string[] Terms = ["r_p", "r_a", "r_c", "r_t"];

    public string Name => "evolution";

    public void Run()
    {
        var folder = Directory.CreateTempSubdirectory("swarmwright-benchmark-");
        try
        {
            using var store = Store.Open(Path.Combine(folder.FullName, "store.db"));
            Sampled[] c1 = [.. Sample(store, "architecture.crossover=c1")], c2 = [.. Sample(store, "architecture.crossover=c2")];
            Compare(c1, c2);
            Console.WriteLine($"\nHighest r_p under the full fitness\n- c1: {Fullest(c1)}\n- c2: {Fullest(c2)}");
            Console.WriteLine("\nWith r_p as the only objective and c1, seed after seed until one reaches 0.98");
            foreach (var run in Sample(store, "architecture.crossover=c1", "objectives={r_p: 1}"))
            {
                Console.WriteLine($"- {Fullest([run])}, {run.CpuSeconds:0} CPU seconds");
                if (run.Best.Score.Fitness >= 0.98)
                {
                    break;
                }
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static IEnumerable<Sampled> Sample(Store store, params string[] changes) => Enumerable.Range(1, Seeds).Select(seed =>
    {
        var source = Source.Open("architecture");
        var (start, cpu) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        var run = StoredRun.Start(store, source.ReadExperiment([.. changes, $"seed={seed}"]), source, threads: 2);
        run.Run();
        var (seconds, cpuSeconds) =
            (Stopwatch.GetElapsedTime(start).TotalSeconds, (Environment.CpuUsage.TotalTime - cpu).TotalSeconds);
        return new Sampled(
            seed, seconds, cpuSeconds, run.Evolution.Best!, [.. run.History.Select(done => run.ReadGeneration(done.Number))]);
    });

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

    private static string Fullest(Sampled[] runs)
    {
        var (run, design) = runs.SelectMany(run => run.Measured.Select(design => (run, design)))
            .MaxBy(entry => entry.design.Score.Terms["r_p"]);
        var terms = design.Score.Terms;
        return $"r_p {terms["r_p"]:0.000}, fit {terms["fit"]:0.000}, {terms["n_c"]:N0} elements (seed "
            + $"{run.Seed}, design {design.Id})";
    }

    private sealed record Sampled(int Seed, double Seconds, double CpuSeconds, Design Best, IReadOnlyList<Design>[] Generations)
    {
        public IEnumerable<Design> Late => Generations.Skip(20).SelectMany(designs => designs);

        public IEnumerable<Design> Measured =>
            Generations.SelectMany(designs => designs).Where(design => !design.Score.IsRunaway);
    }
}
