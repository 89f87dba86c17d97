using System.CommandLine;
using System.Text.Json.Nodes;
using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Cli;

internal sealed class EvolveCommand : Command
{
    private const string GroupWritesNothing =
        "a group of runs has no one best design; write files afterward with `swarm runs compare` or `swarm runs export`";

    private readonly Argument<string> experiment = new("experiment")
    {
        Description = "An experiment file, or the name of an example.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> name = new("--name")
    {
        HelpName = "run",
        Description = "Name the run. Default: the experiment's name and a number.",
    };

    private readonly Option<string> resume = new("--resume")
    {
        HelpName = "run",
        Description = "Go on with a stored run or group. If its experiment changes, its results are scored anew.",
    };

    private readonly Option<string[]> from = new("--from")
    {
        HelpName = "run|run:id|scene",
        Description = "Start from a run's results, one design or a scene. Repeatable.",
    };

    private readonly Option<string> generations = new("--generations")
    {
        HelpName = "n",
        Description = "Run until this many generations are done.",
    };

    private readonly Option<string> seed = new("--seed")
    {
        HelpName = "n",
        Description = "Use this seed, and not the experiment's.",
    };

    private readonly Option<int?> seeds = new("--seeds")
    {
        HelpName = "n",
        Description = "Do a group of this many runs, with seeds that count up from the experiment's.",
        CustomParser = result => Flags.WholeNumber(result, least: 1, MedianBand.MaxValues),
    };

    private readonly Option<string> target = new("--target")
    {
        HelpName = "mesh|csv",
        Description = "Build this shape (a mesh file, cube or sphere), or follow this curve.",
    };

    private readonly Option<string> listen = new("--listen")
    {
        HelpName = "host:port",
        Description = "Let `swarm worker` on other machines help, at this address of this machine. Needs --keys.",
    };

    private readonly Option<string> keys = Flags.Keys();
    private readonly Option<string[]> sets = Flags.Set("objectives.fit=2 or population=50");
    private readonly Option<int> threads = Flags.Threads();
    private readonly Option<string> store = Flags.Store();
    private readonly Option<bool> json = Flags.Json();
    private readonly RunOutputs outputs;
    private readonly ObjectiveCommand objectiveCommand;

    /// <summary>So that the runs of a group do not each repeat it.</summary>
    private string? lastScaledTarget;

    public EvolveCommand() : base("evolve", "Search for designs, and keep them in the store.")
    {
        Add(experiment);
        Array.ForEach<Option>(
            [name, resume, from, generations, seed, seeds, target, sets, threads, listen, keys, store, json], Add);
        objectiveCommand = new ObjectiveCommand(this);
        outputs = new RunOutputs(this, "the best design");
        SetAction(Evolve);
    }

    /// <summary>Replaces the shape, and keeps the number of cells asked for; or replaces the curve.</summary>
    private static string[] TargetOverrides(string? shape) => shape is null ? []
        : CurveTable.IsNamedLikeOne(shape) ? [$"curve={{ file: {Quoted(shape)} }}"] :
    [
        "target.box=null", "target.boxes=[]", "target.sphere=null", "target.mesh=null", "target.up=null",
        (File.Exists(shape) ? "" : shape.ToUpperInvariant()) switch
        {
            "CUBE" or "BOX" => "target.box=[10, 10, 10]",
            "SPHERE" => "target.sphere=6",
            _ => $"target.mesh={Quoted(ExistingMesh(shape))}",
        },
    ];

    private static string Quoted(string path) => $"'{Path.GetFullPath(path).Replace("'", "''")}'";

    private static string ExistingMesh(string path) =>
        File.Exists(path)
            ? path
            : throw new InputException($"--target {Wording.Quote(path)}", "no such file; give a mesh file, cube or sphere");

    private int Evolve(ParseResult parsed)
    {
        var resumed = parsed.GetValue(resume);
        var source = parsed.GetValue(experiment) is { } given ? Source.Open(given) : null;
        if (FindClash(parsed, hasExperiment: source is not null) is { } cause)
        {
            throw new InputException("swarm evolve", cause);
        }

        // The store is not touched until the experiment and the address are known to be good.
        var read = source is null ? null : ReadExperiment(parsed, source);
        Listen(parsed)?.Dispose();
        using var opened = Store.Open(parsed.GetValue(store), MeshFile.Import, create: resumed is null);
        if (resumed is not null)
        {
            return opened.FindRun(resumed) is null && opened.ListGroup(resumed).Count > 0
                ? RunGroup(parsed, opened, resumed, run => Resume(parsed, run, read, source, isOfGroup: true))
                : RunOne(parsed, Resume(parsed, StoredRun.Open(opened, resumed, parsed.GetValue(threads)), read, source));
        }

        Proposal[] founders = [.. (parsed.GetValue(from) ?? []).SelectMany(origin => Founders.Find(opened, origin, read!))];
        return parsed.GetValue(seeds) is { } count
            ? RunGroup(parsed, opened, StartGroup(parsed, opened, read!, source!, founders, count), run => run)
            : RunOne(parsed, Start(parsed, opened, read!, source!, founders));
    }

    private string? FindClash(ParseResult parsed, bool hasExperiment) =>
        parsed.GetValue(resume) is null && !hasExperiment ? "give an experiment, such as `architecture`, or --resume a run"
        : parsed.GetValue(resume) is not null
            && new Option[] { name, from, seeds }.Any(flag => parsed.GetResult(flag) is not null)
            ? "--name, --from and --seeds start a new run, so they do not go with --resume"
        : parsed.GetValue(seeds) is not null && outputs.AreAsked(parsed) ? GroupWritesNothing
        : objectiveCommand.IsGiven(parsed) && parsed.GetValue(listen) is not null
            ? "--objective-command does not go with --listen, because a worker never runs a command for another machine"
        : null;

    private int RunOne(ParseResult parsed, StoredRun run)
    {
        var (asJson, (exitCode, result)) = (parsed.GetValue(json), Work(parsed, run, resumeAs: run.Name));
        if (!asJson)
        {
            EvolutionReport.Print(run, designsShown: 5);
        }

        var written = run.Evolution.Best is null ? [] : outputs.Save(parsed, run, null, asJson, ref exitCode);
        if (asJson)
        {
            result["outputs"] = Terminal.ToJson(written);
            result["notes"] = Terminal.Notes;
            Terminal.Print(result);
        }

        return exitCode;
    }

    /// <summary>Takes the runs to their ends one after the other, and then sums them up.</summary>
    /// <param name="prepare">Applies the flags to a run that has just been opened.</param>
    private int RunGroup(ParseResult parsed, Store opened, string group, Func<StoredRun, StoredRun> prepare)
    {
        if (outputs.AreAsked(parsed))
        {
            throw new InputException("swarm evolve", GroupWritesNothing);
        }

        var (exitCode, results, isOneStage) = (ExitCode.Done, new JsonArray(), true);
        foreach (var entry in opened.ListGroup(group).TakeWhile(_ => exitCode == ExitCode.Done))
        {
            var run = prepare(StoredRun.Open(opened, entry.Name, parsed.GetValue(threads)));
            (exitCode, var result) = Work(parsed, run, resumeAs: group);
            results.Add(result);
            isOneStage &= run.History is [.., { Stage: 0 }];
            var standing = run.Evolution.Best is null ? "" : $", {EvolutionReport.Standing(run)}";
            Console.Error.WriteLine($"{run.Name}: {run.Record.Summary}{standing}");
        }

        var summary =
            exitCode == ExitCode.Done && isOneStage ? new Comparison([ComparisonOutput.ReadGroup(opened, group)]) : null;
        if (parsed.GetValue(json))
        {
            Terminal.Print(new JsonObject
            {
                ["group"] = group,
                ["runs"] = results,
                ["summary"] = summary is null ? null : ComparisonOutput.ToJson(summary),
                ["stopped"] = exitCode == ExitCode.Done ? null : "interrupted",
                ["notes"] = Terminal.Notes,
            });
        }
        else if (summary is not null)
        {
            ComparisonOutput.Print(summary);
        }

        return exitCode;
    }

    /// <summary>Searches, with the help of workers if that was asked for.</summary>
    /// <returns>Also the run's JSON.</returns>
    private (int ExitCode, JsonObject Result) Work(ParseResult parsed, StoredRun run, string resumeAs)
    {
        using var cluster = Listen(parsed);
        cluster?.Share(run);
        var (exitCode, result) = (Search(parsed, run, resumeAs), parsed.GetValue(json) ? EvolutionReport.ToJson(run) : []);
        result["target_scale"] = run.Evolution.Experiment.TargetScale;
        result["remote_evaluations"] = cluster?.RemoteEvaluations ?? 0;
        result["stopped"] = run.Evolution.IsFinished ? null : "interrupted";
        return (exitCode, result);
    }

    /// <returns>The exit code.</returns>
    private int Search(ParseResult parsed, StoredRun run, string resumeAs)
    {
        using var interruption = new Interruption();
        using var running = run.MarkRunning();
        objectiveCommand.Attach(parsed, run, interruption.Token);
        var (evolution, before) = (run.Evolution, run.Evolution.GenerationsDone);
        ProgressBar.Run(() => !evolution.IsFinished && run.Step(interruption.Token) is not null, Status);
        if (evolution.Best is { Score: { IsRunaway: true } score } first)
        {
            Terminal.Warn(score.RunawayReason is { } reason && !reason.StartsWith(Evaluator.OverBudget, StringComparison.Ordinal)
                ? $"every design ran away; for design {Wording.Number(first.Id)}, {reason}"
                : "every design ran away; raise the experiment's `budget`, or lower its `steps`");
        }
        else if (evolution.Best is { Score.IsFeasible: false } nearest)
        {
            Terminal.Warn($"no design meets `require`; the nearest is design {Wording.Number(nearest.Id)}, where "
                + EvolutionReport.Misses(nearest, evolution.Experiment));
        }
        else if (evolution is
        { Best.Score.Fitness: <= 0, Experiment: { SearchEntry.NeedsPositiveFitness: true, SelectsByRank: false } })
        {
            Terminal.Warn("no design has a fitness above 0, so this search has only drawn at random; give costs less weight "
                + "than gains, or use --set search=elitist");
        }

        if (evolution.IsFinished)
        {
            return ExitCode.Done;
        }

        Console.Error.WriteLine($"interrupted after {Wording.Count(evolution.GenerationsDone, "generation")}; --resume "
            + $"{Wording.Quote(resumeAs)} goes on");
        return ExitCode.Stopped;

        (double, string) Status() => (
            (evolution.GenerationsDone - before) / (double)(evolution.Experiment.Generations - before),
            $"generation {Wording.Count(evolution.GenerationsDone)} of {Wording.Count(evolution.Experiment.Generations)}, "
                + EvolutionReport.Standing(run));
    }

    private ClusterSession? Listen(ParseResult parsed) =>
        parsed.GetValue(listen) is { } address
            ? new ClusterSession(address, Flags.NeedKeys(parsed, keys, "--listen"))
            : parsed.GetValue(keys) is null ? null : throw new InputException("--keys", "has no use without --listen ADDRESS");

    private Experiment ReadExperiment(ParseResult parsed, Source source)
    {
        Experiment read;
        try
        {
            read = source.ReadExperiment(
            [
                .. TargetOverrides(parsed.GetValue(target)),
                .. parsed.GetValue(sets) ?? [],
                .. Flags.AsSet(parsed, seed, "seed"),
                .. Flags.AsSet(parsed, generations, "generations"),
            ]);
        }
        catch (InputException error) when (objectiveCommand.IsGiven(parsed) && Term.IsUnknown(error))
        {
            throw new InputException(
                "--objective-command", $"list the names that it prints under `command_terms`. {error.Message}", error);
        }

        Terminal.Warn(source.MeshNotes);
        objectiveCommand.Check(parsed, read);
        outputs.Check(parsed, new Evolution(read));
        if (read.DescribeScaledTarget() is { } scaled && scaled != lastScaledTarget)
        {
            Console.Error.WriteLine(lastScaledTarget = scaled);
        }

        return read;
    }

    private StoredRun Start(ParseResult parsed, Store opened, Experiment read, Source source, Proposal[] founders)
    {
        var run = StoredRun.Start(opened, read, source, parsed.GetValue(name), founders, parsed.GetValue(threads));
        Console.Error.WriteLine($"started the run {Wording.Quote(run.Name)} with {(read.Seed is null ? "the drawn " : "")}seed "
            + $"{run.Evolution.Experiment.Seed}");
        return run;
    }

    /// <summary>Stores all runs before the first has begun, so that an interrupted group can be resumed.</summary>
    /// <returns>The group's name.</returns>
    private string StartGroup(ParseResult parsed, Store opened, Experiment read, Source source, Proposal[] founders, int count)
    {
        var (group, first) =
            (opened.ClaimGroupName(parsed.GetValue(name), source.Name), new Evolution(read).Experiment.Seed!.Value);
        for (var index = 0; index < count; index++)
        {
            var own = (first + index) & long.MaxValue;
            StoredRun.Start(opened, read with { Seed = own }, source, RunGroups.NameOf(group, own), founders);
        }

        Console.Error.WriteLine($"started the group {Wording.Quote(group)} of {Wording.Count(count, "run")}, from "
            + $"{(read.Seed is null ? "the drawn " : "")}seed {first} up");
        return group;
    }

    private StoredRun Resume(ParseResult parsed, StoredRun run, Experiment? read, Source? source, bool isOfGroup = false)
    {
        source ??= run.Source;
        read ??= ReadExperiment(parsed, source);
        if (isOfGroup)
        {
            read = parsed.GetValue(seed) is null
                ? read with { Seed = run.Evolution.Experiment.Seed }
                : throw new InputException("--seed", "each run of a group keeps its own seed");
        }

        // The stored experiment must repeat the run, so it never has fewer generations than are done.
        run = run.Change(read with { Generations = Math.Max(read.Generations, run.History.Count) }, source.ReadFile);
        if (run.Evolution.IsFinished && !isOfGroup)
        {
            Console.Error.WriteLine(
                $"the run has done {Wording.Count(run.History.Count, "generation")}; a higher --generations takes it further");
        }
        else if (run.Evolution.Best is null && run.History.Count > 0)
        {
            Console.Error.WriteLine(
                $"the experiment has changed, so generation {Wording.Count(run.History.Count + 1)} scores the results anew");
        }

        return run;
    }
}
