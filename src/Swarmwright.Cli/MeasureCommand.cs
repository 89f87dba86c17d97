namespace Swarmwright.Cli;

internal sealed class MeasureCommand() : SimulatingCommand(
    "measure",
    "Run a scene and write one row of measurements for each step.",
    "Write this .csv file. Repeatable. Default: print the rows.")
{
    protected override int Run(Request request)
    {
        foreach (var output in request.Outputs)
        {
            if (!output.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
            {
                throw new InputException(output, "measure writes .csv files");
            }

            OutputFile.Check(output);
        }

        var simulation = Start(request);
        var exitCode = ExitCode.Done;
        if (request.Outputs is [var first, .. var copies])
        {
            OutputFile.Write(first, file =>
            {
                exitCode = WriteRows(simulation, file, plainProgress: false);
                Array.ForEach(copies, copy => OutputFile.Write(copy, other =>
                {
                    file.Position = 0;
                    file.CopyTo(other);
                }));
            });
        }
        else
        {
            using var screen = request.Json ? Stream.Null : Console.OpenStandardOutput();
            exitCode = WriteRows(simulation, screen, plainProgress: !request.Json && !Console.IsOutputRedirected);
        }

        if (request.Json)
        {
            Terminal.Print(RunReport.ToJson(simulation, request.Outputs));
        }
        else
        {
            Array.ForEach(request.Outputs, output => Console.WriteLine($"wrote {output}"));
        }

        return exitCode;
    }

    private static int WriteRows(Simulation simulation, Stream stream, bool plainProgress)
    {
        using var csv = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        csv.WriteLine("step,time,agents,neighborhood,dormant,elements");
        return Simulate(simulation, WriteRow, plainProgress);

        void WriteRow() => csv.WriteLine(FormattableString.Invariant(
            $"{simulation.StepsDone},{simulation.StepsDone * simulation.Scene.Dt:G12},{simulation.AgentsAlive},{simulation.Neighborhood:G9},{simulation.AgentsDormant},{simulation.ElementCount}"));
    }
}
