namespace Swarmwright;

[CatalogEntries]
internal sealed record PaveAction(bool Ramps) : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "pave",
        words => new PaveAction(words.After("pave").Take("ramp", "ramps")),
        ("pave", "Builds the next square of its way out of layers: a floor, or steps where the way rises."),
        ("pave ramp", "Builds a ramp in place of steps."));

    internal override string Text => Ramps ? "pave ramp" : "pave";

    internal override Effects Effects => Effects.BuildsElement | Effects.Paves;

    internal override Percept? Sought => new(PerceptKind.Place);

    internal override Percept? Leaves => new(PerceptKind.Layer);

    public Act Compile(RuleScope scope)
    {
        var ways = scope.World.PrepareWays();
        return (ref agent) => ways.Pave(scope.Swarm, ref agent, Ramps, scope.Rule);
    }
}
