using System.Globalization;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace Swarmwright.Formats;

/// <summary>A sweep over one key as curves, and over two as maps.</summary>
internal static class SweepPlot
{
    private const int MaxTicks = 12;

    /// <param name="shown">Places in the sweep's columns, or none for the neighborhood.</param>
    public static void Write(string title, Sweep sweep, IReadOnlyList<int> shown, Stream stream, string name)
    {
        var isMap = sweep.Axes.Count > 1;
        var plots = shown.DefaultIfEmpty(TermColumns.Neighborhood).Select((measure, index) =>
        {
            var plot =
                PlotStyle.Create(index == 0 ? title : "", "", isMap ? sweep.Axes[1].Key : sweep.Columns.Terms[measure].Label);
            (isMap ? DrawMap : (Action<Plot, Sweep, int>)DrawCurve)(plot, sweep, measure);
            return (Plot: plot, Height: shown.Count <= 1 ? 420 : isMap ? 340 : 200);
        }).ToList();
        plots[^1].Plot.XLabel(sweep.Axes[0].Key, size: 13);
        PlotStyle.WriteStacked(plots, stream, name, right: isMap ? 110 : 32);
    }

    private static void DrawCurve(Plot plot, Sweep sweep, int measure)
    {
        var numbers = sweep.Axes[0].Numbers;
        var points = sweep.Points
            .Select((point, index) =>
                (X: numbers?[index] ?? index, Y: point.Readings.Means[measure], By: point.Readings.Deviations[measure]))
            .OrderBy(point => point.X).ToList();
        double[] xs = [.. points.Select(point => point.X)], ys = [.. points.Select(point => point.Y)];
        var color = PlotStyle.Series(0);
        if (numbers is null)
        {
            // Values that are not numbers have no order, so their points are not joined.
            Name(plot.Axes.Bottom, sweep.Axes[0]);
            plot.Add.ErrorBar(xs, ys, points.ConvertAll(point => point.By)).Color = color;
        }
        else if (sweep.Seeds > 1)
        {
            var band = plot.Add.FillY(
                xs, [.. points.Select(point => point.Y - point.By)], [.. points.Select(point => point.Y + point.By)]);
            (band.FillColor, band.LineWidth) = (color.WithAlpha(0.22), 0);
        }

        var line = plot.Add.Scatter(xs, ys, color);
        (line.LineWidth, line.MarkerSize) = (numbers is null ? 0 : 2, points.Count > 60 ? 0 : 6);
        var margin = numbers is null ? 0.5 : Math.Max((xs[^1] - xs[0]) * 0.02, 1e-9);
        double[] reach =
            [0, .. points.SelectMany(point => new[] { point.Y - point.By, point.Y + point.By }).Where(double.IsFinite)];
        var bottom = Math.Max(reach.Min(), Math.Min(sweep.Columns.Terms[measure].Min, 0));
        plot.Axes.SetLimits(xs[0] - margin, xs[^1] + margin, bottom * 1.08, Math.Max(reach.Max() * 1.08, 1e-3));
    }

    private static void DrawMap(Plot plot, Sweep sweep, int measure)
    {
        var (across, up) = (sweep.Axes[0].Values.Count, sweep.Axes[1].Values.Count);
        var cells = new double[up, across];
        for (var index = 0; index < across * up; index++)
        {
            cells[up - 1 - index % up, index / up] = index < sweep.Points.Count
                ? sweep.Points[index].Readings.Means[measure]
                : double.NaN;
        }

        var map = plot.Add.Heatmap(cells);
        map.Colormap = new ScottPlot.Colormaps.CustomInterpolated(
            [new("#fbf1dc"), PlotStyle.Series(2), PlotStyle.Series(0), new("#4a2238")]);
        map.Rectangle = new CoordinateRect(-0.5, across - 0.5, -0.5, up - 0.5);
        var bar = plot.Add.ColorBar(map);
        (bar.Label, bar.Width) = (sweep.Columns.Terms[measure].Label, 14);
        (bar.LabelStyle.FontSize, bar.LabelStyle.Bold, bar.LabelStyle.ForeColor) = (13, false, Color.FromSKColor(Theme.Faint));
        PlotStyle.StyleAxis(bar.Axis);
        (bar.Axis.TickLabelStyle.ForeColor, bar.Axis.FrameLineStyle.Width, bar.Axis.MajorTickStyle.Length) =
            (Color.FromSKColor(Theme.Faint), 0, 0);
        Name(plot.Axes.Bottom, sweep.Axes[0]);
        Name(plot.Axes.Left, sweep.Axes[1]);
        plot.HideGrid();
        plot.Axes.SetLimits(-0.5, across - 0.5, -0.5, up - 0.5);
    }

    /// <summary>Labels the ticks at 0, 1, 2 and so on with the swept values.</summary>
    private static void Name(IAxis axis, SweepAxis swept)
    {
        var named = swept.Values.Index().Where(value => value.Index % ((swept.Values.Count - 1) / MaxTicks + 1) == 0).ToList();
        axis.TickGenerator = new NumericManual(
            [.. named.Select(value => (double)value.Index)],
            [.. named.Select(
                value => SweepAxis.NumberOf(value.Item)?.ToString("G4", CultureInfo.InvariantCulture) ?? value.Item)]);
    }
}
