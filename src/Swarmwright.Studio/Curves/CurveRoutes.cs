namespace Swarmwright.Studio;

/// <param name="Interval">Seconds from one value to the next.</param>
/// <param name="Agents">How many there are at the end, which says what counts as dispersed.</param>
internal sealed record PhasesRequest(double[] Values, double Interval, int Agents);

/// <summary>Times are in seconds.</summary>
internal sealed record CurvePhase(string Kind, double From, double To, double Mean, double? Period);

/// <summary>Phases are found only for a page that shows them, so that they never delay a growth.</summary>
internal static class CurveRoutes
{
    public static void Map(IEndpointRouteBuilder api) => api.MapPost("/curves/phases", FindPhases);

    private static IEnumerable<CurvePhase> FindPhases(PhasesRequest request)
    {
        var (values, interval, agents) = request;
        if (values.Length > NeighborhoodSampler.MaxSamples || values.Any(value => value is not (>= 0 and <= 1)))
        {
            throw new InputException(
                "the curve", $"expected at most {Wording.Count(NeighborhoodSampler.MaxSamples)} values between 0 and 1");
        }

        return Phases.Find(values, interval, Array.ConvertAll(values, _ => Phases.FloorFor(agents)))
            .Select(phase => new CurvePhase(phase.Name, phase.From, phase.To, phase.Mean, phase.Period));
    }
}
