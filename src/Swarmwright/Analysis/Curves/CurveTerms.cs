namespace Swarmwright;

/// <summary>How closely the neighborhood follows the experiment's curve (thesis 6.3.1).</summary>
internal static class CurveTerms
{
    public static IReadOnlyList<Term> All { get; } =
    [
        new("error", "The mean of the distance between the neighborhood and `curve`, over every whole second from 1 on.",
            trial => trial.CurveError!.Mean),
        new("closeness", "1 / the sum of those distances, and at most 1,000: the published fitness for a `curve`.",
            trial => 1 / Math.Max(trial.CurveError!.Sum, 1e-3)),
    ];

    public static bool Has(string name) => All.Any(term => term.Name == name);
}
