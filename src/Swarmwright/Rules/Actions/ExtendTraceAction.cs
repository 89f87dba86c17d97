namespace Swarmwright;

[CatalogEntries]
internal sealed record ExtendTraceAction : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "extend",
        words => words.After("extend").After("trace").End(new ExtendTraceAction()),
        ("extend trace", "Extends its trace to where it is. `trace_every: 10` is a first rule that does this `every 10`."));

    internal override string Text => "extend trace";

    internal override Effects Effects => Effects.ExtendsTrace;

    public Act Compile(RuleScope scope)
    {
        scope.Swarm.Actions.NoteTracing(scope.Type);
        return scope.Swarm.Actions.ExtendTrace;
    }
}
