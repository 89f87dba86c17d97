using System.CommandLine;
using Swarmwright.Formats;

namespace Swarmwright.Cli;

internal sealed class MeasureCommand : SimulatingCommand
{
    private const int MaxSweptPoints = 10_000;

    private readonly Option<int?> seeds = new("--seeds")
    {
        HelpName = "n",
        Description = "Run this many seeds, counting up from the scene's, and give their mean and standard deviation.",
        CustomParser = result => Flags.WholeNumber(result, least: 1, Ensemble.MaxSeeds),
    };

    private readonly Option<string[]> sweeps = new("--sweep")
    {
        HelpName = "key.path=values",
        Description = "Run once for each value, as in agents.A.sight=1..8:15 or dt=0.02,0.06. Twice for a map.",
    };

    private readonly Option<string[]> shown = new("--show")
    {
        HelpName = "measure",
        Description = $"Plot this: {Wording.Either(Probe.Measures)}; or any other term. Repeatable.",
    };

    private readonly Option<string[]> terms = new("--term")
    {
        HelpName = "name",
        Description = "Add a column with this term of the experiment reference, such as grounded or fit. Repeatable.",
    };

    private readonly Option<string> experiment = new("--experiment")
    {
        HelpName = "file",
        Description = "Measure terms against the target, latitude, keep_clear and curve of this experiment.",
    };

    private readonly Option<string> against = new("--against")
    {
        HelpName = "experiment|csv",
        Description = "Compare the neighborhood with this curve: plot it, and report the error.",
    };

    private readonly Option<bool> graph = new("--graph")
    {
        Description = "Add the degree, components and edge turnover of the neighbor graph. A graph grammar always has them.",
    };

    public MeasureCommand() : base(
        "measure",
        "Run a scene, measure its swarm in each step, and find its phases.",
        "Write the rows as .csv or .json, or plot them as .png or .svg. Repeatable. Default: print the rows.")
    {
        Array.ForEach<Option>([seeds, sweeps, shown, terms, experiment, against, graph], Add);
        Options.Remove(Options.Single(option => option.Name == "--size"));
    }

    protected override int Run(Request request)
    {
        var parsed = request.Parsed;
        var settings = parsed.GetValue(experiment) is { } file
            ? ReadExperiment(file, request.Outputs).TermSettings
            : request.Experiment?.TermSettings ?? TermSettings.None;
        Term[] plotted = FindTerms(shown), added = [.. FindTerms(terms), .. plotted];
        var columns = new TermColumns(parsed.GetValue(graph) || request.Scene.Graph is not null, added, settings);
        var outputs = new MeasureOutputs(request.Outputs, request.Json, columns, plotted);
        var count = parsed.GetValue(seeds) ?? 1;
        SweepAxis[] axes = [.. (parsed.GetValue(sweeps) ?? []).Select(SweepAxis.Parse)];
        if (FindFault(axes, parsed.GetValue(against)) is { } cause)
        {
            throw new InputException("--sweep", cause);
        }

        var curve = parsed.GetValue(against) is { } given ? ReadCurve(given, request.Outputs) : null;
        OverwriteGuard.Refuse(request.Outputs, request.Source);

        var first = Start(request);
        if (axes.Length > 0)
        {
            var sweep = new Sweep(axes, SceneWith, count, request.Threads) { Columns = columns };
            return SweepRun.Run(request.Source.Name, sweep, first.Scene.Seed!.Value, outputs);
        }

        var others = Ensemble.Reseed(first.Scene, count).Select(scene => request.Source.Start(scene, threads: 1));
        var ensemble = new Ensemble(count == 1 ? [first] : others, request.Threads, columns);
        return SeriesRun.Run(request.Source.Name, ensemble, curve, outputs);

        Scene SceneWith(IEnumerable<string> swept) =>
            request.Source.ReadScene([.. request.Overrides, $"seed={first.Scene.Seed}", .. swept]);

        Term[] FindTerms(Option<string[]> flag) =>
        [
            .. from list in parsed.GetValue(flag) ?? []
               from name in list.Split(',', StringSplitOptions.TrimEntries)
               select FindTerm(name, $"{flag.Name} {Wording.Quote(name)}", settings, request.Scene),
        ];
    }

    private static Term FindTerm(string name, string place, TermSettings settings, Scene scene)
    {
        var term = Catalog.Default.Find<Term>(name)
            ?? throw new InputException(place, $"no such measure; {Term.Suggest(name, Catalog.Default)}");
        return term.FindUnmetNeed(settings, scene) is { } need
            ? throw new InputException(place,
                need.Refusal + (need.IsOfExperiment && settings.Target is null ? "; give --experiment" : ""))
            : term;
    }

    private static string? FindFault(SweepAxis[] axes, string? curve) => axes switch
    {
        [_, _, _, ..] => "at most two keys can be swept",
        [var one, var other] when one.Key.Equals(other.Key, StringComparison.OrdinalIgnoreCase) => "the two keys are the same",
        [var one, var other] when one.Values.Count * other.Values.Count > MaxSweptPoints =>
            $"a map may have at most {Wording.Count(MaxSweptPoints)} points",
        [_, ..] when curve is not null =>
            "it gives one row for each value and no course over time, so it does not go with --against",
        _ => null,
    };

    private static TargetCurve ReadCurve(string given, string[] outputs)
    {
        if (CurveTable.IsNamedLikeOne(given))
        {
            OverwriteGuard.Refuse(outputs, [given]);
            return TargetCurve.Load(given);
        }

        return ReadExperiment(given, outputs).Curve
            ?? throw new InputException($"--against {Wording.Quote(given)}", "this experiment has no curve");
    }

    private static Experiment ReadExperiment(string given, string[] outputs)
    {
        var source = Source.Open(given);
        var read = source.ReadExperiment();
        OverwriteGuard.Refuse(outputs, source);
        return read;
    }
}
