using System.Diagnostics;
using Swarmwright.Studio;
using Swarmwright.Tests;

namespace Swarmwright.Benchmarks;

/// <summary>
/// 100 random plants with 100 active agents each, in the studio's server at its fastest speed, watched over the socket. The
/// watcher runs in this process, so its reading counts too. The browser's drawing does not.
/// </summary>
internal sealed class GardenBenchmark : IBenchmark
{
    private const int Plants = 100, AgentsEach = 100, StepsEach = 400;

    public string Name => "garden";

    public void Run() => RunAsync().GetAwaiter().GetResult();

    private static async Task RunAsync()
    {
        await using var studio = await RunningStudio.StartAsync();
        var garden = await GardenClient.CreateAsync(studio.Http, Bed(traces: true).ToYaml());
        using (var tab = await StartAsync(garden))
        {
            Console.WriteLine(
                "| Steps | Active agents | Parts at the end | Steps/s | CPU ms per step | Updates/s | KB per update |");
            Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
            for (int round = 1, step = 0; round <= 4; round++)
            {
                step = await WatchAsync(tab, step, round * StepsEach);
            }

            await garden.AskAsync("time", new GardenTimeChange(IsPlaying: false));
            await TimeAsync("An action, until it is stored", () =>
                garden.DoAsync("put sphere 1 at 0 20 0 radius 30", "sphere 1 mutates"));
            await TimeAsync("Undo", () => garden.AskAsync("undo"));
            await TimeAsync("Back to step 777", () => garden.AskAsync("time", new GardenTimeChange(Step: 777)));
        }

        // Without traces the garden itself does not grow, so any rise would be the stream's. Checkpoints are full from
        // step 2,400 on.
        var flock = await GardenClient.CreateAsync(studio.Http, Bed(traces: false).ToYaml());
        using var stalled = await StartAsync(flock);
        using var reading = await flock.WatchAsync();
        await reading.ReceiveAsync();
        foreach (var goal in new[] { 2500, 3500, 4500 })
        {
            while ((int)(await reading.NextAsync()).Header["state"]!["step"]! < goal)
            {
                await Task.Delay(200);
            }

            var heap = GC.GetTotalMemory(forceFullCollection: true);
            Console.WriteLine($"Heap at step {goal:N0}, with a page that never answers: {heap >> 20} MB");
        }
    }

    /// <summary>
    /// The plants neither branch nor tire, so that the number of agents stays put, and each circles above its own place.
    /// </summary>
    private static Scene Bed(bool traces)
    {
        var dice = new RandomStream(1);
        var varieties = Enumerable.Range(0, Plants).Select(index => Steady(Variety.Of($"wild-{index}", Breeder.Random(dice))))
            .ToList();
        Chore[] sowing = [.. varieties.Select((variety, index) =>
            new Chore.Sow(variety.Name, new Vector3(index % 10, 0, index / 10) * 36, 0.2))];
        return new Scene
        {
            Seed = 1,
            Steps = 0,
            Site = [new SiteShape { Ground = 0 }],
            Garden = new Garden { Varieties = varieties, Actions = [new GardenAction { Do = sowing }] },
        };

        Variety Steady(Variety variety) => variety with
        {
            Steps = 1_000_000,
            Grammar = [],
            Agents =
            [
                .. variety.Agents.Select(type =>
                    type with { EnergyLoss = 0, Center = new Vector3(0, 110, 0), TraceEvery = traces ? type.TraceEvery : 0 }),
            ],
            Start = [.. variety.Start.Select(group => group with { Count = AgentsEach / variety.Start.Count, RandomSpeed = 3 })],
        };
    }

    private static async Task<FakeTab> StartAsync(GardenClient garden)
    {
        await garden.AskAsync("time", new GardenTimeChange(Speed: GardenRoutes.FastestSpeed));
        var tab = await garden.WatchAsync();
        await tab.ReceiveAsync();
        return tab;
    }

    private static async Task<int> WatchAsync(FakeTab tab, int from, int until)
    {
        var (start, cpu) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        for (var (updates, bytes) = (1, 0L); ; updates++)
        {
            var packet = await tab.NextAsync();
            var state = packet.Header["state"]!;
            bytes += packet.Words.Length * 4L + packet.Header.ToJsonString().Length;
            if ((int)state["step"]! is var step && step >= until)
            {
                var (seconds, steps) = (Stopwatch.GetElapsedTime(start).TotalSeconds, step - from);
                var used = (Environment.CpuUsage.TotalTime - cpu).TotalMilliseconds;
                Console.WriteLine($"| {from:N0} to {step:N0} | {(int)state["active"]!:N0} | {(int)state["parts"]!:N0} "
                    + $"| {steps / seconds:F0} | {used / steps:F2} | {updates / seconds:F0} | {bytes / updates >> 10} |");
                return step;
            }
        }
    }

    private static async Task TimeAsync(string what, Func<Task> act)
    {
        var (start, cpu) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        await act();
        Console.WriteLine($"{what}: {Stopwatch.GetElapsedTime(start).TotalMilliseconds:F0} ms, "
            + $"{(Environment.CpuUsage.TotalTime - cpu).TotalMilliseconds:F0} ms of CPU");
    }
}
