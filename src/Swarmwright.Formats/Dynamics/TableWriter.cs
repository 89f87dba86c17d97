using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Swarmwright.Formats;

/// <summary>Writes rows of readings as they come, as CSV or JSON, and keeps none. The stream stays open.</summary>
internal sealed class TableWriter
{
    private const int Format = 1;

    private readonly StreamWriter text;
    private readonly bool isJson, hasDeviations;
    private bool hasRows;

    /// <param name="leading">The columns that say what a row is about.</param>
    /// <param name="hasDeviations">After the means, there is a column NAME_sd for each measure.</param>
    public TableWriter(Stream stream, bool isJson, IEnumerable<string> leading, bool hasDeviations, TermColumns columns)
    {
        (text, this.isJson, this.hasDeviations) = (new StreamWriter(stream, leaveOpen: true), isJson, hasDeviations);
        var names = columns.Terms.Select(term => term.Name).ToList();
        var heads =
            string.Join(',', leading.Concat(names).Concat(hasDeviations ? names.Select(name => $"{name}_sd") : []).Select(Quote));
        text.Write(isJson ? $"{{\n  \"format\": {Format},\n  \"columns\": [{heads}],\n  \"rows\": [" : $"{heads}\n");
    }

    public void Write(int step, double time, Readings readings)
    {
        BeginRow();
        Write(step, "0");
        text.Write(',');
        Write(time, "G12");
        EndRow(readings);
    }

    public void Write(SweepPoint point)
    {
        BeginRow();
        text.Write(string.Join(
            ',', point.Values.Select(value => SweepAxis.NumberOf(value) is { } number ? Wording.Number(number) : Quote(value))));
        EndRow(point.Readings);
    }

    /// <param name="summary">Its entries follow the rows in JSON.</param>
    public void Finish(JsonObject summary)
    {
        if (isJson)
        {
            text.Write("\n  ]");
            text.Write(
                string.Concat(summary.Select(entry => $",\n  {Quote(entry.Key)}: {entry.Value?.ToJsonString() ?? "null"}")));
            text.Write("\n}\n");
        }

        text.Flush();
    }

    private string Quote(string cell) => isJson ? JsonSerializer.Serialize(cell) : CsvText.Of(cell);

    private void BeginRow()
    {
        text.Write(!isJson ? "" : hasRows ? ",\n    [" : "\n    [");
        hasRows = true;
    }

    private void EndRow(Readings readings)
    {
        WriteAll(readings.Means);
        WriteAll(hasDeviations ? readings.Deviations : []);
        text.Write(isJson ? ']' : '\n');
    }

    private void WriteAll(ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            text.Write(',');
            Write(value, "G9");
        }
    }

    private void Write(double value, string format)
    {
        Span<char> digits = stackalloc char[32];
        value.TryFormat(digits, out var length, format, CultureInfo.InvariantCulture);
        text.Write(!double.IsNaN(value) ? digits[..length] : isJson ? "null" : "");
    }
}
