using ScottPlot;

namespace Swarmwright.Formats;

/// <summary>Each group's median and its confidence band by the number of designs, as a plot or a table.</summary>
internal static class ComparisonReport
{
    private static readonly LinePattern[] Patterns = [LinePattern.Solid, LinePattern.Dashed, LinePattern.Dotted];

    /// <param name="name">Its extension is one of <see cref="PlotStyle.Extensions"/>.</param>
    public static void WritePlot(Comparison comparison, Stream stream, string name)
    {
        using var plot =
            PlotStyle.Create("Medians over seeds, with confidence bands", "designs tried", comparison.Measure, wholeX: true);

        // A band with no lower end, where too many runs have no feasible design yet, runs off the plot.
        double[] shown =
        [
            .. comparison.Groups.SelectMany(group => group.Bands).SelectMany(band => new[] { band.Low, band.Median, band.High })
                .Where(double.IsFinite).DefaultIfEmpty(),
        ];
        var margin = shown.Max() > shown.Min() ? (shown.Max() - shown.Min()) * 0.05 : 1;
        var (bottom, top) = (shown.Min() - margin, shown.Max() + margin);
        foreach (var (index, group) in comparison.Groups.Index())
        {
            var points = comparison.Counts.Zip(group.Bands, (count, band) => (X: (double)count, Band: band)).ToList();
            if (group.Runs.Count > 1 && points.FindAll(point => double.IsFinite(point.Band.High)) is [_, ..] banded)
            {
                var band = plot.Add.FillY(
                    [.. banded.Select(point => (point.X, point.Band.High, Math.Max(point.Band.Low, bottom)))]);
                (band.FillColor, band.LineWidth) = (PlotStyle.Series(index).WithAlpha(0.2), 0);
            }

            List<Coordinates> medians =
                [.. points.Where(point => double.IsFinite(point.Band.Median))
                    .Select(point => new Coordinates(point.X, point.Band.Median))];
            var line = plot.Add.Scatter(medians, PlotStyle.Series(index));
            (line.LineWidth, line.MarkerSize) = (2.4f, medians.Count == 1 ? 7 : 0);
            line.LinePattern = Patterns[index / Theme.Series.Count % Patterns.Length];
            line.LegendText = $"{group.Name} ({Wording.Count(group.Runs.Count, "run")}"
                + (group.Runs.Count > 1 ? $", {Percent(group.Bands[^1].Confidence)})" : ")");
        }

        plot.Axes.SetLimits(0, comparison.Counts[^1], bottom, top);
        PlotStyle.Write(plot, stream, name);
    }

    /// <summary>A cell is empty where too few runs have a feasible design.</summary>
    public static void WriteTable(Comparison comparison, Stream stream)
    {
        using var csv = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        csv.WriteLine("group,designs,median,low,high");
        foreach (var group in comparison.Groups)
        {
            foreach (var (count, band) in comparison.Counts.Zip(group.Bands))
            {
                csv.WriteLine(
                    $"{CsvText.Of(group.Name)},{Wording.Number(count)},{Cell(band.Median)},{Cell(band.Low)},{Cell(band.High)}");
            }
        }

        static string Cell(double value) => double.IsFinite(value) ? Wording.Number(value) : "";
    }

    /// <summary>Rounded down, so that it never promises more than there is.</summary>
    public static string Percent(double confidence) => $"{Wording.Number(Math.Floor(confidence * 100))}%";
}
