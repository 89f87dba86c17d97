namespace Swarmwright;

[CatalogEntries]
internal sealed record WalkAction(string Place) : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "walk",
        words => new WalkAction(words.After("walk").After("to").Name("the name of a place")),
        ("walk to gate",
            "Goes one square along its way to this place of `people`, unless it is blocked or lacks a floor. See people.md."));

    internal override string Text => $"walk to {Place}";

    internal override Percept? Sought => new(PerceptKind.Place, Place);

    public Act Compile(RuleScope scope)
    {
        var (ways, place) = (scope.World.PrepareWays(), scope.World.Scene.People!.Places.First(place => place.Name == Place));
        return (ref agent) => ways.Walk(scope.Swarm, agent, place);
    }
}
