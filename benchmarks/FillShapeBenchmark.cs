using System.Diagnostics;
using Swarmwright.Tests;

namespace Swarmwright.Benchmarks;

/// <summary>The example `fill-shape` on five targets and five seeds, beside random search with as many evaluations.</summary>
internal sealed class FillShapeBenchmark : IBenchmark
{
    private const int Seeds = 5;
    private const double GoodFit = 0.6;

    private static readonly string[] MeshNames = ["knot", "rabbit", "spot", "torus"];

    public string Name => "fill-shape";

    public void Run()
    {
        var example = Experiment.Load(Checkout.PathOf("examples/experiments/fill-shape.yaml"));
        Console.WriteLine("| Target | Cells | Search | Designs | Median fit | Range | Good kinds | CPU s a run |");
        Console.WriteLine("|---|---|---|---|---|---|---|---|");
        Compare("cube, blind", example with { Generations = 20, Filling = new() { TargetAs = TargetRole.Hidden } });
        foreach (var (name, target) in Meshes())
        {
            Compare(name, example with { Generations = 8, Target = target });
        }
    }

    /// <summary>Those of the four meshes that are there.</summary>
    public static IEnumerable<(string Name, Target Target)> Meshes() =>
        from name in MeshNames
        let path = Checkout.Shared($"meshes/target_{name}.obj")
        where path is not null
        select (name, new Target { Mesh = new(path, MeshFile.Read(path)) });

    private static void Compare(string target, Experiment experiment)
    {
        foreach (var search in new[] { SearchKind.MapElites, SearchKind.Random })
        {
            var runs = Enumerable.Range(1, Seeds).Select(seed => Search(experiment with { Search = search, Seed = seed }))
                .ToList();
            Console.WriteLine($"| {target} | {experiment.Target.Grid.CellCount} | {Wording.SnakeCase(search.ToString())} "
                + $"| {experiment.Generations * experiment.Population} | {Median(run => run.Fit):0.00} "
                + $"| {runs.Min(run => run.Fit):0.00} to {runs.Max(run => run.Fit):0.00} "
                + $"| {Median(run => run.GoodKinds)} | {Median(run => run.Seconds):0.0} |");

            double Median(Func<Outcome, double> measure) => runs.Select(measure).Order().ElementAt(Seeds / 2);
        }
    }

    /// <summary>
    /// Whatever the search, its designs are filed in an archive, to count the kinds of which it found a good one.
    /// </summary>
    public static Outcome Search(Experiment experiment)
    {
        var before = Process.GetCurrentProcess().TotalProcessorTime;
        var (evolution, kinds) = (new Evolution(experiment), new MapElites(experiment, experiment.CreateGenome()));
        while (!evolution.IsFinished)
        {
            kinds.Tell(evolution.Step());
        }

        return new Outcome(
            evolution.Best!.Score.Terms["fit"],
            kinds.Archive.Cells.Count(cell => cell.Design.Score.Terms["fit"] >= GoodFit),
            (Process.GetCurrentProcess().TotalProcessorTime - before).TotalSeconds);
    }

    public sealed record Outcome(double Fit, int GoodKinds, double Seconds);
}
