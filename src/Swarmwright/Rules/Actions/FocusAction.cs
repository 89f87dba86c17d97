namespace Swarmwright;

/// <param name="On">Null: its type's own center again.</param>
[CatalogEntries]
internal sealed record FocusAction(Percept? On = null) : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "focus",
        Read,
        ("focus template",
            "Moves its center to the nearest one that it sees, if it sees any. Works with everything that `sees` does."),
        ("focus agent B", "Its center follows that agent, and stays where that agent ends."),
        ("focus center", "Goes back to its type's `center`."));

    internal override string Text => $"focus {On?.ToString() ?? "center"}";

    internal override Effects Effects => Effects.SetsFocus;

    internal override Percept? Sought => On;

    public Act Compile(RuleScope scope)
    {
        if (On is not { } what)
        {
            return (ref agent) => agent.Focus = Agent.OwnCenter;
        }

        var find = scope.Nearest(what);
        return (ref agent) =>
        {
            if (find(agent, out var position) is var id and >= 0)
            {
                (agent.Focus, agent.FocusPoint) = (what.Kind == PerceptKind.Agent ? id : Agent.FixedPoint, position);
            }
        };
    }

    internal override RuleAction WithSought(Percept sought) => new FocusAction(sought);

    private static FocusAction Read(Words words)
    {
        words.After("focus").Take("on");
        return new FocusAction(words.Take("center", "centre") ? null : Percept.Read(words));
    }
}
