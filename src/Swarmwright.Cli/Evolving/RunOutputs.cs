using System.CommandLine;
using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Cli;

/// <summary>The flags with which <c>evolve</c> and <c>runs export</c> write a design and reports.</summary>
internal sealed class RunOutputs
{
    private readonly Option<string[]> design;
    private readonly Dictionary<Report, Option<string[]>> reports = Report.All.ToDictionary(report => report, FlagFor);

    public RunOutputs(Command command, string which)
    {
        design = new("--output", "-o")
        {
            HelpName = "file",
            Description = $"Write {which}: a .yaml scene to edit, or any format of grow. Repeatable.",
        };
        Array.ForEach<Option>([design, .. Report.All.Select(report => reports[report])], command.Add);
    }

    /// <summary>Refuses now what could not be written later.</summary>
    public void Check(ParseResult parsed, Evolution evolution)
    {
        var (designs, asked) = (parsed.GetValue(design) ?? [], Reports(parsed));
        Array.ForEach(designs, path =>
            (DocumentFile.IsYaml(path) ? OutputFile.Check : (Action<string>)StructureFiles.CheckCanSave)(path));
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
    }

    /// <summary>
    /// With no flag and no <c>--json</c> it writes the design's scene and the contact sheet, named after the run.
    /// </summary>
    /// <param name="designId">Null for the best.</param>
    /// <returns>The files written.</returns>
    public List<string> Save(ParseResult parsed, StoredRun run, int? designId, bool json, ref int exitCode)
    {
        var (designs, asked, chosen) = (parsed.GetValue(design) ?? [], Reports(parsed), run.GetDesign(designId));
        if (designs.Length + asked.Length == 0 && !json)
        {
            var stem =
                string.Concat(run.Name.Select(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' ? letter : '-'));
            designs = [$"{stem}-design-{Wording.Number(chosen.Id)}.yaml"];
            asked = designId is null ? [(Report.Sheet, $"{stem}-sheet.png")] : [];
        }

        Structure? grown = null;
        return Saving.SaveAll(
            [
                .. designs.Select(
                    path => new Output(path, cancellation =>
                        DocumentFile.IsYaml(path) ? SaveScene(path) : Grow().Save(path, cancellation))),
                .. asked.Select(
                    entry => new Output(entry.Path, cancellation => entry.Report.Save(run.Record, entry.Path, cancellation))),
            ],
            quiet: json,
            ref exitCode);

        string[] SaveScene(string path)
        {
            var heading = $"# Design {Wording.Number(chosen.Id)} of the run {Wording.Quote(run.Name)}. It grows the hash "
                + $"{chosen.Score.Hash}.\n";
            var meshes = chosen.Scene.Site.Select(shape => shape.Mesh?.Path).OfType<string>().Distinct();
            var written = DocumentFile.Write(path, heading + chosen.Scene.ToYaml(), meshes, name => run.FilesOf(chosen)[name]);
            return [.. written.SkipLast(1).Select(mesh => $"its site is {mesh}, which was written too")];
        }

        Structure Grow()
        {
            if (grown is null)
            {
                var simulation = new Simulation(chosen.Scene);
                simulation.Run();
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

    private (Report Report, string Path)[] Reports(ParseResult parsed) =>
        [.. Report.All.SelectMany(report => (parsed.GetValue(reports[report]) ?? []).Select(path => (report, path)))];
}
