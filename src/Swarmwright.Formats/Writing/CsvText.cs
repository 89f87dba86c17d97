using System.Buffers;

namespace Swarmwright.Formats;

internal static class CsvText
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",; \r\n");

    /// <summary>
    /// A user's text as a cell. One that begins like a formula gets an apostrophe, or a spreadsheet would run it.
    /// </summary>
    public static string Of(string text)
    {
        var cell = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
        return cell.AsSpan().ContainsAny(NeedQuotes) ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
    }
}
