using System.Collections.Concurrent;
using System.Diagnostics;

namespace Swarmwright.Tests;

/// <summary>A swarm process that is followed by what it says on stderr. Disposing kills it.</summary>
internal sealed class RunningSwarm : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process process;
    private readonly BlockingCollection<string> unread = [];
    private readonly List<string> read = [];

    /// <param name="launcher">A program with its arguments that starts the command, if one is needed.</param>
    public RunningSwarm(string folder, string[] arguments, params string[] launcher)
    {
        string[] command = [.. launcher, "dotnet", Path.Combine(AppContext.BaseDirectory, "swarm.dll"), .. arguments];
        process = Process.Start(new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        new Thread(Follow) { IsBackground = true }.Start(process.StandardError);
    }

    /// <summary>A launcher of GNU's. Background jobs and `nohup` hand on ignored signals, and this restores them.</summary>
    public static string[] WithSignals => ["env", "--default-signal=INT,HUP,TERM"];

    public int Id => process.Id;

    /// <param name="name">Such as INT.</param>
    public void Signal(string name)
    {
        using var kill = Process.Start("sh", ["-c", $"kill -{name} {Id}"]);
        kill.WaitForExit();
    }

    /// <summary>Reads on to the next line with these words.</summary>
    public string Await(string words)
    {
        var start = Stopwatch.GetTimestamp();
        while (Stopwatch.GetElapsedTime(start) < Patience && unread.TryTake(out var line, Patience))
        {
            read.Add(line);
            if (line.Contains(words, StringComparison.Ordinal))
            {
                return line;
            }
        }

        throw new InvalidOperationException($"Expected '{words}', but it said:\n{string.Join('\n', read)}");
    }

    public string AwaitAddress() => Await("listening for workers at").Split(' ')[^1];

    public (int ExitCode, string Output) Finish(TimeSpan? timeout = null)
    {
        var output = process.StandardOutput.ReadToEndAsync();
        return process.WaitForExit(timeout ?? Patience)
            ? (process.ExitCode, output.Result)
            : throw new TimeoutException("It does not end.");
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }

    private void Follow(object? errors)
    {
        while (((StreamReader)errors!).ReadLine() is { } line)
        {
            unread.Add(line);
        }

        unread.CompleteAdding();
    }
}
