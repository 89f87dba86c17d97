using System.Diagnostics;

namespace Swarmwright.Benchmarks;

/// <summary>A rate in agent-steps/s, with the mean number of neighbors in range at the end and seen throughout.</summary>
internal readonly record struct FlockRate(double PerSecond, double InRange, double Seen)
{
    public override string ToString() => $"{PerSecond / 1e6:F2} ({InRange:F1}{(Seen > 0 ? $", {Seen:F1}" : "")})";
}

/// <summary>Whole steps of a plain flock through the public API, beside the yardsticks.</summary>
internal sealed class FlockBenchmark : IBenchmark
{
    private const int Steps = 5;
    private const int Rounds = 3;

    private static readonly int[] Sizes = [50, 1000, 10_000, 100_000, 1_000_000];

    public string Name => "flock";

    public static Scene SceneOf(int agents) => Scene.Parse($$"""
        seed: 1
        dt: 0.05
        agents:
          Bird: { steering: linear, sight: 1, view_angle: 2.0944, max_speed: 1, crowding: 0.5,
                  alignment: 1, cohesion: 0.2, separation: 0.4, trace_every: 0, rewrite_every: 0 }
        start:
          - { agent: Bird, count: {{agents}}, spread: {{EdgeFor(agents) / 2}}, random_speed: 1 }
        """);

    /// <summary>The median over short episodes from the same start, which keep the density where it was set.</summary>
    public static FlockRate Measure(Scene scene, int steps, int threads)
    {
        var rates = new List<double>();
        Simulation simulation;
        var total = 0.0;
        do
        {
            simulation = new Simulation(scene, threads);
            simulation.Step();
            var start = Stopwatch.GetTimestamp();
            for (var step = 0; step < steps; step++)
            {
                simulation.Step();
            }

            var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
            total += seconds;
            rates.Add(simulation.AgentsAlive * (double)steps / seconds);
        }
        while ((total < 1 && rates.Count < 5000) || rates.Count < 3);

        var agents = simulation.Structure.Agents;
        var inRange = agents.Take(200)
            .Average(agent => agents.Count(other => Vector3.DistanceSquared(agent.Position, other.Position) <= 1) - 1);
        return new FlockRate(rates.Order().ElementAt(rates.Count / 2), inRange, simulation.MeanNeighborhood * agents.Count);
    }

    public void Run()
    {
        using var yardsticks = new Yardsticks();
        Console.WriteLine($"Millions of agent-steps/s (neighbors in range, seen), with {Flock.Lanes} lanes.\n");
        Console.WriteLine(
            $"| Agents | One thread | nanoflann | Ratio | C++ ceiling | Ratio | {Environment.ProcessorCount} threads | Ratio |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|--:|--:|");

        // A machine has slow spells, so the sizes take turns and each side keeps its best round.
        var rounds =
            from round in Enumerable.Range(0, Rounds)
            let ceilings = yardsticks.Ceiling()
            from agents in Sizes
            select (
                Agents: agents,
                Ceiling: ceilings.GetValueOrDefault(agents),
                One: Measure(SceneOf(agents), Steps, threads: 1),
                All: Measure(SceneOf(agents), Steps, threads: 0),
                Peer: agents < 1_000_000 || round == 0 ? yardsticks.Nanoflann(agents, EdgeFor(agents), Steps) : null);
        foreach (var size in rounds.GroupBy(round => round.Agents))
        {
            var agents = size.Key;
            var one = size.Select(round => round.One).MaxBy(rate => rate.PerSecond);
            var all = size.Select(round => round.All).MaxBy(rate => rate.PerSecond);
            var nanoflann = size.Select(round => round.Peer).MaxBy(rate => rate?.PerSecond);
            var ceiling = size.Select(round => round.Ceiling).MaxBy(rate => rate?.PerSecond);
            Console.WriteLine($"| {agents:N0} | {one} | {Beside(nanoflann)} | {Beside(ceiling)} "
                + $"| {all.PerSecond / 1e6:F2} | {all.PerSecond / one.PerSecond:F2} |");

            string Beside(FlockRate? peer) => peer is { } rate ? $"{rate} | {one.PerSecond / rate.PerSecond:F2}" : "absent | ";
        }
    }

    /// <summary>
    /// The edge of the cube in which an agent has 20 others within a distance of 1. Ours has no wrap-around, so it is packed
    /// a little tighter than the ceiling's to make up for its faces, and for spreading during an episode.
    /// </summary>
    private static double EdgeFor(int agents)
    {
        var edge = 1.0;
        while ((agents - 1) * ChanceWithin(1 / (edge + 0.2)) > 20)
        {
            edge *= 1.001;
        }

        return Math.Round(edge, 3);

        static double ChanceWithin(double r) => r * r * r * (4 * Math.PI / 3 - r * (3 * Math.PI / 2 - r * (8.0 / 5 - r / 6)));
    }
}
