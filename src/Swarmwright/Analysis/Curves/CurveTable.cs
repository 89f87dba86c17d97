using System.Text;

namespace Swarmwright;

/// <summary>Reads the points of a curve from a table with any separators, decimal mark, title and header.</summary>
internal static class CurveTable
{
    public const int MaxPoints = 20_000;

    private const int MaxBytes = 5 << 20;

    /// <summary>Among equals the earlier wins: <c>1;0,5</c> has two numbers with either of the semicolon and the comma.</summary>
    private static readonly char[] Separators = ['\t', ';', '|', ',', ' '];
    private static readonly string[] TimeHeads = ["TIME", "T", "SECONDS", "SECOND"];
    private static readonly string[] ValueHeads = ["NEIGHBORHOOD", "NEIGHBOURHOOD", "VALUE", "TARGET"];

    public static bool IsNamedLikeOne(string path) => Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".TSV" or ".TXT";

    public static byte[] ReadBytes(string path) => InputFile.Read(path, MaxBytes, "curve");

    /// <param name="name">What messages call the file.</param>
    public static IReadOnlyList<CurvePoint> Read(string text, string name)
    {
        if (text.Length > MaxBytes)
        {
            throw new InputException(name, $"a curve may have at most {MaxBytes >> 20} MB");
        }

        var lines = text.TrimEnd('\u001a').ReplaceLineEndings("\n").Split('\n');
        var sample = lines.Where(line => line.Any(char.IsAsciiDigit)).Take(200).ToList();
        var separator =
            Separators.MaxBy(mark => sample.Count(line => Cells(line, mark).Count(TableNumber.IsNumber) > 1));
        var rows = lines.Select((line, index) => new Row(index + 1, Cells(line, separator)))
            .Where(row => row.Filled.Length > 0 && !row.IsComment).ToList();

        var first = rows.FindIndex(row => row.Numbers > 1);
        if (first < 0)
        {
            throw new InputException(
                name, "found no row with two numbers; a curve has seconds in one column and values in the next");
        }

        // A row with one number just above the data is a slip to report, and no title to skip.
        var columns = rows[first].Filled;
        while (first > 0 && rows[first - 1] is { Numbers: 1, Cells.Length: > 1 })
        {
            first--;
        }

        var named = first > 0 ? NamedColumns(rows[first - 1]) : null;
        var (timeColumn, valueColumn) = named ?? (columns[0], columns[1]);
        var decimalMark = DecimalMarkOf(rows[first..], timeColumn, valueColumn, separator);
        var points = new List<CurvePoint>();
        foreach (var row in rows.Skip(first))
        {
            var point = new CurvePoint { Time = TimeIn(row), Value = NumberIn(row, valueColumn, "a value", mark: null) };
            var isRagged = named is null ? row.Numbers > 2 : row.Filled[^1] >= rows[first - 1].Cells.Length;
            if ((isRagged ? TooMany(separator) : FindFault(point, points)) is { } cause)
            {
                throw new InputException(PlaceOf(row), cause);
            }

            points.Add(point);
        }

        return points[^1].Time >= 1
            ? points
            : throw new InputException(PlaceOf(rows[^1]), "the last time must be 1 second or more");

        string PlaceOf(Row row) => $"{name}:{Wording.Number(row.Line)}";

        double TimeIn(Row row) =>
            decimalMark is null && row.Cells.ElementAtOrDefault(timeColumn) is { } cell && NumberText.MayBeThousands(cell)
                ? throw new InputException(PlaceOf(row),
                    $"the '{cell[^4]}' in {Wording.Quote(cell)} may be a thousands separator "
                    + "or a decimal mark; write the times with no thousands separator, or with more or fewer than 3 decimals")
                : NumberIn(row, timeColumn, "a time", decimalMark);

        double NumberIn(Row row, int column, string what, char? mark) => row.Cells.ElementAtOrDefault(column) is [_, ..] cell
            ? TableNumber.Read(cell, mark)
                ?? throw new InputException(PlaceOf(row), $"expected {what}, found {Wording.Quote(cell)}")
            : throw new InputException(PlaceOf(row), $"expected {what}, found nothing");
    }

    /// <summary>
    /// The table's decimal mark, as its numbers show it. A value is at most 1, so any mark in it is one. Null if they show both
    /// marks, or none: then only commas between the columns tell that it is the point.
    /// </summary>
    private static char? DecimalMarkOf(List<Row> rows, int timeColumn, int valueColumn, char separator)
    {
        var times = Column(timeColumn).Where(cell => !NumberText.MayBeThousands(cell));
        char[] marks = [.. times.Concat(Column(valueColumn)).Select(TableNumber.LastMarkOf).OfType<char>().Distinct()];
        return marks is [var only] ? only : marks is [] && separator == ',' ? '.' : null;

        IEnumerable<string> Column(int column) => rows.Select(row => row.Cells.ElementAtOrDefault(column) ?? "");
    }

    private static string TooMany(char separator) => "expected a time and a value, found more" + separator switch
    {
        ',' => "; with decimal commas or commas between thousands, put semicolons between the columns",
        ' ' => "; with spaces between thousands, put semicolons between the columns",
        _ => "",
    };

    private static string? FindFault(CurvePoint point, List<CurvePoint> earlier) =>
        point.Value is < 0 or > 1 ? $"the value {Wording.Number(point.Value)} is not between 0 and 1"
        : point.Time is < 0 or > TargetCurve.MaxSeconds
            ? $"the time {Wording.Number(point.Time)} is not between 0 and {Wording.Count(TargetCurve.MaxSeconds)} seconds"
        : earlier is [.., var last] && point.Time < last.Time
            ? $"time runs backward, from {Wording.Number(last.Time)} to {Wording.Number(point.Time)}"
        : earlier.Count == MaxPoints ? $"a curve may have at most {Wording.Count(MaxPoints)} points"
        : null;

    /// <summary>A header that names the time may have it anywhere. So what <c>swarm measure</c> writes is a curve too.</summary>
    private static (int Time, int Value)? NamedColumns(Row header)
    {
        string[] words = [.. header.Cells.Select(cell => string.Concat(cell.TakeWhile(char.IsLetter)).ToUpperInvariant())];
        var (time, value) = (Array.FindIndex(words, TimeHeads.Contains), Array.FindIndex(words, ValueHeads.Contains));
        value = value < 0 && header.Filled is [var left, var right] ? (left == time ? right : left) : value;
        return time >= 0 && value >= 0 ? (time, value) : null;
    }

    private static string[] Cells(string line, char separator)
    {
        var (cells, cell, isQuoted) = (new List<string>(), new StringBuilder(), false);
        foreach (var letter in line)
        {
            if (letter == separator && !isQuoted)
            {
                cells.Add(cell.ToString().Trim());
                cell.Clear();
            }
            else if (letter == '"')
            {
                isQuoted = !isQuoted;
            }
            else if (letter is not ('\ufeff' or '\u200b'))
            {
                cell.Append(letter);
            }
        }

        cells.Add(cell.ToString().Trim());
        return [.. cells.Where(own => separator != ' ' || own.Length > 0)];
    }

    private sealed record Row(int Line, string[] Cells)
    {
        public int Numbers => Cells.Count(TableNumber.IsNumber);

        /// <summary>A spreadsheet's errors, such as #DIV/0!, #N/A and ####, begin with # too, and must be reported.</summary>
        public bool IsComment => Cells[Filled[0]] is ['#', .. var rest]
            && !(Numbers > 0 && rest is [not (' ' or '.' or (>= '0' and <= '9')), ..] && !rest.Any(char.IsLower));

        /// <summary>The columns that are not empty.</summary>
        public int[] Filled { get; } = [.. Enumerable.Range(0, Cells.Length).Where(index => Cells[index].Length > 0)];
    }
}
