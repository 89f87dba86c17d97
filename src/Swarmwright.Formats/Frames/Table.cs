using System.Globalization;

namespace Swarmwright.Formats;

/// <param name="Name">As a CSV and a model's properties have it.</param>
internal sealed record Column(string Name, string? Unit = null)
{
    public string Title => Name.Replace('_', ' ') + (Unit is null ? "" : $" ({Unit})");
}

/// <summary>Rows of cells. A cell is a text, a whole number, a double, a truth value, or null where there is no value.</summary>
internal sealed record Table(string Name, Column[] Columns, IEnumerable<object?[]> Rows)
{
    /// <summary>A result with the seven digits that the positions behind it have.</summary>
    public static object? Figure(double value, bool exists = true) =>
        exists ? double.Parse(value.ToString("G7", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0 : null;

    public static string TextOf(object? cell) => cell switch
    {
        bool truth => truth ? "true" : "false",
        IFormattable number => Wording.Number(number),
        _ => $"{cell}",
    };

    public string ToCsv() => string.Concat(Rows
        .Select(row => row.Select(cell => cell is string text ? CsvText.Of(text) : TextOf(cell)))
        .Prepend(Columns.Select(column => column.Name))
        .Select(cells => string.Join(',', cells) + "\n"));
}
