namespace Swarmwright;

/// <summary>Makes a scene a swarm graph grammar. Its agents are the nodes, and its <c>start</c> holds the axioms.</summary>
public sealed record GraphGrammar
{
    [Key("The data and rules of each type of `agents`, by name. A type that is left out does nothing.", Required = true)]
    public IReadOnlyList<Genotype> Genotypes { get; init; } = [];

    [Key("The policy that orders a step's performances. `oldest_first`, `youngest_first` and `shuffled` go node by node; "
        + "`by_rule` does everyone's first rule, then everyone's second.")]
    public string Order { get; init; } = Relations.DefaultPolicy;

    /// <summary>What the rules and <see cref="Order"/> may name. A scene file holds only the names.</summary>
    public Relations Relations { get; init; } = Relations.BuiltIn;

    /// <summary>A type's genotype, followed by the type's own data and event rules.</summary>
    internal Genotype GenotypeOf(AgentType type)
    {
        var genotype = Genotypes.FirstOrDefault(own => own.Name == type.Name) ?? new Genotype { Name = type.Name };
        return genotype with
        {
            Data = [.. genotype.Data.UnionBy(type.Data, datum => datum.Name)],
            Rules =
            [
                .. genotype.Rules,
                .. type.Rules.Select(rule => new GraphRule
                {
                    When = [.. rule.When.Select(condition => new GraphCondition(condition.Text))],
                    Do = [.. rule.Do.Select(action => new GraphAction(action.Text))],
                }),
            ],
        };
    }
}

/// <summary>
/// What nodes of one name remember and do. Their sight, weights and colors are those of the <see cref="AgentType"/>.
/// </summary>
public sealed record Genotype : INamed
{
    public string Name { get; init; } = "A";

    [Key("The values that each node keeps for itself.")]
    public IReadOnlyList<Datum> Data { get; init; } = [];

    [Key("Each node is built as this element where it is initialized, and the element goes when the node is removed.")]
    public ElementKind? StandsAs { get; init; }

    [Key("Star-shaped rules. Each is matched once for each node and step.")]
    public IReadOnlyList<GraphRule> Rules { get; init; } = [];
}

/// <summary>
/// Where its head matches a node's own edges in the predicate graph, its body is added to the performance graph.
/// </summary>
public sealed record GraphRule
{
    [Key("The head: predicates that must all hold. Left out: the rule matches in every step.")]
    public IReadOnlyList<GraphCondition> When { get; init; } = [];

    [Key("The body: performances, in this order.", Required = true)]
    public IReadOnlyList<GraphAction> Do { get; init; } = [];

    public override string ToString() => Wording.Rule(When, Do);
}
