namespace Swarmwright.Cli;

internal static class Saving
{
    /// <summary>Writes every output that can be written: one that fails is reported and does not cost the others.</summary>
    /// <returns>The files written.</returns>
    public static List<string> SaveAll(Structure structure, IEnumerable<string> outputs, bool quiet, ref int exitCode)
    {
        var written = new List<string>();
        foreach (var output in outputs.Distinct())
        {
            try
            {
                using var interruption = new Interruption();
                var notes = structure.Save(output, interruption.Token);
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
