using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>Draws the dots, lines, arrows and text of a graph. Text is drawn as outlines, so an SVG needs no font.</summary>
internal sealed class GraphCanvas(SKCanvas canvas) : IDisposable
{
    private readonly SKPaint paint = new() { IsAntialias = true, StrokeCap = SKStrokeCap.Round };

    public static SKColor ColorOf(Rgb color) => new(color.R, color.G, color.B);

    public void Card(SKRect box) => canvas.DrawRoundRect(box, 8, 8, Filling(ColorOf(Theme.Card).WithAlpha(150)));

    public void Dot(Vector2 middle, float radius, SKColor color) => canvas.DrawCircle(middle.X, middle.Y, radius, Filling(color));

    public void Ring(Vector2 middle, float radius, SKColor color, float width) =>
        canvas.DrawCircle(middle.X, middle.Y, radius, Stroking(color, width));

    public void Square(Vector2 middle, float reach, SKColor color) =>
        canvas.DrawRect(middle.X - reach, middle.Y - reach, 2 * reach, 2 * reach, Filling(color));

    public void Line(Vector2 from, Vector2 to, SKColor color, float width) =>
        canvas.DrawLine(from.X, from.Y, to.X, to.Y, Stroking(color, width));

    public void Curve(Vector2 from, Vector2 control, Vector2 to, SKColor color, float width)
    {
        using var outline = new SKPathBuilder();
        outline.MoveTo(from.X, from.Y);
        outline.QuadTo(control.X, control.Y, to.X, to.Y);
        using var path = outline.Detach();
        canvas.DrawPath(path, Stroking(color, width));
    }

    /// <param name="length">From the middle of its base to its tip.</param>
    public void Arrowhead(Vector2 tip, Vector2 length, SKColor color)
    {
        var (foot, side) = (tip - length, new Vector2(-length.Y, length.X) * 0.36f);
        using var outline = new SKPathBuilder();
        outline.AddPoly([new(tip.X, tip.Y), new(foot.X + side.X, foot.Y + side.Y), new(foot.X - side.X, foot.Y - side.Y)]);
        using var path = outline.Detach();
        canvas.DrawPath(path, Filling(color));
    }

    public static float WidthOf(string text, float size)
    {
        using var font = Font(size, bold: false);
        return font.MeasureText(text);
    }

    /// <param name="start">On the baseline.</param>
    public void Write(string text, Vector2 start, float size, SKColor color, bool bold = false)
    {
        using var font = Font(size, bold);
        using var path = font.GetTextPath(text, new SKPoint(start.X, start.Y));
        canvas.DrawPath(path, Filling(color));
    }

    public void Dispose() => paint.Dispose();

    private static SKFont Font(float size, bool bold) =>
        new(bold ? Theme.Bold : Theme.Regular, size) { Subpixel = true, Hinting = SKFontHinting.None };

    private SKPaint Filling(SKColor color)
    {
        (paint.Color, paint.Style) = (color, SKPaintStyle.Fill);
        return paint;
    }

    private SKPaint Stroking(SKColor color, float width)
    {
        (paint.Color, paint.Style, paint.StrokeWidth) = (color, SKPaintStyle.Stroke, width);
        return paint;
    }
}
