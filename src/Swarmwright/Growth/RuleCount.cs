namespace Swarmwright;

/// <summary>How often a rule of the grammar or an event rule has fired.</summary>
/// <param name="Agent">The name of the type that it belongs to.</param>
/// <param name="Rule">The rule as text.</param>
public readonly record struct RuleCount(string Agent, string Rule, long Fired);
