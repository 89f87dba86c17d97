namespace Swarmwright;

[CatalogEntries]
internal sealed record RewriteAction : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "rewrite",
        words => words.After("rewrite").End(new RewriteAction()),
        ("rewrite", "Is replaced as the `grammar` says. `rewrite_every: 166` is a last rule that does this `every 166`."));

    internal override string Text => "rewrite";

    internal override Effects Effects => Effects.EndsAgent | Effects.Rewrites;

    public Act Compile(RuleScope scope)
    {
        var (world, actions, fired) = (scope.World, scope.Swarm.Actions, scope.Grammar.ProductionsFired);
        int[] itself = [scope.Type];
        var productions = scope.Grammar.Scene.Grammar.Index()
            .Where(entry => entry.Item.From == world.Types[scope.Type].Name)
            .Select(entry => (entry.Index, entry.Item.Probability, To: scope.TypesOf(entry.Item.To)))
            .ToArray();
        return (ref agent) =>
        {
            var draw = world.Random.Uniform(agent.Id, world.Step, Purpose.Rewriting);
            foreach (var (index, probability, to) in productions)
            {
                if ((draw -= probability) < 0)
                {
                    fired[index]++;
                    actions.Beget(ref agent, to, replacesParent: true);
                    return;
                }
            }

            actions.Beget(ref agent, itself, replacesParent: true);
        };
    }
}
