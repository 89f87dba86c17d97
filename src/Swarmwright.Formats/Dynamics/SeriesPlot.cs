using System.Globalization;
using ScottPlot;

namespace Swarmwright.Formats;

/// <summary>Measures over time, one above the other. The neighborhood has its phases marked.</summary>
/// <param name="Seeds">Of how many runs the series is the mean. More than one get a band of a standard deviation.</param>
/// <param name="Target">A curve to draw behind the neighborhood.</param>
internal sealed record SeriesPlot(string Title, Series Series, int Seeds, IReadOnlyList<Phase> Phases, TargetCurve? Target)
{
    /// <summary>About one plotted point for each pixel.</summary>
    private const int Points = 1600;

    /// <summary>The measures that are plotted by default. Those in one entry share an axis.</summary>
    private static readonly string[][] Usual =
        [["neighborhood"], ["polarization", "rotation"], ["spread"], ["flocks", "largest_flock"]];

    private IReadOnlyList<Term> Terms => Series.Columns.Terms;

    /// <param name="shown">Places in the series' columns, or none for the usual ones.</param>
    public void Write(IReadOnlyList<int> shown, Stream stream, string name)
    {
        int[][] panels = shown.Count > 0
            ? [.. shown.Select(measure => new[] { measure })]
            : [.. Usual.Select(names => Array.ConvertAll(names, Series.Columns.IndexOf))];
        var plots =
            panels.Select((measures, index) => (Plot: Draw(measures, index == 0), Height: index == 0 ? 290 : 140)).ToList();
        plots[^1].Plot.XLabel("seconds", size: 13);
        PlotStyle.WriteStacked(plots, stream, name);
    }

    private static string Describe(Phase phase) => phase switch
    {
        { Period: { } period } => $"period {period.ToString(period < 10 ? "0.0#" : "0.0", CultureInfo.InvariantCulture)} s",
        { Kind: PhaseKind.Steady } =>
            $"steady at {phase.Mean.ToString(phase.Mean < 0.1 ? "G2" : "0.00", CultureInfo.InvariantCulture)}",
        _ => phase.Name,
    };

    private static Color TintOf(PhaseKind kind) => kind switch
    {
        PhaseKind.Steady => PlotStyle.Series(1),
        PhaseKind.Rising => PlotStyle.Series(2),
        PhaseKind.Falling => PlotStyle.Series(3),
        PhaseKind.Oscillating => PlotStyle.Series(4),
        _ => Color.FromSKColor(Theme.Faint),
    };

    private Plot Draw(int[] measures, bool isFirst)
    {
        var plot = PlotStyle.Create(isFirst ? Title : "", "", measures.Length == 1 ? Terms[measures[0]].Label : "");
        var isMain = measures[0] == TermColumns.Neighborhood;
        var samples = measures.SelectMany(measure => Series.Means(measure).Zip(Series.Deviations(measure)))
            .Where(sample => !double.IsNaN(sample.First)).Append((0, 0)).ToList();
        var highest = samples.Max(sample => sample.First + sample.Second);
        var bottom = Math.Max(samples.Min(sample => sample.First - sample.Second), Math.Min(Terms[measures[0]].Min, 0));
        var top = Terms[measures[0]].IsShare && (highest > 0.2 || Target is not null) || highest == bottom ? 1 : highest;
        if (isMain)
        {
            MarkPhases(plot, top);
            DrawTarget(plot);
        }

        foreach (var (index, measure) in measures.Index())
        {
            var isNamed = measures.Length > 1;
            DrawLine(plot, measure, PlotStyle.Series(isFirst ? index : 1 + index), isNamed ? Terms[measure].Label : "");
        }

        plot.Axes.SetLimits(0, Math.Max(Series.Seconds, 1e-9), bottom * 1.04, top + (top - bottom) * (isMain ? 0.12 : 0.04));
        return plot;
    }

    private void DrawLine(Plot plot, int measure, Color color, string legend)
    {
        var (means, deviations) = (Series.Means(measure), Series.Deviations(measure));
        int[][] groups = [.. Enumerable.Range(0, Series.Count).Chunk(Series.Count / Points + 1)];
        if (Seeds > 1 && groups.Length > 0)
        {
            var band = plot.Add.FillY(
                [.. groups.Select(group => group.Average(Series.TimeOf))],
                [.. groups.Select(group => group.Average(sample => means[sample] - deviations[sample]))],
                [.. groups.Select(group => group.Average(sample => means[sample] + deviations[sample]))]);
            (band.FillColor, band.LineWidth) = (color.WithAlpha(0.22), 0);
        }

        // Plotting only the lowest and highest sample of each group looks the same as plotting all.
        int[] drawn = [.. groups.SelectMany(
            group => new[] { group.MinBy(at => means[at]), group.MaxBy(at => means[at]) }.Distinct().Order())];
        var line =
            plot.Add.Scatter(Array.ConvertAll(drawn, Series.TimeOf), Array.ConvertAll(drawn, sample => means[sample]), color);
        (line.LineWidth, line.MarkerSize, line.LegendText) = (drawn.Length > 1000 ? 1 : 1.6f, drawn.Length == 1 ? 6 : 0, legend);
    }

    private void DrawTarget(Plot plot)
    {
        if (Target is { } curve)
        {
            double[] times = [.. Enumerable.Range(0, Points + 1).Select(point => curve.Duration * (double)point / Points)];
            var line = plot.Add.Scatter(times, Array.ConvertAll(times, curve.At), Color.FromSKColor(Theme.Text).WithAlpha(0.55));
            (line.LineWidth, line.MarkerSize, line.LegendText) = (2.2f, 0, "target");
        }
    }

    /// <summary>Tints each phase by its kind, and labels it where there is room.</summary>
    private void MarkPhases(Plot plot, double top)
    {
        foreach (var phase in Phases)
        {
            var span = plot.Add.HorizontalSpan(phase.From, phase.To, TintOf(phase.Kind).WithAlpha(0.13));
            (span.LineColor, span.LineWidth) = (Color.FromSKColor(Theme.Paper), 1.5f);
            span.LegendText = Phases.First(other => other.Kind == phase.Kind) == phase ? phase.Name : "";
            var words = Describe(phase);
            if ((phase.To - phase.From) / Series.Seconds * 790 > words.Length * 6.4)
            {
                var label = plot.Add.Text(words, (phase.From + phase.To) / 2, top * 1.065);
                (label.LabelFontSize, label.LabelFontColor) = (12, Color.FromSKColor(Theme.Text));
                (label.LabelFontName, label.LabelAlignment) = (Theme.FontFamily, Alignment.MiddleCenter);
            }
        }
    }
}
