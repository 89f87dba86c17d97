namespace Swarmwright;

/// <param name="To">Null: any member.</param>
/// <param name="Within">Null: as far as it sees.</param>
[CatalogEntries]
internal sealed record ConnectAction(Percept? To, bool OnlyJoints, double? Within) : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "connect",
        Read,
        ("connect",
            "Builds a straight piece of trace to the nearest joint or member within `sight`, in any direction, that it is not "
            + "joined to yet. See [joining](joining-and-feeling.md)."),
        ("connect within 1.5", "Reaches this far. It can end any `connect`."),
        ("connect to trace B", "Connects only to this: a `trace`, the trace of one type, a `rod` or any `member`."),
        ("connect to joint", "Connects only to the ends of members. `connect to joint of trace B`: of those members."),
        ("connect to site wall", "Connects to the nearest point of that shape, or with no name, of any."));

    internal override string Text => "connect"
        + (OnlyJoints ? " to joint" : "")
        + (To is null ? "" : $" {(OnlyJoints ? "of" : "to")} {To}")
        + (Within is { } reach ? $" within {Wording.Number(reach)}" : "");

    internal override Effects Effects => Effects.ExtendsTrace;

    internal override Percept? Sought => To;

    public Act Compile(RuleScope scope)
    {
        var (actions, reach) = (scope.Swarm.Actions, (float)(Within ?? scope.World.Types[scope.Type].Sight));
        var connector = new Connector(scope.Swarm, scope.Pieces(To ?? new(PerceptKind.Member), reach), OnlyJoints, reach);
        return (ref agent) =>
        {
            if (connector.FindEnd(agent) is { } end)
            {
                actions.Connect(ref agent, end);
            }
        };
    }

    internal override RuleAction WithSought(Percept sought) => this with { To = sought };

    internal override RuleAction WithDistances(Func<double, double> change) =>
        this with { To = To?.WithDistances(change), Within = Within is { } reach ? change(reach) : null };

    private static ConnectAction Read(Words words)
    {
        var hasTarget = words.After("connect").Take("to");
        var onlyJoints = hasTarget && words.Take("joint", "joints");
        Percept? to = (onlyJoints ? words.Take("of") : hasTarget) ? Percept.Read(words) : null;
        if (to is { CanBePiece: false } other && (onlyJoints || other.Kind != PerceptKind.Site))
        {
            throw words.Error(onlyJoints
                ? "only a trace, a rod or a member has joints"
                : "an agent can connect only to a joint, a member, a trace, a rod or the site");
        }

        return words.Take("within")
            ? new(to, onlyJoints, words.Distance())
            : words.AtEnd ? new(to, onlyJoints, null)
            : throw words.Expected(hasTarget ? "within, or nothing more" : "to, within, or nothing more");
    }
}
