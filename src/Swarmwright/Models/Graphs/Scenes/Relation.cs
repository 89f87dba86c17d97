namespace Swarmwright;

/// <summary>Where the nodes are that a binary predicate can hold for.</summary>
internal enum Scope
{
    Everyone,
    Sight,

    /// <summary>Within the clause's first number.</summary>
    Distance,
    Bonds,
}

/// <summary>A predicate or a performance, and how it is written.</summary>
internal sealed class Relation(string wording, Meaning meaning) : PhrasePattern(wording)
{
    public Meaning Meaning { get; } = meaning;

    public bool IsPredicate => Meaning <= Meaning.CustomPredicate;

    /// <summary>Set for <see cref="Meaning.CustomPredicate"/>.</summary>
    public GraphPredicate? Holds { get; init; }

    /// <summary>Set for <see cref="Meaning.CustomPerformance"/>.</summary>
    public GraphPerformance? Perform { get; init; }

    public Scope Scope { get; init; }
}
