namespace Swarmwright;

/// <summary>One part of a <c>follow</c>, such as <c>up 3.5</c>.</summary>
internal readonly record struct Leg(string Way, Amount Amount)
{
    public bool IsDistance => Way is not ("ahead" or "back");
}

[CatalogEntries]
internal sealed record FollowAction(string Shape, bool ToCorner, Leg[] Legs) : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "follow",
        Read,
        ("follow massing up 3.5",
            "Moves `up` or `down` at once, and keeps its place on the outline of that site shape, which may turn, shift and "
            + "shrink. It is removed where the shape ends or a barrier is in the way. See [towers](towers.md)."),
        ("follow massing ahead 0.25", "Moves `ahead`, counter-clockwise, or `back` by this share of one of the four sides."),
        ("follow massing in 1", "Moves `in` or `out`. With `inset 1`, it moves to that distance inside the outline."),
        ("follow massing to corner up story / 2 out 1",
            "Goes to the nearest corner first. Moves can be joined, and each takes a number, a value, or a quotient of two."));

    internal override string Text =>
        $"follow {Shape}{(ToCorner ? " to corner" : "")}{string.Concat(Legs.Select(leg => $" {leg.Way} {leg.Amount}"))}";

    internal override Percept? Sought => new(PerceptKind.Site, Shape);

    internal override IEnumerable<Amount> Amounts => Legs.Select(leg => leg.Amount);

    public bool Equals(FollowAction? other) => Text == other?.Text;

    public override int GetHashCode() => Text.GetHashCode(StringComparison.Ordinal);

    public Act Compile(RuleScope scope)
    {
        var (swarm, world, massing) = (scope.Swarm, scope.World, scope.World.Outlines.Named(Shape));
        var legs = Array.ConvertAll(Legs, leg => (leg.Way, Read: scope.Read(leg.Amount)));
        return (ref agent) =>
        {
            var start = swarm.PositionOf(agent);
            if (EndOf(agent, start) is { } end && world.Site.IsClear(start, end) && world.Site.Allows(end))
            {
                world.Outlines.NoteDeparture(agent, start);
                swarm.SetPosition(agent, end);
            }
            else
            {
                swarm.Actions.Beget(ref agent, [], replacesParent: true);
            }
        };

        Vector3? EndOf(in Agent agent, Vector3 start)
        {
            if (massing.At(start.Y) is not { } here)
            {
                return null;
            }

            var (sides, inset) = here.PlaceOf(start);
            (sides, var height) = (ToCorner ? Math.Round(sides) : sides, start.Y);
            foreach (var (way, read) in legs)
            {
                var amount = way is "down" or "back" or "out" ? -read(agent) : read(agent);
                height += way is "up" or "down" ? (float)amount : 0;
                sides += way is "ahead" or "back" ? amount : 0;
                inset = way is "inset" ? (float)amount : way is "in" or "out" ? inset + (float)amount : inset;
            }

            return massing.At(height) is { } there ? there.PointAt(sides + there.SidesSince(here), inset, height) : null;
        }
    }

    internal override RuleAction WithDistances(Func<double, double> change) => this with
    {
        Legs = Array.ConvertAll(Legs, leg => leg.IsDistance ? leg with { Amount = leg.Amount.WithDistance(change) } : leg),
    };

    private static FollowAction Read(Words words)
    {
        var shape = words.After("follow").Name("the name of a site shape");
        var toCorner = words.Take("to") && words.Keyword("corner") is not null;
        List<Leg> legs = [];
        while (!words.AtEnd || (legs.Count == 0 && !toCorner))
        {
            legs.Add(new Leg(words.Keyword("up", "down", "ahead", "back", "in", "out", "inset"), Amount.Read(words)));
        }

        return new FollowAction(shape, toCorner, [.. legs]);
    }
}
