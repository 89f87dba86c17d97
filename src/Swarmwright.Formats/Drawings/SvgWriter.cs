using System.Globalization;
using System.Text;
using System.Xml;

namespace Swarmwright.Formats;

/// <summary>Writes a sheet as SVG in millimeters, with its text as text and each layer's name as <c>data-layer</c>.</summary>
internal static class SvgWriter
{
    private const string Namespace = "http://www.w3.org/2000/svg";

    /// <summary>Some readers refuse an attribute of many megabytes.</summary>
    private const int StrokesPerPath = 500;

    public static void Write(Export export)
    {
        var sheet = DrawingSheet.Of(export);
        var (width, height) = (Number(sheet.Layout.Width), Number(sheet.Layout.Height));
        var settings = new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" };
        using var xml = XmlWriter.Create(export.Stream, settings);
        Open("svg", ("width", $"{width}mm"), ("height", $"{height}mm"), ("viewBox", $"0 0 {width} {height}"),
            ("font-family", $"'{Theme.FontFamily}', Helvetica, Arial, sans-serif"), ("stroke-linecap", "round"),
            ("stroke-linejoin", "round"), ("fill-rule", "evenodd"));
        xml.WriteElementString("title", Namespace, XmlText.Of(sheet.Title));
        Open("rect", ("width", width), ("height", height), ("fill", "#fff"));
        xml.WriteEndElement();
        foreach (var layer in sheet.Layers)
        {
            export.Cancellation.ThrowIfCancellationRequested();
            var color = $"#{layer.Key.Gray:x2}{layer.Key.Gray:x2}{layer.Key.Gray:x2}";
            Open("g", ("data-layer", XmlText.Of(layer.Key.Layer)), ("fill", color), ("stroke-width", Number(layer.Key.Width)));
            foreach (var fill in layer.OfType<Fill>())
            {
                Open("path", ("d", string.Concat(fill.Loops.Select(loop => Path(loop, isClosed: true)))));
                xml.WriteEndElement();
            }

            foreach (var strokes in layer.OfType<Stroke>().Chunk(StrokesPerPath))
            {
                var path = string.Concat(strokes.Select(stroke => Path(stroke.Points, stroke.IsClosed)));
                Open("path", ("fill", "none"), ("stroke", color), ("d", path));
                xml.WriteEndElement();
            }

            foreach (var text in layer.OfType<Lettering>())
            {
                var turn = text.Angle == 0 ? "" : $" rotate({Number(-text.Angle)})";
                Open("text", ("transform", $"translate({Point(text.At)}){turn}"), ("font-size", Number(text.Size)),
                    ("text-anchor", text.IsCentered ? "middle" : null), ("font-weight", text.IsBold ? "600" : null));
                xml.WriteString(XmlText.Of(text.Text));
                xml.WriteEndElement();
            }

            xml.WriteEndElement();
        }

        xml.WriteEndElement();

        void Open(string element, params (string Name, string? Value)[] attributes)
        {
            xml.WriteStartElement(element, Namespace);
            foreach (var (name, value) in attributes.Where(attribute => attribute.Value is not null))
            {
                xml.WriteAttributeString(name, value);
            }
        }

        string Point(Double3 point) => $"{Number(point.X)},{Number(sheet.Layout.Height - point.Y)}";

        string Path(List<Double3> points, bool isClosed) => $"M{string.Join(' ', points.Select(Point))}{(isClosed ? "Z" : "")}";
    }

    private static string Number(double value) =>
        ((decimal)(long)Math.Round(value * 1000) / 1000).ToString(CultureInfo.InvariantCulture);
}
