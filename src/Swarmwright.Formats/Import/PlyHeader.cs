using System.Text;

namespace Swarmwright.Formats;

internal sealed record PlyHeader(bool IsText, bool IsBigEndian, List<PlyHeader.Table> Tables)
{
    /// <summary>Leaves <paramref name="words"/> at the first byte of the data.</summary>
    public static PlyHeader Read(WordReader words)
    {
        if (!words.Next() || !words.Is("ply"))
        {
            throw words.Expected("'ply', with which a PLY file begins");
        }

        var (format, tables) = ("", new List<Table>());
        for (; words.Next() && !words.Is("end_header"); words.NextLine())
        {
            if (words.Is("format"))
            {
                format = NextName(words, "a format") is "ascii" or "binary_little_endian" or "binary_big_endian"
                    ? Lowered(words) : throw words.Expected("ascii, binary_little_endian or binary_big_endian");
            }
            else if (words.Is("element"))
            {
                var name = NextName(words, "the name of an element");
                var count = words.NextInLine() ? words.AsNumber() : double.NaN;
                var rowCount = count >= 0 && double.IsInteger(count) ? (long)count : throw words.Expected("a count");
                tables.Add(new(name, rowCount, words.Line, []));
            }
            else if (words.Is("property"))
            {
                var columns = tables.Count > 0 ? tables[^1].Columns : throw words.Expected("'element'");
                var length = NextName(words, "a type") == "list" && words.NextInLine() ? TypeOf(words) : (BinaryNumber?)null;
                if (length is not null)
                {
                    words.NextInLine();
                }

                columns.Add(new(TypeOf(words), length, NextName(words, "the name of a property")));
            }
        }

        if (!words.Is("end_header") || format == "")
        {
            throw words.Expected(words.Is("end_header") ? "a 'format' line in the header" : "'end_header'");
        }

        words.NextLine();
        return new(format == "ascii", format == "binary_big_endian", tables);
    }

    private static string Lowered(WordReader words) =>
        Encoding.UTF8.GetString(words.Word[..Math.Min(words.Word.Length, 100)]).ToLowerInvariant();

    private static string NextName(WordReader words, string what) =>
        words.NextInLine() ? Lowered(words) : throw words.Expected(what);

    private static BinaryNumber TypeOf(WordReader words) => Lowered(words) switch
    {
        "char" or "int8" => new(1, IsSigned: true),
        "uchar" or "uint8" => new(1, IsSigned: false),
        "short" or "int16" => new(2, IsSigned: true),
        "ushort" or "uint16" => new(2, IsSigned: false),
        "int" or "int32" => new(4, IsSigned: true),
        "uint" or "uint32" => new(4, IsSigned: false),
        "int64" => new(8, IsSigned: true),
        "uint64" => new(8, IsSigned: false),
        "float" or "float32" => new(4, IsSigned: true, IsFloat: true),
        "double" or "float64" => new(8, IsSigned: true, IsFloat: true),
        _ => throw words.Expected("a type such as float, int or uchar"),
    };

    /// <summary>What PLY calls an element.</summary>
    internal sealed record Table(string Name, long RowCount, int Line, List<Column> Columns);

    /// <summary>
    /// What PLY calls a property. <paramref name="Length"/> is the type of a list's length; null for a single number.
    /// </summary>
    internal sealed record Column(BinaryNumber Type, BinaryNumber? Length, string Name);
}
