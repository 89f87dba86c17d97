using System.CommandLine;

namespace Swarmwright.Cli;

/// <summary>Flags that several commands have.</summary>
internal static class Flags
{
    public static Option<bool> Json() => new("--json") { Description = "Print one JSON object and nothing else." };

    public static Option<string[]> Set(string examples) =>
        new("--set") { HelpName = "key.path=value", Description = $"Change a key, as in {examples}. Repeatable." };

    public static Option<string> Size() =>
        new("--size") { HelpName = "mm", Description = "The longest side of an STL, 3MF or 3DM. Default: 100." };

    public static Option<string> Store() => new("--store")
    {
        HelpName = "file",
        Description =
            $"The SQLite file of runs. Default: {Storage.Store.DefaultPlace}, or what {Storage.Store.PlaceVariable} names.",
        Recursive = true,
    };

    public static Option<string> Keys() =>
        new("--keys") { HelpName = "folder", Description = "The cluster's keys, as `swarm keys` made them." };

    /// <summary>There is no cluster without keys.</summary>
    public static string NeedKeys(ParseResult parsed, Option<string> keys, string flag) =>
        parsed.GetValue(keys) ?? throw new InputException(flag, "needs --keys FOLDER; `swarm keys FOLDER` makes them");

    public static Option<int> Threads() => new("--threads")
    {
        HelpName = "n",
        Description = "The most threads to use. Default: one for each core. The result is the same.",
        CustomParser = result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, out var threads) || threads < 1)
            {
                result.AddError($"--threads needs a whole number of 1 or more, not {Wording.Quote(result.Tokens[0].Value)}.");
            }

            return threads;
        },
    };

    /// <summary>A flag that stands for a key is applied as <c>--set</c> is, and so gets that key's checks.</summary>
    public static string[] AsSet(ParseResult parsed, Option<string> flag, string key) => parsed.GetValue(flag) switch
    {
        null => [],
        var value when double.TryParse(value.Replace('_', '0'), out _) && !value.Contains(',') => [$"{key}={value}"],
        var value => throw new InputException(flag.Name, $"expected a plain number, found {Wording.Quote(value)}"),
    };
}
