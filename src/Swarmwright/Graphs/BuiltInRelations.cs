namespace Swarmwright;

/// <summary>
/// The relations that every scene file may use. <see cref="GraphCondition"/> and <see cref="GraphAction"/> describe them.
/// </summary>
internal static class BuiltInRelations
{
    public static Relation Sees { get; } = Predicate("sees NODE", (world, _) => world.Sees, Scope.Sight);

    public static Relation[] Predicates { get; } =
    [
        Sees,
        Predicate("within DISTANCE of NODE", Within, Scope.Distance),
        Predicate("bonded to NODE", (world, _) => world.Bonds.AreBonded, Scope.Bonds),
        Predicate("older than NODE", (_, _) => (self, other) => self < other),
        Predicate("finds NODE with VALUE COMPARISON NUMBER", Compare),
        Predicate("VALUE COMPARISON NUMBER", Compare),
        Predicate("every STEPS", (world, clause) => (self, _) => world.AgeOf(self) % (int)clause.Number == 0),
        Predicate("at STEPS", (world, clause) => (self, _) => world.AgeOf(self) == clause.Number),
        Predicate("after STEPS", (world, clause) => (self, _) => world.AgeOf(self) > clause.Number),
        Predicate("until STEPS", (world, clause) => (self, _) => world.AgeOf(self) <= clause.Number),
        Predicate("chance PROBABILITY", Chance),
        Predicate("chance PROBABILITY for NODE", Chance),
    ];

    public static Relation[] Performances { get; } =
    [
        Performance("reposition", (world, _) => (self, _) => world.Motion.Reposition(self)),
        Performance(
            "accelerate by NODE", (world, clause) => (self, other) => world.Motion.Accelerate(self, other, clause.Serial)),
        Performance("steer", (world, clause) => (self, _) => world.Motion.Steer(self, clause.Serial)),
        Performance(
            "keep DISTANCE from NODE", (world, clause) => (self, other) => world.Motion.Keep(self, other, (float)clause.Number)),
        Performance("increase VALUE", (world, clause) => (self, _) => world.Value(self, clause.Column)++),
        Performance("increase VALUE by NUMBER", Increase),
        Performance("increase VALUE of NODE by NUMBER", Increase),
        Performance("set VALUE to NUMBER", Set),
        Performance("set VALUE of NODE to NUMBER", Set),
        Performance("initialize NODE", Initialize, Effect.Initializes),
        Performance("initialize NODE DISTANCE behind", Initialize, Effect.Initializes),
        Performance("remove self", Remove, Effect.Removes),
        Performance("remove NODE", Remove, Effect.Removes),
        Performance("become NAME", (world, clause) => (self, _) => world.Become(self, clause.Type)),
        Performance("bond to NODE", (world, _) => world.Bond),
        Performance("unbond from NODE", (world, _) => world.Bonds.Unbond),
        Performance("extend trace", (world, _) => (self, _) => world.Building.ExtendTrace(self), Effect.Traces),
        Performance("build strut to NODE", (world, _) => world.Building.BuildStrut),
    ];

    private static Relation Predicate(string wording, Func<GraphWorld, Clause, EdgeTest> bind, Scope scope = Scope.Everyone) =>
        new(wording) { Predicate = bind, Scope = scope };

    private static Relation Performance(string wording, Func<GraphWorld, Clause, EdgeAct> bind, Effect effect = Effect.Changes) =>
        new(wording) { Performance = bind, Effect = effect };

    private static EdgeTest Within(GraphWorld world, Clause clause) =>
        (self, other) => world.IsWithin(self, other, (float)clause.Number);

    private static EdgeTest Compare(GraphWorld world, Clause clause)
    {
        var (below, above) = (clause.Comparison is "<" or "<=" or "!=", clause.Comparison is ">" or ">=" or "!=");
        var equal = clause.Comparison is "=" or "<=" or ">=";
        return (_, node) =>
            world.Value(node, clause.Column).CompareTo(clause.Number) switch { < 0 => below, 0 => equal, _ => above };
    }

    private static EdgeTest Chance(GraphWorld world, Clause clause) =>
        (self, other) => (world.RandomBits(self, other, clause.Serial) >> 11) * (1.0 / (1UL << 53)) < clause.Number;

    private static EdgeAct Increase(GraphWorld world, Clause clause) =>
        (_, node) => world.Value(node, clause.Column) += clause.Number;

    private static EdgeAct Set(GraphWorld world, Clause clause) => (_, node) => world.Value(node, clause.Column) = clause.Number;

    private static EdgeAct Remove(GraphWorld world, Clause clause) => (_, node) => world.Remove(node);

    private static EdgeAct Initialize(GraphWorld world, Clause clause) =>
        (self, child) => world.Initialize(self, child, clause.Node!.Type, behind: (float)clause.Numbers.FirstOrDefault());
}
