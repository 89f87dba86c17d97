namespace Swarmwright;

/// <summary>A predicate that holds, or a performance to be done, between two nodes by id. A unary one is a loop.</summary>
public readonly record struct GraphEdge
{
    internal GraphEdge(int source, int target, string relation, int rule = -1) =>
        (Source, Target, Relation, Rule) = (source, target, relation, rule);

    public int Source { get; internal init; }

    public int Target { get; internal init; }

    /// <summary>Its words without the other node: <c>sees</c>, <c>time > 10</c>.</summary>
    public string Relation { get; internal init; }

    /// <summary>For a performance, the index of its rule in the source's <see cref="Genotype.Rules"/>; else -1.</summary>
    public int Rule { get; internal init; }
}
