namespace Swarmwright;

/// <summary>The checks of a scene that involve more than one key.</summary>
internal sealed class SceneChecks
{
    private const int MaxRules = 10_000;

    private static readonly Fault NoAgents = new("the key 'agents' is missing, or needs at least one entry", "agents");

    private readonly Scene scene;
    private readonly Dictionary<string, int> types;

    private SceneChecks(Scene scene)
    {
        this.scene = scene;
        types = scene.IndexTypes();
    }

    public static Fault? FindFault(Scene scene)
    {
        if (scene.Agents.Sum(type => (long)type.Rules.Count) > MaxRules)
        {
            return new Fault($"all types together may have at most {Wording.Count(MaxRules)} rules", "agents");
        }

        if ((scene.Garden is not null ? GardenChecks.FindFault(scene) : scene.Agents.Count == 0 ? NoAgents : null) is { } fault)
        {
            return fault;
        }

        var checks = new SceneChecks(scene);
        return (scene.Graph is null ? null : GraphChecks.FindFault(scene, scene.Graph))
            ?? First(scene.Agents, checks.CheckType, type => type.Name)?.Under("agents")
            ?? checks.CheckGrammar()?.Under("grammar")
            ?? checks.CheckStart()?.Under("start")
            ?? First(scene.Site, CheckShape)?.Under("site")
            ?? CubeChecks.FindFault(scene)
            ?? First(scene.Attractors, CheckAttractor)?.Under("attractors");
    }

    public static string Undefined(string name, IEnumerable<string> defined) =>
        $"the agent {Wording.Quote(name)} is not defined under 'agents'; {Wording.Suggest(name, defined, "name there")}";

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
            : null;
    }

    private static Fault? CheckAttractor(Attractor attractor) =>
        attractor.Point is null == (attractor.Curve.Count == 0) ? new Fault("an attractor needs either a point or a curve")
        : attractor.Curve.Count == 1 ? new Fault("a curve needs two or more points", "curve")
        : attractor.Point is not null && attractor.Flow != 0 ? new Fault("applies only to a curve", "flow")
        : null;

    private Fault? CheckType(AgentType type) =>
        First(type.Toward, weights => CheckName(weights.Name), weights => weights.Name)?.Under("toward")
        ?? First(type.Rules, CheckRule)?.Under("rules");

    private Fault? CheckRule(Rule rule) =>
        First(rule.When, condition => CheckPercept(condition.Sought))?.Under("when")
        ?? First(rule.Do, action => CheckPercept(action.Sought) ?? CheckNames(action.Offspring))?.Under("do");

    private Fault? CheckPercept(Percept? percept) => percept switch
    {
        { Kind: PerceptKind.Agent, Name: { } name } => CheckName(name),
        { Kind: PerceptKind.Site, Name: { } name } when scene.Site.All(shape => shape.Name != name) =>
            new Fault($"no shape of the site has the name {Wording.Quote(name)}"),
        _ => null,
    };

    private Fault? CheckGrammar()
    {
        var totals = new Dictionary<string, double>();
        return First(scene.Grammar, rule =>
        {
            var total = totals[rule.From] = totals.GetValueOrDefault(rule.From) + rule.Probability;
            return CheckName(rule.From) ?? CheckNames(rule.To) ?? (total <= 1 + 1e-9 ? null : new Fault(
                $"the probabilities of the rules for {Wording.Quote(rule.From)} add up to {Wording.Number(Math.Round(total, 9))}, "
                + "which is more than 1; give each a share, as in 'A -> A A (0.3)'"));
        });
    }

    private Fault? CheckStart()
    {
        var total = 0L;
        return First(scene.Start, group =>
            CheckName(group.Agent)?.Under("agent") ?? ((total += group.Count) <= scene.Limits.Agents
            ? null
            : new Fault($"{Wording.Count(total)} agents are more than limits.agents ({Wording.Count(scene.Limits.Agents)})",
                "count")));
    }

    private Fault? CheckNames(IEnumerable<string> names) => names.Select(CheckName).FirstOrDefault(fault => fault is not null);

    private Fault? CheckName(string name) =>
        types.ContainsKey(name) ? null : new Fault(Undefined(name, scene.Agents.Select(type => type.Name)));
}
