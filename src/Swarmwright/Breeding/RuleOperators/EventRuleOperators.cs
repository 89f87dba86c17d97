namespace Swarmwright;

/// <summary>The operators on the event rules of one type.</summary>
internal sealed class EventRuleOperators(string type) : RuleListOperators
{
    /// <summary>
    /// Mostly one of thesis 5.1.1. Otherwise one about the scene's values, or one of an extension that it uses.
    /// </summary>
    public static string DrawCondition(Scene scene, RandomStream random) => DrawOther(
        scene, typeof(Condition), value => $"{value} {random.Pick(["<", ">"])} {random.Below(12)}", random)
        ?? GenesFor(scene).DrawCondition(random).Text;

    /// <inheritdoc cref="DrawCondition(Scene, RandomStream)"/>
    public static string DrawAction(Scene scene, RandomStream random) => DrawOther(
        scene, typeof(RuleAction), value => random.Chance(0.5) ? $"increase {value}" : $"set {value} to 0", random)
        ?? (random.Chance(0.15) ? "extend trace" : GenesFor(scene).DrawAction(random).Text);

    public override List<RuleText> Read(Scene scene) =>
        [.. scene.Agents.Where(own => own.Name == type).SelectMany(own => own.Rules)
            .Select(rule => RuleText.Of(rule.When, rule.Do))];

    public override Scene Write(Scene scene, IReadOnlyList<RuleText> rules)
    {
        Rule[] read =
        [
            .. rules.Select(rule => new Rule
            {
                When = [.. rule.When.Select(text => Condition.Parse(scene.Catalog, text))],
                Do = [.. rule.Do.Select(text => RuleAction.Parse(scene.Catalog, text))],
            }),
        ];
        return scene with { Agents = [.. scene.Agents.Select(own => own.Name == type ? own with { Rules = read } : own)] };
    }

    protected override string DrawCondition(Scene scene, RuleText rule, RandomStream random) => DrawCondition(scene, random);

    protected override string DrawAction(Scene scene, RuleText rule, RandomStream random) => DrawAction(scene, random);

    private static RuleGenes GenesFor(Scene scene) => new([.. scene.Agents.Select(own => own.Name)]);

    /// <summary>An extension that is merely loaded adds nothing, or loading it would change what a run finds.</summary>
    private static string? DrawOther(Scene scene, Type phrase, Func<string, string> aboutValue, RandomStream random)
    {
        var inUse = DocumentKind<Scene>.ExtensionsNeededBy(scene);
        var examples = Phrases.EntriesOf(phrase, scene.Catalog).Where(entry => inUse.Contains(((CatalogEntry)entry).Extension))
            .Select(entry => entry.Usages[0].Example);
        var others = scene.ValueNames.Select(aboutValue).Concat(examples).ToList();
        return others.Count > 0 && random.Chance(0.3) ? random.Pick(others) : null;
    }
}
