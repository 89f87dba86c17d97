using System.Diagnostics;
using Swarmwright.Formats;

namespace Swarmwright.Benchmarks;

/// <summary>The fronts of the example <c>tower-designs</c>, and how many of their designs differ from one another.</summary>
internal sealed class TowerDesignsBenchmark : IBenchmark
{
    /// <summary>Nothing was tuned on these.</summary>
    private static readonly int[] Seeds = [101, 102, 103, 104, 105];

    /// <summary>What shows from afar: story height, columns, depth of the floors, place of the ramps, terraces.</summary>
    private static readonly string[] Traits =
        ["Founder.data.0", "Founder.data.1", "Founder.data.3", "Founder.data.4", "Ramp.rules.4"];

    public string Name => "tower-designs";

    public void Run()
    {
        Console.WriteLine(
            "| Seed | Front | Differ in two traits | Differ in appearance | Floor area, m² | Mass, t | Sky view | CPU time |\n"
            + "|---|---|---|---|---|---|---|---|");
        foreach (var seed in Seeds)
        {
            var before = Process.GetCurrentProcess().TotalProcessorTime;
            var evolution = new Evolution(Source.Of(Examples.Find("tower-designs")!).ReadExperiment($"seed={seed}"));
            evolution.Run();
            var time = Process.GetCurrentProcess().TotalProcessorTime - before;

            var front = evolution.Front;
            var byTraits = CountApart(
                front.Select(design => evolution.Experiment.GenesOf(design.Scene)),
                (one, other) => Traits.Count(trait => !Equals(one[$"agents.{trait}"], other[$"agents.{trait}"])) >= 2);
            var byAppearance = CountApart(
                front.Select(design => new TrialGrowth(design.Scene, TrialGrowth.MostWork, default).Appearance),
                (one, other) => one.Gap(other) >= 1);
            Console.WriteLine($"| {seed} | {front.Count} | {byTraits} | {byAppearance} | {Range("floor_area", 1, "N0")} "
                + $"| {Range("mass", 1000, "N0")} | {Range("sky_view", 1, "0.00")} | {time.TotalSeconds:0} s |");

            string Range(string term, double unit, string format) => string.Join(" to ", new[]
            {
                front.Min(design => design.Score.Terms[term]), front.Max(design => design.Score.Terms[term]),
            }.Select(value => (value / unit).ToString(format, System.Globalization.CultureInfo.InvariantCulture)));
        }
    }

    /// <summary>Takes each in turn that differs from all those taken before, so a larger such set may exist.</summary>
    private static int CountApart<T>(IEnumerable<T> items, Func<T, T, bool> differ)
    {
        List<T> taken = [];
        foreach (var item in items.Where(item => taken.TrueForAll(other => differ(item, other))))
        {
            taken.Add(item);
        }

        return taken.Count;
    }
}
