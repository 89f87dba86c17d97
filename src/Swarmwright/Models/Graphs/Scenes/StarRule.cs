namespace Swarmwright;

/// <summary>A node of a rule other than its own, such as <c>Boid_0</c> or <c>Boid_i</c>.</summary>
/// <param name="Type">Its index in <see cref="Scene.Agents"/>, or <see cref="AnyType"/>.</param>
/// <param name="IsVariable">It stands for every node that fits, and not for one.</param>
internal sealed record RuleNode(string Text, int Type, bool IsVariable)
{
    public const int AnyType = -1;

    public bool Admits(int type) => Type == type || Type == AnyType;
}

/// <summary>A relation with the arguments that one rule gives it.</summary>
internal sealed record Clause(Relation Relation, string Label)
{
    /// <summary>Null in a unary relation.</summary>
    public RuleNode? Node { get; init; }

    public bool IsNegated { get; init; }

    public double[] Numbers { get; init; } = [];

    public double Number => Numbers[0];

    /// <summary>The value that it names, in a relation that has one.</summary>
    public string Value { get; init; } = "";

    /// <summary>Set for <see cref="Meaning.Condition"/>.</summary>
    public Condition? Condition { get; init; }

    /// <summary>Set for <see cref="Meaning.Action"/>.</summary>
    public RuleAction? Action { get; init; }

    /// <summary>What it looks for, if it is one of the catalog's phrases.</summary>
    public Percept? Sought => Condition?.Sought ?? Action?.Sought;

    /// <summary>The type that it names apart from its node; -1 for none.</summary>
    public int Type { get; init; } = -1;

    public string Comparison { get; init; } = "";

    /// <summary>Its number among the clauses of its genotype, which keys its random numbers.</summary>
    public int Serial { get; init; }

    /// <summary>Whether one test answers both.</summary>
    public bool AsksTheSameAs(Clause other) =>
        Relation == other.Relation && Label == other.Label && (!IsRandom || Serial == other.Serial);

    /// <summary>Two mentions of it may be two draws, and so are never tested as one.</summary>
    private bool IsRandom => Relation.Meaning == Meaning.Chance || Condition is { Chance: not null } or IExtensionPhrase;
}

/// <summary>A rule whose words are understood. All its edges start at the node that owns it.</summary>
internal sealed record StarRule(Clause[] Head, Clause[] Body)
{
    /// <summary>Its position in <see cref="AgentType.Rules"/>, or -1 for a rule of the genotype.</summary>
    public int EventRule { get; init; } = -1;

    public IEnumerable<Clause> Clauses => Head.Concat(Body);

    /// <summary>The other nodes that the head finds, in the order of their first mention.</summary>
    public RuleNode[] Found { get; } =
        [.. Head.Where(clause => !clause.IsNegated).Select(clause => clause.Node).OfType<RuleNode>().Distinct()];

    /// <summary>The nodes that only the body has.</summary>
    public RuleNode[] Made { get; } =
        [.. Body.Where(clause => clause.Relation.Meaning == Meaning.Initialize).Select(clause => clause.Node!)];

    /// <summary>The negated predicates of nodes that the head does not find: no node may have such an edge.</summary>
    public IEnumerable<Clause> Absent => Head.Where(clause => clause.Node is { } node && !Found.Contains(node));
}
