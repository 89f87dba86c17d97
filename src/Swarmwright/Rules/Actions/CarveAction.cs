namespace Swarmwright;

/// <param name="Width">Null: that of a way.</param>
/// <param name="Height">Null: a person's headroom.</param>
[CatalogEntries]
internal sealed record CarveAction(double? Width, double? Height) : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "carve",
        words => new CarveAction(Length(words.After("carve"), "width"), Length(words, "height")),
        ("carve", "Removes the elements and pieces of trace that block the next square of its way. Paving stays."),
        ("carve width 4.5 height 3",
            "Clears so much around that square, or with no way ahead, around itself. Either is enough."));

    internal override string Text => "carve" + (Width is { } width ? $" width {Wording.Number(width)}" : "")
        + (Height is { } height ? $" height {Wording.Number(height)}" : "");

    internal override Effects Effects => Effects.Carves;

    internal override Percept? Sought => new(PerceptKind.Place);

    public Act Compile(RuleScope scope)
    {
        var ways = scope.World.PrepareWays();
        return (ref agent) => ways.Carve(scope.Swarm, ref agent, Width, Height);
    }

    private static double? Length(Words words, string keyword) =>
        words.Take(keyword) ? words.Number("a length above 0", length => length is > 0 and <= KeyAttribute.Largest) : null;
}
