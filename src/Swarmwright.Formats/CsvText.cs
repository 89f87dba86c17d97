namespace Swarmwright.Formats;

internal static class CsvText
{
    /// <summary>
    /// A user's text as a cell. A spreadsheet would run one that begins like a formula, quoted or not, but for an apostrophe.
    /// </summary>
    public static string Of(string text)
    {
        var cell = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
        return cell.AsSpan().ContainsAny("\",; \r\n") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
    }
}
