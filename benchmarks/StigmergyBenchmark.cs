using System.Diagnostics;

namespace Swarmwright.Benchmarks;

/// <summary>What a step costs agents that look at elements, as more elements stand out of their sight.</summary>
internal sealed class StigmergyBenchmark : IBenchmark
{
    public string Name => "stigmergy";

    public void Run()
    {
        Console.WriteLine("| 1,000 agents | Elements standing | Seen by each | ms per step | Ratio |\n|---|--:|--:|--:|--:|");
        Measure("in one region", _ => 6.5);
        Measure("all over it", halfEdge => halfEdge - 4);
    }

    /// <param name="spread">Where the agents are, for a structure of this half-edge.</param>
    private static void Measure(string name, Func<double, double> spread)
    {
        var first = 0.0;
        foreach (var elements in new[] { 10_000, 100_000, 1_000_000 })
        {
            // Masons fill a cube at one element per unit of volume.
            var halfEdge = Math.Cbrt(elements) / 2;
            var simulation = new Simulation(Scene.Parse($$"""
                seed: 1
                defaults: { trace_every: 0, rewrite_every: 0, view_angle: 3.2 }
                agents:
                  Mason: { sight: 0, rules: [{ do: [build body, die] }] }
                  Watcher: { sight: 1.7, max_speed: 0.5, rules: [{ when: [sees 1000 bodies], do: [die] }] }
                start:
                  - { agent: Mason, count: {{elements}}, spread: {{halfEdge}} }
                  - { agent: Watcher, count: 1000, spread: {{spread(halfEdge)}}, random_speed: 0.5 }
                """), threads: 1);
            var times = Enumerable.Range(0, 75).Select(_ =>
            {
                var start = Stopwatch.GetTimestamp();
                simulation.Step();
                return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            }).ToList();
            var median = times.Order().ElementAt(times.Count / 2);
            first = first > 0 ? first : median;

            var structure = simulation.Structure;
            var seen = structure.Agents.Take(50)
                .Average(agent =>
                    structure.Elements.Count(element => Vector3.Distance(element.Position, agent.Position) <= 1.7f));
            Console.WriteLine($"| {name} | {structure.Elements.Count:N0} | {seen:F1} | {median:F2} | {median / first:F2} |");
        }
    }
}
