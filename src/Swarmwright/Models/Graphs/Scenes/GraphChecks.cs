namespace Swarmwright;

/// <summary>What is wrong with a swarm graph grammar, and what is probably not meant.</summary>
internal static class GraphChecks
{
    /// <summary>The keys of <see cref="AgentType"/> that have an effect.</summary>
    public static IReadOnlyList<string> KeysOfNodes { get; } =
    [
        "sight", "view_angle", "max_speed", "max_acceleration", "alignment", "cohesion", "separation", "centering", "random",
        "drift", "attraction", "center", "center_radius", "born_heading", "energy", "energy_loss", "radius", "edges",
        "straight", "color", "late_color", "rod_size", "body_size", "layer_size", "template_life", "data", "rules",
        "max_overhang",
        "color_by", "finish",
    ];

    public static Fault? FindFault(Scene scene, GraphGrammar grammar)
    {
        var policies = Wording.Either(grammar.Relations.Policies.Select(policy => policy.Name));
        return scene.Cubes is not null
            ? new Fault("agents are either cube builders or the nodes of a swarm graph grammar", "cubes")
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

            if (scene.Grammar.Any(rule => rule.From == type.Name) && !program.Stars[index].Any(Rewrites))
            {
                yield return
                    $"the grammar's rules for {name} can never fire: in a swarm graph grammar, a rule must say 'rewrite'";
            }

            foreach (var key in type.KeysSetBeyond(KeysOfNodes))
            {
                yield return $"'{key}' of {name} has no effect in a swarm graph grammar";
            }
        }
    }

    /// <summary>Whether a node stands as an element, or a rule adds to the structure.</summary>
    public static bool Builds(Scene scene, GraphGrammar grammar) =>
        grammar.Genotypes.Any(genotype => genotype.StandsAs is not null)
        || new GraphProgram(scene, grammar).Stars.SelectMany(stars => stars).SelectMany(star => star.Body)
            .Any(clause => clause.Relation.Meaning == Meaning.BuildStrut || clause.Action?.Has(Effects.AddsToStructure) == true);

    private static bool Rewrites(StarRule star) => star.Body.Any(clause => clause.Action?.Has(Effects.Rewrites) == true);

    private static HashSet<int> Appearing(Scene scene, GraphProgram program)
    {
        var types = scene.IndexTypes();
        var appearing = scene.FirstAgents.Where(group => group.Count > 0).Select(group => types[group.Agent]).ToHashSet();
        for (var known = 0; known < appearing.Count;)
        {
            known = appearing.Count;
            int[] made =
            [
                .. from maker in appearing
                   from star in program.Stars[maker]
                   where star.Found.All(node => node.Type == RuleNode.AnyType || appearing.Contains(node.Type))
                   from type in star.Made.Select(node => node.Type).Concat(star.Body.Select(clause => clause.Type))
                       .Concat(NamedIn(star, scene.Agents[maker].Name).Select(name => types[name]))
                   where type >= 0
                   select type,
            ];
            appearing.UnionWith(made);
        }

        return appearing;

        IEnumerable<string> NamedIn(StarRule star, string maker) => star.Body.SelectMany(clause => clause.Action?.Offspring ?? [])
            .Concat(scene.Grammar.Where(rule => rule.From == maker && Rewrites(star)).SelectMany(rule => rule.To));
    }
}
