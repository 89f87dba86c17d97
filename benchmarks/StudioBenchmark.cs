using System.Diagnostics;
using Swarmwright.Formats;
using Swarmwright.Studio;
using Swarmwright.Tests;

namespace Swarmwright.Benchmarks;

/// <summary>
/// The studio's server as a page sees it: from sending a scene over the socket until its last packet has arrived.
/// </summary>
internal sealed class StudioBenchmark : IBenchmark
{
    private static readonly string Tree = Examples.Find("tree")!.Text;

    public string Name => "studio";

    public void Run() => RunAsync().GetAwaiter().GetResult();

    private static async Task RunAsync()
    {
        await using var studio = await RunningStudio.StartAsync();
        using var tab = await FakeTab.OpenAsync(studio.Address);
        Console.WriteLine("| What | Median ms | Slowest ms | CPU ms each | Heap MB after | Resident MB after |");
        Console.WriteLine("|---|---:|---:|---:|---:|---:|");
        await TimeAsync("`tree`, the first growth", 1, _ => tab.GrowAsync(Tree));
        for (var round = 1; round <= 3; round++)
        {
            await TimeAsync(
                $"`tree` after an edit, edits {round * 100 - 99} to {round * 100}", 100, edit => tab.GrowAsync(Edited(edit)));
        }

        await TimeAsync("12 tiles of `tree` at once", 10, async _ =>
        {
            for (var tile = 0; tile < 12; tile++)
            {
                await tab.SendAsync(new GrowthRequest(tile, Edited(tile), Tile: true));
            }

            for (var ended = 0; ended < 12;)
            {
                ended += (await tab.ReceiveAsync()).End is null ? 0 : 1;
            }
        });
        await TimeBreedingAsync(studio, tab);
        await TimeAsync("`A -> A A A A` until it is stopped", 1,
            _ => tab.GrowAsync("agents: { A: { rewrite_every: 1 } }\ngrammar: [A -> A A A A]"));
    }

    /// <summary>From the request until all 12 tiles have arrived. Offspring that are replaced count too.</summary>
    private static async Task TimeBreedingAsync(RunningStudio studio, FakeTab tab)
    {
        foreach (var start in new[] { "scene", "plants", "buildings", "sculptures" })
        {
            var (families, what) = (new List<FakeBreeder>(), start == "scene" ? "`tree`" : $"random {start}");
            await TimeAsync($"A first generation of 12, {what}", 10, async dice =>
            {
                families.Add(await FakeBreeder.FoundAsync(studio, start, start == "scene" ? Tree : null, dice: dice));
                await families[^1].GrowAsync(tab, 1);
            });
            await TimeAsync($"The next generation of 12 from 3 favorites, {what}", 10,
                async dice => await families[dice].GrowAsync(tab, await families[dice].BreedAsync(1, (1, 10), (4, 10), (7, 10))));
        }
    }

    private static string Edited(int edit) => $"{Tree}\ndt: 0.06{Wording.Number(100 + edit)}";

    private static async Task TimeAsync(string what, int repeats, Func<int, Task> act)
    {
        var (times, cpu) = (new List<double>(), Environment.CpuUsage.TotalTime);
        for (var i = 0; i < repeats; i++)
        {
            var start = Stopwatch.GetTimestamp();
            await act(i);
            times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }

        var each = (Environment.CpuUsage.TotalTime - cpu).TotalMilliseconds / repeats;
        var (resident, heap) = (Environment.WorkingSet / 1e6, GC.GetTotalMemory(forceFullCollection: true) / 1e6);
        times.Sort();
        Console.WriteLine($"| {what} | {times[repeats / 2]:F1} | {times[^1]:F1} | {each:F1} | {heap:F1} | {resident:F0} |");
    }
}
