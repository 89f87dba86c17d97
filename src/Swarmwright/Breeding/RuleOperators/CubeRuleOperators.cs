namespace Swarmwright;

/// <summary>The operators on the rules of cube builders. New places lie one or two cubes from the touched one.</summary>
internal sealed class CubeRuleOperators : RuleListOperators
{
    public override IEnumerable<string> Describe(Scene scene) => (scene.Cubes?.Rules ?? []).Select(rule => rule.TextIn(scene));

    public override List<RuleText> Read(Scene scene) =>
        [.. (scene.Cubes?.Rules ?? []).Select(rule => RuleText.Of(rule.When, rule.Do))];

    public override Scene Write(Scene scene, IReadOnlyList<RuleText> rules) => scene with
    {
        Cubes = scene.Cubes! with
        {
            Rules = [.. rules.Select(rule =>
                new CubeRule { When = [.. rule.When.Select(CubeProbe.Parse)], Do = [.. rule.Do.Select(CubeAction.Parse)] })],
        },
    };

    protected override string DrawCondition(Scene scene, RuleText rule, RandomStream random) =>
        new CubeProbe(DrawPlace(random), empty: random.Chance(0.5)).ToString();

    protected override string DrawAction(Scene scene, RuleText rule, RandomStream random) =>
        new CubeAction(random.Chance(0.75) ? CubeVerb.Build : random.Pick(Enum.GetValues<CubeVerb>()), DrawPlace(random))
            .ToString();

    private static CubePlace DrawPlace(RandomStream random) =>
        new(random.Pick(CubePlace.Compass).Offset + (random.Chance(0.3) ? random.Pick(CubePlace.Compass).Offset : default),
            InCubes: true);
}
