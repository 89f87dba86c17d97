using Swarmwright.Formats;

namespace Swarmwright.Benchmarks;

/// <summary>A year of sun and the sky on 1,000 points under <c>pavilion</c>, against growing it, on one thread.</summary>
internal sealed class SunBenchmark : IBenchmark
{
    public string Name => "sun";

    public void Run()
    {
        var scene = Source.Open("pavilion").ReadScene() with
        {
            Frame = null,
            Place = new() { Latitude = 41.98, Longitude = -87.92, Zone = -6 },
            Sun = new() { On = new() { At = new(6, 0, -4), Size = [12, 8] } },
        };
        var grown = Grow();

        // The runtime takes some seconds to compile its best code.
        for (var round = 0; round < 4; round++)
        {
            CpuTime.MedianSeconds(() => _ = new SunStudy(Grow()).Samples);
        }

        var growing = CpuTime.MedianSeconds(() => Grow());
        Console.WriteLine($"Growing takes {growing * 1e3:F2} ms.\n");
        Console.WriteLine("| Parts | Sun, ms | Sun and sky, ms | Times growing | Times the row above |");
        Console.WriteLine("|--:|--:|--:|--:|--:|");
        double? before = null;
        foreach (var built in ((int[])[1, 10, 100]).Select(count => Repeated(grown, count)))
        {
            var sun = CpuTime.MedianSeconds(() => _ = new SunStudy(built).SunHours);
            var both = CpuTime.MedianSeconds(() => _ = new SunStudy(built).Samples);
            Console.WriteLine($"| {Caster.AllOf(built).Count():N0} | {sun * 1e3:F1} | {both * 1e3:F1} "
                + $"| {both / growing:F1} | {both / before:F1} |");
            before = both;
        }

        // A new latitude each time, so that nothing is kept.
        var place = scene.Place;
        var gathering = CpuTime.MedianSeconds(() => SunPath.Of(place = place with { Latitude = place.Latitude + 1e-6 }, []));
        Console.WriteLine($"\nGathering the year, once for all designs, takes {gathering * 1e3:F1} ms.");
        PrintError(grown);

        Structure Grow()
        {
            var simulation = new Simulation(scene, threads: 1);
            simulation.Run();
            return simulation.Structure;
        }
    }

    /// <summary>Copies that are shifted a little, so that all lie over the surface.</summary>
    private static Structure Repeated(Structure one, int count)
    {
        var random = new RandomStream(1);
        Vector3[] shifts = [default, .. Enumerable.Range(1, count - 1).Select(_ => new Vector3(Next(), Next() / 4, Next()))];
        return new Structure(one)
        {
            Elements = [.. shifts.SelectMany(shift => one.Elements.Select(box => box with { Position = box.Position + shift }))],
            Nodes =
            [
                .. shifts.SelectMany((shift, copy) => one.Nodes.Select(node => node with
                {
                    Position = node.Position + shift,
                    Parent = node.Parent < 0 ? -1 : node.Parent + copy * one.Nodes.Count,
                })),
            ],
        };

        float Next() => (float)random.Between(-1, 1);
    }

    /// <summary>Against the sun of every tenth minute of the year, and 10,000 directions of the sky.</summary>
    private static void PrintError(Structure built)
    {
        var (samples, site) = (built.SunStudy!.Samples, new SiteShade(built.Scene));
        var grid = new ShadowGrid(
            [.. samples.Select(sample => sample.Position + sample.Normal * 2e-4f)], [.. site.Casters, .. Caster.AllOf(built)]);
        var year = Enumerable.Range(0, 365 * 144)
            .Select(step => built.Scene.Place!.SunDirection(new DateTime(2026, 1, 1).AddMinutes(10 * step + 5)));
        Print("shaded", sample => sample.Shaded, [.. year.Where(direction => direction.Y > 0)]);
        Print("sky_view", sample => 1 - sample.SkyView, Sky.ByCosine(10_000));

        void Print(string term, Func<SunSample, double> hidden, Vector3[] directions)
        {
            double[] errors = [.. samples.Select(hidden)];
            foreach (var direction in directions)
            {
                grid.Cast(direction);
                for (var point = 0; point < errors.Length; point++)
                {
                    errors[point] -= grid.IsShaded(point) ? 1.0 / directions.Length : 0;
                }
            }

            Console.WriteLine($"The error of {term} is {Math.Abs(errors.Average()):F4} over the surface. "
                + $"At a point it is {errors.Average(Math.Abs):F4} on average and {errors.Max(Math.Abs):F4} at most.");
        }
    }
}
