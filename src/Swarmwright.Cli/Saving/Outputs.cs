using Swarmwright.Formats;

namespace Swarmwright.Cli;

/// <summary>A file that was asked for.</summary>
/// <param name="Save">Writes it, and returns notes for the user.</param>
internal sealed record Output(string Path, Func<CancellationToken, IReadOnlyList<string>> Save);

internal static class Outputs
{
    /// <summary>How long a writer has to notice Ctrl-C before it is left behind.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.2);

    /// <summary>Says before a run which outputs this machine cannot write. If it can write none, there is no run.</summary>
    public static void CheckLibraries(IEnumerable<(string Path, NativeDependency? Library)> outputs)
    {
        var faults = outputs.Select(output => (output.Path, Cause: output.Library?.FindFault())).ToList();
        if (faults is [var first, ..] && faults.All(fault => fault.Cause is not null))
        {
            throw new IOException($"{first.Path}: cannot be written: {first.Cause}");
        }

        Terminal.Warn(from fault in faults where fault.Cause is not null select $"{fault.Path} will be left out: {fault.Cause}");
    }

    /// <summary>Writes every output that can be written: one that fails is reported and does not cost the others.</summary>
    /// <returns>The files written.</returns>
    public static List<string> SaveAll(IEnumerable<Output> outputs, bool quiet, ref int exitCode)
    {
        using var interruption = new Interruption();
        var (written, left) = (new List<string>(), new Queue<Output>(outputs.DistinctBy(output => output.Path)));
        for (; left.TryPeek(out var output); left.Dequeue())
        {
            try
            {
                var notes = Save(output, interruption.Token);
                written.Add(output.Path);
                if (!quiet)
                {
                    Console.WriteLine($"wrote {output.Path}");
                }

                foreach (var note in notes)
                {
                    Console.Error.WriteLine($"{output.Path}: {note}");
                }
            }
            catch (Exception) when (interruption.Token.IsCancellationRequested)
            {
                Console.Error.WriteLine($"interrupted; not written: {string.Join(", ", left.Select(rest => rest.Path))}");
                exitCode = exitCode == ExitCode.Done ? ExitCode.Stopped : exitCode;
                break;
            }
            catch (Exception error)
            {
                exitCode = Terminal.Fail(Terminal.First(error) is InputException or IOException
                    ? error
                    : new IOException($"{output.Path}: not written: {Terminal.Explain(error)}", error));
            }
        }

        return written;
    }

    /// <summary>On a thread of its own, because a writer may be deep in native code, which cannot be cancelled.</summary>
    private static IReadOnlyList<string> Save(Output output, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var saving = Task.Factory.StartNew(
            () => output.Save(cancellation), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            Task.WaitAny([saving], cancellation);
        }
        catch (OperationCanceledException)
        {
            ProcessEnd.AbandonWork();
            if (Task.WaitAny([saving], Grace) < 0)
            {
                throw;
            }
        }

        return saving.GetAwaiter().GetResult();
    }
}
