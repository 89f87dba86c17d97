namespace Swarmwright.Formats;

/// <summary>One job for the writer of a report.</summary>
/// <param name="Name">The file's name. Its extension is one of the report's.</param>
internal sealed record ReportJob(RunRecord Run, Stream Stream, string Name, CancellationToken Cancellation = default)
{
    /// <summary>What the user should know about the file, a line each.</summary>
    public List<string> Notes { get; init; } = [];
}

/// <summary>A kind of file that shows a whole run.</summary>
/// <param name="Extensions">In lower case, with their dots.</param>
internal sealed record Report(string Name, string Description, IReadOnlyList<string> Extensions, Action<ReportJob> Writer)
{
    public static Report Sheet { get; } = new("sheet", "pictures of the best designs", [".png"], ContactSheet.Write);

    public static Report Archive { get; } =
        new("archive", "the search's archive as a grid of pictures", [".png"], ArchiveSheet.Write);

    public static Report Plot { get; } = new("plot", "fitness by generation", PlotStyle.Extensions, FitnessPlot.Write);

    public static Report Table { get; } = new("csv", "every design with its parents and scores", [".csv"], DesignTable.Write);

    public static IReadOnlyList<Report> All { get; } =
    [
        Sheet,
        Archive,
        Plot,
        Table,
        new("layout", "the run as one model, a row for each generation", [".glb"], RunLayout.Write),
    ];

    /// <summary>Pictures and plots are drawn by Skia.</summary>
    public NativeDependency? Library => Extensions.Contains(".png") ? NativeDependency.Skia : null;

    /// <summary>Throws what <see cref="Save"/> would throw about the path, so that a long run is not wasted.</summary>
    public void CheckCanSave(string path)
    {
        if (!Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        {
            throw new InputException(path, $"the {Name} is written as {Wording.Either(Extensions)}");
        }

        OutputFile.Check(path);
    }

    /// <returns>Notes for the user.</returns>
    public IReadOnlyList<string> Save(RunRecord run, string path, CancellationToken cancellation = default)
    {
        CheckCanSave(path);
        Library?.Require(path);
        List<string> notes = [];
        OutputFile.Write(path, file => Writer(new ReportJob(run, file, path, cancellation) { Notes = notes }), cancellation);
        return notes;
    }
}
