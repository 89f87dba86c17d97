using System.IO.Compression;
using System.Text;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Swarmwright.Formats;

/// <summary>Writes a frame's cut list: all its tables as a workbook, or the members as CSV.</summary>
internal static class CutListWriter
{
    /// <summary>A sheet holds 1,048,576 rows, and each member has two ends.</summary>
    private const int MostRows = 1_000_000;

    public static void WriteCsv(Export export)
    {
        // Without the mark, Excel would not read Ø and ×.
        export.Stream.Write([.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(ListOf(export).Cuts.ToCsv())]);
    }

    public static void WriteWorkbook(Export export)
    {
        using var packed = new MemoryStream();
        WriteSheetsAsync(ListOf(export).All, packed, export).GetAwaiter().GetResult();

        // The library stamps each part with the time of day, and the same structure is to give the same bytes.
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (var entry in zip.Entries)
            {
                entry.LastWriteTime = new DateTime(2000, 1, 1);
            }
        }

        packed.WriteTo(export.Stream);
    }

    private static CutList ListOf(Export export)
    {
        export.Cancellation.ThrowIfCancellationRequested();
        var list = new CutList(export.Grown);
        if (list.Clashing is [var (one, other), ..])
        {
            export.Note($"members clash in {Wording.Count(list.Clashing.Count, "place")}, such as {one} with {other}");
        }

        if (list.Overlong > 0)
        {
            export.Note($"frame.stock_length is too short for {Wording.Count(list.Overlong, "member")}; set frame.longest");
        }

        return list;
    }

    private static async Task WriteSheetsAsync(Table[] tables, Stream stream, Export export)
    {
        // Some readers cannot do without the address of each cell.
        var options = new SpreadCheetahOptions { DocumentProperties = null, WriteCellReferenceAttributes = true };
        var stop = export.Cancellation;
        using var book = await Spreadsheet.CreateNewAsync(stream, options, stop).ConfigureAwait(false);
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        foreach (var table in tables)
        {
            var sheet = new WorksheetOptions { FrozenRows = 1 };
            foreach (var (index, column) in table.Columns.Index())
            {
                sheet.Column(index + 1).Width = column.Name == "what" ? 32 : Math.Max(column.Title.Length + 3, 13);
            }

            await book.StartWorksheetAsync(table.Name, sheet, stop).ConfigureAwait(false);
            await book.AddHeaderRowAsync(Array.ConvertAll(table.Columns, column => column.Title), bold, stop)
                .ConfigureAwait(false);
            foreach (var (index, row) in table.Rows.Index())
            {
                var cells = index < MostRows ? Array.ConvertAll(row, CellOf) : throw new InputException(
                    export.Name, $"the sheet '{table.Name}' would have more than {Wording.Count(MostRows)} rows");
                await book.AddRowAsync(cells, stop).ConfigureAwait(false);
            }
        }

        await book.FinishAsync(stop).ConfigureAwait(false);
    }

    /// <summary>A text is written as one, and so is never taken for a formula.</summary>
    private static DataCell CellOf(object? cell) => cell switch
    {
        int number => new(number),
        double number => new(number),
        bool truth => new(truth),
        string text => new(XmlText.Of(text)),
        _ => default,
    };
}
