namespace Swarmwright;

/// <summary>Scenes as YAML.</summary>
internal static class SceneDocument
{
    public const int NewestFormat = 1;

    public static DocumentKind<Scene> Kind { get; } = new("scene", NewestFormat, SplitRunTogetherNames, SceneChecks.FindFault);

    /// <summary>Gives the scene its relations before it is checked, so that their misuse is reported with its place.</summary>
    public static DocumentKind<Scene> KindWith(Relations? relations) => relations is null ? Kind : new(
        "scene",
        NewestFormat,
        scene => SplitRunTogetherNames(
            scene.Graph is null ? scene : scene with { Graph = scene.Graph with { Relations = relations } }),
        SceneChecks.FindFault);

    /// <summary><c>AB</c> stands for <c>A B</c> where it is no name itself and each of its letters is one.</summary>
    private static Scene SplitRunTogetherNames(Scene scene)
    {
        var known = scene.Agents.Select(type => type.Name).ToHashSet();
        return scene with
        {
            Garden = scene.Garden is not { } garden ? null : garden with
            {
                Varieties =
                    [.. garden.Varieties.Select(variety => Variety.Of(variety.Name, SplitRunTogetherNames(variety.ToScene())))],
            },
            Grammar = [.. scene.Grammar.Select(rule => rule with { To = Split(rule.To) })],
            Agents = [.. scene.Agents.Select(type => type with { Rules = [.. type.Rules.Select(SplitIn)] })],
        };

        Rule SplitIn(Rule rule) =>
            rule with { Do = [.. rule.Do.Select(action => action.WithOffspring(Split(action.Offspring)))] };

        string[] Split(IReadOnlyList<string> names) =>
        [
            .. names.SelectMany(name => !known.Contains(name) && name.All(letter => known.Contains($"{letter}"))
                ? name.Select(letter => $"{letter}")
                : [name]),
        ];
    }
}
