using System.Globalization;

namespace Swarmwright;

/// <summary>Dates and times of no certain year. Days are counted from 0 in a year with a leap day.</summary>
internal static class SunCalendar
{
    public const int Days = 366, LeapDay = 59, MinutesPerDay = 24 * 60;

    /// <summary>The common year lies midway between two leap years, so its sun is within 0.2° of that of the others.</summary>
    private const int LeapYear = 2024, CommonYear = 2026;

    /// <summary>Null if there is no such day.</summary>
    public static int? DayOf(int month, int day) =>
        month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(LeapYear, month)
            ? new DateTime(LeapYear, month, day).DayOfYear - 1
            : null;

    /// <summary>The midnight at which a day begins, in the year that stands for all.</summary>
    public static DateTime DateOf(int day) =>
        day == LeapDay ? new DateTime(LeapYear, 2, 29) : new DateTime(CommonYear, 1, 1).AddDays(day > LeapDay ? day - 1 : day);

    /// <summary>The first and the last day. The last is the smaller if it is in the next year. Null for no date.</summary>
    public static (int First, int Last)? DaysOf(string? text) => text is null ? (0, Days - 1)
        : text.Split(" to ").Select(date => Pair(date, '-') is var (month, day) ? DayOf(month, day) : null).ToArray() switch
        {
            [{ } only] => (only, only),
            [{ } first, { } last] => (first, last),
            _ => null,
        };

    /// <summary>Since midnight. Null if it is no time.</summary>
    public static int? MinuteOf(string text) =>
        Pair(text, ':') is (var hour, < 60 and var minute) && hour * 60 + minute <= MinutesPerDay ? hour * 60 + minute : null;

    private static (int, int)? Pair(string text, char separator) =>
        text.Trim().Split(separator) is [var left, var right]
        && byte.TryParse(left, NumberStyles.None, CultureInfo.InvariantCulture, out var first)
        && byte.TryParse(right, NumberStyles.None, CultureInfo.InvariantCulture, out var second)
            ? (first, second)
            : null;
}
