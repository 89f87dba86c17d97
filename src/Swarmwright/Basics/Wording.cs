using System.Globalization;
using System.Text.Json;

namespace Swarmwright;

/// <summary>How values and suggestions read in messages and files, whatever the culture.</summary>
internal static class Wording
{
    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Number<T>(T value) where T : IFormattable => value.ToString(null, CultureInfo.InvariantCulture);

    /// <summary>Rounded to so many significant digits, but never left of the point: "0.00412", "0.500", "20", "12,346".</summary>
    public static string Figure(double value, int digits = 3)
    {
        if (!double.IsFinite(value) || value == 0)
        {
            return Number(value + 0.0);
        }

        var scientific = value.ToString($"0.{new string('0', digits - 1)}e0", CultureInfo.InvariantCulture);
        var exponent = int.Parse(scientific.Split('e')[1], CultureInfo.InvariantCulture);
        return exponent is < -4 or > 11
            ? scientific
            : value.ToString(
                $"N{(double.IsInteger(value) ? 0 : Math.Max(0, digits - 1 - exponent))}", CultureInfo.InvariantCulture);
    }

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

    /// <summary>"the nearest is 'sight'" where a choice is near what was typed, and otherwise the list of choices.</summary>
    /// <param name="noun">What the nearest is called, such as "valid key".</param>
    public static string Suggest(string typed, IEnumerable<string> choices, string noun = "")
    {
        const int MostListed = 40;
        var all = choices.Distinct().ToList();
        var more = all.Count > MostListed ? [$"one of {Count(all.Count - MostListed)} more"] : Array.Empty<string>();
        return FindNear(typed, all) is { } near ? $"{$"the nearest {noun}".TrimEnd()} is {Quote(near)}"
            : all.Count == 0 ? "there are none"
            : $"expected {Either(all.Take(MostListed).Select(Quote).Concat(more))}";
    }

    /// <summary>
    /// The choice that a slip of the hand would explain: at most a third of the letters differ, and at most two if the first
    /// does. Failing that, one that has <paramref name="typed"/> as a word or as its start, as `max_speed` has `speed`.
    /// Null if no choice is that near.
    /// </summary>
    public static string? FindNear(string typed, IEnumerable<string> choices)
    {
        var text = typed[..Math.Min(typed.Length, 64)].ToUpperInvariant();
        var ranked = choices.Select(choice => (Choice: choice, Text: choice.ToUpperInvariant()))
            .Select(entry => (entry.Choice, entry.Text, Edits: Edits(text, entry.Text))).OrderBy(entry => entry.Edits).ToList();
        return ranked.Find(entry => entry.Edits <= Math.Max(text.Length, entry.Text.Length) / 3
                && (entry.Edits <= 2 || text.FirstOrDefault() == entry.Text.FirstOrDefault())).Choice
            ?? ranked.Find(entry => HasWord(entry.Text, text) || HasWord(text, entry.Text)).Choice;

        static bool HasWord(string whole, string word) =>
            word.Length >= 4 && (whole.StartsWith(word, StringComparison.Ordinal) || whole.Split('_', '-').Contains(word));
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
