using System.Globalization;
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
        bitmap = new SKBitmap(Math.Max(width, 800) + 2 * Margin, Top + height + Margin, SKColorType.Rgba8888, SKAlphaType.Opaque);
        Canvas = new SKCanvas(bitmap);
        Canvas.Clear(Theme.Paper);
        Write(job.Run.Name, Margin, 68, 32, Theme.Text, bold: true);
        Write($"{subject}  ·  {job.Run.Summary}", Margin, 102, 18, Theme.Faint);
    }

    public SKCanvas Canvas { get; }

    public static string Figure(double value) =>
        value.ToString(double.IsInteger(value) && value >= 100 ? "#,0" : "#,0.00", CultureInfo.InvariantCulture);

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
        var pictures = new SKBitmap[cards.Count];
        Scene[] scenes = [.. cards.Select(card => card.Design.Scene)];
        var oneThread = new ParallelOptions { MaxDegreeOfParallelism = 1 };
        Parallel.For(0, cards.Count, new ParallelOptions { CancellationToken = job.Cancellation }, index =>
        {
            var simulation = new Simulation(scenes[index], threads: 1);
            simulation.Run(job.Cancellation);
            var settings =
                scenes[index].Picture with { Width = side, Height = side, Transparent = false, Background = Theme.Card };
            pictures[index] = Picture.Of(simulation.Structure, settings, oneThread).ToBitmap();
        });
        foreach (var (picture, card) in pictures.Zip(cards))
        {
            using var shader = picture.ToShader(
                SKShaderTileMode.Clamp, SKShaderTileMode.Clamp, SKMatrix.CreateTranslation(card.Corner.X, card.Corner.Y));
            using var paint = new SKPaint { Shader = shader, IsAntialias = true };
            Canvas.DrawRoundRect(card.Corner.X, card.Corner.Y, side, side, 6, 6, paint);
            picture.Dispose();
        }
    }

    public void Save() => bitmap.Encode(job.Stream, SKEncodedImageFormat.Png, 100);

    public void Dispose()
    {
        Canvas.Dispose();
        bitmap.Dispose();
    }
}
