using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Swarmwright.Formats;

/// <summary>Writes 3MF: one object in millimeters, with a color for each triangle.</summary>
internal static class ThreeMfWriter
{
    private const string ModelPath = "3D/3dmodel.model";
    private const string Core = "http://schemas.microsoft.com/3dmanufacturing/core/2015/02";
    private const string Materials = "http://schemas.microsoft.com/3dmanufacturing/material/2015/02";

    /// <summary>Asks programs that edit the package to keep a part that they do not know.</summary>
    private const string MustPreserve = "http://schemas.openxmlformats.org/package/2006/relationships/mustpreserve";

    private static readonly XNamespace ContentTypes = "http://schemas.openxmlformats.org/package/2006/content-types";
    private static readonly XNamespace Relationships = "http://schemas.openxmlformats.org/package/2006/relationships";

    /// <summary>The clock stays out of the file, so the same solid gives the same bytes.</summary>
    private static readonly DateTimeOffset Timestamp = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static void Write(Export export) => Write(
        export.Stream,
        PrintableSolid.For(export, colored: true),
        new Part(
            EnvelopeReaders.ThreeMfPart, "application/octet-stream", ["urn:swarmwright:envelope", MustPreserve],
            part => part.Write(Envelope.For(export))));

    /// <param name="extras">Further parts of the package, such as a thumbnail.</param>
    public static void Write(Stream stream, PrintableSolid solid, params Part[] extras)
    {
        Part[] parts =
        [
            new(ModelPath, "application/vnd.ms-package.3dmanufacturing-3dmodel+xml",
                ["http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"], text => WriteModel(text, solid)),
            .. extras,
        ];
        var types = parts.Select(part => (Extension: Path.GetExtension(part.Path)[1..], part.ContentType))
            .Prepend((Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml"))
            .DistinctBy(type => type.Extension)
            .Select(type => new XElement(
                ContentTypes + "Default",
                new XAttribute("Extension", type.Extension),
                new XAttribute("ContentType", type.ContentType)));
        var links = parts.SelectMany(part => part.Relationships, (part, type) => (part.Path, Type: type))
            .Select((link, index) => new XElement(
                Relationships + "Relationship",
                new XAttribute("Id", $"rel{index}"),
                new XAttribute("Target", $"/{link.Path}"),
                new XAttribute("Type", link.Type)));

        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        Add("[Content_Types].xml", file => WriteXml(file, new XElement(ContentTypes + "Types", types)));
        Add("_rels/.rels", file => WriteXml(file, new XElement(Relationships + "Relationships", links)));
        foreach (var part in parts)
        {
            Add(part.Path, part.Write);
        }

        void Add(string path, Action<Stream> write)
        {
            var entry = zip.CreateEntry(path);
            entry.LastWriteTime = Timestamp;
            using var file = entry.Open();
            write(file);
        }
    }

    private static void WriteXml(Stream stream, XElement root)
    {
        using var writer = XmlWriter.Create(stream, new XmlWriterSettings { Encoding = new UTF8Encoding(false) });
        root.Save(writer);
    }

    private static void WriteModel(Stream stream, PrintableSolid solid)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        text.WriteLine("""<?xml version="1.0" encoding="UTF-8"?>""");
        text.WriteLine($"""<model unit="millimeter" xml:lang="en-US" xmlns="{Core}" xmlns:m="{Materials}">""");
        text.WriteLine("""<metadata name="Application">Swarmwright</metadata>""");

        // Slicers read only the color group, whose colors have no names. The base materials name them, in the same order.
        text.WriteLine("""<resources><basematerials id="1">""");
        foreach (var (name, color) in solid.Palette.Colors)
        {
            text.WriteLine(new XElement("base", new XAttribute("name", XmlText.Of(name)),
                new XAttribute("displaycolor", color.ToString().ToUpperInvariant())));
        }

        text.WriteLine("""</basematerials><m:colorgroup id="3">""");
        foreach (var (_, color) in solid.Palette.Colors)
        {
            text.WriteLine($"""<m:color color="{color.ToString().ToUpperInvariant()}"/>""");
        }

        text.WriteLine("""</m:colorgroup><object id="2" type="model" name="structure" pid="3" pindex="0"><mesh><vertices>""");
        var (points, corners, colors) = solid.Mesh;
        foreach (var point in points)
        {
            text.WriteLine(FormattableString.Invariant($"""<vertex x="{point.X}" y="{point.Y}" z="{point.Z}"/>"""));
        }

        text.WriteLine("</vertices><triangles>");
        for (var i = 0; i < colors.Length; i++)
        {
            var (a, b, c) = (corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]);
            text.WriteLine($"""<triangle v1="{a}" v2="{b}" v3="{c}" pid="3" p1="{colors[i]}"/>""");
        }

        text.WriteLine("""</triangles></mesh></object></resources><build><item objectid="2"/></build></model>""");
    }

    /// <summary>A file in the package, with the types of the relationships that lead to it from the package's root.</summary>
    internal sealed record Part(string Path, string ContentType, string[] Relationships, Action<Stream> Write);
}
