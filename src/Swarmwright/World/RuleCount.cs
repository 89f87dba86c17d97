namespace Swarmwright;

/// <summary>How often a rule of the grammar or an event rule has fired.</summary>
public readonly record struct RuleCount
{
    internal RuleCount(string agent, string rule, long fired) => (Agent, Rule, Fired) = (agent, rule, fired);

    /// <summary>The name of the type that it belongs to.</summary>
    public string Agent { get; internal init; }

    /// <summary>The rule as text.</summary>
    public string Rule { get; internal init; }

    public long Fired { get; internal init; }
}
