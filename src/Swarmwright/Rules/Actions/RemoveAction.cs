namespace Swarmwright;

[CatalogEntries]
internal sealed record RemoveAction(Percept What) : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "remove",
        words => Percept.Read(words.After("remove")) is var what && (what.IsElement || what.Kind == PerceptKind.Template)
            ? new RemoveAction(what)
            : throw words.Error("only elements and templates can be removed"),
        ("remove element", "Takes away the nearest `element`, `rod`, `body`, `layer` or `template` that it sees."));

    internal override string Text => $"remove {What}";

    internal override Percept? Sought => What;

    public Act Compile(RuleScope scope) => scope.WithNearest(
        What,
        What.IsElement ? element => scope.World.Construction.Remove(element, scope.World.Step) : scope.World.Templates.Remove);
}
