using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>A page of pictures of designs, under the run's name.</summary>
internal sealed class Sheet : IDisposable
{
    public const int Margin = 48, Top = 132;

    private readonly ReportJob job;
    private readonly SKBitmap bitmap;

    /// <param name="width">Of what lies within the margins and below the title; likewise the height.</param>
    public Sheet(ReportJob job, string subject, int width, int height)
    {
        this.job = job;
        bitmap = new SKBitmap(
            Math.Max(width, 1120) + 2 * Margin, Top + height + Margin, SKColorType.Rgba8888, SKAlphaType.Opaque);
        Canvas = new SKCanvas(bitmap);
        Canvas.Clear(Theme.Paper);
        Write(job.Run.Name, Margin, 68, 32, Theme.Text, bold: true);
        Write($"{subject}  ·  {job.Run.Summary}", Margin, 102, 18, Theme.Faint);
    }

    public SKCanvas Canvas { get; }

    public static float WidthOf(string text, float size)
    {
        using var font = new SKFont(Theme.Regular, size) { Subpixel = true, Hinting = SKFontHinting.None };
        return font.MeasureText(text);
    }

    /// <param name="y">The baseline.</param>
    public void Write(
        string text, float x, float y, float size, SKColor color, bool bold = false, SKTextAlign align = SKTextAlign.Left)
    {
        using var font = new SKFont(bold ? Theme.Bold : Theme.Regular, size) { Subpixel = true, Hinting = SKFontHinting.None };
        using var paint = new SKPaint { Color = color, IsAntialias = true };
        Canvas.DrawText(text, x, y, align, font, paint);
    }

    /// <summary>Regrows each design, and draws it as a square card with its top left corner at the point.</summary>
    public void Draw(IReadOnlyList<(Design Design, SKPoint Corner)> cards, int side)
    {
        var target = job.Run.Experiment.TargetShapes;
        var pictures = DesignPictures.Draw([.. cards.Select(card => card.Design.Scene)], target, side, job.Cancellation);
        var scale =
            !pictures.IsOneScale ? "each at its own scale" : $"one scale{(target.Count > 0 ? "; the target is gray" : "")}";
        Write(scale, bitmap.Width - Margin, 102, 18, Theme.Faint, align: SKTextAlign.Right);
        foreach (var (picture, isCropped, card) in pictures.Bitmaps.Zip(pictures.IsCropped, cards))
        {
            using var shader = picture.ToShader(
                SKShaderTileMode.Clamp, SKShaderTileMode.Clamp, SKMatrix.CreateTranslation(card.Corner.X, card.Corner.Y));
            using var paint = new SKPaint { Shader = shader, IsAntialias = true };
            Canvas.DrawRoundRect(card.Corner.X, card.Corner.Y, side, side, 6, 6, paint);
            picture.Dispose();
            if (isCropped)
            {
                Write("cropped", card.Corner.X + 8, card.Corner.Y + side - 8, 13, Theme.Faint);
            }
        }
    }

    public void Save() => bitmap.Encode(job.Stream, SKEncodedImageFormat.Png, 100);

    public void Dispose()
    {
        Canvas.Dispose();
        bitmap.Dispose();
    }
}
