namespace Swarmwright;

/// <summary>The policy P: which of a step's performances come first.</summary>
/// <param name="Rank">
/// Of an edge, in a step. Null leaves them as they were matched: by the node's birth, then by rule, then as written.
/// </param>
internal sealed record OrderPolicy(string Name, Func<GraphEdge, KeyedRandom, int, double>? Rank)
{
    public static IReadOnlyList<OrderPolicy> BuiltIn { get; } =
    [
        new(Relations.DefaultPolicy, null),
        new("youngest_first", (edge, _, _) => -edge.Source),
        new("shuffled", (edge, random, step) => random.Uniform(edge.Source, step, Purpose.GraphOrder)),
        new("by_rule", (edge, _, _) => edge.Rule),
    ];
}
