using System.Globalization;
using System.Text.Json;

namespace Swarmwright;

/// <summary>How values and suggestions read in messages and files, whatever the culture.</summary>
internal static class Wording
{
    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Number<T>(T value) where T : IFormattable => value.ToString(null, CultureInfo.InvariantCulture);

    public static string Count(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>"1 step", "1,300 steps".</summary>
    public static string Count(long value, string noun) => $"{Count(value)} {noun}{(value == 1 ? "" : "s")}";

    /// <summary>A user's text, made fit for one line of a terminal.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(60).Select(letter => char.IsControl(letter) ? ' ' : letter))}"
        + $"{(text.Length > 60 ? "..." : "")}'";

    public static string SnakeCase(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);

    /// <summary>"a scene", "an experiment".</summary>
    public static string WithArticle(string noun) => $"{("aeiou".Contains(noun[0]) ? "an" : "a")} {noun}";

    /// <summary>An event rule of any model on one line.</summary>
    public static string Rule(IReadOnlyList<object> conditions, IReadOnlyList<object> actions) =>
        (conditions.Count > 0 ? $"when {string.Join(", ", conditions)}: " : "") + string.Join(", ", actions);

    /// <summary>"a, b or c".</summary>
    public static string Either(IEnumerable<string> choices) =>
        choices.ToList() is { Count: > 1 } all ? $"{string.Join(", ", all[..^1])} or {all[^1]}" : string.Concat(choices);

    /// <summary>The choice that takes the fewest edits to reach from <paramref name="typed"/>.</summary>
    public static string? Nearest(string typed, IEnumerable<string> choices)
    {
        var start = typed[..Math.Min(typed.Length, 64)].ToUpperInvariant();
        return choices.MinBy(choice => Edits(start, choice.ToUpperInvariant()));
    }

    /// <summary>Insertions, deletions, replacements and swaps of neighboring letters each count one.</summary>
    private static int Edits(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
