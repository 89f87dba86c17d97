using System.Text.Json.Nodes;

namespace Swarmwright.Cli;

/// <summary>What a finished or stopped simulation is, in words and as JSON.</summary>
internal static class SimulationReport
{
    private const int MostRulesShown = 40;

    /// <summary>The JSON field <c>stopped</c>. Null if it ran to its end.</summary>
    public static string? Stopped(Simulation simulation, Limit? limit) =>
        limit is not null ? $"limits.{Wording.SnakeCase($"{limit}")}" : simulation.IsFinished ? null : "interrupted";

    public static string CauseOf(Limit limit, Simulation simulation) => limit switch
    {
        Limit.Agents => $"it reached the limit of {Wording.Count(simulation.Scene.Limits.Agents, "agent")} (limits.agents)",
        Limit.Elements =>
            $"it reached the limit of {Wording.Count(simulation.Scene.Limits.Elements, "element")} (limits.elements)",
        Limit.Work when 2 * simulation.LightWork > simulation.Scene.Limits.Work =>
            "sensing light used up limits.work; raise it, or let fewer agents sense or sense less often",
        Limit.Work when 2 * simulation.SolvingWork > simulation.Scene.Limits.Work =>
            "solving its frame reached the work limit (limits.work); solve less often (frame.solve_every), or build less",
        Limit.Work =>
            $"{Wording.Count(simulation.AgentsAlive, "agent")} with too much in sight reached the work limit (limits.work)",
        _ => $"it reached the limit of {Wording.Count(simulation.Scene.Limits.Edges, "edge")} in one graph (limits.edges)",
    };

    /// <summary>Says on stderr what its model has to tell, and why it stopped early if it did.</summary>
    /// <returns>The exit code.</returns>
    public static int ExplainStop(Simulation simulation)
    {
        Terminal.Warn(simulation.Model.Notices);
        if (simulation is { LimitReached: null, IsFinished: true })
        {
            return ExitCode.Done;
        }

        var cause = simulation.LimitReached is { } limit ? CauseOf(limit, simulation) : "interrupted";
        Console.Error.WriteLine($"stopped after {Wording.Count(simulation.StepsDone, "step")}, keeping what has grown: {cause}");
        return ExitCode.Stopped;
    }

    public static (double Share, string Text) Progress(Simulation simulation) => (
        simulation.StepsDone / (double)simulation.Scene.Steps,
        $"step {Wording.Count(simulation.StepsDone)} of {Wording.Count(simulation.Scene.Steps)}, "
            + Wording.Count(simulation.AgentsAlive, "agent"));

    public static void Print(string name, Simulation simulation)
    {
        var (structure, dormant) = (simulation.Structure, simulation.AgentsDormant);
        var built = ElementsByKind(simulation).Where(kind => kind.Count > 0)
            .Select(kind => $"{Wording.Count(kind.Count)} {kind.Name}").DefaultIfEmpty("nothing");
        Console.WriteLine(
            $"{name}: {Wording.Count(simulation.StepsDone, "step")}, seed {simulation.Scene.Seed}, hash {structure.Hash}");
        Console.WriteLine($"  agents    {Wording.Count(simulation.AgentsAlive)} alive"
            + $"{(dormant > 0 ? $" ({Wording.Count(dormant)} dormant)" : "")}, "
            + $"{Wording.Count(simulation.AgentsCreated)} created");
        Console.WriteLine($"  elements  {string.Join(", ", built)}");
        var (counts, grammarRules) = (simulation.RuleCounts, simulation.Scene.Grammar.Count);
        var width = counts.Select(count => Wording.Count(count.Fired).Length).DefaultIfEmpty().Max();
        foreach (var (index, count) in counts.Take(MostRulesShown).Index())
        {
            var rule = index < grammarRules ? count.Rule : $"{count.Agent}: {count.Rule}";
            Console.WriteLine($"  {(index == 0 ? "fired" : ""),-10}{Wording.Count(count.Fired).PadLeft(width)} x  {rule}");
        }

        if (counts.Count > MostRulesShown)
        {
            Console.WriteLine($"  {"",-10}and {Wording.Count(counts.Count - MostRulesShown)} more, which --json lists");
        }
    }

    public static JsonObject ToJson(Simulation simulation, IEnumerable<string> outputs)
    {
        var structure = simulation.Structure;
        var alive = structure.Agents.CountBy(agent => agent.Type).ToDictionary();
        return new JsonObject
        {
            ["seed"] = simulation.Scene.Seed,
            ["steps"] = simulation.StepsDone,
            ["agents_alive"] = simulation.AgentsAlive,
            ["agents_dormant"] = simulation.AgentsDormant,
            ["agents_created"] = simulation.AgentsCreated,
            ["agents_by_type"] = Counts(structure.Types.Select((type, index) => (type.Name, alive.GetValueOrDefault(index)))),
            ["elements"] = simulation.ElementCount,
            ["elements_by_kind"] = Counts(ElementsByKind(simulation)),
            ["bounds"] = Terminal.ToJson(structure.Bounds, structure.Scene.Coordinates),
            ["neighborhood"] = simulation.MeanNeighborhood,
            ["hash"] = structure.Hash,
            ["rules"] = new JsonArray(
                [.. simulation.RuleCounts.Select(rule =>
                    new JsonObject { ["agent"] = rule.Agent, ["rule"] = rule.Rule, ["fired"] = rule.Fired })]),
            ["stopped"] = Stopped(simulation, simulation.LimitReached),
            ["outputs"] = Terminal.ToJson(outputs),
            ["notes"] = Terminal.Notes,
        };
    }

    public static JsonObject Counts(IEnumerable<(string Name, int Count)> counts) =>
        new(counts.Select(entry => KeyValuePair.Create(entry.Name, (JsonNode?)entry.Count)));

    private static IEnumerable<(string Name, int Count)> ElementsByKind(Simulation simulation)
    {
        var elements = simulation.Structure.Elements;
        return Enum.GetValues<ElementKind>()
            .Select(kind => (Wording.SnakeCase(kind.ToString()), elements.Count(element => element.Kind == kind)))
            .Prepend(("trace", simulation.ElementCount - elements.Count));
    }
}
