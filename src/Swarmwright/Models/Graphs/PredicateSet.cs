namespace Swarmwright;

/// <summary>What the rules of one genotype ask, and of whom. A set of predicates is a word with a bit for each.</summary>
internal sealed class PredicateSet
{
    private readonly EdgeTest[] tests;

    public PredicateSet(GraphSwarm swarm, int type)
    {
        var stars = swarm.Program.Stars[type];
        Predicates = GraphProgram.PredicatesOf(stars);
        tests = [.. Predicates.Select(new ClauseCompiler(swarm, type).TestOf)];
        var binary = stars.SelectMany(star => star.Head).Where(clause => clause.Node is not null).ToList();
        Unary = SetOf(Predicates.Where(clause => clause.Node is null));
        Spatial = SetOf(binary.Where(clause => clause.Relation.Scope is Scope.Sight or Scope.Distance));
        FollowsBonds = binary.Exists(clause => clause.Relation.Scope == Scope.Bonds);
        LooksForAgents = stars.SelectMany(star => star.Clauses).Any(clause => clause.Sought?.Kind == PerceptKind.Agent);
        Reach = (float)binary.Select(ReachOf).Append(LooksForAgents ? swarm.Types[type].Sight : 0).Max();
        OfType = new ulong[swarm.Types.Length];
        foreach (var clause in binary)
        {
            var bit = SetOf([clause]);
            foreach (ref var asked in clause.Node!.Type == RuleNode.AnyType ? OfType : OfType.AsSpan(clause.Node.Type, 1))
            {
                asked |= bit;
            }
        }

        var unbounded = stars.SelectMany(Unbounded).Select(node => node.Type).ToHashSet();
        Everywhere = [.. Enumerable.Range(0, OfType.Length)
            .Where(other => unbounded.Contains(other) || unbounded.Contains(RuleNode.AnyType))];

        double ReachOf(Clause clause) =>
            clause.Relation.Scope switch { Scope.Sight => swarm.Types[type].Sight, Scope.Distance => clause.Number, _ => 0 };
    }

    /// <summary>By bit.</summary>
    public List<Clause> Predicates { get; }

    public ulong Unary { get; }

    public ulong Spatial { get; }

    public bool FollowsBonds { get; }

    /// <summary>Whether a phrase such as <c>sees 3 agents</c> needs the grid. Such a phrase makes no edges to them.</summary>
    public bool LooksForAgents { get; }

    public bool AsksOfOthers => Spatial != 0 || FollowsBonds || Everywhere.Length > 0;

    /// <summary>No spatial predicate holds beyond this distance.</summary>
    public float Reach { get; }

    /// <summary>The binary predicates that are asked of nodes of each type.</summary>
    public ulong[] OfType { get; }

    /// <summary>
    /// The types that a rule looks for with neither distance nor bond to go by, so that each of their nodes is tested.
    /// </summary>
    public int[] Everywhere { get; }

    public ulong SetOf(IEnumerable<Clause> clauses) =>
        clauses.Aggregate(0UL, (set, clause) => set | 1UL << Predicates.FindIndex(clause.AsksTheSameAs));

    /// <returns>Those of the set that hold.</returns>
    public ulong Test(ulong set, int self, int other)
    {
        var holding = 0UL;
        for (; set != 0; set &= set - 1)
        {
            var bit = BitOperations.TrailingZeroCount(set);
            holding |= (tests[bit](self, other) ? 1UL : 0) << bit;
        }

        return holding;
    }

    private static IEnumerable<RuleNode> Unbounded(StarRule star) => star.Found
        .Where(node =>
            star.Head.All(clause => clause.Node != node || clause.IsNegated || clause.Relation.Scope == Scope.Everyone))
        .Concat(star.Absent.Where(clause => clause.Relation.Scope == Scope.Everyone).Select(clause => clause.Node!));
}
