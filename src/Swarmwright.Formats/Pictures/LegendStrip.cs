using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>Draws a legend as a strip along the foot of a picture, where it hides nothing.</summary>
internal sealed class LegendStrip
{
    /// <summary>The strip is laid out this wide, or wider under a wide picture, and then scaled.</summary>
    private const float LeastWidth = 1000, Margin = 36, Line = 24, TextSize = 15;

    private readonly List<Action<SKCanvas>> strokes = [];
    private readonly float right;
    private float x = Margin, y = 40;

    private LegendStrip(Legend legend, float width)
    {
        right = width - Margin;
        Write(legend.Title, 20, Theme.Text, Theme.Bold);
        x += 14;
        Write(legend.Finding ?? "", TextSize + 2, Theme.Text);
        if (legend.Failure is { } failure)
        {
            Paragraph(failure, TextSize + 2, ColorOf(ColorScale.OverLimit));
        }

        if (legend.Scale is { } scale)
        {
            AddScale(scale);
        }

        x = right;
        foreach (var key in legend.Keys)
        {
            AddKey(key);
        }

        foreach (var remark in legend.Remarks)
        {
            Paragraph(remark, TextSize - 1, Theme.Faint);
        }

        y += 22;
    }

    /// <summary>Rows of RGBA, as wide as the picture and at most half as high.</summary>
    public static byte[] Draw(Legend legend, int width, int height)
    {
        var scale = Math.Min(width / LeastWidth, height / 720f);
        var strip = new LegendStrip(legend, width / scale);
        scale = Math.Min(scale, height / 2 / strip.y);
        using var bitmap = new SKBitmap(width, Math.Max((int)(strip.y * scale), 1), SKColorType.Rgba8888, SKAlphaType.Opaque);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(Theme.Paper);
        canvas.Scale(scale);
        strip.strokes.ForEach(stroke => stroke(canvas));
        return bitmap.Bytes;
    }

    private static SKColor ColorOf(Rgb color) => new(color.R, color.G, color.B);

    private static SKFont Font(float size, SKTypeface? face = null) =>
        new(face ?? Theme.Regular, size) { Subpixel = true, Hinting = SKFontHinting.None };

    private static float WidthOf(string text, float size, SKTypeface? face = null)
    {
        using var font = Font(size, face);
        return font.MeasureText(text);
    }

    private void AddScale(ColorScale scale)
    {
        var (top, band) = (y + 14, (Math.Min(right, LeastWidth - Margin) - Margin) / scale.Bands);
        for (var i = 0; i < scale.Bands; i++)
        {
            var box = SKRect.Create(Margin + i * band, top, band - 1, 16);
            Fill(ColorOf(scale.ColorOf(i)), (canvas, paint) => canvas.DrawRect(box, paint));
        }

        y = top + 36;
        foreach (var (i, tick) in scale.Ticks.Index())
        {
            x = Margin + i * band - WidthOf(tick, TextSize - 1) * (i == 0 ? 0 : i == scale.Bands ? 1 : 0.5f);
            Write(tick, TextSize - 1, Theme.Text);
        }

        y += 4;
    }

    private void AddKey(LegendKey key)
    {
        MakeRoom(24 + WidthOf(key.Label, TextSize));
        var (left, middle) = (x, y - 5.5f);

        // Marks are light on a dark picture, but the strip is always paper.
        Fill(key.Shape == KeyShape.Bar ? ColorOf(key.Color) : Theme.Text, (canvas, paint) =>
        {
            if (key.Shape == KeyShape.Arrow)
            {
                using var arrow = SKPath.ParseSvgPathData("M8 -8h2v8h4l-5 8l-5 -8h4z");
                arrow.Offset(left, middle);
                canvas.DrawPath(arrow, paint);
                return;
            }

            var (inset, round) = (key.Shape == KeyShape.Bar ? 0 : 3, key.Shape == KeyShape.Ball ? 6 : 0);
            canvas.DrawRoundRect(left + inset, middle - 6, 18 - 2 * inset, 12, round, round, paint);
        });
        x += 24;
        Words(key.Label, TextSize, Theme.Text);
        x += 18;
    }

    private void Paragraph(string text, float size, SKColor color)
    {
        x = right;
        Words(text, size, color);
    }

    private void Words(string text, float size, SKColor color)
    {
        foreach (var word in text.Split(' '))
        {
            MakeRoom(WidthOf(word, size));
            Write($"{word} ", size, color);
        }
    }

    private void MakeRoom(float width)
    {
        if (x > Margin && x + width > right)
        {
            (x, y) = (Margin, y + Line);
        }
    }

    private void Write(string text, float size, SKColor color, SKTypeface? face = null)
    {
        var at = new SKPoint(x, y);
        Fill(color, (canvas, paint) =>
        {
            using var font = Font(size, face);
            canvas.DrawText(text, at, SKTextAlign.Left, font, paint);
        });
        x += WidthOf(text, size, face);
    }

    private void Fill(SKColor color, Action<SKCanvas, SKPaint> draw) => strokes.Add(canvas =>
    {
        using var paint = new SKPaint { Color = color, IsAntialias = true };
        draw(canvas, paint);
    });
}
