namespace Swarmwright;

/// <summary>
/// The operators on the rules of one genotype (thesis 8.2.2). A new edge leads to a node that the rule's head has found, or in a
/// head to a new one that lies within reach, or in a body to one that it makes.
/// </summary>
internal sealed class GenotypeOperators(string type) : RuleListOperators
{
    // These tables are version 1. Saved gardens and runs replay their draws, so they gain no entry.
    private static readonly string[] Finding = ["sees NODE", "within DISTANCE of NODE", "bonded to NODE", "not sees NODE"];
    private static readonly string[] Narrowing =
        ["older than NODE", "not bonded to NODE", "chance PROBABILITY for NODE", "finds NODE with VALUE > NUMBER"];
    private static readonly string[] OnOther =
    [
        "accelerate by NODE", "keep DISTANCE from NODE", "bond to NODE", "unbond from NODE", "build strut to NODE", "remove NODE",
        "increase VALUE of NODE by 1",
    ];

    private static readonly string[] OnSelf =
        ["steer", "reposition", "extend trace", "initialize NEW", "initialize NEW DISTANCE behind", "become NAME"];

    public override List<RuleText> Read(Scene scene) =>
    [
        .. (scene.Graph?.Genotypes ?? []).Where(own => own.Name == type).SelectMany(own => own.Rules)
            .Select(rule => RuleText.Of(rule.When, rule.Do)),
    ];

    public override Scene Write(Scene scene, IReadOnlyList<RuleText> rules)
    {
        GraphRule[] read =
        [
            .. rules.Select(rule => new GraphRule
            {
                When = [.. rule.When.Select(GraphCondition.Parse)],
                Do = [.. rule.Do.Select(GraphAction.Parse)],
            }),
        ];
        var genotypes = scene.Graph!.Genotypes.UnionBy([new Genotype { Name = type }], own => own.Name);
        return scene with
        {
            Graph =
                scene.Graph with { Genotypes = [.. genotypes.Select(own => own.Name == type ? own with { Rules = read } : own)] },
        };
    }

    protected override string Label(RuleText rule) => $"{type}: {rule}";

    protected override string DrawCondition(Scene scene, RuleText rule, RandomStream random) =>
        random.Chance(0.45) ? EventRuleOperators.DrawCondition(scene, random)
        : FoundBy(rule) is [_, ..] found && random.Chance(0.5) ? Fill(random.Pick(Narrowing), random.Pick(found), scene, random)
        : Fill(random.Pick(Finding), $"{random.Pick(scene.Agents).Name}_{random.Pick(["0", "i"])}", scene, random);

    protected override string DrawAction(Scene scene, RuleText rule, RandomStream random) =>
        FoundBy(rule) is [_, ..] found && random.Chance(0.7) ? Fill(random.Pick(OnOther), random.Pick(found), scene, random)
        : random.Chance(0.6) ? Fill(random.Pick(OnSelf), "", scene, random)
        : EventRuleOperators.DrawAction(scene, random);

    private static List<string> FoundBy(RuleText rule) =>
    [
        .. rule.When.Where(phrase => !phrase.StartsWith("not ", StringComparison.OrdinalIgnoreCase))
            .SelectMany(phrase => phrase.Split(' ').Skip(1)).Where(word => word is [_, .., '_', _]).Distinct(),
    ];

    private string Fill(string wording, string node, Scene scene, RandomStream random) => string.Join(' ',
        wording.Split(' ').Select(word => word switch
    {
        PhrasePattern.Node => node,
        "NEW" => $"{random.Pick(scene.Agents).Name}_{5 + random.Below(5)}",
        PhrasePattern.Name => random.Pick(scene.Agents).Name,
        PhrasePattern.Value =>
            scene.ValueNames is [_, ..] values ? random.Pick(values) : throw new FormatException("It has no value."),
        PhrasePattern.Number => Wording.Number(random.Below(12)),
        PhrasePattern.Share => Wording.Number(Similarity.Tidy(random.Between(0.01, 1), 2)),
        PhrasePattern.Distance =>
            Wording.Number(Similarity.Tidy(scene.Agents.First(own => own.Name == type).Sight * random.Between(0.1, 1), 2)),
        _ => word,
    }));
}
