namespace Swarmwright;

[CatalogEntries]
internal sealed record SpawnAction(IReadOnlyList<string> Agents) : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "spawn",
        words => new SpawnAction(words.After("spawn").Names()),
        ("spawn A B", "Makes these agents where it is, and lives on."));

    internal override string Text => $"spawn {string.Join(' ', Agents)}";

    internal override IReadOnlyList<string> Offspring => Agents;

    public Act Compile(RuleScope scope)
    {
        var types = scope.TypesOf(Agents);
        return (ref agent) => scope.Swarm.Actions.Beget(ref agent, types, replacesParent: false);
    }

    internal override RuleAction WithOffspring(IEnumerable<string> names) => new SpawnAction([.. names]);
}
