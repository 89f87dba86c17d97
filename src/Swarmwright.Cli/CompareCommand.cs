using System.CommandLine;
using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Cli;

/// <summary><c>swarm runs compare</c>.</summary>
internal sealed class CompareCommand : Command
{
    private readonly Argument<string[]> names = new("group")
    {
        Description = "The names of groups that `evolve --seeds` made, or of single runs.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<int?> designs = new("--designs")
    {
        HelpName = "n",
        Description = "Compare after this many designs. Default: as many as the shortest run has.",
        CustomParser = result => Flags.WholeNumber(result, least: 1),
    };

    private readonly Option<string> by = new Option<string>("--by")
    {
        Description = "What to compare. Default: hypervolume if a search seeks a front, and else the best fitness.",
    }.AcceptOnlyFromAmong("fitness", "hypervolume");

    private readonly Option<string[]> plots =
        new("--plot") { HelpName = "file", Description = "Plot the medians and bands by the number of designs (.png or .svg)." };

    private readonly Option<string[]> tables =
        new("--csv") { HelpName = "file", Description = "Write that plot's numbers (.csv)." };

    public CompareCommand() : base("compare", "Compare groups of runs at equal numbers of designs.")
    {
        Add(names);
        Array.ForEach<Option>([designs, by, plots, tables], Add);
    }

    public int Run(ParseResult parsed, Store store, bool json)
    {
        var (plotted, tabled) = (parsed.GetValue(plots) ?? [], parsed.GetValue(tables) ?? []);
        Array.ForEach(plotted, Report.Plot.CheckCanSave);
        Array.ForEach(tabled, Report.Table.CheckCanSave);
        OverwriteGuard.Refuse([.. plotted, .. tabled], Store.FilesOf(store.Place));
        var comparison = new Comparison(
            [.. parsed.GetRequiredValue(names).Select(name => ComparisonOutput.ReadGroup(store, name))],
            parsed.GetValue(designs),
            parsed.GetValue(by) is { } measure ? measure == "hypervolume" : null);
        if (!json)
        {
            ComparisonOutput.Print(comparison);
        }

        var exitCode = ExitCode.Done;
        var written = Outputs.SaveAll(
            [
                .. plotted.Select(path => ToFile(path, Report.Plot, file => ComparisonReport.WritePlot(comparison, file, path))),
                .. tabled.Select(path => ToFile(path, Report.Table, file => ComparisonReport.WriteTable(comparison, file))),
            ],
            quiet: json,
            ref exitCode);
        if (json)
        {
            var result = ComparisonOutput.ToJson(comparison);
            result["outputs"] = Terminal.ToJson(written);
            Terminal.Print(result);
        }

        return exitCode;
    }

    private static Output ToFile(string path, Report kind, Action<Stream> write) => new(path, cancellation =>
    {
        kind.Library?.Require(path);
        OutputFile.Write(path, write, cancellation);
        return [];
    });
}
