namespace Swarmwright;

/// <summary>What a type builds, apart from how it flies: its sizes, and the rules that do nothing but build.</summary>
/// <param name="format">The experiment's.</param>
internal sealed class BuildGenes(int format)
{
    private static readonly AgentType Usual = new();

    private static readonly GeneTable<BuildAction> BuildActions = new(
    [
        new(ElementKind.Rod, Oriented: true), new(ElementKind.Rod, Oriented: true), new(ElementKind.Rod), new(ElementKind.Layer),
        new(ElementKind.Layer), new(ElementKind.Layer, Oriented: true), new(ElementKind.Body),
        new(ElementKind.Body, Oriented: true),
    ]);

    /// <summary>No element is larger than a scene's default, so that fit cannot be bought with giants.</summary>
    private static readonly GeneTable<Gene<AgentType>> SizeGenes = new(
    [
        new(0.08, 0.35, type => type.Radius, (type, value) => type with { Radius = value }),
        new(2, 3, type => type.RodSize.Z, (type, value) => type with { RodSize = new(0.2f, 0.2f, (float)value) }),
        new(0.7, 1, type => type.BodySize.X, (type, value) => type with { BodySize = new((float)value) }),
        new(1.2, 2, type => type.LayerSize.X, (type, value) => type with { LayerSize = new((float)value, 0.1f, (float)value) }),
    ]);

    public IReadOnlyList<Gene<AgentType>> Sizes { get; } = SizeGenes.In(format);

    public static bool Builds(AgentType type) => type.Rules.Any(IsBuilding);

    /// <summary>
    /// Clamps its sizes. A type that neither sees nor builds cannot mutate into a builder, so it gets the defaults.
    /// </summary>
    public AgentType Bound(AgentType type)
    {
        var bounded = Sizes.Aggregate(
            type, (own, size) => size.Set(own, Math.Round(Math.Clamp(size.Get(own), size.Min, size.Max) * 1000) / 1000));
        return type.Sight > 0 || type.Rules.Any(rule => rule.Do.Any(action => action is BuildAction))
            ? bounded
            : bounded with { RodSize = Usual.RodSize, BodySize = Usual.BodySize, LayerSize = Usual.LayerSize };
    }

    public AgentType DrawSizes(AgentType type, RandomStream random) =>
        Sizes.Aggregate(type, (own, size) => size.Draw(own, random));

    /// <summary>Gives it one rule that builds, in place of those that it has.</summary>
    public AgentType Draw(AgentType type, FillingSite site, RandomStream random)
    {
        var build = random.Pick(BuildActions.In(format));
        Condition[] pace = random.Below(4) switch
        {
            0 => [new ChanceCondition(Math.Round(random.Between(0.3, 0.9), 2))],
            1 => [new SeesCondition(new(PerceptKind.Element), 1 + random.Below(2), Fewer: true)],
            _ => [],
        };
        Condition[] margin = !site.IsBlind && random.Chance(0.6)
            ? [new SeesCondition(new(PerceptKind.Site), Fewer: true)]
            : [];
        return With(type, [new Rule { When = [.. pace, .. margin], Do = [build] }]);
    }

    public static AgentType Strip(AgentType type) => With(type, []);

    public AgentType Borrow(AgentType type, AgentType lender) =>
        Sizes.Aggregate(With(type, lender.Rules.Where(IsBuilding)), (own, size) => size.Set(own, size.Get(lender)));

    /// <summary>Building comes after the rules by which an agent gives up, and before all others.</summary>
    public static AgentType With(AgentType type, IEnumerable<Rule> building)
    {
        var others = type.Rules.Where(rule => !IsBuilding(rule)).ToArray();
        var leading = others.TakeWhile(rule => rule.Do is [DieAction]).Count();
        return type with { Rules = [.. others[..leading], .. building, .. others[leading..]] };
    }

    private static bool IsBuilding(Rule rule) => rule.Do.All(action => action is BuildAction);
}
