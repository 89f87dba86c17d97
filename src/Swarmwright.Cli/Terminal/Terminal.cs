using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using Swarmwright.Formats;

namespace Swarmwright.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;

    /// <summary>By a limit or by Ctrl-C. The outputs that are written are whole.</summary>
    public const int Stopped = 3;
}

/// <summary>Results go to stdout; warnings and errors to stderr, one line each.</summary>
internal static class Terminal
{
    private static readonly ConcurrentQueue<string> Warnings = [];

    /// <summary>The JSON field <c>notes</c>: every warning so far.</summary>
    public static JsonArray Notes => ToJson(Warnings);

    /// <summary>Runs a command. It does its work even if stdout or stderr cannot be written, and never throws.</summary>
    /// <returns>The exit code. Lost results make it a failure; lost warnings do not.</returns>
    public static int Run(Func<int> command)
    {
        var (output, errors) =
            (new FailSafeStream(Console.OpenStandardOutput()), new FailSafeStream(Console.OpenStandardError()));
        var encoding = Console.Out.Encoding;
        Console.SetOut(new StreamWriter(output, encoding) { AutoFlush = true });
        Console.SetError(new StreamWriter(errors, encoding) { AutoFlush = true });
        try
        {
            var exitCode = command();
            return output.Failure is { } lost ? Fail(new IOException($"stdout: not written: {lost.Message}")) : exitCode;
        }
        catch (Exception error)
        {
            return Fail(error);
        }
    }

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

    public static JsonObject ToJson(Bounds bounds, SceneCoordinates coordinates)
    {
        var (min, max) = coordinates.BoundsToScene(bounds.IsEmpty ? default : bounds);
        return new JsonObject { ["min"] = new JsonArray(min.X, min.Y, min.Z), ["max"] = new JsonArray(max.X, max.Y, max.Z) };
    }

    public static JsonArray ToJson(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    public static void Warn(params IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
        {
            Warnings.Enqueue(warning);
            Console.Error.WriteLine($"warning: {warning}");
        }
    }

    /// <returns>The exit code.</returns>
    public static int Fail(Exception error)
    {
        Console.Error.WriteLine($"error: {Explain(error)}");
        return First(error) is InputException ? ExitCode.BadInput : ExitCode.Failed;
    }

    /// <summary>One line. Only a defect of ours shows its stack.</summary>
    public static string Explain(Exception error) => First(error) switch
    {
        var known and (InputException or IOException) => known.Message.ReplaceLineEndings(" "),
        OutOfMemoryException => "out of memory; lower the scene's limits or steps",
        var other when other.GetBaseException() is DllNotFoundException missing =>
            $"a native library does not load here ({NativeDependency.CauseOf(missing)}); docs/cli.md says what each one needs",
        var defect => defect.ToString(),
    };

    /// <summary>Of failures on several threads, only the first is reported.</summary>
    public static Exception First(Exception error) =>
        error is AggregateException several ? several.Flatten().InnerExceptions[0] : error;
}
