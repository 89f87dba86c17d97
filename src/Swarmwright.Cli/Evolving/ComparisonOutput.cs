using System.Text.Json.Nodes;
using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Cli;

/// <summary>A comparison of stored runs, in words and as JSON.</summary>
internal static class ComparisonOutput
{
    /// <param name="name">Of a run or a group.</param>
    public static (string Name, ComparedRun[] Runs) ReadGroup(Store store, string name) =>
        store.GetRuns(name) is { Count: <= MedianBand.MaxValues } runs
            ? (name, [.. runs.Select(run => ComparedRun.Of(StoredRun.Open(store, run.Name).Record))])
            : throw new InputException(
                Wording.Quote(name), $"a group may have at most {Wording.Count(MedianBand.MaxValues, "run")}");

    public static void Print(Comparison comparison)
    {
        Console.WriteLine($"{comparison.Measure} after {Wording.Count(comparison.Counts[^1], "design")}"
            + (comparison.Differences.Count > 0
                ? $"; the experiments differ in {string.Join(", ", comparison.Differences)}"
                : ""));
        Terminal.PrintTable(
            ["group", "runs", "median", "confidence band", "worst", "best"],
            from compared in comparison.Groups
            let band = compared.Bands[^1]
            select (string[])
            [
                compared.Name,
                Wording.Count(compared.Runs.Count),
                Figure(band.Median),
                compared.Runs.Count > 1
                    ? $"{Figure(band.Low)} to {Figure(band.High)} ({ComparisonReport.Percent(band.Confidence)})"
                    : "",
                Figure(compared.Curves.Min(curve => curve[^1])),
                Figure(compared.Curves.Max(curve => curve[^1])),
            ]);

        static string Figure(double value) => double.IsFinite(value) ? Wording.Figure(value, 4) : "none feasible";
    }

    public static JsonObject ToJson(Comparison comparison) => new()
    {
        ["by"] = comparison.IsByHypervolume ? "hypervolume" : "fitness",
        ["designs"] = comparison.Counts[^1],
        ["differences"] = Terminal.ToJson(comparison.Differences),
        ["groups"] = new JsonArray([.. comparison.Groups.Select(ToJson)]),
    };

    private static JsonObject ToJson(ComparedGroup group) => new()
    {
        ["name"] = group.Name,
        ["median"] = Finite(group.Bands[^1].Median),
        ["low"] = Finite(group.Bands[^1].Low),
        ["high"] = Finite(group.Bands[^1].High),
        ["confidence"] = group.Bands[^1].Confidence,
        ["runs"] = new JsonArray([.. group.Runs.Zip(group.Curves, (run, curve) =>
            new JsonObject { ["name"] = run.Name, ["seed"] = run.Experiment.Seed, ["value"] = Finite(curve[^1]) })]),
    };

    private static double? Finite(double value) => double.IsFinite(value) ? value : null;
}
