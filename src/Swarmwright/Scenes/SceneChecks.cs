namespace Swarmwright;

/// <summary>The checks of a scene that involve more than one key.</summary>
internal sealed class SceneChecks
{
    public const string ScaleNeedsUnits = "a scale needs to know how large the scene is; give it `units`, such as `units: m`";

    private const int MaxRules = 10_000, MaxValues = 64;

    private static readonly Fault NoAgents = new("the key 'agents' is missing, or needs at least one entry", "agents");

    private readonly Scene scene;
    private readonly NameChecks names;

    private SceneChecks(Scene scene)
    {
        this.scene = scene;
        names = new NameChecks(scene);
    }

    public static Fault? FindFault(Scene scene)
    {
        if (scene.Agents.Sum(type => (long)type.Rules.Count) > MaxRules)
        {
            return new Fault($"all types together may have at most {Wording.Count(MaxRules)} rules", "agents");
        }

        if (scene is { Print.Scale: not null, Units: null })
        {
            return new Fault(ScaleNeedsUnits, "print", "scale");
        }

        if ((scene.Garden is not null ? GardenChecks.FindFault(scene) : scene.Agents.Count == 0 ? NoAgents : null) is { } fault)
        {
            return fault;
        }

        var checks = new SceneChecks(scene);
        if (checks.names.Values.Length > MaxValues)
        {
            string[] place = scene.Graph is null ? ["agents"] : ["graph", "genotypes"];
            return new Fault($"all types together may have at most {MaxValues} names of values", place);
        }

        return First(scene.Agents, checks.CheckType, type => type.Name)?.Under("agents")
            ?? (scene.Graph is null ? null : GraphChecks.FindFault(scene, scene.Graph))
            ?? checks.CheckGrammar()?.Under("grammar")
            ?? checks.CheckStart()?.Under("start")
            ?? First(scene.Site, shape => CheckShape(shape) ?? checks.CheckFill(shape)?.Under("fill"))?.Under("site")
            ?? CubeChecks.FindFault(scene)
            ?? (scene.Frame is null ? null : FrameChecks.FindFault(scene, scene.Frame))?.Under("frame")
            ?? SunChecks.FindFault(scene)
            ?? scene.Print.FindFault(scene)?.Under("print")
            ?? scene.Picture.FindFault(scene)?.Under("picture")
            ?? scene.Drawing?.FindFault(scene)?.Under("drawing")
            ?? (scene.People is null ? null : PeopleChecks.FindFault(scene, scene.People))?.Under("people")
            ?? First(scene.Attractors, CheckAttractor)?.Under("attractors");
    }

    public static Fault? First<T>(IReadOnlyList<T> items, Func<T, Fault?> check, Func<T, string>? name = null)
    {
        for (var i = 0; i < items.Count; i++)
        {
            if (check(items[i]) is { } fault)
            {
                return fault.Under(name?.Invoke(items[i]) ?? Wording.Number(i));
            }
        }

        return null;
    }

    public static Fault? CheckShape(SiteShape shape)
    {
        var given = new object?[] { shape.Box, shape.Sphere, shape.Ground, shape.Mesh }.Count(form => form is not null);
        var meshOnly = shape.Up is not null ? "up" : shape.Fit is not null ? "fit" : shape.Scale != 1 ? "scale" : null;
        return given != 1 ? new Fault($"a shape needs exactly one of box, sphere, ground and mesh, but has {given}")
            : shape.Mesh is null && meshOnly is not null ? new Fault("applies only to a mesh", meshOnly)
            : shape.Fit is not null && shape.Scale != 1 ? new Fault("give either fit or scale", "scale")
            : shape.Ground is not null && shape.At != Vector3.Zero ? new Fault("a ground is placed by its height alone", "at")
            : shape.Mesh is null ? Form.Of(typeof(Vector3)).Check(shape.At, new KeyAttribute("at"))?.Under("at")
            : null;
    }

    private static Fault? CheckAttractor(Attractor attractor) =>
        attractor.Point is null == (attractor.Curve.Count == 0) ? new Fault("an attractor needs either a point or a curve")
        : attractor.Curve.Count == 1 ? new Fault("a curve needs two or more points", "curve")
        : attractor.Point is not null && attractor.Flow != 0 ? new Fault("applies only to a curve", "flow")
        : null;

    public static Fault? CheckData(IReadOnlyList<Datum> data) =>
        data.CountBy(datum => datum.Name).FirstOrDefault(count => count.Value > 1).Key is { } repeated
            ? new Fault($"the value {Wording.Quote(repeated)} is repeated", "data")
            : null;

    private Fault? CheckFill(SiteShape shape) => shape.Fill is null ? null
        : scene.Cubes is not null || scene.Garden is not null ? new Fault("works only with swarm grammars and graph grammars")
        : shape.Ground is not null ? new Fault("a ground has no end, and cannot be filled")
        : PeopleChecks.IsSolid(shape)
            ? new Fault("its bodies take the shape's place, so give it `as: landmark` or `as: container`")
        : names.CheckType(shape.Fill);

    private Fault? CheckType(AgentType type) =>
        First(type.Toward, weights => names.CheckType(weights.Name), weights => weights.Name)?.Under("toward")
        ?? CheckUrges(type) ?? CheckData(type.Data) ?? First(type.Rules, CheckRule)?.Under("rules");

    /// <summary>A file's urges are checked as they are read. These are for a type that was made in code.</summary>
    private Fault? CheckUrges(AgentType type) => type.Urges is null ? new Fault("is null", "urges") : First(
        [.. type.Urges],
        urge => SceneDocument.UrgeNamed(urge.Key, scene.Catalog)?.Field is { } field
            ? field.Form.Check(urge.Value, field.Key)
            : new Fault("the scene's catalog has no such urge"),
        urge => urge.Key);

    private Fault? CheckRule(Rule rule) =>
        First(rule.When, names.Check)?.Under("when") ?? First(rule.Do, names.Check)?.Under("do");

    private Fault? CheckGrammar()
    {
        var totals = new Dictionary<string, double>();
        return First(scene.Grammar, rule =>
        {
            var total = totals[rule.From] = totals.GetValueOrDefault(rule.From) + rule.Probability;
            return names.CheckType(rule.From) ?? names.CheckTypes(rule.To) ?? (total <= 1 + 1e-9 ? null : new Fault(
                $"the probabilities of the rules for {Wording.Quote(rule.From)} "
                + $"add up to {Wording.Number(Math.Round(total, 9))}, "
                + "which is more than 1; give each a share, as in 'A -> A A (0.3)'"));
        });
    }

    private Fault? CheckStart()
    {
        var total = 0L;
        return First(scene.Start, group =>
            names.CheckType(group.Agent)?.Under("agent") ?? ((total += group.Count) <= scene.Limits.Agents
            ? null
            : new Fault($"{Wording.Count(total)} agents are more than limits.agents ({Wording.Count(scene.Limits.Agents)})",
                "count")));
    }
}
