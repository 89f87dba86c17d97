namespace Swarmwright;

/// <summary>Where scaling a graph grammar differs from scaling a swarm grammar.</summary>
internal static class GraphScaling
{
    /// <summary>
    /// <c>accelerate by</c> weighs a deflected velocity by <c>separation</c>, and <c>steer</c> a direction by <c>centering</c>.
    /// </summary>
    public static Dimension DimensionOf(Field key) => key.Name switch
    {
        "separation" => Dimension.VelocityWeight,
        "centering" => Dimension.Acceleration,
        _ => key.Key.Dimension,
    };

    /// <summary>The scene's graph grammar, which must be valid, with each distance in its rules changed.</summary>
    public static GraphGrammar WithDistances(Scene scene, Func<double, double> change)
    {
        var (grammar, reader) = (scene.Graph!, new ClauseReader(scene, scene.Graph!.Relations));
        return grammar with
        {
            Genotypes = [.. grammar.Genotypes.Select(genotype => genotype with { Rules = [.. genotype.Rules.Select(InRule)] })],
        };

        GraphRule InRule(GraphRule rule) => new()
        {
            When = [.. rule.When.Select(predicate => new GraphCondition(InText(predicate.Text, isPredicate: true)))],
            Do = [.. rule.Do.Select(performance => new GraphAction(InText(performance.Text, isPredicate: false)))],
        };

        string InText(string text, bool isPredicate) => reader.Read(text, isPredicate, 0) switch
        {
            { Condition: { } condition } clause => (clause.IsNegated ? "not " : "") + condition.WithDistances(change),
            { Action: { } action } => action.WithDistances(change).Text,
            var clause => clause.Relation.WithDistances(text, change),
        };
    }
}
