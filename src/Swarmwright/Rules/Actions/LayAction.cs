namespace Swarmwright;

/// <param name="Depth">Null: to the middle.</param>
/// <param name="Headroom">Null: it has no openings.</param>
[CatalogEntries]
internal sealed record LayAction(string Shape, Amount? Depth, Amount? Headroom) : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "lay",
        words => words.End(new LayAction(
            words.After("lay").After("floor").After("in").Name("the name of a site shape"),
            words.Take("depth") ? Amount.Read(words) : null,
            words.Take("headroom") ? Amount.Read(words) : null)),
        ("lay floor in massing",
            "Fills that site shape at its own height with level layers, from its own inset to the middle. They are turned with "
            + "the outline, and made of tiles of about `layer_size`."),
        ("lay floor in massing depth 7 headroom 2.2",
            "Reaches only 7 inward, and leaves an opening over each layer that would have less than 2.2 clear above it."));

    internal override string Text => $"lay floor in {Shape}"
        + (Depth is { } depth ? $" depth {depth}" : "") + (Headroom is { } headroom ? $" headroom {headroom}" : "");

    internal override Effects Effects => Effects.BuildsElement;

    internal override Percept? Leaves => new(PerceptKind.Layer);

    internal override Percept? Sought => new(PerceptKind.Site, Shape);

    internal override IEnumerable<Amount> Amounts => new[] { Depth, Headroom }.OfType<Amount>();

    public Act Compile(RuleScope scope)
    {
        var (world, massing) = (scope.World, scope.World.Outlines.Named(Shape));
        var (depth, headroom) = (Depth is { } deep ? scope.Read(deep) : null, Headroom is { } high ? scope.Read(high) : null);
        return (ref agent) =>
        {
            var place = scope.Swarm.PositionOf(agent);
            if (massing.At(place.Y) is not { } outline)
            {
                return;
            }

            var plate = new FloorPlate(outline, place, world.Types[agent.Type].LayerSize, (float?)depth?.Invoke(agent));
            if (headroom is not null)
            {
                plate.OpenOver(world.Construction, (float)headroom(agent));
            }

            world.Perception.Charge(plate.Work);
            var rotation = AgentActions.Facing(outline.Across);
            foreach (var (middle, size) in plate.TakeRectangles())
            {
                scope.Swarm.Actions.Build(ref agent, ElementKind.Layer, middle, rotation, size, scope.Rule);
            }
        };
    }

    internal override RuleAction WithDistances(Func<double, double> change) =>
        this with { Depth = Depth?.WithDistance(change), Headroom = Headroom?.WithDistance(change) };
}
