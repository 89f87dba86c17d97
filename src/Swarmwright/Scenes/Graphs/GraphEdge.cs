namespace Swarmwright;

/// <summary>A predicate that holds, or a performance to be done, between two nodes by id. A unary one is a loop.</summary>
/// <param name="Relation">Its words without the other node: <c>sees</c>, <c>time > 10</c>.</param>
/// <param name="Rule">For a performance, the index of its rule in the source's <see cref="Genotype.Rules"/>; else -1.</param>
public readonly record struct GraphEdge(int Source, int Target, string Relation, int Rule = -1);
