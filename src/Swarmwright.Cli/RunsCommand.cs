using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using Swarmwright.Storage;

namespace Swarmwright.Cli;

internal sealed class RunsCommand : Command
{
    private readonly Option<string> store = Flags.Store();
    private readonly Option<bool> json = Flags.Json();
    private readonly Argument<string> name = new("run") { Description = "The run's name." };
    private readonly Argument<string> copy = new("file") { Description = "The copy to write. --store opens it." };

    public RunsCommand() : base("runs", "List, show, export, compare, delete and back up stored runs.")
    {
        json.Recursive = true;
        Add(store);
        Add(json);
        SetAction(parsed => Use(parsed, List));

        var names = new Argument<string[]>("run") { Description = "The names of the runs.", Arity = ArgumentArity.OneOrMore };
        var design = new Option<int?>("--design")
        {
            HelpName = "id",
            Description = "Write this design, and not the best.",
            CustomParser = result => Flags.WholeNumber(result, least: 1),
        };
        var export = new Command("export", "Write a design of a run, or reports on it.") { name, design };
        var outputs = new RunOutputs(export, "the design", takesIds: true);
        var compare = new CompareCommand();
        AddVerb(new Command("list", "List the runs. This is the default."), List);
        AddVerb(new Command("show", "Show a run's best designs and its experiment.") { name }, Show);
        AddVerb(export, (parsed, opened) => Export(parsed, opened, outputs, parsed.GetValue(design)));
        AddVerb(compare, (parsed, opened) => compare.Run(parsed, opened, parsed.GetValue(json)));
        AddVerb(new Command("delete", "Delete runs and their designs.") { names },
            (parsed, opened) => Delete(parsed, opened, parsed.GetRequiredValue(names)));
        AddVerb(new Command("backup", "Copy the whole store to one file, even while it is in use.") { copy }, BackUp);
    }

    private void AddVerb(Command verb, Func<ParseResult, Store, int> action)
    {
        verb.SetAction(parsed => Use(parsed, action));
        Add(verb);
    }

    private int Use(ParseResult parsed, Func<ParseResult, Store, int> action)
    {
        using var opened = Store.Open(parsed.GetValue(store), MeshFile.Import, create: false);
        return action(parsed, opened);
    }

    private int List(ParseResult parsed, Store opened)
    {
        var runs = opened.ListRuns();
        if (parsed.GetValue(json))
        {
            Terminal.Print(new JsonObject { ["store"] = opened.Place, ["runs"] = new JsonArray([.. runs.Select(ToJson)]) });
            return ExitCode.Done;
        }

        Console.WriteLine($"{opened.Place}: "
            + $"{(runs.Count > 0 ? Wording.Count(runs.Count, "run") : "no runs yet; try `swarm evolve architecture`")}");
        if (runs.Count > 0)
        {
            Terminal.PrintTable(["name", "started", "generations", "designs", "best"], runs.Select(ToRow));
        }

        return ExitCode.Done;

        static JsonObject ToJson(RunEntry run) => new()
        {
            ["name"] = run.Name,
            ["started"] = run.Started,
            ["generations"] = run.Generations,
            ["evaluations"] = run.Evaluations,
            ["best_fitness"] = run.Best,
        };

        static string[] ToRow(RunEntry run) =>
        [
            run.Name,
            run.Started.ToLocalTime().ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
            Wording.Count(run.Generations),
            Wording.Count(run.Evaluations),
            run.Best is { } best ? EvolutionReport.Figure(best) : "",
        ];
    }

    private int Show(ParseResult parsed, Store opened)
    {
        var run = StoredRun.Open(opened, parsed.GetRequiredValue(name));
        if (parsed.GetValue(json))
        {
            var result = EvolutionReport.ToJson(run);
            result["designs"] = new JsonArray([.. run.Evolution.Designs.Select(EvolutionReport.ToJson)]);
            result["experiment"] = run.Source.Text;
            Terminal.Print(result);
        }
        else
        {
            EvolutionReport.Print(run, designsShown: 20);
            Console.Write($"\n{run.Source.Text}");
        }

        return ExitCode.Done;
    }

    private int Export(ParseResult parsed, Store opened, RunOutputs outputs, int? design)
    {
        var (run, exitCode) = (StoredRun.Open(opened, parsed.GetRequiredValue(name)), ExitCode.Done);
        outputs.Check(parsed, run.Evolution, run.Source);
        var written = outputs.Save(parsed, run, design, parsed.GetValue(json), ref exitCode);
        if (parsed.GetValue(json))
        {
            Terminal.Print(new JsonObject
            {
                ["design"] = EvolutionReport.ToJson(run.GetDesign(design)),
                ["outputs"] = Terminal.ToJson(written),
            });
        }

        return exitCode;
    }

    private int BackUp(ParseResult parsed, Store opened)
    {
        var path = parsed.GetRequiredValue(copy);
        OverwriteGuard.Refuse([path], Store.FilesOf(opened.Place));
        opened.BackUp(path);
        if (parsed.GetValue(json))
        {
            Terminal.Print(new JsonObject { ["store"] = opened.Place, ["outputs"] = Terminal.ToJson([path]) });
        }
        else
        {
            Console.WriteLine($"wrote {path}, a copy of {opened.Place}");
        }

        return ExitCode.Done;
    }

    /// <summary>If any name is unknown, nothing is deleted.</summary>
    private int Delete(ParseResult parsed, Store opened, string[] names)
    {
        var runs = names.Select(opened.GetRun).DistinctBy(run => run.Id).ToList();
        opened.DeleteRuns(runs);
        if (parsed.GetValue(json))
        {
            Terminal.Print(new JsonObject { ["deleted"] = Terminal.ToJson(runs.Select(run => run.Name)) });
        }
        else
        {
            runs.ForEach(run => Console.WriteLine($"deleted {run.Name}, with {Wording.Count(run.Evaluations, "design")}"));
        }

        return ExitCode.Done;
    }
}
