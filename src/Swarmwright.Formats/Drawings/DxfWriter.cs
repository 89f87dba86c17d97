using System.Globalization;
using System.Text;

namespace Swarmwright.Formats;

/// <summary>Writes a sheet as a DXF of AutoCAD 2007 in the scene's units, placed so that its first plan is in place.</summary>
internal sealed class DxfWriter
{
    /// <summary>The handles of what is referred to before it is written. All others count up from <see cref="next"/>.</summary>
    private const string ModelSpace = "1", PaperSpace = "2", Root = "3", Groups = "4", PlotStyles = "5", PlotStyle = "6";

    private readonly TextWriter file;
    private readonly DrawingSheet sheet;
    private readonly Double3 origin;
    private readonly int decimals;
    private readonly List<(string Name, IGrouping<Pen, Mark> Marks)> layers = [];
    private int next = 16;

    private DxfWriter(TextWriter file, DrawingSheet sheet, SceneCoordinates coordinates)
    {
        (this.file, this.sheet) = (file, sheet);
        origin = sheet.HasPlan ? new Double3(coordinates.EngineOrigin.X, -coordinates.EngineOrigin.Z, 0) : default;
        decimals = Math.Clamp(4 + (int)Math.Ceiling(Math.Log10(sheet.Layout.Scale)), 0, 15);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var layer in sheet.Layers)
        {
            var plain = string.Concat(layer.Key.Layer.Take(200).Select(c => char.IsLetterOrDigit(c) || c == '-' ? c : '_'));
            layers.Add((Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? plain : $"{plain}-{n}").First(taken.Add), layer));
        }
    }

    private Double3 Paper => new(sheet.Layout.Width, sheet.Layout.Height, 0);

    public static void Write(Export export)
    {
        var sheet = DrawingSheet.Of(export);
        using var file = new StreamWriter(export.Stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        var writer = new DxfWriter(file, sheet, export.Grown.Scene.Coordinates);
        writer.Section("HEADER", () => writer.Header(export.Grown.Scene.Units));
        writer.Section("CLASSES", writer.Classes);
        writer.Section("TABLES", writer.Tables);
        writer.Section("BLOCKS", writer.Blocks);
        writer.Section("ENTITIES", () => writer.Entities(export.Cancellation));
        writer.Section("OBJECTS", writer.Objects);
        writer.Put((0, "EOF"));
    }

    /// <summary>Spells the three signs that begin control codes so that they stand for themselves.</summary>
    private static string Escape(string text) => (text.Contains("%%", StringComparison.Ordinal) ? text.Replace("%", "%%%") : text)
        .Replace("^", "^ ").Replace("\\", "\\U+005C");

    private static int ColorOf(Pen pen) => pen.Gray switch { < 0x60 => 7, < 0xc0 => 8, _ => 254 };

    private void Put(params ReadOnlySpan<(int Code, object Value)> pairs)
    {
        foreach (var (code, value) in pairs)
        {
            file.WriteLine(code.ToString(CultureInfo.InvariantCulture));
            file.WriteLine(Convert.ToString(value, CultureInfo.InvariantCulture));
        }
    }

    private void Put(int code, Double3 onPaper)
    {
        var (x, y, _) = (onPaper - sheet.Zero) * (1 / sheet.Layout.Scale) + origin;
        Put((code, Math.Round(x, decimals) + 0.0), (code + 10, Math.Round(y, decimals) + 0.0));
    }

    private string NewHandle() => next++.ToString("X", CultureInfo.InvariantCulture);

    private void Section(string name, Action content)
    {
        Put((0, "SECTION"), (2, name));
        content();
        Put((0, "ENDSEC"));
    }

    private void Header(LengthUnit? units)
    {
        var code =
            units switch { LengthUnit.In => 1, LengthUnit.Ft => 2, LengthUnit.Mm => 4, LengthUnit.Cm => 5, null => 0, _ => 6 };
        Put((9, "$ACADVER"), (1, "AC1021"), (9, "$DWGCODEPAGE"), (3, "ANSI_1252"), (9, "$INSUNITS"), (70, code));
        Put((9, "$MEASUREMENT"), (70, code is 1 or 2 ? 0 : 1), (9, "$LWDISPLAY"), (290, 1));
        Put((9, "$HANDSEED"), (5, (sheet.Marks.Count + layers.Count + 100).ToString("X", CultureInfo.InvariantCulture)));
        foreach (var (name, corner) in new[] { ("$EXTMIN", default), ("$EXTMAX", Paper) })
        {
            Put((9, name));
            Put(10, corner);
            Put((30, 0));
        }
    }

    private void Classes()
    {
        foreach (var name in new[] { "AcDbDictionaryWithDefault", "AcDbPlaceHolder" })
        {
            Put((0, "CLASS"), (1, name == "AcDbPlaceHolder" ? "ACDBPLACEHOLDER" : "ACDBDICTIONARYWDFLT"), (2, name));
            Put((3, "ObjectDBX Classes"), (90, 0), (91, 1), (280, 0), (281, 0));
        }
    }

    private void Tables()
    {
        Table("VPORT", "Viewport", ["*Active"], _ =>
        {
            Put((10, 0), (20, 0), (11, 1), (21, 1));
            Put(12, Paper * 0.5);
            Put((40, sheet.Layout.Height / sheet.Layout.Scale), (41, sheet.Layout.Width / sheet.Layout.Height));
        });
        Table("LTYPE", "Linetype", ["ByBlock", "ByLayer", "Continuous"], _ => Put((3, ""), (72, 65), (73, 0), (40, 0)));
        Table("LAYER", "Layer", [.. layers.Select(layer => layer.Name), "0"], index =>
        {
            var pen = index < layers.Count ? layers[index].Marks.Key : Pen.Sheet;
            Put((62, ColorOf(pen)), (6, "Continuous"), (370, (int)Math.Round(pen.Width * 100)), (390, PlotStyle));
        });
        Table("STYLE", "TextStyle", ["Standard"], _ =>
            Put((40, 0), (41, 1), (50, 0), (71, 0), (42, 1), (3, "arial.ttf"), (4, "")));
        Table("VIEW", "View", []);
        Table("UCS", "UCS", []);
        Table("APPID", "RegApp", ["ACAD"]);
        Table("DIMSTYLE", "DimStyle", ["Standard"]);
        Table("BLOCK_RECORD", "Block", ["*Model_Space", "*Paper_Space"]);
    }

    private void Table(string table, string kind, string[] names, Action<int>? content = null)
    {
        var handle = NewHandle();
        Put((0, "TABLE"), (2, table), (5, handle), (330, 0), (100, "AcDbSymbolTable"), (70, names.Length));
        Put(table == "DIMSTYLE" ? [(100, "AcDbDimStyleTable")] : []);
        foreach (var (index, name) in names.Index())
        {
            var own = kind != "Block" ? NewHandle() : index == 0 ? ModelSpace : PaperSpace;
            Put((0, table), (table == "DIMSTYLE" ? 105 : 5, own), (330, handle), (100, "AcDbSymbolTableRecord"));
            Put((100, $"AcDb{kind}TableRecord"), (2, name), (70, 0));
            content?.Invoke(index);
        }

        Put((0, "ENDTAB"));
    }

    private void Blocks()
    {
        foreach (var (name, owner) in new[] { ("*Model_Space", ModelSpace), ("*Paper_Space", PaperSpace) })
        {
            Entity("BLOCK", "AcDbBlockBegin", "0", owner);
            Put((2, name), (70, 0), (10, 0), (20, 0), (30, 0), (3, name), (1, ""));
            Entity("ENDBLK", "AcDbBlockEnd", "0", owner);
        }
    }

    private void Entity(string type, string kind, string layer, string owner = ModelSpace) =>
        Put((0, type), (5, NewHandle()), (330, owner), (100, "AcDbEntity"), (8, layer), (100, kind));

    private void Entities(CancellationToken cancellation)
    {
        foreach (var (layer, mark) in layers.SelectMany(layer => layer.Marks.Select(mark => (layer.Name, mark))))
        {
            cancellation.ThrowIfCancellationRequested();
            switch (mark)
            {
                case Stroke stroke:
                    Entity("LWPOLYLINE", "AcDbPolyline", layer);
                    Put((90, stroke.Points.Count), (70, stroke.IsClosed ? 1 : 0));
                    stroke.Points.ForEach(point => Put(10, point));
                    break;
                case Fill fill:
                    Hatch(fill, layer);
                    break;
                case Lettering text:
                    Entity("TEXT", "AcDbText", layer);
                    Put(10, text.At);
                    Put((40, Math.Round(text.Size * Lettering.CapitalShare / sheet.Layout.Scale, decimals)));
                    Put((1, Escape(text.Text)), (50, Math.Round(text.Angle, 3) + 0.0), (72, text.IsCentered ? 1 : 0));
                    Put(11, text.At);
                    Put((100, "AcDbText"));
                    break;
            }
        }
    }

    private void Hatch(Fill fill, string layer)
    {
        Entity("HATCH", "AcDbHatch", layer);
        Put((10, 0), (20, 0), (30, 0), (210, 0), (220, 0), (230, 1), (2, "SOLID"), (70, 1), (71, 0), (91, fill.Loops.Count));
        foreach (var loop in fill.Loops)
        {
            Put((92, 2), (72, 0), (73, 1), (93, loop.Count));
            loop.ForEach(point => Put(10, point));
            Put((97, 0));
        }

        Put((75, 0), (76, 1), (98, 0));
    }

    private void Objects()
    {
        Put((0, "DICTIONARY"), (5, Root), (330, 0), (100, "AcDbDictionary"), (281, 1));
        Put((3, "ACAD_GROUP"), (350, Groups), (3, "ACAD_PLOTSTYLENAME"), (350, PlotStyles));
        Put((0, "DICTIONARY"), (5, Groups), (330, Root), (100, "AcDbDictionary"), (281, 1));
        Put((0, "ACDBDICTIONARYWDFLT"), (5, PlotStyles), (330, Root), (100, "AcDbDictionary"), (281, 1), (3, "Normal"));
        Put((350, PlotStyle), (100, "AcDbDictionaryWithDefault"), (340, PlotStyle));
        Put((0, "ACDBPLACEHOLDER"), (5, PlotStyle), (330, PlotStyles));
    }
}
