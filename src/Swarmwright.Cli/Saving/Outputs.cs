namespace Swarmwright.Cli;

/// <summary>A file that was asked for.</summary>
/// <param name="Save">Writes it, and returns notes for the user.</param>
internal sealed record Output(string Path, Func<CancellationToken, IReadOnlyList<string>> Save);

internal static class Outputs
{
    /// <summary>Writes every output that can be written: one that fails is reported and does not cost the others.</summary>
    /// <returns>The files written.</returns>
    public static List<string> SaveAll(IEnumerable<Output> outputs, bool quiet, ref int exitCode)
    {
        var written = new List<string>();
        foreach (var (output, save) in outputs.DistinctBy(output => output.Path))
        {
            try
            {
                using var interruption = new Interruption();
                var notes = save(interruption.Token);
                written.Add(output);
                if (!quiet)
                {
                    Console.WriteLine($"wrote {output}");
                }

                foreach (var note in notes)
                {
                    Console.Error.WriteLine($"{output}: {note}");
                }
            }
            catch (OperationCanceledException)
            {
                exitCode = Terminal.Fail(new IOException($"{output}: not written: interrupted"));
                break;
            }
            catch (Exception error) when (error is InputException or IOException)
            {
                exitCode = Terminal.Fail(error);
            }
        }

        return written;
    }
}
