namespace Swarmwright;

/// <param name="Shape">The name of a site shape. Null: any.</param>
[CatalogEntries]
internal sealed record InsideCondition(string? Shape = null, bool Outside = false) : Condition, ICondition
{
    public static PhraseEntry<Condition> Entry => new(
        "inside outside",
        words => new InsideCondition(
            Outside: words.Keyword("inside", "outside") == "outside", Shape: words.After("site").OptionalName()),
        ("inside site", "It is inside a site shape. `inside site room`: that shape."),
        ("outside site", "It is inside none."));

    internal override string Text => $"{(Outside ? "outside" : "inside")} {Sought}";

    internal override Percept? Sought => new(PerceptKind.Site, Shape);

    internal override bool NeedsSought => !Outside;

    public Test Compile(RuleScope scope) =>
        (in agent) => scope.World.Site.Contains(Shape, scope.Swarm.ViewOf(agent).Position) != Outside;
}
