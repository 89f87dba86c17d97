namespace Swarmwright;

/// <summary>How closely the neighborhood follows the experiment's curve (thesis 6.3.1).</summary>
[CatalogEntries]
internal static class CurveTerms
{
    private static readonly Watcher<CurveError> Error = new(
        probe => new CurveError(probe.Settings.Curve!, probe.Simulation.Scene.Dt),
        (error, probe) =>
        {
            error.Note(probe.Simulation.StepsDone, probe.Simulation.Neighborhood);
            return error;
        });

    public static IReadOnlyList<Term> All { get; } =
    [
        new("error", "The mean of the distance between the neighborhood and `curve`, over every whole second from 1 on.",
            probe => probe.Read(Error).Mean) { Min = 0, Max = 1, Needs = [Need.Curve], Watchers = [Error] },
        new("closeness", "1 / the sum of those distances, and at most 1,000: the published fitness for a `curve`.",
            probe => 1 / Math.Max(probe.Read(Error).Sum, 1e-3)) { Min = 0, Max = 1000, Needs = [Need.Curve], Watchers = [Error] },
    ];
}
