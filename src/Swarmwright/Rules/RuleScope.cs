namespace Swarmwright;

internal delegate bool Test(in Agent agent);

internal delegate void Act(ref Agent agent);

/// <summary>A <see cref="Condition"/> that can be run. They all can; this part of them needs the world.</summary>
internal interface ICondition
{
    /// <summary>The test changes nothing, and in a graph grammar it is called from many threads at once.</summary>
    Test Compile(RuleScope scope);

    /// <summary>What is to be noted when the rule that it is part of fires.</summary>
    Act? CompileWhenFired(RuleScope scope) => null;
}

/// <summary>A <see cref="RuleAction"/> that can be run.</summary>
internal interface IAction
{
    Act Compile(RuleScope scope);
}

/// <summary>Where a phrase stands, for looking up its names once, before the first step.</summary>
/// <param name="Type">The world's type that has the rule.</param>
/// <param name="Rule">Its position in <see cref="AgentType.Rules"/>, or -1.</param>
/// <param name="Draw">Tells its random numbers from those of the type's other phrases.</param>
internal sealed record RuleScope(RuledSwarm Swarm, GrammarInstance Grammar, int Type, int Rule, int Draw)
{
    /// <returns>The id of the agent, element, piece, template or shape; -1 if none is seen.</returns>
    public delegate int Finder(in Agent agent, out Vector3 position);

    public World World => Swarm.World;

    public int[] TypesOf(IEnumerable<string> names) => [.. names.Select(Grammar.TypeNamed)];

    public delegate double Reader(in Agent agent);

    /// <summary>A quotient with a divisor of 0 is an error in the scene.</summary>
    public Reader Read(Amount amount)
    {
        var (dividend, divisor) = (Read(amount.Dividend), Read(amount.Divisor));
        return (in agent) => dividend(agent) / divisor(agent) is var quotient && Math.Abs(quotient) <= KeyAttribute.Largest
            ? quotient
            : throw new InputException(
                $"agents.{World.Types[Type].Name}",
                $"in step {Wording.Count(World.Step)}, {Wording.Quote(amount.ToString())} is no number from -1e9 to 1e9");
    }

    public Test SeesAtLeast(Percept what, int count)
    {
        if (what.IsPiece)
        {
            var filter = Pieces(what, (float)World.Types[Type].Sight);
            return (in agent) => World.Perception.LookAtPieces(Swarm, agent, filter, count).HasEnough;
        }

        var (swarm, perception, type) = Prepare(what);
        return what.Kind == PerceptKind.Agent
            ? (in agent) => swarm.SeesAgents(agent, type, count)
            : (in agent) => perception.Look(swarm.ViewOf(agent), what, count).HasEnough;
    }

    public Finder Nearest(Percept what)
    {
        if (what.IsPiece)
        {
            return NearestPiece(what);
        }

        var (swarm, perception, type) = Prepare(what);
        return what.Kind == PerceptKind.Agent
            ? (in agent, out position) => swarm.FindNearestAgent(agent, type, out position)
            : (in agent, out position) =>
            {
                var query = perception.Look(swarm.ViewOf(agent), what, SightQuery.ForNearest);
                position = query.NearestPosition;
                return query.Nearest;
            };
    }

    /// <summary>Finds the id of a <see cref="PieceAxis"/>, also for a plain <c>rod</c>.</summary>
    public Finder NearestPiece(Percept what)
    {
        var filter = Pieces(what, (float)World.Types[Type].Sight);
        return (in agent, out position) =>
        {
            var query = World.Perception.LookAtPieces(Swarm, agent, filter, SightQuery.ForNearest);
            position = query.NearestPosition;
            return query.Nearest;
        };
    }

    /// <summary>Does something with the id of the nearest, if one is seen.</summary>
    public Act WithNearest(Percept what, Action<int> act)
    {
        var find = Nearest(what);
        return (ref agent) =>
        {
            if (find(agent, out _) is var id and >= 0)
            {
                act(id);
            }
        };
    }

    /// <summary>Has the pieces indexed for a search that reaches so far.</summary>
    public PieceFilter Pieces(Percept what, float reach)
    {
        World.Pieces.Prepare(reach);
        if (what.Strain is not null)
        {
            World.Feeling.Prepare();
        }

        return new PieceFilter(what, TypeIn(what), World);
    }

    private Reader Read(Operand operand)
    {
        var column = operand.Name is { } name ? World.Values.ColumnOf(name) : -1;
        return (in agent) => column < 0 ? operand.Number : AgentValues.Get(agent, column);
    }

    private int TypeIn(Percept what) => what.NamesType ? Grammar.TypeNamed(what.Name!) : -1;

    private (RuledSwarm, Perception, int TypeSought) Prepare(Percept what)
    {
        World.Perception.Prepare(what, Type);
        return (Swarm, World.Perception, TypeIn(what));
    }
}
