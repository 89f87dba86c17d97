namespace Swarmwright;

[CatalogEntries]
internal sealed record ChanceCondition(double Probability) : Condition, ICondition
{
    public static PhraseEntry<Condition> Entry => new(
        "chance",
        words => new ChanceCondition(words.After("chance").Probability()),
        ("chance 0.5", "Holds with this probability, drawn anew for each agent, step and rule."));

    internal override string Text => $"chance {Wording.Number(Probability)}";

    internal override double? Chance => Probability;

    public Test Compile(RuleScope scope)
    {
        var (swarm, draw, probability) = (scope.Swarm, scope.Draw, Probability);
        return (in agent) => swarm.Chance(agent, draw) < probability;
    }
}
