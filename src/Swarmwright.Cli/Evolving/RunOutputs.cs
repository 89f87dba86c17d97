using System.CommandLine;
using System.Globalization;
using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Cli;

/// <summary>The flags with which <c>evolve</c> and <c>runs export</c> write a design and reports.</summary>
internal sealed class RunOutputs
{
    private readonly Option<string[]> design;
    private readonly SizeFlags sizing = new();
    private readonly Dictionary<Report, Option<string[]>> reports = Report.All.ToDictionary(report => report, FlagFor);

    private readonly Option<string> shown = new("--designs")
    {
        HelpName = "id,id,...",
        Description = "Put these designs on the sheet, in this order, and not the best.",
    };

    /// <param name="takesIds">The run exists already, so that its designs can be named.</param>
    public RunOutputs(Command command, string which, bool takesIds = false)
    {
        design = new("--output", "-o")
        {
            HelpName = "file",
            Description = $"Write {which}: a .yaml scene to edit, or any format of grow. Repeatable.",
        };
        Array.ForEach<Option>([design, sizing.Size, sizing.Scale, .. Report.All.Select(report => reports[report])], command.Add);
        if (takesIds)
        {
            command.Add(shown);
        }
    }

    public bool AreAsked(ParseResult parsed) =>
        new Option[] { design, sizing.Size, sizing.Scale }.Concat(reports.Values).Any(flag => parsed.GetResult(flag) is not null);

    /// <summary>Refuses now what could not be written later.</summary>
    /// <param name="source">What the experiment was read from. No output may replace it or its files.</param>
    public void Check(ParseResult parsed, Evolution evolution, Source? source = null)
    {
        var (designs, asked) = (parsed.GetValue(design) ?? [], Reports(parsed));
        Array.ForEach(designs, DesignFile.CheckCanSave);
        if (source is not null)
        {
            OverwriteGuard.Refuse([.. designs, .. asked.Select(entry => entry.Path)], source);
        }

        foreach (var (report, path) in asked)
        {
            report.CheckCanSave(path);
            if (report == Report.Archive && evolution.Archive is null)
            {
                throw ArchiveSheet.Missing(evolution.Experiment, path);
            }

            if (designs.Contains(path) || asked.Any(other => other.Path == path && other.Report != report))
            {
                throw new InputException(path, "two outputs have this name");
            }
        }

        if (sizing.Given(parsed) is not null)
        {
            var sized = sizing.Apply(parsed, evolution.Experiment.Scene ?? new Scene());
            Array.ForEach(designs, path => StructureFormat.Find(path)?.CheckSettings(sized));
        }

        Outputs.CheckLibraries(designs.Select(path => (path, StructureFormat.Find(path)?.Library))
            .Concat(asked.Select(entry => (entry.Path, entry.Report.Library))));
    }

    /// <summary>
    /// With no flag and no <c>--json</c> it writes the design's scene and the contact sheet, named after the run.
    /// </summary>
    /// <param name="designId">Null for the best.</param>
    /// <returns>The files written.</returns>
    public List<string> Save(ParseResult parsed, StoredRun run, int? designId, bool json, ref int exitCode)
    {
        var (designs, asked, chosen) = (parsed.GetValue(design) ?? [], Reports(parsed), run.GetDesign(designId));
        var record = run.Record with { Chosen = ShownIds(parsed)?.Select(id => run.GetDesign(id)).ToList() };
        if (record.Chosen is not null && asked.All(entry => entry.Report != Report.Sheet))
        {
            asked = [.. asked, (Report.Sheet, $"{run.FileStem}-sheet.png")];
        }

        if (designs.Length + asked.Length == 0 && !json)
        {
            designs = [$"{run.FileStem}-design-{Wording.Number(chosen.Id)}.yaml"];
            asked = designId is null ? [(Report.Sheet, $"{run.FileStem}-sheet.png")] : [];
        }

        var scene = sizing.Apply(parsed, chosen.Scene);
        if (sizing.Given(parsed) is { } flag)
        {
            DesignFile.WarnIfNoneIsSized(designs, scene, flag);
        }

        Structure? grown = null;
        return Outputs.SaveAll(
            [
                .. designs.Select(path => new Output(path, cancellation =>
                    DesignFile.IsScene(path) ? SaveScene(path) : Grow(cancellation).Save(path, cancellation))),
                .. asked.Select(
                    entry => new Output(entry.Path, cancellation => entry.Report.Save(record, entry.Path, cancellation))),
            ],
            quiet: json,
            ref exitCode);

        string[] SaveScene(string path) => DesignFile.SaveScene(
            path,
            scene,
            chosen.Score.Hash,
            $"Design {Wording.Number(chosen.Id)} of the run {Wording.Quote(run.Name)}.",
            name => run.FilesOf(chosen)[name]);

        Structure Grow(CancellationToken cancellation)
        {
            if (grown is null)
            {
                var simulation = new Simulation(scene);
                simulation.Run(cancellation);
                cancellation.ThrowIfCancellationRequested();
                grown = simulation.Structure;
            }

            return grown;
        }
    }

    private static Option<string[]> FlagFor(Report report) => new($"--{report.Name}")
    {
        HelpName = "file",
        Description = $"Write {report.Description} ({Wording.Either(report.Extensions)}).",
    };

    private int[]? ShownIds(ParseResult parsed) => parsed.GetValue(shown)?.Split(',', StringSplitOptions.TrimEntries) switch
    {
        null => null,
        { Length: > ContactSheet.MaxChosen } =>
            throw new InputException(shown.Name, $"a sheet has room for {Wording.Count(ContactSheet.MaxChosen, "design")}"),
        var ids => Array.ConvertAll(ids, id => int.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new InputException(shown.Name, $"expected ids such as 3,17,42, found {Wording.Quote(id)}")),
    };

    private (Report Report, string Path)[] Reports(ParseResult parsed) =>
        [.. Report.All.SelectMany(report => (parsed.GetValue(reports[report]) ?? []).Select(path => (report, path)))];
}
