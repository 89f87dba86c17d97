using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>
/// An archive as grids of pictures, one for each pair of axes. A place shows its best design, whatever the other axes say.
/// </summary>
internal static class ArchiveSheet
{
    private const int MaxBins = 12, Side = 176, Gap = 6, Pitch = Side + Gap, Left = 70, Below = 70, Between = 50;

    public static void Write(ReportJob job)
    {
        var archive = job.Run.Archive ?? throw Missing(job.Run.Experiment, job.Name);

        // An odd axis at the end is shown against the first. A single axis is one row.
        Axis[] axes = [.. archive.Axes.Select((axis, index) => Axis.Of(archive, index))];
        (Axis Across, Axis? Up)[] grids =
            [.. axes.Chunk(2).Select(pair => (pair[0], pair.Length > 1 ? pair[1] : axes.Length > 1 ? axes[0] : null))];
        var rows = grids.Max(grid => grid.Up?.Places ?? 1);
        var width = grids.Sum(grid => Left + grid.Across.Places * Pitch + Between) - Between - Gap;
        using var sheet = new Sheet(job, $"the best of {Wording.Count(archive.Cells.Count, "filled cell")}, with their fitness",
            width, rows * Pitch + Below - 20);
        var (left, cards) = (Sheet.Margin + Left, new List<(Design Design, SKPoint Corner)>());
        foreach (var (across, up) in grids)
        {
            cards.AddRange(DrawGrid(sheet, job.Run, across, up, new SKPoint(left, Sheet.Top + (up?.Places ?? 1) * Pitch)));
            left += Left + across.Places * Pitch + Between;
        }

        sheet.Draw(cards, Side);
        foreach (var (design, corner) in cards)
        {
            sheet.Write(Wording.Number(design.Id), corner.X + 7, corner.Y + 17, 12, Theme.Faint);
            sheet.Write(Wording.Figure(design.Score.Fitness), corner.X + Side - 7, corner.Y + 17, 13, Theme.Series[0], bold: true,
                SKTextAlign.Right);
        }

        sheet.Save();
    }

    public static InputException Missing(Experiment experiment, string place) =>
        new(place,
            $"the search '{experiment.SearchName}' keeps no archive; --sheet shows its best designs");

    /// <param name="origin">The grid's lower left corner.</param>
    /// <returns>The cards that belong in it. Those of all grids are drawn together, at one scale.</returns>
    private static List<(Design Design, SKPoint Corner)> DrawGrid(
        Sheet sheet, RunRecord run, Axis across, Axis? up, SKPoint origin)
    {
        using var outline = new SKPaint { Color = Theme.Line, Style = SKPaintStyle.Stroke, IsAntialias = true };
        for (var place = 0; place < across.Places * (up?.Places ?? 1); place++)
        {
            var corner = Corner(place % across.Places, place / across.Places);
            sheet.Canvas.DrawRoundRect(corner.X + 0.5f, corner.Y + 0.5f, Side - 1, Side - 1, 6, 6, outline);
        }

        var ranks = run.Rank(run.Archive!.Cells.Select(cell => cell.Design)).Index()
            .ToDictionary(rank => rank.Item.Id, rank => rank.Index);
        List<(Design Design, SKPoint Corner)> cards =
        [
            .. run.Archive.Cells.OrderBy(cell => ranks[cell.Design.Id])
                .GroupBy(cell => Corner(across.PlaceOf(cell), up?.PlaceOf(cell) ?? 0), cell => cell.Design)
                .Select(place => (place.First(), place.Key)),
        ];
        DrawScale(sheet, across, origin, ticksAt: 18, nameAt: 48);
        if (up is not null)
        {
            sheet.Canvas.Save();
            sheet.Canvas.RotateDegrees(-90, origin.X, origin.Y);
            DrawScale(sheet, up, origin + new SKPoint(Gap, 0), ticksAt: -12, nameAt: -42);
            sheet.Canvas.Restore();
        }

        return cards;

        SKPoint Corner(int column, int row) => origin + new SKPoint(column * Pitch, -(row + 1) * Pitch);
    }

    private static void DrawScale(Sheet sheet, Axis axis, SKPoint origin, float ticksAt, float nameAt)
    {
        for (var place = 0; place < axis.Places; place++)
        {
            sheet.Write(axis.Range(place), origin.X + place * Pitch + Side / 2f, origin.Y + ticksAt, 15, Theme.Faint,
                align: SKTextAlign.Center);
        }

        sheet.Write(axis.Bins.Name, origin.X + (axis.Places * Pitch - Gap) / 2f, origin.Y + nameAt, 20, Theme.Text, bold: true,
            SKTextAlign.Center);
    }

    /// <summary>The stretch of an axis that has designs, with neighboring bins joined where there are too many to draw.</summary>
    private sealed record Axis(int Index, BinnedTerm Bins, int First, int PerPlace, int Places)
    {
        public static Axis Of(Archive archive, int index)
        {
            int[] used = [.. archive.Cells.Select(cell => cell.Bins[index]).DefaultIfEmpty()];
            var span = used.Max() - used.Min() + 1;
            var perPlace = (span + MaxBins - 1) / MaxBins;
            return new Axis(index, archive.Axes[index], used.Min(), perPlace, (span + perPlace - 1) / perPlace);
        }

        public int PlaceOf(ArchiveCell cell) => (cell.Bins[Index] - First) / PerPlace;

        public string Range(int place) => $"{Edge(place)} to {Edge(place + 1)}";

        private string Edge(int place) => Wording.Figure(
            Math.Round(Bins.Min + (Bins.Max - Bins.Min) * Math.Min(First + place * PerPlace, Bins.Bins) / Bins.Bins, 12));
    }
}
