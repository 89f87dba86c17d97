using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>Writes a sheet as a PDF of one page, with its font inside and no date.</summary>
internal static class PdfWriter
{
    private const float PointsPerMillimeter = 72 / 25.4f;

    public static void Write(Export export)
    {
        var sheet = DrawingSheet.Of(export);

        // An exception of the export's stream could not pass through Skia's native code.
        using var memory = new SKDynamicMemoryWStream();
        var about = new SKDocumentPdfMetadata { Title = sheet.Title, Creator = "Swarmwright", RasterDpi = 72 };
        using (var document = SKDocument.CreatePdf(memory, about))
        {
            var (width, height) = ((float)sheet.Layout.Width, (float)sheet.Layout.Height);
            var canvas = document.BeginPage(width * PointsPerMillimeter, height * PointsPerMillimeter);
            canvas.Scale(PointsPerMillimeter);
            foreach (var layer in sheet.Layers)
            {
                export.Cancellation.ThrowIfCancellationRequested();
                Paint(canvas, layer, height);
            }

            document.EndPage();
            document.Close();
        }

        using var font = new SKFont(Theme.Regular);
        foreach (var text in sheet.Marks.OfType<Lettering>().Where(text => !font.ContainsGlyphs(text.Text)))
        {
            export.Note($"its font lacks letters of {Wording.Quote(text.Text)}; an .svg or a .dxf keeps them");
        }

        using var data = memory.DetachAsData();
        export.Stream.Write(data.AsSpan());
    }

    private static void Paint(SKCanvas canvas, IGrouping<Pen, Mark> layer, float height)
    {
        using var paint = new SKPaint
        {
            Color = new SKColor(layer.Key.Gray, layer.Key.Gray, layer.Key.Gray),
            StrokeWidth = (float)layer.Key.Width,
            StrokeCap = SKStrokeCap.Round,
            StrokeJoin = SKStrokeJoin.Round,
        };
        foreach (var fill in layer.OfType<Fill>())
        {
            Draw(fill.Loops.Select(loop => (loop, true)));
        }

        foreach (var text in layer.OfType<Lettering>())
        {
            using var font = TitleBlock.FontOf(text, (float)text.Size);
            canvas.Save();
            canvas.Translate(Point(text.At));
            canvas.RotateDegrees((float)-text.Angle);
            canvas.DrawText(text.Text, 0, 0, text.IsCentered ? SKTextAlign.Center : SKTextAlign.Left, font, paint);
            canvas.Restore();
        }

        paint.Style = SKPaintStyle.Stroke;
        foreach (var strokes in layer.OfType<Stroke>().Chunk(500))
        {
            Draw(strokes.Select(stroke => (stroke.Points, stroke.IsClosed)));
        }

        void Draw(IEnumerable<(List<Double3> Points, bool IsClosed)> lines)
        {
            using var builder = new SKPathBuilder { FillType = SKPathFillType.EvenOdd };
            foreach (var (points, isClosed) in lines)
            {
                builder.AddPoly(points.ConvertAll(Point).ToArray(), isClosed);
            }

            using var path = builder.Detach();
            canvas.DrawPath(path, paint);
        }

        SKPoint Point(Double3 point) => new((float)point.X, height - (float)point.Y);
    }
}
