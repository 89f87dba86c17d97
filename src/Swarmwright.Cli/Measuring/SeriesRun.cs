using System.Globalization;
using System.Text.Json.Nodes;
using Swarmwright.Formats;

namespace Swarmwright.Cli;

/// <summary><c>swarm measure</c> with a row for each step.</summary>
internal sealed class SeriesRun(Ensemble ensemble, TargetCurve? curve)
{
    private readonly Scene scene = ensemble.Probes[0].Simulation.Scene;
    private readonly int seeds = ensemble.Probes.Count;
    private readonly Series series = new(ensemble.Columns, ensemble.Probes[0].Simulation.Scene.Dt);
    private readonly CurveError? error = curve is null ? null : new(curve, ensemble.Probes[0].Simulation.Scene.Dt);
    private IReadOnlyList<Phase> phases = [];

    /// <summary>The run that a limit stopped, or else the first.</summary>
    private Simulation ReportedRun => ensemble.Probes.Select(probe => probe.Simulation).MinBy(run => run.LimitReached is null)!;

    /// <returns>The exit code.</returns>
    public static int Run(string name, Ensemble ensemble, TargetCurve? curve, MeasureOutputs outputs) =>
        new SeriesRun(ensemble, curve).Run(name, outputs);

    private static string Figure(double? value, string format) => value?.ToString(format, CultureInfo.InvariantCulture) ?? "";

    private static JsonObject ToJson(Phase phase) => new()
    {
        ["kind"] = phase.Name,
        ["from"] = Math.Round(phase.From, 9),
        ["to"] = Math.Round(phase.To, 9),
        ["mean"] = Math.Round(phase.Mean, 9),
        ["period"] = phase.Period is { } period ? Math.Round(period, 4) : null,
        ["amplitude"] = phase.Amplitude is { } amplitude ? Math.Round(amplitude, 6) : null,
    };

    private int Run(string name, MeasureOutputs outputs)
    {
        var summary =
            outputs.WriteTables(["step", "time"], hasDeviations: seeds > 1, tables => Measure(tables, outputs.PrintsRows));
        var exitCode = SimulationReport.ExplainStop(ReportedRun);
        if (error is { IsComplete: false })
        {
            Terminal.Warn(
                $"the run ends before the curve's {Wording.Count(curve!.Duration, "second")}; the rest counts as 0");
        }

        var result = SimulationReport.ToJson(ReportedRun, []);
        foreach (var (key, value) in summary.Where(entry => !result.ContainsKey(entry.Key)))
        {
            result[key] = value?.DeepClone();
        }

        var title = $"{name}: {(seeds > 1 ? $"mean and standard deviation of {seeds} seeds from" : "seed")} {scene.Seed}"
            + (error is null ? "" : $", error {Figure(error.Mean, "0.000")}");
        var plot = new SeriesPlot(title, series, seeds, phases, curve);
        var shown = outputs.Shown is [] && outputs.Columns.Optional.Any()
            ? [TermColumns.Neighborhood, .. outputs.Columns.Optional]
            : outputs.Shown;
        return outputs.Finish((file, path) => plot.Write(shown, file, path), result, () => Describe(title), exitCode);
    }

    private JsonObject Measure(TableWriter[] tables, bool printsRows)
    {
        using var interruption = new Interruption();
        Action<int, Readings> take = Take;
        ProgressBar.Run(Advance, () => SimulationReport.Progress(ReportedRun), plain: printsRows && !Console.IsOutputRedirected);
        phases = printsRows ? [] : series.FindPhases();
        return new JsonObject
        {
            ["seed"] = scene.Seed,
            ["seeds"] = seeds,
            ["dt"] = scene.Dt,
            ["phases"] = new JsonArray([.. phases.Select(ToJson)]),
            ["flock_sizes"] = new JsonArray([.. SwarmTerms.FlockSizes(ensemble.Probes[0]).Select(size => (JsonNode)size)]),
            ["error"] = error?.Mean,
        };

        bool Advance()
        {
            var goesOn = !ensemble.IsFinished && !interruption.Token.IsCancellationRequested;
            if (goesOn)
            {
                ensemble.Advance(take);
            }

            return goesOn;
        }

        void Take(int step, Readings readings)
        {
            series.Add(readings);
            error?.Note(step, readings.Means[TermColumns.Neighborhood]);
            foreach (var table in tables)
            {
                table.Write(step, step * scene.Dt, readings);
            }
        }
    }

    private void Describe(string title)
    {
        Console.WriteLine($"{title}, {Wording.Count(ensemble.StepsDone, "step")}");
        Terminal.PrintTable(
            ["from", "to", "phase", "neighborhood", ""],
            phases.Select(phase => (string[])
            [
                Figure(phase.From, "0.0 s"), Figure(phase.To, "0.0 s"), phase.Name, Figure(phase.Mean, "G3"),
                phase.Period is null
                    ? ""
                    : $"± {Figure(phase.Amplitude, "G2")} with a period of {Figure(phase.Period, "0.00 s")}",
            ]));
    }
}
