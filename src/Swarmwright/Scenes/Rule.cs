namespace Swarmwright;

/// <summary>An event rule: when all its conditions hold, its actions are done in order.</summary>
public sealed record Rule
{
    [Key("Conditions that must all hold. Left out: the rule fires in every step.")]
    public IReadOnlyList<Condition> When { get; init; } = [];

    [Key("Actions, done in this order.", Required = true)]
    public IReadOnlyList<RuleAction> Do { get; init; } = [];

    /// <summary>Everything that its conditions and actions look for.</summary>
    internal IEnumerable<Percept> Percepts =>
        When.Select(condition => condition.Sought).Concat(Do.Select(action => action.Sought)).OfType<Percept>();

    public override string ToString() => Wording.Rule(When, Do);

    /// <summary>Whether one of its actions has one of these effects.</summary>
    internal bool Has(Effects any) => Do.Any(action => action.Has(any));
}
