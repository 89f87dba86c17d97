using System.Text.Json.Nodes;
using Swarmwright.Formats;

namespace Swarmwright.Cli;

/// <summary><c>swarm measure</c> with a row for each value of one or two keys.</summary>
internal static class SweepRun
{
    /// <returns>The exit code.</returns>
    public static int Run(string name, Sweep sweep, long seed, MeasureOutputs outputs)
    {
        using (var interruption = new Interruption())
        {
            ProgressBar.Run(
                () => sweep.Advance(interruption.Token),
                () => (sweep.Points.Count / (double)sweep.Planned,
                    $"{Wording.Count(sweep.Points.Count)} of {Wording.Count(sweep.Planned, "point")}"));
        }

        var stopped = sweep.Points.Count < sweep.Planned
            ? "interrupted"
            : sweep.Points.Any(point => point.IsStopped) ? "limits" : null;
        if (stopped is not null)
        {
            var cut = sweep.Points.Where(point => point.IsStopped).Select(point => string.Join(" and ", point.Values)).ToList();
            Console.Error.WriteLine(cut.Count > 0 && stopped == "limits"
                ? $"the scene's limits stopped {Wording.Count(cut.Count, "point")} early, the first at {cut[0]}"
                : $"interrupted after {Wording.Count(sweep.Points.Count, "point")}");
        }

        if (sweep.Points.Count == 0)
        {
            return ExitCode.Stopped;
        }

        var result = outputs.WriteTables([.. sweep.Axes.Select(axis => axis.Key)], hasDeviations: sweep.Seeds > 1, tables =>
        {
            Array.ForEach(tables, table => sweep.Points.ToList().ForEach(table.Write));
            return new JsonObject { ["seed"] = seed, ["seeds"] = sweep.Seeds, ["stopped"] = stopped };
        });
        result["points"] = new JsonArray([.. sweep.Points.Select(point => ToJson(sweep, point))]);
        var title =
            $"{name}: mean over the second half of each run, {(sweep.Seeds > 1 ? $"{sweep.Seeds} seeds from" : "seed")} {seed}";
        return outputs.Finish(
            (file, path) => SweepPlot.Write(title, sweep, outputs.Shown, file, path),
            result,
            () => Console.WriteLine($"{title}, {Wording.Count(sweep.Points.Count, "point")}"),
            stopped is null ? ExitCode.Done : ExitCode.Stopped);
    }

    private static JsonObject ToJson(Sweep sweep, SweepPoint point) => new(
    [
        .. sweep.Axes.Zip(
            point.Values, (axis, value) => Entry(axis.Key, SweepAxis.NumberOf(value) is { } number ? number : (JsonNode)value)),
        .. sweep.Columns.Terms
            .Zip(point.Readings.Means, (measure, mean) => Entry(measure.Name, double.IsNaN(mean) ? null : mean)),
    ]);

    private static KeyValuePair<string, JsonNode?> Entry(string key, JsonNode? value) => new(key, value);
}
