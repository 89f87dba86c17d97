namespace Swarmwright;

public abstract record Condition;

public abstract record RuleAction;

public sealed record Production;
