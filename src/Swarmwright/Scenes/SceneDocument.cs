namespace Swarmwright;

/// <summary>Scenes as YAML.</summary>
internal static class SceneDocument
{
    public const int NewestFormat = 1;

    public static DocumentKind<Scene> Kind { get; } = KindThat(scene => scene);

    /// <summary>Gives the scene its relations before it is checked, so that their misuse is reported with its place.</summary>
    public static DocumentKind<Scene> KindWith(Relations? relations) =>
        relations is null ? Kind : KindThat(scene => WithRelations(scene, relations));

    /// <summary>The entries that a scene's types and rules name, but for the built-in phrases.</summary>
    public static IEnumerable<CatalogEntry> EntriesIn(Scene scene)
    {
        var rules = scene.Agents.SelectMany(type => type.Rules).SelectMany(rule => rule.When.Concat<object>(rule.Do));
        var clauses = scene.Graph is null || scene.Catalog == Catalog.BuiltIn ? [] : new GraphProgram(scene, scene.Graph).Clauses;
        return rules.Concat(clauses.Select(clause => (object?)clause.Condition ?? clause.Action)).OfType<IExtensionPhrase>()
            .Select(phrase => phrase.Entry)
            .Concat(scene.Agents.SelectMany(type => type.UrgesInOrder).Select(urge => UrgeNamed(urge.Key, scene.Catalog))
                .OfType<CatalogEntry>())
            .Concat((scene.Garden?.Varieties ?? []).SelectMany(variety => EntriesIn(variety.ToSceneIn(scene))));
    }

    public static IKeyEntry? UrgeNamed(string key, Catalog catalog) =>
        catalog.All<IKeyEntry>().FirstOrDefault(entry => entry.Field.Name.Equals(key, StringComparison.OrdinalIgnoreCase));

    private static DocumentKind<Scene> KindThat(Func<Scene, Scene> prepare) =>
        new("scene", NewestFormat, scene => RoundPlaces(SplitRunTogetherNames(prepare(scene))), SceneChecks.FindFault)
        {
            BeforeReading = (tree, reading) => CoordinateConversion.FromFile(tree, reading).Convert(tree, Kind.Form),
            AfterWriting = (tree, scene) => CoordinateConversion.ToFile(scene.Coordinates).Convert(tree, Kind.Form),
        };

    /// <summary>Only a scene with an origin has a use for the digits of <see cref="SiteShape.ExactAt"/>.</summary>
    private static Scene RoundPlaces(Scene scene) =>
        scene.Coordinates.HasOrigin ? scene : scene with { Site = [.. scene.Site.Select(shape => shape with { At = shape.At })] };

    private static Scene WithRelations(Scene scene, Relations relations) =>
        EachVariety(scene, own => WithRelations(own, relations)) with
        {
            Graph = scene.Graph is null ? null : scene.Graph with { Relations = relations },
        };

    private static Scene EachVariety(Scene scene, Func<Scene, Scene> change) =>
        scene.Garden is not { } garden ? scene : scene with
        {
            Garden = garden with
            {
                Varieties = [.. garden.Varieties.Select(variety => Variety.Of(variety.Name, change(variety.ToScene())))],
            },
        };

    /// <summary><c>AB</c> stands for <c>A B</c> where it is no name itself and each of its letters is one.</summary>
    private static Scene SplitRunTogetherNames(Scene scene)
    {
        var known = scene.Agents.Select(type => type.Name).ToHashSet();
        return EachVariety(scene, SplitRunTogetherNames) with
        {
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
