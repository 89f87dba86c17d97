namespace Swarmwright.Studio;

/// <param name="Seed">For a scene that has none.</param>
internal sealed record GraphRequest(string Scene, int Step, long? Seed = null);

/// <summary>
/// The graphs of a scene at any step. The last simulation is kept, so playing forward costs a step for each step; going back, or
/// to another scene, grows it again.
/// </summary>
internal sealed class GraphRoutes(Uploads uploads)
{
    /// <summary>About what a page can draw and lay out while it plays.</summary>
    public const int MaxNodes = 4_000, MaxEdges = 100_000;

    private Kept? kept;

    public void Map(IEndpointRouteBuilder api) =>
        api.MapPost("/graphs", (GraphRequest request, HttpContext context) =>
            Results.Json(Look(request, context.RequestAborted), Responses.Json));

    private static InputException TooLarge(string cause) =>
        new("too large to show", $"{cause}; `swarm graph` writes larger graphs");

    /// <summary>web/src/edit/graphs/frame.ts reads it.</summary>
    private static object Describe(GraphSnapshot graphs)
    {
        var (structure, ring) = (graphs.Structure, new RingLayout(graphs));
        var rows = graphs.Nodes.Index().ToDictionary(node => node.Item.Id, node => node.Index);
        return new
        {
            Step = structure.Scene.Steps,
            Types = structure.Types.Select((type, index) =>
            {
                var genotype = structure.Scene.Graph?.Genotypes.FirstOrDefault(own => own.Name == type.Name);
                var stands = genotype?.StandsAs is not null;
                return new
                {
                    type.Name,
                    Color = structure.ColorOf(index, 0).Mix(structure.ColorOf(index, int.MaxValue), stands ? 0.4f : 0).ToString(),
                    Stands = stands,
                    Rules = genotype?.Rules.Select(rule => rule.ToString()) ?? [],
                    Data = genotype?.Data.Select(datum => datum.Name) ?? [],
                };
            }),
            graphs.ValueNames,
            Nodes = graphs.Nodes.Select(node => new
            {
                node.Id,
                node.Type,
                node.Parent,
                node.IsNew,
                node.Values,
                Position = new[] { node.Position.X, node.Position.Y, node.Position.Z },
                Velocity = new[] { node.Velocity.X, node.Velocity.Y, node.Velocity.Z },
                Ring = new[] { ring[node.Id].X, -ring[node.Id].Y, 0 },
            }),
            Graphs = SelectedGraph.AllOf(graphs).Select(graph =>
            {
                var relations = graph.Relations.Index().ToDictionary(relation => relation.Item, relation => relation.Index);
                return new
                {
                    graph.Title,
                    graph.Relations,
                    Edges = graph.Edges.Select(
                        edge => new[] { rows[edge.Source], rows[edge.Target], relations[edge.Relation], edge.Rule }),
                };
            }),
        };
    }

    /// <summary>A request takes the kept simulation for itself, so no two ever share one.</summary>
    private object Look(GraphRequest request, CancellationToken cancellation)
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
            : Describe(graphs);
    }

    private Simulation Start(GraphRequest request)
    {
        var source = uploads.SourceOf(request.Scene);
        return GrowthLimit.Full.Start(source, source.ReadScene(), request.Seed);
    }

    private sealed record Kept(GraphRequest Request, Simulation Simulation);
}
