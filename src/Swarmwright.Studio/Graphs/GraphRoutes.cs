using System.Text.Json.Serialization;

namespace Swarmwright.Studio;

/// <param name="Seed">For a scene that has none.</param>
internal sealed record GraphRequest(
    string Scene, int Step, [property: JsonNumberHandling(Draft.AsString)] long? Seed = null);

/// <summary>
/// The graphs of a scene at any step. The last simulation is kept, so playing forward costs a step for each step; going back, or
/// to another scene, grows it again.
/// </summary>
internal sealed class GraphRoutes(Uploads uploads)
{
    /// <summary>About what a page can draw and lay out while it plays.</summary>
    public const int MaxNodes = 4_000, MaxEdges = 100_000;

    private Kept? kept;

    public void Map(IEndpointRouteBuilder api) => api.MapPost("/graphs", FrameAt);

    private static InputException TooLarge(string cause) =>
        new("too large to show", $"{cause}; `swarm graph` writes larger graphs");

    /// <summary>A request takes the kept simulation for itself, so no two ever share one.</summary>
    private GraphFrame FrameAt(GraphRequest request, CancellationToken cancellation)
    {
        var simulation = Interlocked.Exchange(ref kept, null) is { } last
            && last.Request == request with { Step = last.Request.Step } && last.Simulation.StepsDone <= request.Step
            ? last.Simulation
            : Start(request);
        while (simulation.StepsDone < request.Step && GrowthLimit.Full.LetsGrow(simulation))
        {
            cancellation.ThrowIfCancellationRequested();
            simulation.Step();
        }

        kept = new Kept(request, simulation);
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

    private sealed record Kept(GraphRequest Request, Simulation Simulation);
}
