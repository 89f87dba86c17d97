namespace Swarmwright;

[CatalogEntries]
internal sealed record RemoveAction(Percept What) : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "remove",
        words =>
            Percept.Read(words.After("remove")) is { Kind: not (PerceptKind.Agent or PerceptKind.Site or PerceptKind.Path) } what
            ? new RemoveAction(what)
            : throw words.Error("only elements, pieces of trace and templates can be removed"),
        ("remove element", "Takes away the nearest `element`, `rod`, `body`, `layer` or `template` that it sees."),
        ("remove idle member", "Takes away the nearest such `member`, `trace` or `rod`."));

    internal override string Text => $"remove {What}";

    internal override Percept? Sought => What;

    public Act Compile(RuleScope scope) => scope.WithNearest(
        What,
        What.IsPiece ? new Remodeler(scope.Swarm).Remove
        : What.IsElement ? element => scope.World.Construction.Remove(element, scope.World.Step)
        : scope.World.Templates.Remove);

    internal override RuleAction WithSought(Percept sought) => new RemoveAction(sought);
}
