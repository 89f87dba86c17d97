using System.Text.Json.Serialization;

namespace Swarmwright.Studio;

/// <param name="Seed">For a scene that has none.</param>
internal sealed record GraphRequest(
    string Scene, int Step, [property: JsonNumberHandling(Draft.AsString)] long? Seed = null);

/// <summary>
/// The graphs of a scene at any step. The simulations of the last few scenes are kept, so playing forward costs a step for each
/// step; going back grows the scene again.
/// </summary>
internal sealed class GraphRoutes(Uploads uploads)
{
    /// <summary>About what a page can draw and lay out while it plays.</summary>
    public const int MaxNodes = 4_000, MaxEdges = 100_000;

    private readonly RecentCache<(string Scene, long? Seed), Simulation> kept = new(capacity: 8);

    public void Map(IEndpointRouteBuilder api) =>
        api.MapPost("/graphs", (GraphRequest request, CancellationToken cancellation) => LookAt(request, FrameOf, cancellation));

    /// <summary>A request has the kept simulation to itself while <paramref name="look"/> runs, so no two share one.</summary>
    public T LookAt<T>(GraphRequest request, Func<Simulation, T> look, CancellationToken cancellation)
    {
        var key = (request.Scene, request.Seed);
        var simulation = kept.TryTake(key, out var last) && last.StepsDone <= request.Step ? last : Start(request);
        while (simulation.StepsDone < request.Step && GrowthLimit.Full.LetsGrow(simulation))
        {
            cancellation.ThrowIfCancellationRequested();
            simulation.Step();
        }

        try
        {
            return look(simulation);
        }
        finally
        {
            kept.Put(key, simulation);
        }
    }

    private static InputException TooLarge(string cause) =>
        new("too large to show", $"{cause}; `swarm graph` writes larger graphs");

    private static GraphFrame FrameOf(Simulation simulation)
    {
        if (simulation.AgentsAlive > MaxNodes)
        {
            throw TooLarge(
                $"this step has {Wording.Count(simulation.AgentsAlive, "node")}, and the studio draws {Wording.Count(MaxNodes)}");
        }

        var graphs = simulation.Graphs();
        return graphs.LimitReached is { } limit ? throw TooLarge($"this step passes limits.{Wording.SnakeCase(limit.ToString())}")
            : graphs.Predicates.Count + graphs.Performances.Count is > MaxEdges and var edges
                ? throw TooLarge($"this step has {Wording.Count(edges, "edge")}, and the studio draws {Wording.Count(MaxEdges)}")
            : GraphFrame.Of(graphs);
    }

    private Simulation Start(GraphRequest request)
    {
        var source = uploads.SourceOf(request.Scene);
        return GrowthLimit.Full.Start(source, source.ReadScene(), request.Seed);
    }
}
