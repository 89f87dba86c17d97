using Swarmwright.Formats;

namespace Swarmwright.Benchmarks;

/// <summary>
/// Searches on three hand-written example scenes, and how many designs random search needs to match their median result. A
/// search and its random baseline draw from the same ranges.
/// </summary>
internal sealed class OwnSceneBenchmark : IBenchmark
{
    private const int Population = 16, Generations = 20, Designs = Population * Generations, MostRandom = 10 * Designs;

    /// <summary>Nothing was tuned on these.</summary>
    private static readonly int[] Seeds = [101, 102, 103, 104, 105];

    private static readonly (string Scene, string Keys)[] Cases =
    [
        ("tree", "target: { sphere: 30, at: [0, 75, 0], cells: 500 }, objectives: { fit: 1 }"),
        ("horsetail", "target: { box: [24, 30, 24], cells: 500 }, objectives: { shade: 1, material: -3 }"),
        ("graph-bonds", """
            target: { box: [12, 10, 12], at: [0, 9, 0], cells: 500 }, objectives: { fit: 1 },
            vary: { graph.genotypes: free, agents.Parent.max_speed: [0.1, 2], agents.Parent.drift.1: [-0.1, 0.2],
              agents.Parent.centering: [0, 1], agents.Parent.center.1: [0, 15], agents.Child.cohesion: [1, 10],
              agents.Child.max_speed: [1, 6], agents.Child.random: [0, 10] }
            """),
    ];

    public string Name => "own-scene";

    public void Run()
    {
        Console.WriteLine(
            $"| Scene | As written | Median after {Designs} designs | Random after {Designs} | Random after {MostRandom:N0} "
            + "| Designs until random matches, for each seed |\n|---|---|---|---|---|---|");
        foreach (var (scene, keys) in Cases)
        {
            var experiment = Source.Of(Examples.Find(scene)!) with { Text = $"{{ scene: {scene}.yaml, {keys} }}" };
            var found = Seeds.Select(seed => BestSoFar(experiment.ReadExperiment($"seed={seed}"), Designs)).ToList();
            var drawn = Seeds.Select(seed => BestSoFar(experiment.ReadExperiment($"seed={seed}", "search=random"), MostRandom))
                .ToList();
            var median = Median(found, Designs);
            var needed = drawn.Select(run => run.FindIndex(best => best >= median) + 1)
                .Select(count => count > 0 ? $"{count:N0}" : "never");
            Console.WriteLine($"| `{scene}` | {found[0][0]:0.000} | {median:0.000} | {Median(drawn, Designs):0.000} "
                + $"| {Median(drawn, MostRandom):0.000} | {string.Join("; ", needed)} |");
        }
    }

    private static double Median(List<List<double>> runs, int designs) =>
        runs.Select(run => run[designs - 1]).Order().ElementAt(runs.Count / 2);

    /// <summary>The highest fitness after each design.</summary>
    private static List<double> BestSoFar(Experiment experiment, int designs)
    {
        var (evolution, best) = (new Evolution(experiment with { Population = Population }), new List<double>());
        while (best.Count < designs)
        {
            foreach (var score in evolution.Step().Select(design => design.Score))
            {
                best.Add(Math.Max(
                    best.LastOrDefault(double.NegativeInfinity), score.IsRunaway ? double.NegativeInfinity : score.Fitness));
            }
        }

        return best;
    }
}
