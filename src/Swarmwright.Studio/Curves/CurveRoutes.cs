using System.Text.Json;
using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Studio;

/// <param name="Interval">Seconds from one value to the next.</param>
/// <param name="Agents">How many there are at the end, which says what counts as dispersed.</param>
internal sealed record Samples(double[] Values, double Interval, int Agents);

/// <param name="Values">One for each second, from 0 on.</param>
internal sealed record Drawing(double[] Values);

/// <summary>Reading the phases of a curve, and evolving a flock for one that was drawn.</summary>
internal static class CurveRoutes
{
    private const int MaxSeconds = 120;

    public static void Map(IEndpointRouteBuilder api, Shelf shelf, CancellationToken stopping)
    {
        api.MapPost("/curves/phases", FindPhases);
        api.MapPost(
            "/curves/runs", (Drawing drawing, HttpContext context) => EvolveAsync(drawing, shelf.Place, context, stopping));
    }

    private static IEnumerable<object> FindPhases(Samples samples)
    {
        Check(samples.Values, 0, Course.MaxSamples);
        return Phases.Find(
            samples.Values, samples.Interval, Array.ConvertAll(samples.Values, _ => Phases.FloorFor(samples.Agents)))
            .Select(phase => new { Kind = phase.Name, phase.From, phase.To, phase.Mean, phase.Period });
    }

    /// <summary>
    /// Answers with a line of JSON for each generation, which has the best scene whenever that is new. The run goes on for as
    /// long as the page listens, and stays in the store afterward.
    /// </summary>
    private static async Task EvolveAsync(Drawing drawing, string storeFile, HttpContext context, CancellationToken stopping)
    {
        Check(drawing.Values, 2, MaxSeconds + 1);
        var source = Source.Of(Examples.Find("oscillator")!) with { Name = "drawn-curve" };
        var curve = new TargetCurve { Points = [.. drawing.Values.Select(
            (value, time) => new CurvePoint { Time = time, Value = value })] };
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, stopping);
        using var store = Store.Open(storeFile);

        // One core is left for the page, which shows the best flock meanwhile.
        var run = StoredRun.Start(
            store, source.ReadExperiment() with { Curve = curve }, source, threads: Math.Max(Environment.ProcessorCount - 1, 1));
        context.Response.ContentType = "application/x-ndjson";
        for (Design? shown = null; !run.Evolution.IsFinished && await Task.Run(() => run.Step(ending.Token)) is not null;)
        {
            var best = run.Evolution.Best!;
            var news = new
            {
                Run = run.Name,
                Tried = run.Evolution.Evaluations,
                Planned = run.Evolution.Experiment.Generations * run.Evolution.Experiment.Population,
                Error = best.Score.Terms["error"],
                Scene = best == shown ? null : best.Scene.ToYaml(),
            };
            shown = best;
            await context.Response.WriteAsync(JsonSerializer.Serialize(news, StudioHost.Json) + "\n", context.RequestAborted);
        }
    }

    private static void Check(double[] values, int fewest, int most)
    {
        if (values.Length < fewest || values.Length > most || values.Any(value => value is not (>= 0 and <= 1)))
        {
            throw new InputException("the curve", $"expected {fewest} to {Wording.Count(most)} values between 0 and 1");
        }
    }
}
