using System.CommandLine;
using System.Text.Json.Nodes;

namespace Swarmwright.Cli;

internal sealed class GraphCommand : SimulatingCommand
{
    private readonly Option<bool> performance =
        new("--performance") { Description = "Write the performance graph, not the predicate graph." };

    public GraphCommand() : base(
        "graph",
        "Run a scene for some steps, and write who is related to whom and who acts on whom.",
        "Write one graph as .dot, .graphml or .json, or draw both beside the space as .png or .svg. "
        + "Repeatable. Default: NAME-graph.png.")
    {
        Add(performance);
        Options.Single(option => option.Name == "--steps").Aliases.Add("--step");
        Options.Remove(Options.Single(option => option.Name == "--size"));
    }

    protected override int Run(Request request)
    {
        var kind = request.Parsed.GetValue(performance) ? GraphKind.Performance : GraphKind.Predicate;
        var outputs = request.Outputs.Length > 0 || request.Json ? request.Outputs : [$"{request.Source.Name}-graph.png"];
        GraphFiles.CheckHas(request.Scene, kind, performance.Name);
        Array.ForEach(outputs, GraphFiles.CheckCanSave);
        OverwriteGuard.Refuse(outputs, request.Source);
        Outputs.CheckLibraries(outputs.Select(path => (path, GraphFiles.LibraryOf(path))));

        var simulation = Start(request);
        var exitCode = Simulate(simulation);
        var graphs = simulation.Graphs();
        if (graphs.LimitReached is { } limit)
        {
            Console.Error.WriteLine($"edges are missing from the graphs: {SimulationReport.CauseOf(limit, simulation)}");
            exitCode = ExitCode.Stopped;
        }

        if (!request.Json)
        {
            Console.WriteLine($"{request.Source.Name}: {Wording.Count(graphs.Nodes.Count(node => !node.IsNew), "node")} after "
                + $"{Wording.Count(simulation.StepsDone, "step")}, seed {simulation.Scene.Seed}");
            string[][] rows = [.. Rows("predicate", graphs.Predicates), .. Rows("performance", graphs.Performances)];
            Terminal.PrintTable(["graph", "edges", "relation"], rows);
        }

        var written =
            Outputs.SaveAll(outputs.Select(path => new Output(path, _ => Save(graphs, path, kind))), request.Json, ref exitCode);
        if (request.Json)
        {
            Terminal.Print(new JsonObject
            {
                ["seed"] = simulation.Scene.Seed,
                ["step"] = simulation.StepsDone,
                ["nodes"] = graphs.Nodes.Count(node => !node.IsNew),
                ["new_nodes"] = graphs.Nodes.Count(node => node.IsNew),
                ["predicates"] = SimulationReport.Counts(Counted(graphs.Predicates)),
                ["performances"] = SimulationReport.Counts(Counted(graphs.Performances)),
                ["stopped"] = SimulationReport.Stopped(simulation, simulation.LimitReached ?? graphs.LimitReached),
                ["outputs"] = Terminal.ToJson(written),
            });
        }

        return exitCode;
    }

    private static string[] Save(GraphSnapshot graphs, string path, GraphKind kind)
    {
        graphs.Save(path, kind);
        return [];
    }

    private static IEnumerable<(string Relation, int Count)> Counted(IEnumerable<GraphEdge> edges) =>
        edges.CountBy(edge => edge.Relation).Select(count => (count.Key, count.Value));

    private static IEnumerable<string[]> Rows(string graph, IEnumerable<GraphEdge> edges) =>
        Counted(edges).Select(entry => new[] { graph, Wording.Count(entry.Count), entry.Relation });
}
