namespace Swarmwright;

/// <summary>What is wrong with a swarm graph grammar, and what is probably not meant.</summary>
internal static class GraphChecks
{
    /// <summary>The keys of <see cref="AgentType"/> that have an effect.</summary>
    public static IReadOnlyList<string> KeysOfNodes { get; } =
    [
        "sight", "view_angle", "max_speed", "max_acceleration", "alignment", "cohesion", "separation", "centering", "random",
        "drift", "center", "center_radius", "energy", "energy_loss", "radius", "edges", "straight", "color",
        "late_color", "rod_size", "body_size", "layer_size",
    ];

    public static Fault? FindFault(Scene scene, GraphGrammar grammar)
    {
        const string Cause = "does not apply to a swarm graph grammar, whose rules stand under 'graph.genotypes'";
        var foreign = scene.Cubes is not null ? "cubes"
            : scene.Grammar.Count > 0 ? "grammar" : scene.Site.Count > 0 ? "site"
            : scene.Attractors.Count > 0 ? "attractors" : scene.Templates.Count > 0 ? "templates" : null;
        var policies = Wording.Either(grammar.Relations.Policies.Select(policy => policy.Name));
        return foreign is not null ? new Fault(Cause, foreign)
            : scene.Agents.FirstOrDefault(type => type.Rules.Count > 0) is { } ruled
                ? new Fault(Cause, "agents", ruled.Name, "rules")
            : grammar.Relations.FindPolicy(grammar.Order) is null
                ? new Fault($"expected {policies}, found {Wording.Quote(grammar.Order)}", "graph", "order")
            : new GraphProgram(scene, grammar).Fault?.Under("genotypes").Under("graph");
    }

    public static IEnumerable<string> FindWarnings(Scene scene, GraphGrammar grammar)
    {
        var program = new GraphProgram(scene, grammar);
        var appearing = Appearing(scene, program);
        foreach (var (index, type) in scene.Agents.Index())
        {
            var name = Wording.Quote(type.Name);
            if (!appearing.Contains(index))
            {
                yield return $"no node of the type {name} ever appears: it is not in 'start', and no rule can make one";
            }

            foreach (var key in type.KeysSetBeyond(KeysOfNodes))
            {
                yield return $"'{key}' of {name} has no effect in a swarm graph grammar";
            }
        }
    }

    private static HashSet<int> Appearing(Scene scene, GraphProgram program)
    {
        var types = scene.IndexTypes();
        var appearing = scene.FirstAgents.Where(group => group.Count > 0).Select(group => types[group.Agent]).ToHashSet();
        for (var known = 0; known < appearing.Count;)
        {
            known = appearing.Count;
            int[] made =
            [
                .. from star in appearing.SelectMany(type => program.Stars[type])
                   where star.Found.All(node => node.Type == RuleNode.AnyType || appearing.Contains(node.Type))
                   from type in star.Made.Select(node => node.Type).Concat(star.Body.Select(clause => clause.Type))
                   where type >= 0
                   select type,
            ];
            appearing.UnionWith(made);
        }

        return appearing;
    }
}
