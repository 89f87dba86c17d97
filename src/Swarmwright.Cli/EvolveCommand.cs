using System.CommandLine;
using System.Text.Json.Nodes;
using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Cli;

internal sealed class EvolveCommand : Command
{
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
        Description = "Go on with a stored run. If its experiment changes, its results are scored anew.",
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

    public EvolveCommand() : base("evolve", "Search for designs, and keep them in the store.")
    {
        Add(experiment);
        Array.ForEach<Option>([name, resume, from, generations, seed, target, sets, threads, listen, keys, store, json], Add);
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

    /// <summary>Tries <paramref name="origin"/> as a run's name, then as <c>RUN:ID</c>, then as a scene.</summary>
    private static IReadOnlyList<Proposal> FindFounders(Store store, string origin)
    {
        if (store.FindRun(origin) is not null)
        {
            var run = StoredRun.Open(store, origin);
            return run.AsFounders(run.Evolution.Designs.DefaultIfEmpty(run.GetDesign(null)));
        }

        if (SceneArgument.FindDesign(store, origin) is var (owner, design))
        {
            return owner.AsFounders([design]);
        }

        var source = Path.Exists(origin) || Examples.Find(origin) is not null
            ? Source.Open(origin)
            : throw new InputException($"--from {Wording.Quote(origin)}", "no run, scene file or example has this name");
        var scene = source.ReadScene();
        Terminal.Warn(source.MeshNotes);
        return [new Proposal(scene, $"from {source.Name}")];
    }

    /// <returns>The exit code.</returns>
    private static int Search(StoredRun run)
    {
        using var interruption = new Interruption();
        using var running = run.MarkRunning();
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
            + $"{Wording.Quote(run.Name)} goes on");
        return ExitCode.Stopped;

        (double, string) Status() => (
            (evolution.GenerationsDone - before) / (double)(evolution.Experiment.Generations - before),
            $"generation {Wording.Count(evolution.GenerationsDone)} of {Wording.Count(evolution.Experiment.Generations)}, "
                + EvolutionReport.Standing(run));
    }

    private int Evolve(ParseResult parsed)
    {
        var (resumed, asJson) = (parsed.GetValue(resume), parsed.GetValue(json));
        var source = parsed.GetValue(experiment) is { } given ? Source.Open(given) : null;
        if (resumed is null ? source is null : parsed.GetValue(name) is not null || parsed.GetValue(from) is [_, ..])
        {
            throw new InputException("swarm evolve", resumed is null
                ? "give an experiment, such as `architecture`, or --resume a run"
                : "--name and --from start a new run, so they do not go with --resume");
        }

        // The store is not touched until the experiment and the address are known to be good.
        var read = source is null ? null : ReadExperiment(parsed, source);
        using var cluster = Listen(parsed);
        using var opened = Store.Open(parsed.GetValue(store), MeshFile.Import, create: resumed is null);
        var run = resumed is null
            ? Start(parsed, opened, read!, source!)
            : Resume(parsed, StoredRun.Open(opened, resumed, parsed.GetValue(threads)), read, source);
        cluster?.Share(run);
        var exitCode = Search(run);
        if (!asJson)
        {
            EvolutionReport.Print(run, designsShown: 5);
        }

        var written = run.Evolution.Best is null ? [] : outputs.Save(parsed, run, null, asJson, ref exitCode);
        if (asJson)
        {
            var result = EvolutionReport.ToJson(run);
            result["remote_evaluations"] = cluster?.RemoteEvaluations ?? 0;
            result["stopped"] = run.Evolution.IsFinished ? null : "interrupted";
            result["outputs"] = new JsonArray([.. written.Select(path => (JsonNode)path)]);
            result["notes"] = Terminal.Notes;
            Terminal.Print(result);
        }

        return exitCode;
    }

    private ClusterSession? Listen(ParseResult parsed) =>
        parsed.GetValue(listen) is { } address
            ? new ClusterSession(address, Flags.NeedKeys(parsed, keys, "--listen"))
            : parsed.GetValue(keys) is null ? null : throw new InputException("--keys", "has no use without --listen ADDRESS");

    private Experiment ReadExperiment(ParseResult parsed, Source source)
    {
        var read = source.ReadExperiment(
        [
            .. TargetOverrides(parsed.GetValue(target)),
            .. parsed.GetValue(sets) ?? [],
            .. Flags.AsSet(parsed, seed, "seed"),
            .. Flags.AsSet(parsed, generations, "generations"),
        ]);
        Terminal.Warn(source.MeshNotes);
        outputs.Check(parsed, new Evolution(read));
        return read;
    }

    private StoredRun Start(ParseResult parsed, Store opened, Experiment read, Source source)
    {
        Proposal[] founders = [.. (parsed.GetValue(from) ?? []).SelectMany(origin => FindFounders(opened, origin))];
        var run = StoredRun.Start(opened, read, source, parsed.GetValue(name), founders, parsed.GetValue(threads));
        Console.Error.WriteLine($"started the run {Wording.Quote(run.Name)} with {(read.Seed is null ? "the drawn " : "")}seed "
            + $"{run.Evolution.Experiment.Seed}");
        return run;
    }

    private StoredRun Resume(ParseResult parsed, StoredRun run, Experiment? read, Source? source)
    {
        source ??= run.Source;
        read ??= ReadExperiment(parsed, source);

        // The stored experiment must repeat the run, so it never has fewer generations than are done.
        run = run.Change(read with { Generations = Math.Max(read.Generations, run.History.Count) }, source.ReadFile);
        if (run.Evolution.IsFinished)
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
