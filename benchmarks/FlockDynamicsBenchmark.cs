using Swarmwright.Formats;

namespace Swarmwright.Benchmarks;

/// <summary>The courses of the flocks of thesis chapter 6, and what measuring costs.</summary>
internal sealed class FlockDynamicsBenchmark : IBenchmark
{
    private const int Seeds = 10;
    private const string Floor = "site=[{ ground: -10 }]";

    public string Name => "flock-dynamics";

    public static Series Measure(Scene scene)
    {
        var ensemble = new Ensemble([new Simulation(scene, threads: 1)], threads: 1);
        var series = new Series(ensemble.Columns, scene.Dt);
        while (!ensemble.IsFinished)
        {
            ensemble.Advance((_, readings) => series.Add(readings));
        }

        return series;
    }

    /// <summary>The median, and the range.</summary>
    public static string Spread(IEnumerable<double> values, string format = "0.00") => values.Order().ToList() is [_, ..] sorted
        ? $"{((sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2).ToString(format, null)} "
            + $"({sorted[0].ToString(format, null)} to {sorted[^1].ToString(format, null)})"
        : "none";

    public void Run()
    {
        Console.WriteLine(
            $"Median (lowest to highest) over the seeds 1 to {Seeds}. Values are the neighborhood, times are seconds.\n");
        var line = Courses("flock-line", 100);
        Print("line (i), highest in the first second", line.Select(series => Between(series, 0, 1).Max()));
        Print("line (i), lowest mean over 2 s from 1 to 14",
            line.Select(series => Enumerable.Range(1, 12).Min(t => Between(series, t, t + 2).Average())));
        Print("line (i), mean from 60 to 100", line.Select(series => Between(series, 60, 100).Average()));
        Print("line (i), spread from 2 to 7", line.Select(series => Between(series, 2, 7, "spread").Average()));
        Print("line (i), spread from 60 to 100", line.Select(series => Between(series, 60, 100, "spread").Average()));

        var waves = Courses("flock-eight", 100)
            .ConvertAll(series => series.FindPhases().Where(phase => phase.Period is not null).ToList());
        Print("figure-eight (i), seconds of 100 that oscillate", waves.Select(own => own.Sum(phase => phase.To - phase.From)));
        Print("figure-eight (i), period of the longest",
            waves.Select(own => own.MaxBy(phase => phase.To - phase.From)?.Period).OfType<double>());

        var switches = Courses("flock-switch", 200);
        Print("table 6.2, highest mean over 5 s",
            switches.Select(series => Enumerable.Range(0, 195).Max(t => Between(series, t, t + 5).Average())));
        Print("table 6.2, mean from 150 to 200", switches.Select(series => Between(series, 150, 200).Average()));
        Print("table 6.2, steady from", switches.Select(series => series.FindPhases()[^1].From));

        var clocks = Courses("flock-oscillator", 200);
        Print("table 6.3, mean from 20 to 200", clocks.Select(series => Between(series, 20, 200).Average()));
        Print("table 6.3, seconds with a period above 5",
            clocks.Select(series => series.FindPhases().Sum(own => own.Period > 5 ? own.To - own.From : 0)));

        Console.WriteLine(
            "\n| Mean from 380 to 400 | as printed | center_radius 10 | ground at -10 | both |\n|---|---|---|---|---|");
        foreach (var example in (string[])["flock-line-breaking", "flock-eight-restless"])
        {
            string[][] settings = [["agents.A.center_radius=0"], [], ["agents.A.center_radius=0", Floor], [Floor]];
            var cells = settings.Select(
                changes => Spread(Courses(example, 400, changes).Select(series => Between(series, 380, 400).Average())));
            Console.WriteLine($"| {example} | {string.Join(" | ", cells)} |");
        }

        Console.WriteLine();
        Cost("100,000 agents, scattered", "start.0.count=100000", "start.0.spread=70");
        Cost("10,000 agents who all see each other", "start.0.count=10000", "start.0.spread=1");
    }

    private static void Cost(string swarm, params string[] changes)
    {
        var simulation = new Simulation(Source.Open("flock-line").ReadScene(changes), threads: 1);
        var columns = TermColumns.Standard();
        var (probe, values) = (columns.Watch(simulation), new double[columns.Count]);
        var times =
            Enumerable.Range(0, 8)
                .Select(_ => (Step: Time(simulation.Step), Read: Time(() => columns.Read(probe, values)))).ToList();
        var (step, read) = (times.Min(time => time.Step), times.Min(time => time.Read));
        Console.WriteLine($"- {swarm}: a step takes {step:0.0} CPU ms, measuring it {read:0.0}");

        static double Time(Action action)
        {
            var start = Environment.CpuUsage.TotalTime;
            action();
            return (Environment.CpuUsage.TotalTime - start).TotalMilliseconds;
        }
    }

    private static void Print(string figure, IEnumerable<double> values) => Console.WriteLine($"- {figure}: {Spread(values)}");

    private static List<Series> Courses(string example, int seconds, params string[] changes) =>
        [.. Ensemble.Reseed(Source.Open(example).ReadScene([.. changes, $"steps={Math.Ceiling(seconds / 0.06)}"]), Seeds)
            .Select(Measure)];

    private static IEnumerable<double> Between(Series series, double from, double to, string measure = "neighborhood") =>
        series.Means(series.Columns.IndexOf(measure)).Take((int)(from / series.Interval)..(int)(to / series.Interval));
}
