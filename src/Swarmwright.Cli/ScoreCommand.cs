using System.CommandLine;
using System.Text.Json.Nodes;
using Swarmwright.Formats;

namespace Swarmwright.Cli;

internal sealed class ScoreCommand : SimulatingCommand
{
    private readonly Option<string[]> terms = new("--term")
    {
        HelpName = "name",
        Description = "Measure only this term of the experiment reference, such as grounded or fit. Repeatable.",
    };

    private readonly Option<string> experiment = new("--experiment")
    {
        HelpName = "file",
        Description = "Measure against this experiment's target and objectives. Default for RUN:ID: the run's.",
    };

    private readonly Option<string> members = new("--members")
    {
        HelpName = "file.csv",
        Description = "Write the frame's members, with their sections and forces.",
    };

    private readonly Option<string> joints = new("--joints")
    {
        HelpName = "file.csv",
        Description = "Write the frame's joints, with their movements and reactions.",
    };

    public ScoreCommand() : base(
        "score", "Grow a scene, print its terms, and say what is wrong with it.",
        "Also write this file, as grow does. Repeatable.", paints: true)
    {
        Add(terms);
        Add(experiment);
        Add(members);
        Add(joints);
    }

    protected override int Run(Request request)
    {
        var against = request.Parsed.GetValue(experiment) is { } file ? ReadExperiment(file, request) : request.Experiment;
        var names = request.Parsed.GetValue(terms) is [_, ..] lists
            ? lists.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))
            : null;
        CheckOutputs(request.Outputs, request);
        var tables = TablesOf(request);

        var (simulation, exitCode) = (Start(request), ExitCode.Done);
        var card = Scorecard.Of(simulation, against, names, probe => exitCode = Simulate(simulation, probe.Step));
        WarnIfHashDiffers(simulation, request);
        if (!request.Json)
        {
            Print(request.Source.Name, card);
        }

        var written = SaveOutputs(request.Outputs, card.Structure, request, ref exitCode);
        written.AddRange(Outputs.SaveAll(
            tables.Select(table => new Output(table.Path, _ => SaveText(table.Path, table.Text(card.Structure.Frame!)))),
            quiet: request.Json, ref exitCode));
        if (request.Json)
        {
            Terminal.Print(ToJson(card, simulation, written));
        }

        return exitCode;
    }

    /// <summary>The tables that were asked for. What could not be written later is refused now.</summary>
    private List<(string Path, Func<Frame, string> Text)> TablesOf(Request request)
    {
        var tables = new List<(string Path, Func<Frame, string> Text)>();
        foreach (var flag in (Option<string>[])[members, joints])
        {
            if (request.Parsed.GetValue(flag) is not { } path)
            {
                continue;
            }

            var refusal = request.Scene.Frame is null ? "the scene has no `frame`; add one, such as `frame: { material: timber }`"
                : !path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) ? "expected the name of a .csv file"
                : request.Outputs.Concat(tables.Select(table => table.Path)).Select(Path.GetFullPath)
                    .Contains(Path.GetFullPath(path))
                    ? "another output has that name"
                : null;
            OutputFile.Check(refusal is null ? path : throw new InputException(flag.Name, refusal));
            tables.Add((path, flag == members ? FrameTables.MembersAsCsv : FrameTables.JointsAsCsv));
        }

        return tables;
    }

    private static string[] SaveText(string path, string text)
    {
        OutputFile.WriteText(path, text);
        return [];
    }

    private static Experiment ReadExperiment(string file, Request request)
    {
        var source = Source.Open(file);
        var read = source.ReadExperiment();
        Terminal.Warn(source.MeshNotes);
        OverwriteGuard.Refuse(request.Outputs, source);
        if (read.DescribeScaledTarget() is { } scaled)
        {
            Console.Error.WriteLine(scaled);
        }

        return read;
    }

    private static void Print(string name, Scorecard card)
    {
        var scene = card.Structure.Scene;
        Console.WriteLine($"{name}: {Wording.Count(scene.Steps, "step")}, seed {scene.Seed}, hash {card.Structure.Hash}"
            + (card.Fitness is { } fitness ? $", fitness {Wording.Figure(fitness, 4)}" : ""));
        Terminal.PrintTable(["term", "value", "meaning"], card.Readings.Select(read => (string[])
            [read.Term.Name, ValueOf(read), FirstSentence(read.Term.Meaning)]));
        foreach (var problem in card.Problems)
        {
            Console.WriteLine($"problem: {problem}");
        }

        if (card.Readings.Any(read => FrameTerms.All.Contains(read.Term)))
        {
            Console.WriteLine($"frame: {Frame.Caveat}");
        }
    }

    private static string ValueOf(TermReading read) =>
        read.Value == read.Term.WhenFailed ? "none" : $"{Wording.Figure(read.Value, 4)} {read.Term.Unit}".TrimEnd();

    private static string FirstSentence(string text) => text.Split(". ")[0].TrimEnd('.');

    private static JsonObject ToJson(Scorecard card, Simulation simulation, IEnumerable<string> written) => new()
    {
        ["seed"] = simulation.Scene.Seed,
        ["steps"] = simulation.StepsDone,
        ["hash"] = card.Structure.Hash,
        ["terms"] = new JsonObject(card.Terms.Select(term => KeyValuePair.Create(term.Key, (JsonNode?)term.Value))),
        ["units"] = new JsonObject(card.Readings.Where(read => read.Term.Unit is not null)
            .Select(read => KeyValuePair.Create(read.Term.Name, (JsonNode?)read.Term.Unit))),
        ["fitness"] = card.Fitness,
        ["feasible"] = card.IsFeasible,
        ["problems"] = Terminal.ToJson(card.Problems),
        ["stopped"] = SimulationReport.Stopped(simulation, simulation.LimitReached),
        ["outputs"] = Terminal.ToJson(written),
        ["notes"] = Terminal.Notes,
    };
}
