namespace Swarmwright;

[CatalogEntries]
internal sealed record BecomeAction(IReadOnlyList<string> Agents) : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "become",
        words => new BecomeAction(words.After("become").Names()),
        ("become A B", "Is replaced by these agents."));

    internal override string Text => $"become {string.Join(' ', Agents)}";

    internal override Effects Effects => Effects.EndsAgent;

    internal override IReadOnlyList<string> Offspring => Agents;

    public Act Compile(RuleScope scope)
    {
        var types = scope.TypesOf(Agents);
        return (ref agent) => scope.Swarm.Actions.Beget(ref agent, types, replacesParent: true);
    }

    internal override RuleAction WithOffspring(IEnumerable<string> names) => new BecomeAction([.. names]);
}
