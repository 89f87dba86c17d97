using System.Diagnostics;

namespace Swarmwright.Benchmarks;

/// <summary>Boids as a graph grammar, with the published values, scattered so that each sees about 20 others.</summary>
internal sealed class GraphsBenchmark : IBenchmark
{
    private const int Rounds = 5, Steps = 6;

    public string Name => "graphs";

    public void Run()
    {
        Console.WriteLine(
            "| Boids | Threads | Neighbors each | Steps/s | CPU ms per step | Time against 10,000 | CPU against 10,000 |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|--:|");
        Start(10_000, 1).Run();
        foreach (var threads in new[] { 1, Environment.ProcessorCount }.Distinct())
        {
            (double Wall, double Cpu)? first = null;
            foreach (var boids in new[] { 10_000, 100_000 })
            {
                var rounds = Enumerable.Range(0, Rounds).Select(_ => Measure(boids, threads)).ToList();
                var (wall, cpu) = (Median(rounds.Select(round => round.Wall)), Median(rounds.Select(round => round.Cpu)));
                first ??= (wall, cpu);
                Console.WriteLine($"| {boids:N0} | {threads} | {rounds[0].Neighbors:F1} | {1000 / wall:F1} | {cpu:F1} "
                    + $"| {wall / first.Value.Wall:F1} | {cpu / first.Value.Cpu:F1} |");
            }
        }
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Rounds / 2);

    /// <summary>Only the first steps of a run are timed, since the density rises once the boids cluster.</summary>
    private static (double Wall, double Cpu, double Neighbors) Measure(int boids, int threads)
    {
        var simulation = Start(boids, threads);
        simulation.Step();
        simulation.Step();
        GC.Collect();
        var (start, cpu) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        for (var step = 0; step < Steps; step++)
        {
            simulation.Step();
        }

        return (
            Stopwatch.GetElapsedTime(start).TotalMilliseconds / Steps,
            (Environment.CpuUsage.TotalTime - cpu).TotalMilliseconds / Steps,
            simulation.NeighborsSeen / (double)simulation.AgentSteps);
    }

    private static Simulation Start(int boids, int threads)
    {
        // The view is 71 % of a ball. Boids near a face of the cube see fewer, which the last factor makes up for.
        var edge = Math.Cbrt(boids * 0.708 * 4 / 3 * Math.PI * 125_000 / 20);
        edge *= Math.Cbrt(1 - 1.125 * 50 / edge);
        return new Simulation(
            Scene.Parse(FormattableString.Invariant($$"""
                seed: 1
                steps: 40
                agents:
                  Boid: { alignment: 1, cohesion: 0.3, separation: 0.2, sight: 50, view_angle: 2,
                          max_speed: 5, max_acceleration: 15 }
                graph:
                  genotypes:
                    Boid: { rules: [{ do: reposition }, { when: sees Boid_i, do: accelerate by Boid_i }] }
                start: { agent: Boid, count: {{boids}}, spread: {{edge / 2}}, random_speed: 5 }
                """)),
            threads);
    }
}
