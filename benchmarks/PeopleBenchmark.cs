using Swarmwright.Tests;

namespace Swarmwright.Benchmarks;

/// <summary>What walking costs against growing the pavilion, and in towers of more and more parts. Times are CPU times.</summary>
internal sealed class PeopleBenchmark : IBenchmark
{
    private static readonly Vector3[] Places = [new(-2, 0, -4), new(14, 0, -4), new(6, 0, 2), new(6, 0, -17), new(3, 0, -8)];

    public string Name => "people";

    public void Run()
    {
        var scene = Scene.Load(Checkout.PathOf("examples/pavilion.yaml"), MeshFile.Read);
        var people = new PeopleSettings
        {
            Places = [.. Places.Select((at, index) => new Destination { Name = $"{index}", At = at })],
            Routines =
                [.. Enumerable.Range(0, 5).Select(first => Visiting(10, $"{first}", $"{(first + 1) % 5}", $"{(first + 3) % 5}"))],
        };
        var built = Grow().AsBuilt;
        var used = new Structure(built.Scene with { People = people }) { Nodes = built.Nodes, Elements = built.Elements };

        // Warms the compiler up.
        for (var round = 0; round < 100; round++)
        {
            _ = (Grow(), new Walks(used).Crowding);
        }

        Console.WriteLine($"Growing the pavilion takes {Milliseconds(() => Grow()):0.0} ms.\n");
        Console.WriteLine("| Structure | Parts | Reach | Routes, ms | With floor area and shelter, ms | With crowding too, ms |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        Measure("pavilion", Part.AllOf(used).Count(), () => new Walks(used));
        foreach (var (floors, across) in new[] { (3, 7), (30, 7), (3, 21), (30, 21) })
        {
            var (tower, climbers) = (Tower(floors, across), new PeopleSettings
            {
                Places = [new() { Name = "gate", At = new(-12, 0, 20) }, new() { Name = "top", Above = 4 * floors }],
                Routines = [Visiting(50, "gate", "top", "gate")],
            });
            Measure($"tower of {floors} floors", floors * (across * across + 2), () => tower.Walk(climbers));
        }

        Structure Grow()
        {
            var simulation = new Simulation(scene, threads: 1);
            simulation.Run();
            return simulation.Structure;
        }
    }

    private static Routine Visiting(int count, params string[] places) => new() { Count = count, Visit = places };

    /// <summary>Floors of 42 × 42 m that are 4 m apart, each of square slabs, with a ramp and a landing along one side.</summary>
    private static DrawnBuilding Tower(int floors, int across)
    {
        var (drawn, side) = (new DrawnBuilding(), 42f / across);
        for (var top = 4; top <= 4 * floors; top += 4)
        {
            drawn.Ramp(new(10, top - 4, -1), new(30, top, -1), 2).Box(30, 33, top - 0.2f, top, -2, 0);
            for (var slab = 0; slab < across * across; slab++)
            {
                var (x, z) = (slab % across * side, slab / across * side);
                drawn.Box(x, x + side, top - 0.2f, top, z, z + side);
            }
        }

        return drawn;
    }

    private static void Measure(string name, int parts, Func<Walks> walk) => Console.WriteLine(
        $"| {name} | {parts:N0} | {walk().Reach} | {Milliseconds(() => walk()):0.0} "
        + $"| {Milliseconds(() => _ = walk() is { FloorArea: >= 0, Shelter: >= 0 }):0.0} "
        + $"| {Milliseconds(() => _ = walk() is { FloorArea: >= 0, Shelter: >= 0, Crowding: >= 0 }):0.0} |");

    /// <summary>The best of three batches, each of which repeats the work for a fifth of a second.</summary>
    private static double Milliseconds(Action work) => Enumerable.Range(0, 3).Min(_ =>
    {
        var (start, count) = (Environment.CpuUsage.TotalTime, 0);
        for (; (Environment.CpuUsage.TotalTime - start).TotalSeconds < 0.2; count++)
        {
            work();
        }

        return (Environment.CpuUsage.TotalTime - start).TotalMilliseconds / count;
    });
}
