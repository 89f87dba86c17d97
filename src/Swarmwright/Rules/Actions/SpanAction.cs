namespace Swarmwright;

/// <param name="Shape">The name of the site shape in which it must lie. Null: anywhere.</param>
[CatalogEntries]
internal sealed record SpanAction(bool IsRamp, string? Shape) : RuleAction, IAction
{
    /// <summary>By this share of its width a flight reaches into its landings, so that a turn opens no slit.</summary>
    private const float Overlap = 0.1f;

    public static PhraseEntry<RuleAction> Entry => new(
        "span",
        words => words.End(new SpanAction(
            words.After("span").Keyword("member", "ramp") == "ramp",
            words.Take("in") ? words.Name("the name of a site shape") : null)),
        ("span member", "Builds a straight piece of trace back to where it was before its first `follow` of this step."),
        ("span ramp",
            "Builds a sloping layer there instead, and a square landing where it is. `layer_size` gives the width of the ramp, "
            + "and its length is the side of the landing."),
        ("span member in massing", "Builds only if both ends and the middle are inside that site shape."));

    internal override string Text => $"span {(IsRamp ? "ramp" : "member")}{(Shape is null ? "" : $" in {Shape}")}";

    internal override Effects Effects => IsRamp ? Effects.BuildsElement : Effects.ExtendsTrace;

    internal override Percept? Leaves => IsRamp ? new(PerceptKind.Layer) : null;

    internal override Percept? Sought => Shape is null ? null : new(PerceptKind.Site, Shape);

    public Act Compile(RuleScope scope)
    {
        var massing = Shape is null ? null : scope.World.Outlines.Named(Shape);
        return (ref agent) =>
        {
            var end = scope.Swarm.PositionOf(agent);
            if (scope.World.Outlines.DepartureOf(agent) is not { } start || start == end
                || (massing is not null && !Array.TrueForAll([start, (start + end) / 2, end], massing.Contains)))
            {
                return;
            }

            if (IsRamp)
            {
                BuildRamp(scope, ref agent, start, end);
            }
            else
            {
                scope.Swarm.Actions.Connect(ref agent, start);
            }
        };
    }

    private static void BuildRamp(RuleScope scope, ref Agent agent, Vector3 start, Vector3 end)
    {
        var (actions, size) = (scope.Swarm.Actions, scope.World.Types[agent.Type].LayerSize);
        var level = (end - start) with { Y = 0 };
        if (Portable.Length(level) > size.Z)
        {
            var flight = end - start - Portable.Unit(level) * size.Z;
            actions.Build(
                ref agent, ElementKind.Layer, (start + end) / 2, AgentActions.Facing(flight),
                size with { Z = Portable.Length(flight) + 2 * Overlap * size.X }, scope.Rule);
        }

        actions.Build(ref agent, ElementKind.Layer, end, AgentActions.Facing(level), size with { X = size.Z }, scope.Rule);
    }
}
