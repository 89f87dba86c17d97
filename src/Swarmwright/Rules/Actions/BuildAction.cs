namespace Swarmwright;

[CatalogEntries]
internal sealed record BuildAction(ElementKind Kind, bool Oriented = false) : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "build",
        words => new BuildAction(
            Enum.Parse<ElementKind>(words.After("build").Keyword("rod", "body", "layer"), ignoreCase: true),
            !words.Take("aligned") && words.Take("oriented")),
        ("build body", "Builds a `rod`, `body` or `layer` where it is, aligned to the axes."),
        ("build rod oriented", "Builds it turned so that its length lies along the flight and its width is level."));

    internal override string Text => $"build {Leaves}{(Oriented ? " oriented" : "")}";

    internal override Effects Effects => Effects.BuildsElement;

    internal override Percept? Leaves => new(PerceptKind.Rod + (int)Kind);

    public Act Compile(RuleScope scope) => (ref agent) => scope.Swarm.Actions.Build(ref agent, Kind, Oriented, scope.Rule);
}
