using System.Diagnostics;

namespace Swarmwright;

/// <summary>A predicate that is ready to be tested, by node index. A unary one is given its node twice.</summary>
internal delegate bool EdgeTest(int self, int other);

/// <summary>A performance that is ready to be done, by node index. A unary one is given its node twice.</summary>
internal delegate void EdgeAct(int self, int other);

/// <summary>Gives the predicates and performances of one genotype their meaning.</summary>
internal sealed class ClauseCompiler(GraphSwarm swarm, int type) : INodes
{
    private readonly World world = swarm.World;
    private readonly Growable<NodeState> nodes = swarm.Nodes;
    private readonly Growable<Agent> agents = swarm.List.Agents;

    public EdgeTest TestOf(Clause clause) => clause.Relation.Meaning switch
    {
        Meaning.Sees => swarm.Sees,
        Meaning.Within when (float)clause.Number is var distance =>
            (self, other) => Portable.LengthSquared(nodes[other].Position - nodes[self].Position) <= distance * distance,
        Meaning.Bonded => (self, other) => swarm.List.Bonds.AreBonded(self, other),
        Meaning.Older => (self, other) => self < other,
        Meaning.Compare => OfTarget(new ValueCondition(clause.Value, clause.Comparison, clause.Number).Compile(ScopeOf(clause))),
        Meaning.Chance => (self, other) => KeyedRandom.ShareOf(swarm.RandomBits(self, other, clause.Serial)) < clause.Number,
        Meaning.Condition => OfTarget(((ICondition)clause.Condition!).Compile(ScopeOf(clause))),
        Meaning.CustomPredicate => (self, other) => (clause.Relation.Scope != Scope.Sight || swarm.Sees(self, other))
            && clause.Relation.Holds!(new NodeView(this, self), new NodeView(this, other), clause.Numbers),
        _ => throw new UnreachableException(),
    };

    /// <summary>The first performance of a rule also does what its conditions want noted.</summary>
    public EdgeAct ActOf(StarRule star, int index)
    {
        var act = ActOf(star.Body[index], star.EventRule);
        foreach (var clause in star.Head.Where(clause => index == 0 && !clause.IsNegated))
        {
            if ((clause.Condition as ICondition)?.CompileWhenFired(ScopeOf(clause)) is { } note)
            {
                act = ((self, _) => note(ref agents[self])) + act;
            }
        }

        return act;
    }

    int INodes.IdOf(int node) => nodes[node].Id;

    string INodes.NameOf(int node) => swarm.Types[nodes[node].Type].Name;

    int INodes.AgeOf(int node) => world.Step - agents[node].Born;

    ref Vector3 INodes.PositionOf(int node) => ref nodes[node].Position;

    ref Vector3 INodes.VelocityOf(int node) => ref nodes[node].Velocity;

    double INodes.ValueOf(int node, string name) => AgentValues.Get(agents[node], world.Values.ColumnOf(name));

    void INodes.SetValue(int node, string name, double value) =>
        world.Values.Of(ref agents[node], world.Values.ColumnOf(name)) = value;

    double INodes.Random(int node, int draw) => world.Random.Uniform(nodes[node].Id, world.Step, Purpose.GraphCustom, draw);

    private EdgeAct ActOf(Clause clause, int eventRule) => clause.Relation.Meaning switch
    {
        Meaning.Reposition => (self, _) => swarm.Motion.Reposition(self),
        Meaning.Accelerate => (self, other) => swarm.Motion.Accelerate(self, other, clause.Serial),
        Meaning.Steer => (self, _) => swarm.Motion.Steer(self, clause.Serial),
        Meaning.Keep => (self, other) => swarm.Motion.Keep(self, other, (float)clause.Number),
        Meaning.Increase or Meaning.Set => OnTarget(
            new ValueAction(clause.Value, clause.Number, Adds: clause.Relation.Meaning == Meaning.Increase)
                .Compile(ScopeOf(clause))),
        Meaning.Initialize => (self, child) =>
            swarm.Changes.Initialize(self, child, clause.Node!.Type, behind: (float)clause.Numbers.FirstOrDefault()),
        Meaning.Remove => OnTarget(swarm.Remove),
        Meaning.Become => (self, _) => swarm.Changes.Become(self, clause.Type),
        Meaning.Bond => swarm.Changes.Bond,
        Meaning.Unbond => (self, other) => swarm.List.Bonds.Unbond(self, other),
        Meaning.BuildStrut => swarm.Changes.BuildStrut,
        Meaning.Action => OnTarget(((IAction)clause.Action!).Compile(ScopeOf(clause) with { Rule = eventRule })),
        Meaning.CustomPerformance => (self, other) =>
            clause.Relation.Perform!(new NodeHandle(this, self), new NodeHandle(this, other), clause.Numbers),
        _ => throw new UnreachableException(),
    };

    private RuleScope ScopeOf(Clause clause) => new(swarm, swarm.Grammar, swarm.Grammar.FirstType + type, -1, clause.Serial);

    private EdgeTest OfTarget(Test test) => (_, target) => test(agents[target]);

    private EdgeAct OnTarget(Act act) => (_, target) => act(ref agents[target]);
}
