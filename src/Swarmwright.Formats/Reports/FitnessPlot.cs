using ScottPlot;

namespace Swarmwright.Formats;

/// <summary>
/// Fitness by generation. The lines break where the experiment changed, since the scores on either side do not compare.
/// </summary>
internal static class FitnessPlot
{
    public static void Write(ReportJob job)
    {
        var history = job.Run.History;
        using var plot = PlotStyle.Create($"{job.Run.Name}: {job.Run.Summary}", "generation", "fitness", wholeX: true);
        foreach (var (index, stage) in history.GroupBy(generation => generation.Stage).Index())
        {
            double[] numbers = [.. stage.Select(generation => (double)generation.Number)];
            double[] best = [.. stage.Select(generation => generation.Best)];
            Draw([.. stage.Select(generation => generation.Mean)], "mean of the generation", PlotStyle.Series(1), 2);
            double[] records = [.. stage.Select(generation => generation.BestSoFar)];
            if (!records.SequenceEqual(best))
            {
                Draw(best, "best of the generation", PlotStyle.Series(2), 1.2f);
            }

            Draw(records, "best so far", PlotStyle.Series(0), 2.6f);
            if (index > 0)
            {
                var change = plot.Add.VerticalLine(numbers[0] - 0.5, 1, Color.FromSKColor(Theme.Faint), LinePattern.Dashed);
                change.LegendText = index == 1 ? "experiment changed" : "";
            }

            void Draw(double[] values, string meaning, Color color, float width)
            {
                var isNamed = plot.GetPlottables<ScottPlot.Plottables.Scatter>().Any(other => other.LegendText == meaning);
                var line = plot.Add.Scatter(numbers, values, color);
                (line.LineWidth, line.MarkerSize, line.LegendText) = (width, values.Length == 1 ? 7 : 0, isNamed ? "" : meaning);
            }
        }

        double[] all = [0, .. history.SelectMany(generation => new[] { generation.Mean, generation.Best, generation.BestSoFar })];
        var (low, high) = (all.Min(), all.Max());
        plot.Axes.SetLimits(0, history.Count + 0.5, low * 1.06, high > low ? high + (high - low) * 0.06 : 1);
        PlotStyle.Write(plot, job.Stream, job.Name);
    }
}
