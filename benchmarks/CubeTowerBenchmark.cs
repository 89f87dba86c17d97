using Swarmwright.Tests;

namespace Swarmwright.Benchmarks;

/// <summary>
/// The paper's tower and stairs over five seeds, by our search and by the published one, and the published genotype.
/// </summary>
internal sealed class CubeTowerBenchmark : IBenchmark
{
    private const int Seeds = 5;

    /// <summary>Tables 4 and 5, which are rounded.</summary>
    private const string PublishedSwarm = """
        dt: 0.2
        defaults: { sight: 1, max_speed: 0.5, max_acceleration: 0.3 }
        agents:
          A: { alignment: 0.3, separation: 0.06, cohesion: 0.18, centering: 0.14 }
        cubes:
          first: [[0, 0.075, 0]]
          ground: 0.17
          rules:
            - { do: focus nowhere }
            - { do: remove at -0.7 0.3 0.1 }
            - { when: cube at -0.1 0.6 -0.2, do: focus at 1.1 0.7 -1.8 }
            - when: [cube at -0.1 0.1 -1.6, cube at -0.8 0.6 0.6, cube at 0.6 0.2 -1, cube at 0.5 0.2 -0.2]
              do: focus at -0.8 1.4 1.1
            - { when: [cube at -0.5 1.3 0.1, cube at -0.3 0.5 0.4], do: build at -0.1 0.3 -0.8 }
            - { do: build at 0 0.2 -0.1 }
            - { when: cube at -0.4 0 -0.2, do: build at -0.3 0.4 0.5 }
            - { do: build at 0 0 0.2 }
            - { do: build at 0.1 0.2 0 }
            - { when: cube at 0 0.2 -0.1, do: remove it }
        """;

    public string Name => "cube-tower";

    public void Run()
    {
        var (tower, stairs) = (Example("tower"), Example("tower-stairs"));
        var swarm = tower.CreateGenome().Adopt(Scene.Parse(PublishedSwarm));
        var scores = Enumerable.Range(1, 25).Select(seed => new Evolution(tower).Evaluator.Score(swarm with { Seed = seed }))
            .ToList();
        Console.WriteLine($"Tables 4 and 5 over 25 seeds: {Spread(scores.Select(score => score.Terms["cubes"]), "0")} cubes, "
            + $"match {Spread(scores.Select(score => score.Fitness), "0.000")}\n");

        Console.WriteLine("| Run | Evaluations | Median match (range) | The same swarms on 9 other seeds | CPU s a run |");
        Console.WriteLine("|---|---|---|---|---|");

        // A guided run has cost the tower's designs too, so a run from scratch gets those of both.
        var equal = stairs with { Generations = stairs.Generations + tower.Generations * tower.Population / stairs.Population };
        var ours = Search("tower", tower, null);
        Search("stairs, from the tower's swarm", stairs, ours);
        Search("stairs, from scratch", equal, null);
        Search("stairs, from scratch, stopped early", stairs, null);

        var theirs = Search("tower, as published", AsPublished(tower, SearchKind.Proportionate), null);
        Search("stairs, from the tower's swarm, as published", AsPublished(stairs, SearchKind.HillClimber), theirs);
        Search("stairs, from scratch, as published", AsPublished(equal, SearchKind.Proportionate), null);
        Search("stairs, from scratch, stopped early, as published", AsPublished(stairs, SearchKind.Proportionate), null);
    }

    private static Experiment Example(string name) => Experiment.Load(Checkout.PathOf($"examples/experiments/{name}.yaml"));

    /// <summary>With as many evaluations.</summary>
    private static Experiment AsPublished(Experiment experiment, SearchKind search) => experiment with
    {
        Search = search,
        Population = 20,
        Generations = experiment.Generations * experiment.Population / 20,
        Cubes = experiment.Cubes with { Operators = CubeOperators.Published },
    };

    /// <param name="founders">One for each seed.</param>
    /// <returns>The best swarm of each seed.</returns>
    private static Scene[] Search(string name, Experiment experiment, Scene[]? founders)
    {
        var before = Environment.CpuUsage.TotalTime;
        var runs = Enumerable.Range(0, Seeds)
            .Select(run => new Evolution(experiment with { Seed = run + 1 }, founders?[run..(run + 1)], threads: 1)).ToList();
        runs.ForEach(run => run.Run());
        var seconds = (Environment.CpuUsage.TotalTime - before).TotalSeconds / Seeds;

        // A design includes its seed, so a search also selects for luck. Other seeds show what the rules alone are worth.
        var regrown = runs.Select(run =>
            Enumerable.Range(1, 9).Average(seed => run.Evaluator.Score(run.Best!.Scene with { Seed = seed }).Fitness));
        Console.WriteLine($"| {name} | {(founders is null ? "" : "the tower's + ")}{runs[0].Evaluations} "
            + $"| {Spread(runs.Select(run => run.Best!.Score.Fitness), "0.000")} "
            + $"| {Spread(regrown, "0.000")} | {seconds:0.0} |");
        return [.. runs.Select(run => run.Best!.Scene)];
    }

    private static string Spread(IEnumerable<double> values, string format)
    {
        string[] sorted =
            [.. values.Order().Select(value => value.ToString(format, System.Globalization.CultureInfo.InvariantCulture))];
        return $"{sorted[sorted.Length / 2]} ({sorted[0]} to {sorted[^1]})";
    }
}
