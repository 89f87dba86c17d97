namespace Swarmwright;

/// <summary>
/// Tells whether a relation holds. It is called from many threads at once, so it must depend on its arguments alone.
/// </summary>
/// <param name="other">
/// The node that the wording's <c>NODE</c> stands for; in a wording without one, <paramref name="self"/>.
/// </param>
/// <param name="numbers">What the rule gives for each <c>NUMBER</c>.</param>
public delegate bool GraphPredicate(NodeView self, NodeView other, ReadOnlySpan<double> numbers);

/// <summary>Changes one node or both. Performances are done one at a time, in the policy's order.</summary>
/// <inheritdoc cref="GraphPredicate"/>
public delegate void GraphPerformance(NodeHandle self, NodeHandle other, ReadOnlySpan<double> numbers);

/// <summary>
/// The words that the rules of a swarm graph grammar may use. It never changes: each method gives a larger set.
/// </summary>
public sealed class Relations
{
    internal const string DefaultPolicy = "oldest_first";

    private Relations(IReadOnlyList<Relation> all, IReadOnlyList<OrderPolicy> policies) => (All, Policies) = (all, policies);

    public static Relations BuiltIn { get; } =
        new([.. BuiltInRelations.Predicates, .. BuiltInRelations.Performances], OrderPolicy.BuiltIn);

    internal IReadOnlyList<Relation> All { get; }

    internal IReadOnlyList<OrderPolicy> Policies { get; }

    /// <param name="wording">
    /// How rules say it, with at most one <c>NODE</c> and any <c>NUMBER</c>s: <c>"above NODE by NUMBER"</c>.
    /// </param>
    /// <param name="inSight">It holds only for nodes that this one sees, so the neighbor search finds them.</param>
    /// <exception cref="ArgumentException">The wording is not valid, or is taken.</exception>
    public Relations WithPredicate(string wording, GraphPredicate holds, bool inSight = false) =>
        With(new(Checked(wording), Meaning.CustomPredicate) { Holds = holds, Scope = inSight ? Scope.Sight : Scope.Everyone });

    /// <inheritdoc cref="WithPredicate"/>
    public Relations WithPerformance(string wording, GraphPerformance perform) =>
        With(new(Checked(wording), Meaning.CustomPerformance) { Perform = perform });

    /// <param name="name">What <see cref="GraphGrammar.Order"/> calls it.</param>
    /// <param name="rank">Lower ranks are performed first, and equal ones as by <c>oldest_first</c>.</param>
    /// <exception cref="ArgumentException">The name is taken.</exception>
    public Relations WithPolicy(string name, Func<GraphEdge, double> rank) => FindPolicy(name) is null
        ? new Relations(All, [.. Policies, new OrderPolicy(name, (edge, _, _) => rank(edge))])
        : throw new ArgumentException($"There is already a policy '{name}'.", nameof(name));

    internal OrderPolicy? FindPolicy(string name) =>
        Policies.FirstOrDefault(policy => policy.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private string Checked(string wording)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(wording);
        var words = Relation.Split(wording);
        var fault = Relation.IsArgument(words[0]) || words[0].ToUpperInvariant() is "NOT" or "SELF"
            ? "must begin with a word of its own"
            : words.Count(word => word == Relation.Node) > 1 ? "may have only one NODE, since an edge has two ends"
            : words.Any(word => Relation.IsArgument(word) && word is not (Relation.Node or Relation.Number))
                ? "may have only NODE and NUMBER"
            : All.FirstOrDefault(known => known.Fits(words)) is { } taken ? $"cannot be told from '{taken}'"
            : null;
        return fault is null ? wording : throw new ArgumentException($"The wording '{wording}' {fault}.", nameof(wording));
    }

    private Relations With(Relation relation) => new([.. All, relation], Policies);
}
