using System.Diagnostics;

namespace Swarmwright.Benchmarks;

/// <summary>Whole commands as a user types them, start-up included.</summary>
internal sealed class CommandBenchmark : IBenchmark
{
    public string Name => "commands";

    public void Run()
    {
        var folder = Directory.CreateTempSubdirectory("swarmwright-commands-").FullName;
        File.WriteAllText(Path.Combine(folder, "million.yaml"), (FlockBenchmark.SceneOf(1_000_000) with { Steps = 20 }).ToYaml());
        File.WriteAllText(Path.Combine(folder, "runaway.yaml"),
            "seed: 1\nagents: { A: { rewrite_every: 1 } }\ngrammar: A -> AAAA");
        (string Command, int Runs)[] commands =
        [
            ("grow tree -o tree.glb", 5),
            ("grow tree", 3),
            ("grow tree -o tree.stl", 3),
            ("grow million.yaml --json", 1),
            ("grow runaway.yaml", 1),
            ("evolve architecture --seed 1 --store runs.db --json", 1),
        ];

        Console.WriteLine("| `swarm` | Seconds | Peak memory, MB | Exit code |\n|---|--:|--:|--:|");
        foreach (var (command, runs) in commands)
        {
            var (seconds, bytes, exitCode) =
                Enumerable.Range(0, runs).Select(_ => Time(command, folder)).Order().ElementAt(runs / 2);
            Console.WriteLine($"| `{command}` | {seconds:F2} | {bytes >> 20} | {exitCode} |");
        }

        Directory.Delete(folder, recursive: true);
    }

    private static (double Seconds, long PeakBytes, int ExitCode) Time(string command, string folder)
    {
        var start = Stopwatch.GetTimestamp();
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "swarm.dll"), .. command.Split(' ')])
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();

        // The system forgets the peak when the process ends, so it is read while that runs.
        var peak = 0L;
        while (!process.WaitForExit(20))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It has ended in between.
            }
        }

        return (Stopwatch.GetElapsedTime(start).TotalSeconds, peak, process.ExitCode);
    }
}
