namespace Swarmwright.Benchmarks;

/// <summary>Swarms that defeat a simple grid, beside the plain flock of the same size, on one thread.</summary>
internal sealed class HardCasesBenchmark : IBenchmark
{
    public string Name => "hard-cases";

    public void Run()
    {
        var plain = FlockBenchmark.SceneOf(100_000);
        var (bird, flock) = (plain.Agents[0], plain.Start[0]);
        var half = FlockBenchmark.SceneOf(50_000).Start[0];
        (string Name, Scene Scene)[] cases =
        [
            ("plain flock", plain),
            ("1,000 outliers up to 10⁸ away", plain with { Start = [flock, flock with { Count = 1000, Spread = 1e8 }] }),
            ("two flocks 10⁵ apart", plain with { Start = [half, half with { At = new Vector3(1e5f) }] }),
            ("a flat sheet", plain with { Start = [flock with { Spread = new Extent(new Vector3(62, 0, 62)) }] }),
            ("20 agents see 50 times as far", plain with
            {
                Agents = [bird, bird with { Name = "Hawk", Sight = 50 }],
                Start = [flock, flock with { Agent = "Hawk", Count = 20 }],
            }),
            ("two types, with `toward`", plain with
            {
                Agents = [bird with { Toward = [new NeighborWeights { Name = "Other", Cohesion = -1 }] },
                    bird with { Name = "Other" }],
                Start = [flock with { Count = 50_000 }, flock with { Agent = "Other", Count = 50_000 }],
            }),
            ("a clump of 5,000 beside it",
                plain with { Start = [flock, flock with { Count = 5000, Spread = 0.1, At = new Vector3(30) }] }),
        ];

        Console.WriteLine("| 100,000 agents | Million agent-steps/s | Neighbors seen |\n|---|--:|--:|");
        foreach (var (name, scene) in cases)
        {
            var rate = FlockBenchmark.Measure(scene, steps: 4, threads: 1);
            Console.WriteLine($"| {name} | {rate.PerSecond / 1e6:F1} | {rate.Seen:F0} |");
        }
    }
}
