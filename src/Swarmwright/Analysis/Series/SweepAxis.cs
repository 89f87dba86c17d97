using System.Globalization;

namespace Swarmwright;

/// <summary>A key of a scene and the values that it takes in turn.</summary>
/// <param name="Values">As <c>--set</c> takes them.</param>
internal sealed record SweepAxis(string Key, IReadOnlyList<string> Values)
{
    public const int MaxValues = 200;

    private const int UsualValues = 11;

    /// <summary>Null unless all values are numbers.</summary>
    public double[]? Numbers =>
        Values.All(value => NumberOf(value) is not null) ? [.. Values.Select(value => NumberOf(value)!.Value)] : null;

    /// <summary>Reads <c>KEY=1,2,5</c>, or <c>KEY=FROM..TO</c> with an optional <c>:COUNT</c>.</summary>
    public static SweepAxis Parse(string text)
    {
        var parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
        if (parts is not [{ Length: > 0 } key, { Length: > 0 } list])
        {
            throw Error("expected KEY=FROM..TO:COUNT or KEY=A,B,C, such as agents.A.sight=1..8:15");
        }

        string[] values = list.Contains("..", StringComparison.Ordinal)
            ? Range(list.Split(["..", ":"], StringSplitOptions.TrimEntries))
            : list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (values.Skip(1).Any(value => value is ['0', >= '0' and <= '9', ..]))
        {
            throw Error("commas part the values, so write decimals with a point and thousands with no separator");
        }

        return values.Distinct().ToList() is { Count: > 1 and <= MaxValues } distinct
            ? new SweepAxis(key, distinct)
            : throw Miscount();

        string[] Range(string[] words)
        {
            if (words.Length > 3 || NumberOf(words[0]) is not { } from || NumberOf(words[1]) is not { } to)
            {
                throw Error("expected a range such as 1..8 or 0.5..2:16, with decimal points");
            }

            var count = words.Length == 3 ? NumberOf(words[2]) ?? 0 : UsualValues;
            return count is >= 2 and <= MaxValues && double.IsInteger(count)
                ? [.. Enumerable.Range(0, (int)count)
                    .Select(index => Text((from * (count - 1 - index) + to * index) / (count - 1)))]
                : throw Miscount();
        }

        InputException Miscount() => Error($"a sweep takes 2 to {MaxValues} different values");

        InputException Error(string cause) => new($"--sweep {Wording.Quote(text)}", cause);

        static string Text(double value) => value.ToString("G10", CultureInfo.InvariantCulture);
    }

    public static double? NumberOf(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number) ? number : null;
}
