using System.Text.RegularExpressions;

namespace Swarmwright.Storage;

internal static partial class FreeName
{
    /// <summary>The name itself if it is free, and otherwise "name (2)", "name (3)" and so on.</summary>
    /// <param name="maxLength">The name is shortened to make room for the number.</param>
    public static string Among(IEnumerable<string> taken, string name, int maxLength = StudioStore.MaxNameLength)
    {
        var (others, stem) = (taken.ToHashSet(StringComparer.OrdinalIgnoreCase), TrailingNumber().Replace(name, ""));
        for (var number = 2; others.Contains(name); number++)
        {
            var suffix = $" ({Wording.Number(number)})";
            var length = Math.Min(stem.Length, maxLength - suffix.Length);
            name = stem[..(length > 0 && char.IsHighSurrogate(stem[length - 1]) ? length - 1 : length)] + suffix;
        }

        return name;
    }

    [GeneratedRegex(@" \([0-9]+\)$")]
    private static partial Regex TrailingNumber();
}
