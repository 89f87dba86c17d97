namespace Swarmwright;

/// <summary>
/// A scene that fills a shape as a row of numbers from 0 to 1, for the searches that need one. The row is the same for all habits
/// of growth. A number that a scene has no use for, such as a stride in a thicket, reads as ½ and changes nothing.
/// </summary>
internal sealed class FillingNumbers
{
    /// <summary>Below this, the number for traces or for elements means that there are none.</summary>
    private const double Off = 0.1;

    /// <summary>From lines to solids.</summary>
    private static readonly BuildAction[] Elements =
    [
        new(ElementKind.Rod), new(ElementKind.Rod, Oriented: true), new(ElementKind.Layer, Oriented: true),
        new(ElementKind.Layer), new(ElementKind.Body), new(ElementKind.Body, Oriented: true),
    ];

    private readonly IReadOnlyList<Number> row;

    public FillingNumbers(Experiment experiment)
    {
        var sizes = new BuildGenes(experiment.Format).Sizes;
        row = new GeneTable<Number>(
        [
            Traces(radius: sizes[0]), Pace(), Kind(), Size([.. sizes.Skip(1)]),
            OfTypes(0.25, 16, type => type.Rules.Any(Spawns), type => ChanceOf(type.Rules.First(Spawns)),
                (type, value) => WithRules(type, Spawns, rule => WithChance(rule, value))),
            OfTypes(1.2, 3, Flies, type => type.Sight, (type, value) => type with { Sight = value }),
            OfTypes(2, 3, Flies, type => type.ViewAngle, (type, value) => type with { ViewAngle = Math.Min(value, 3.2) }),
            OfTypes(0.8, 3.5, Flies, type => type.MaxSpeed, (type, value) => type with { MaxSpeed = value }),
            OfTypes(0.4, 9, Flies, type => type.MaxAcceleration, (type, value) => type with { MaxAcceleration = value }),
            OfTypes(0.3, 12, Flies, type => type.Separation, (type, value) => type with { Separation = value }),
            OfTypes(0.05, 25, Flies, type => type.Random, (type, value) => type with { Random = value }),
            OfTypes(0.03, 16, Flies, type => type.Drift.Y,
                (type, value) => type with { Drift = type.Drift with { Y = (float)value } }),
            OfTypes(0.3, 50, Flies, type => type.EnergyLoss, (type, value) => type with { EnergyLoss = value }),
            Stride(new(1, 0, 1)), Stride(new(0, 1, 0)),
            Around(experiment.Steps / 4.0, 9, scene => scene.Steps,
                (scene, value) => scene with { Steps = Math.Max(1, (int)Math.Round(value)) }),
        ]).In(experiment.Format);
    }

    public double[] Of(Scene scene) => [.. row.Select(number => Math.Clamp(number.Read(scene) ?? 0.5, 0, 1))];

    /// <summary>A number that is as it was leaves its value alone, even one beyond its range.</summary>
    public Scene With(Scene scene, double[] numbers) => row.Zip(numbers).Aggregate(scene, (own, pair) =>
        pair.First.Read(own) is { } before && Math.Clamp(before, 0, 1) != pair.Second ? pair.First.Write(own, pair.Second) : own);

    /// <summary>The radius of the traces. A flying swarm can also begin or cease to draw.</summary>
    private static Number Traces(Gene<AgentType> radius) => new(
        scene => scene.Agents.FirstOrDefault(type => type.TraceEvery > 0) is { } type
            ? Off + (1 - Off) * ShareOf(type.Radius, radius.Min, radius.Max)
            : 0,
        (scene, share) => WithTypes(scene, type => type.TraceEvery > 0 || Flies(type), type => type with
        {
            Radius = ValueOf(Math.Max(share - Off, 0) / (1 - Off), radius.Min, radius.Max),
            TraceEvery = share < Off && Flies(type) ? 0 : Math.Max(type.TraceEvery, 1),
        }));

    /// <summary>The root of the chance to build an element.</summary>
    private static Number Pace() => new(
        scene => BuildingOf(scene) is { } rule ? Math.Sqrt(ChanceOf(rule)) : 0,
        (scene, share) => WithBuilder(scene, type => share < Off ? BuildGenes.Strip(type) : WithRules(
            type.Rules.Any(Builds) ? type : BuildGenes.With(type, [new Rule { Do = [Elements[0]] }]),
            Builds,
            rule => WithChance(rule, Math.Round(share * share * 1000) / 1000))));

    private static Number Kind() => new(
        scene => BuildingOf(scene) is { } rule ? (Array.IndexOf(Elements, rule.Do[0]) + 0.5) / Elements.Length : null,
        (scene, share) => WithBuilder(scene, type => WithRules(
            type, Builds, rule => rule with { Do = [Elements[Math.Min((int)(share * Elements.Length), Elements.Length - 1)]] })));

    /// <param name="sizes">By <see cref="ElementKind"/>.</param>
    private static Number Size(Gene<AgentType>[] sizes) => new(
        scene => BuildingOf(scene)?.Do[0] is BuildAction build && sizes[(int)build.Kind] is var size
            ? (size.Get(BuilderOf(scene)) - size.Min) / (size.Max - size.Min)
            : null,
        (scene, share) => WithBuilder(
            scene, type => sizes.Aggregate(type, (own, size) => size.Put(own, size.Min + share * (size.Max - size.Min)))));

    /// <summary>The longest drift of a lattice's struts along some axes. All are scaled alike, so that they still meet.</summary>
    private static Number Stride(Vector3 axes)
    {
        return Around(3.2, 3, Longest, (scene, value) =>
        {
            var factors = Vector3.One + axes * (float)(value / Longest(scene)!.Value - 1);
            return WithTypes(
                scene, IsStrut, type => type with { Drift = Vector3.Round(type.Drift * factors * 1000) / 1000 + Vector3.Zero });
        });

        double? Longest(Scene scene) => scene.Agents.Where(IsStrut)
            .Select(type => (double?)Portable.Length(type.Drift * axes)).Where(length => length > 0).Max();
    }

    /// <summary>It is read from the first type that has it, and written to all that do.</summary>
    private static Number OfTypes(
        double usual, double span, Func<AgentType, bool> has, Func<AgentType, double> get,
        Func<AgentType, double, AgentType> set) =>
        Around(usual, span, scene => scene.Agents.FirstOrDefault(has) is { } type ? get(type) : null,
            (scene, value) => WithTypes(scene, has, type => set(type, value)));

    /// <summary>A value on a logarithmic scale, with the usual one at ½.</summary>
    /// <param name="span">Its highest value / its lowest.</param>
    private static Number Around(double usual, double span, Func<Scene, double?> get, Func<Scene, double, Scene> set)
    {
        var (min, max) = (usual / Math.Sqrt(span), usual * Math.Sqrt(span));
        return new(
            scene => get(scene) is { } value ? ShareOf(value, min, max) : null,
            (scene, share) => set(scene, ValueOf(share, min, max)));
    }

    private static double ShareOf(double value, double min, double max) =>
        Portable.Log(Math.Max(value, min) / min) / Portable.Log(max / min);

    private static double ValueOf(double share, double min, double max) =>
        Math.Round(min * Portable.Exp(share * Portable.Log(max / min)) * 1000) / 1000;

    private static bool Flies(AgentType type) => type is { Sight: > 0, MaxSpeed: > 0, MaxAcceleration: > 0 };

    private static bool IsStrut(AgentType type) => type is { Sight: 0, MaxSpeed: 0 };

    private static bool Spawns(Rule rule) => rule.Do.Any(action => action is SpawnAction);

    private static bool Builds(Rule rule) => rule.Do is [BuildAction];

    private static AgentType BuilderOf(Scene scene) =>
        scene.Agents.FirstOrDefault(type => type.Rules.Any(Builds)) ?? scene.Agents[0];

    private static Rule? BuildingOf(Scene scene) => BuilderOf(scene).Rules.FirstOrDefault(Builds);

    private static double ChanceOf(Rule rule) => rule.When.OfType<ChanceCondition>().FirstOrDefault()?.Probability ?? 1;

    private static Rule WithChance(Rule rule, double chance) => rule with
    {
        When =
        [
            .. rule.When.Where(condition => condition is not ChanceCondition),
            .. chance < 1 ? [new ChanceCondition(chance)] : Array.Empty<Condition>(),
        ],
    };

    private static AgentType WithRules(AgentType type, Func<Rule, bool> which, Func<Rule, Rule> change) =>
        type with { Rules = [.. type.Rules.Select(rule => which(rule) ? change(rule) : rule)] };

    private static Scene WithTypes(Scene scene, Func<AgentType, bool> which, Func<AgentType, AgentType> change) =>
        scene with { Agents = [.. scene.Agents.Select(type => which(type) ? change(type) : type)] };

    private static Scene WithBuilder(Scene scene, Func<AgentType, AgentType> change) =>
        WithTypes(scene, BuilderOf(scene).Equals, change);

    /// <param name="Read">Null if the scene has no use for it.</param>
    private sealed record Number(Func<Scene, double?> Read, Func<Scene, double, Scene> Write);
}
