using System.Diagnostics;

namespace Swarmwright;

/// <summary>A predicate that is ready to be tested, by node index. A unary one is given its node twice.</summary>
internal delegate bool EdgeTest(int self, int other);

/// <summary>A performance that is ready to be done, by node index. A unary one is given its node twice.</summary>
internal delegate void EdgeAct(int self, int other);

/// <summary>Gives each predicate and performance its meaning in one world.</summary>
internal static class ClauseCompiler
{
    public static EdgeTest TestOf(Clause clause, GraphWorld world) => clause.Relation.Meaning switch
    {
        Meaning.Sees => world.Sees,
        Meaning.Within => (self, other) => world.IsWithin(self, other, (float)clause.Number),
        Meaning.Bonded => world.Bonds.AreBonded,
        Meaning.Older => (self, other) => self < other,
        Meaning.Compare => Compare(clause, world),
        Meaning.Every => (self, _) => world.AgeOf(self) % (int)clause.Number == 0,
        Meaning.At => (self, _) => world.AgeOf(self) == clause.Number,
        Meaning.After => (self, _) => world.AgeOf(self) > clause.Number,
        Meaning.Until => (self, _) => world.AgeOf(self) <= clause.Number,
        Meaning.Chance => (self, other) => KeyedRandom.ShareOf(world.RandomBits(self, other, clause.Serial)) < clause.Number,
        Meaning.CustomPredicate => (self, other) => (clause.Relation.Scope != Scope.Sight || world.Sees(self, other))
            && clause.Relation.Holds!(new NodeView(world, self), new NodeView(world, other), clause.Numbers),
        _ => throw new UnreachableException(),
    };

    public static EdgeAct ActOf(Clause clause, GraphWorld world) => clause.Relation.Meaning switch
    {
        Meaning.Reposition => (self, _) => world.Motion.Reposition(self),
        Meaning.Accelerate => (self, other) => world.Motion.Accelerate(self, other, clause.Serial),
        Meaning.Steer => (self, _) => world.Motion.Steer(self, clause.Serial),
        Meaning.Keep => (self, other) => world.Motion.Keep(self, other, (float)clause.Number),
        Meaning.Increase when clause.Numbers is [] => (_, node) => world.Value(node, clause.Column)++,
        Meaning.Increase => (_, node) => world.Value(node, clause.Column) += clause.Number,
        Meaning.Set => (_, node) => world.Value(node, clause.Column) = clause.Number,
        Meaning.Initialize => (self, child) =>
            world.Initialize(self, child, clause.Node!.Type, behind: (float)clause.Numbers.FirstOrDefault()),
        Meaning.Remove => (_, node) => world.Remove(node),
        Meaning.Become => (self, _) => world.Become(self, clause.Type),
        Meaning.Bond => world.Bond,
        Meaning.Unbond => world.Bonds.Unbond,
        Meaning.ExtendTrace => (self, _) => world.Building.ExtendTrace(self),
        Meaning.BuildStrut => world.Building.BuildStrut,
        Meaning.CustomPerformance => (self, other) =>
            clause.Relation.Perform!(new NodeHandle(world, self), new NodeHandle(world, other), clause.Numbers),
        _ => throw new UnreachableException(),
    };

    private static EdgeTest Compare(Clause clause, GraphWorld world)
    {
        var (below, above) = (clause.Comparison is "<" or "<=" or "!=", clause.Comparison is ">" or ">=" or "!=");
        var equal = clause.Comparison is "=" or "<=" or ">=";
        return (_, node) =>
            world.Value(node, clause.Column).CompareTo(clause.Number) switch { < 0 => below, 0 => equal, _ => above };
    }
}
