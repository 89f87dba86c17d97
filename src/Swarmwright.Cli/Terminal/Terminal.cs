using System.Text.Json;
using System.Text.Json.Nodes;

namespace Swarmwright.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;

    /// <summary>By a limit or by Ctrl-C. The outputs are written.</summary>
    public const int Stopped = 3;
}

/// <summary>Results go to stdout; warnings and errors to stderr, one line each.</summary>
internal static class Terminal
{
    public static void Print(JsonObject result) =>
        Console.WriteLine(result.ToJsonString(new JsonSerializerOptions { WriteIndented = true }));

    /// <summary>Indented, with each column as wide as its longest cell.</summary>
    public static void PrintTable(string[] heads, IEnumerable<string[]> rows)
    {
        string[][] all = [heads, .. rows];
        int[] widths = [.. heads.Select((_, column) => all.Max(row => row[column].Length))];
        Array.ForEach(all,
            row => Console.WriteLine(string.Concat(row.Zip(widths, (cell, width) => "  " + cell.PadRight(width))).TrimEnd()));
    }

    public static JsonObject ToJson(Bounds bounds)
    {
        return new JsonObject { ["min"] = Point(bounds.Min), ["max"] = Point(bounds.Max) };

        JsonArray Point(Vector3 point) => bounds.IsEmpty ? [0, 0, 0] : [point.X, point.Y, point.Z];
    }

    public static JsonArray ToJson(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    public static void Warn(params IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
        {
            Console.Error.WriteLine($"warning: {warning}");
        }
    }

    /// <returns>The exit code. Only a defect of ours shows its stack.</returns>
    public static int Fail(Exception error)
    {
        // What goes wrong on several threads at once is one thing to the user.
        error = error is AggregateException several ? several.Flatten().InnerExceptions[0] : error;
        Console.Error.WriteLine("error: " + error switch
        {
            InputException or IOException => error.Message.ReplaceLineEndings(" "),
            OutOfMemoryException => "out of memory; lower the scene's limits or steps",
            _ => error.ToString(),
        });
        return error is InputException ? ExitCode.BadInput : ExitCode.Failed;
    }
}
