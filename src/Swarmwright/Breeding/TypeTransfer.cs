namespace Swarmwright;

/// <summary>Carries types of agent from one scene into another, whose types and site may have other names.</summary>
internal static class TypeTransfer
{
    /// <summary>The donor's graph grammar, if it has one, less the rules about a named shape of its site or its frame.</summary>
    public static GraphGrammar? GraphWithoutSite(Scene donor)
    {
        if (donor.Graph is not { } graph)
        {
            return null;
        }

        var (stars, positions) = (new GraphProgram(donor, graph).Stars, donor.IndexTypes());
        return graph with
        {
            Genotypes =
            [
                .. graph.Genotypes.Select(genotype => genotype with
                {
                    Rules = [.. genotype.Rules
                        .Where((_, rule) => !stars[positions[genotype.Name]][rule].Clauses.Any(IsLocal))],
                }),
            ],
        };

        static bool IsLocal(Clause clause) => clause.Sought is { Kind: PerceptKind.Site, Name: not null } or { Strain: not null }
            or { NeedsPeople: true } || clause.Condition?.FindLack(new Scene()) is not null;
    }

    /// <summary>A type whose rules name a value that no type lists any more gets it from the child's parents.</summary>
    public static Scene WithValuesOf(Scene[] parents, Scene child)
    {
        var lost = parents.SelectMany(parent => parent.Agents).SelectMany(type => type.Data)
            .ExceptBy(child.ValueNames, datum => datum.Name).ToList();
        return lost.Count == 0 ? child : child with
        {
            Agents =
            [
                .. child.Agents.Select(type => type with
                {
                    Data = [.. type.Data, .. lost.IntersectBy(type.Rules.SelectMany(ValuesIn), datum => datum.Name)],
                }),
            ],
        };

        static IEnumerable<string?> ValuesIn(Rule rule) => rule.When.Select(condition => condition.ValueName)
            .Concat(rule.Do.SelectMany(action => action.Amounts.SelectMany(amount => amount.Names).Append(action.ValueName)));
    }

    /// <summary>Types are matched by position. Rules about a shape, frame or sun that the host lacks stay behind.</summary>
    public static IReadOnlyList<AgentType> TypesOf(Scene donor, Scene onto)
    {
        var positions = donor.IndexTypes();
        return
        [
            .. donor.Agents.Take(onto.Agents.Count).Select(type => type with
            {
                Name = Rename(type.Name),
                Toward = [.. type.Toward.Select(weights => weights with { Name = Rename(weights.Name) })
                    .DistinctBy(weights => weights.Name)],
                Rules = [.. type.Rules.Where(Fits).Select(RenameInRule)],
            }),
        ];

        string Rename(string name) => onto.Agents[positions[name] % onto.Agents.Count].Name;

        bool Fits(Rule rule) => rule.Percepts.All(IsThere) && rule.When.All(own => own.FindLack(onto) is null);

        bool IsThere(Percept percept) => percept is { Kind: PerceptKind.Site, Name: { } name }
            ? onto.Site.Any(shape => shape.Name == name)
            : percept.NeedsPeople ? new NameChecks(onto).CheckPercept(percept) is null
            : percept.Strain is null || onto.Frame is not null;

        Percept RenameIn(Percept percept) =>
            percept is { NamesType: true, Name: { } name } ? percept with { Name = Rename(name) } : percept;

        Rule RenameInRule(Rule rule) => new()
        {
            When = [.. rule.When.Select(own => own.Sought is { } sought ? own.WithSought(RenameIn(sought)) : own)],
            Do =
            [
                .. rule.Do.Select(own =>
                    own.Sought is { } sought ? own.WithSought(RenameIn(sought))
                        : own.WithOffspring(own.Offspring.Select(Rename))),
            ],
        };
    }
}
