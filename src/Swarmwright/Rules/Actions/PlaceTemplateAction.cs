namespace Swarmwright;

[CatalogEntries]
internal sealed record PlaceTemplateAction(string? Name = null) : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "place",
        words => new PlaceTemplateAction(words.After("place").After("template").OptionalName()),
        ("place template", "Leaves a signal that is seen for `template_life` steps. `place template door` names it."));

    internal override string Text => $"place {Leaves}";

    internal override Percept? Leaves => new(PerceptKind.Template, Name);

    public Act Compile(RuleScope scope) => (ref agent) => scope.Swarm.Actions.PlaceTemplate(agent, Name);
}
