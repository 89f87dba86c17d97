namespace Swarmwright.Formats;

/// <summary>A run as one GLB: a row for each generation, with its best design on the left.</summary>
internal static class RunLayout
{
    private const int MaxRows = 30, MaxColumns = 20;

    public static void Write(ReportJob job)
    {
        var history = job.Run.History;
        var count = Math.Min(MaxRows, history.Count);
        GridDesign[][] rows =
        [
            .. from row in Enumerable.Range(0, count)
               let designs = job.Run.ReadGeneration(count > 1 ? 1 + (int)((long)row * (history.Count - 1) / (count - 1)) : 1)
               select job.Run.Rank(designs).Where(design => !design.Score.IsRunaway).Take(MaxColumns)
                   .Select(design => Show(design, job.Cancellation)).ToArray(),
        ];

        // With no target to go by, a plinth has room for the best design of each generation.
        var plot = job.Run.Experiment.TargetShapes.Count > 0
            ? 1.5f * job.Run.Experiment.TargetSize.Bounds.LongestSide
            : 1.1f * rows.SelectMany(row => row.Take(1)).Select(best => StructureSurfaces.BoundsOf(best.Grow()).LongestSide)
                .Where(side => side > 0).DefaultIfEmpty(1).Max();
        var shown = DesignGridWriter.Write(rows, plot, job.Stream, job.Name, job.Cancellation);
        if (shown < history.Sum(generation => generation.Designs - generation.Runaways))
        {
            job.Notes.Add($"to keep it small enough to open, it has the {Wording.Count(shown)} fittest designs of "
                + $"{Wording.Count(count, "generation")}");
        }
    }

    private static GridDesign Show(Design design, CancellationToken cancellation) =>
        new(FormattableString.Invariant($"generation {design.Generation} design {design.Id}"), () =>
        {
            var simulation = new Simulation(design.Scene, threads: 1);
            simulation.Run(cancellation);
            return simulation.Structure;
        });
}
