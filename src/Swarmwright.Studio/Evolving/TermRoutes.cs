using System.Text.Json.Serialization;

namespace Swarmwright.Studio;

/// <summary>The text of a scene, or else of an experiment whose scene is to be measured against its target.</summary>
/// <param name="Seed">For a scene that has none.</param>
internal sealed record TermsRequest(
    string? Scene = null, [property: JsonNumberHandling(Draft.AsString)] long? Seed = null, string? Experiment = null);

/// <param name="Hash">Of the structure that was measured.</param>
internal sealed record MeasuredScene(string Hash, IEnumerable<MeasuredTerm> Terms, IEnumerable<string> Problems);

internal sealed record MeasuredTerm(string Name, double Value, string? Unit, string Meaning);

/// <summary>
/// Gives what <c>swarm score</c> prints. It grows the scene again by itself, so it cannot change a growth that a page shows,
/// and all tabs together take one thread.
/// </summary>
internal sealed class TermRoutes(Uploads uploads, ExperimentRoutes experiments)
{
    private static readonly GrowthLimit Limit = GrowthLimit.Full with { Threads = 1 };

    private readonly TaskScheduler oneAtATime = new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler;

    public void Map(IEndpointRouteBuilder api) => api.MapPost("/terms", (TermsRequest request, CancellationToken cancellation) =>
        Task.Factory.StartNew(() => Measure(request, cancellation), cancellation, TaskCreationOptions.None, oneAtATime));

    /// <summary>For lists of terms: those with a unit come first, and the papers' symbols last.</summary>
    public static int RankOf(Term term) => term.Unit is not null ? 0 : ArchitectureTerms.All.Contains(term) ? 2 : 1;

    private MeasuredScene Measure(TermsRequest request, CancellationToken cancellation)
    {
        var experiment = request.Experiment is { } text ? experiments.ReadSetting(new RunRequest(text)) : null;
        var source = uploads.SourceOf(request.Scene ?? "");
        var simulation = Limit.Start(source, experiment?.Scene ?? source.ReadScene(), request.Seed ?? experiment?.Seed);
        var card = Scorecard.Of(simulation, experiment, terms: null, probe =>
        {
            while (Limit.LetsGrow(simulation))
            {
                probe.Step();
                cancellation.ThrowIfCancellationRequested();
            }
        });
        return new MeasuredScene(
            card.Structure.Hash,
            card.Readings.OrderBy(read => RankOf(read.Term)).ThenBy(read => read.Term.Name, StringComparer.Ordinal)
                .Select(read => new MeasuredTerm(read.Term.Name, read.Value, read.Term.Unit, read.Term.Meaning)),
            card.Problems.Select(PageWording.Of));
    }
}
