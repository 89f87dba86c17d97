using System.CommandLine;
using System.CommandLine.Parsing;

namespace Swarmwright.Cli;

/// <summary>Flags that several commands have.</summary>
internal static class Flags
{
    public static Option<bool> Json() => new("--json") { Description = "Print one JSON object and nothing else." };

    public static Option<string[]> Set(string examples) =>
        new("--set") { HelpName = "key.path=value", Description = $"Change a key, as in {examples}. Repeatable." };

    public static Option<string> Store() => new("--store")
    {
        HelpName = "file",
        Description =
            $"The SQLite file of runs. Default: {Storage.Store.DefaultPlace}, or what {Storage.Store.PlaceVariable} names.",
        Recursive = true,
    };

    public static Option<string> Keys() =>
        new("--keys") { HelpName = "folder", Description = "The cluster's keys, as `swarm keys` made them." };

    /// <summary>The value of --keys, which every use of a cluster requires.</summary>
    public static string NeedKeys(ParseResult parsed, Option<string> keys, string flag) =>
        parsed.GetValue(keys) ?? throw new InputException(flag, "needs --keys FOLDER; `swarm keys FOLDER` makes them");

    public static Option<int> Threads() => new("--threads")
    {
        HelpName = "n",
        Description = "The most threads to use. Default: one for each core. The result is the same.",
        CustomParser = result => WholeNumber(result, least: 1),
    };

    /// <summary>For a flag's parser. The one that comes with the library would name a .NET type to the user.</summary>
    public static int WholeNumber(ArgumentResult result, int least, int most = int.MaxValue)
    {
        var text = result.Tokens[0].Value;
        if (!int.TryParse(text, out var number) || number < least || number > most)
        {
            var range = most == int.MaxValue ? $"of {least} or more" : $"from {least} to {Wording.Count(most)}";
            var flag = ((OptionResult)result.Parent!).Option.Name;
            result.AddError($"{flag} needs a whole number {range}, not {Wording.Quote(text)}.");
        }

        return number;
    }

    /// <summary>A flag that stands for a key is applied as <c>--set</c> is, and so gets that key's checks.</summary>
    public static string[] AsSet(ParseResult parsed, Option<string> flag, string key) => parsed.GetValue(flag) switch
    {
        null => [],
        var value when double.TryParse(value.Replace('_', '0'), out _) && !value.Contains(',') => [$"{key}={value}"],
        var value => throw new InputException(flag.Name, $"expected a plain number, found {Wording.Quote(value)}"),
    };
}
