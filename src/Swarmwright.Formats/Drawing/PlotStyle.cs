using System.Globalization;
using System.Text;
using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>How every plot looks, and how it is written.</summary>
internal static class PlotStyle
{
    private const int Width = 900, Height = 520;

    /// <summary>Pixels of a PNG to one unit of the layout, so that it is sharp on dense screens.</summary>
    private const int Density = 2;

    /// <summary>Done for the first plot and no sooner, because it loads Skia's native library.</summary>
    private static readonly Lazy<string> DefaultFont = new(() =>
    {
        Fonts.FontResolvers.Insert(0, new BuiltInFont());
        return Fonts.Default = Theme.FontFamily;
    });

    public static IReadOnlyList<string> Extensions { get; } = [".png", ".svg"];

    public static Color Series(int index) => Color.FromSKColor(Theme.Series[index % Theme.Series.Count]);

    /// <summary>An empty plot with light rules, no frame and the legend below.</summary>
    /// <param name="wholeX">The x axis counts something, and has no ticks between whole numbers.</param>
    public static Plot Create(string title, string xLabel, string yLabel, bool wholeX = false)
    {
        _ = DefaultFont.Value;
        var plot = new Plot();
        plot.FigureBackground.Color = plot.DataBackground.Color = Color.FromSKColor(Theme.Paper);
        plot.Title(title, size: 17);
        plot.XLabel(xLabel, size: 13);
        plot.YLabel(yLabel, size: 13);
        plot.Axes.Color(Color.FromSKColor(Theme.Faint));
        plot.Axes.Title.Label.ForeColor = Color.FromSKColor(Theme.Text);
        plot.Grid.MajorLineColor = Color.FromSKColor(Theme.Line);
        plot.Grid.XAxisStyle.IsVisible = false;
        plot.Axes.Top.FrameLineStyle.Width = plot.Axes.Right.FrameLineStyle.Width = plot.Axes.Left.FrameLineStyle.Width = 0;
        StyleAxis(plot.Axes.Bottom, wholeX);
        StyleAxis(plot.Axes.Left);
        plot.Axes.Left.MajorTickStyle.Length = 0;
        plot.Layout.Fixed(new PixelPadding(left: 72, right: 32, bottom: 96, top: 60));
        plot.ShowLegend(Alignment.LowerCenter, Orientation.Horizontal);
        plot.Legend.Margin = new PixelPadding(0, 0, -86, 0);
        (plot.Legend.FontSize, plot.Legend.FontColor) = (13, Color.FromSKColor(Theme.Text));
        plot.Legend.TightHorizontalWrapping = true;
        plot.Legend.InterItemPadding = new PixelPadding(12, 12, 0, 0);
        plot.Legend.BackgroundColor = plot.Legend.OutlineColor = plot.Legend.ShadowColor = Colors.Transparent;
        return plot;
    }

    public static void StyleAxis(IAxis axis, bool whole = false)
    {
        axis.Label.Bold = false;
        axis.MinorTickStyle.Length = 0;
        axis.TickLabelStyle.FontSize = 12;
        axis.TickGenerator = new NumericAutomatic
        {
            IntegerTicksOnly = whole,
            MinimumTickSpacing = axis is IXAxis ? 50 : 32,
            LabelFormatter = value => (Math.Round(value, 9) + 0.0).ToString("#,0.#########", CultureInfo.InvariantCulture),
        };
    }

    /// <param name="name">Its extension is one of <see cref="Extensions"/>.</param>
    public static void Write(Plot plot, Stream stream, string name) => Write([(plot, Height)], stream, name);

    /// <summary>Writes plots one above the other, with their data areas in line, and disposes of them.</summary>
    /// <param name="panels">Each with the height of its data area.</param>
    public static void WriteStacked(IReadOnlyList<(Plot Plot, int Height)> panels, Stream stream, string name, int right = 32)
    {
        Write([.. panels.Select((panel, index) => (panel.Plot, Pad(panel.Plot, index) + panel.Height))], stream, name);
        panels.ToList().ForEach(panel => panel.Plot.Dispose());

        int Pad(Plot plot, int index)
        {
            var (top, hasLegend) = (index == 0 ? 60 : 14, plot.Legend.GetItems().Length > 0);
            var bottom = (index == panels.Count - 1 ? 60 : 28) + (hasLegend ? 28 : 0);
            plot.Layout.Fixed(new PixelPadding(72, right, bottom, top));
            plot.Legend.Margin = new PixelPadding(0, 0, 2 - bottom, 0);
            return top + bottom;
        }
    }

    private static void Write(IReadOnlyList<(Plot Plot, int Height)> panels, Stream stream, string name)
    {
        var height = panels.Sum(panel => panel.Height);
        if (name.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            using var drawing = new MemoryStream();
            using (var canvas = SKSvgCanvas.Create(SKRect.Create(Width, height), drawing))
            {
                Paint(canvas);
            }

            // Text stays text, for editing. A viewer that lacks the font is told what to take instead.
            stream.Write(Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(drawing.ToArray())
                .Replace($"font-family=\"{Theme.FontFamily}", "font-family=\"Open Sans, Arial, sans-serif")));
        }
        else
        {
            using var bitmap = new SKBitmap(Width * Density, height * Density, SKColorType.Rgba8888, SKAlphaType.Opaque);
            using var canvas = new SKCanvas(bitmap);
            canvas.Scale(Density);
            Paint(canvas);
            bitmap.Encode(stream, SKEncodedImageFormat.Png, 100);
        }

        void Paint(SKCanvas canvas)
        {
            canvas.Clear(Theme.Paper);
            foreach (var (plot, own) in panels)
            {
                plot.RenderManager.ClearCanvasBeforeEachRender = false;
                plot.Render(canvas, Width, own);
                canvas.Translate(0, own);
            }
        }
    }

    private sealed class BuiltInFont : IFontResolver
    {
        public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) =>
            fontName != Theme.FontFamily ? null : bold ? Theme.Bold : Theme.Regular;

        public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
            CreateTypeface(fontName, weight is FontWeight.SemiBold or FontWeight.Bold, italic: false);
    }
}
