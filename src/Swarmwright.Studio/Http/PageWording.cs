using System.Text.RegularExpressions;

namespace Swarmwright.Studio;

/// <summary>
/// The library words its messages for the command line. These are the same messages for a page, which has controls in place of
/// commands, flags and some keys.
/// </summary>
internal static class PageWording
{
    private static readonly (Regex Pattern, MatchEvaluator Replace)[] Rules =
    [
        Rule("go on with it by `swarm evolve --resume`", "press Resume"),
        Rule("go on with it by --resume", "resume that run in Evolve"),
        Rule("run it with `swarm evolve`", "run it under “New run” in Evolve"),
        Rule("start from it with --from", "save it in Edit, and choose it under “Start from”"),
        Rule("`swarm new` writes one to start from", "undo, or take an earlier one from the history"),
        Rule("--sheet shows", "the download “Sheet” shows"),
        Rule(", or give this file to `swarm grow` with --set \\S+", ""),
        Rule(@"(reached|passes|than|lower) limits\.(\w+)", "$1 its limit on $2"),
        Rule(@" \(limits\.\w+\)", ""),
        (new(@"(?<![\w./\\-])print\.(size|scale|min_thickness|plate|loose_parts)\b(?![.-]\w)"),
            key => $"“{char.ToUpperInvariant(key.Groups[1].Value[0])}{key.Groups[1].Value[1..].Replace('_', ' ')}” under Print"),
    ];

    public static string Of(string message) =>
        Rules.Aggregate(message, (text, rule) => rule.Pattern.Replace(text, rule.Replace));

    private static (Regex, MatchEvaluator) Rule(string pattern, string replacement) =>
        (new Regex(pattern), match => match.Result(replacement));
}
