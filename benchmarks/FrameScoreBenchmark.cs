namespace Swarmwright.Benchmarks;

/// <summary>What it costs to weld, size and analyze the pavilion, against growing it, on one thread.</summary>
internal sealed class FrameScoreBenchmark : IBenchmark
{
    private const int Seeds = 10, Repeats = 7;

    public string Name => "frame-score";

    public void Run()
    {
        var scene = Scene.Load(Tests.Checkout.PathOf("examples/pavilion.yaml"), MeshFile.Read);
        var frame = scene.Frame!;
        Console.WriteLine("| Pavilion | Members | Growing, ms | Scoring, ms | Ratio | Largest ratio |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        Measure(null, scene);
        Measure("as written", scene);
        Measure("with `sizing: {}`", scene with { Frame = frame with { Sizing = new() } });
        Measure("with no sizing", scene with { Frame = frame with { Sizing = null } });
        Measure("without its vault", scene with { Site = [.. scene.Site.Where(shape => shape.Mesh is null)] });
    }

    /// <param name="name">Null for a run that only warms the compiler up.</param>
    private static void Measure(string? name, Scene scene)
    {
        var rows = Enumerable.Range(1, Seeds).Select(seed =>
        {
            var (growing, scoring, members) = (double.MaxValue, double.MaxValue, 0);
            for (var repeat = 0; repeat < Repeats; repeat++)
            {
                var start = Milliseconds();
                var simulation = new Simulation(scene with { Seed = seed }, threads: 1);
                simulation.Run();
                var (structure, grown) = (simulation.Structure, Milliseconds());
                members = structure.Frame is { Failure: null, Buckling: > 0 } frame
                    ? frame.Members.Count
                    : throw new InvalidOperationException($"The frame of seed {seed} has failed.");
                (growing, scoring) = (Math.Min(growing, grown - start), Math.Min(scoring, Milliseconds() - grown));
            }

            return (Members: members, Growing: growing, Scoring: scoring);
        }).ToList();
        var (growth, score) = (rows.Average(row => row.Growing), rows.Average(row => row.Scoring));
        if (name is not null)
        {
            Console.WriteLine($"| {name} | {rows.Average(row => row.Members):F0} | {growth:F1} | {score:F1} "
                + $"| {score / growth:F1} | {rows.Max(row => row.Scoring / row.Growing):F1} |");
        }
    }

    private static double Milliseconds() => Environment.CpuUsage.TotalTime.TotalMilliseconds;
}
