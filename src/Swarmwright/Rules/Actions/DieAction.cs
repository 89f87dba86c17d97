namespace Swarmwright;

[CatalogEntries]
internal sealed record DieAction : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "die",
        words => words.After("die").End(new DieAction()),
        ("die", "Is removed."));

    internal override string Text => "die";

    internal override Effects Effects => Effects.EndsAgent;

    public Act Compile(RuleScope scope) => (ref agent) => scope.Swarm.Actions.Beget(ref agent, [], replacesParent: true);
}
