namespace Swarmwright;

/// <param name="By">A share of the thickness. Null: <see cref="UsualShare"/>.</param>
[CatalogEntries]
internal sealed record ResizeAction(Percept What, bool Thickens, double? By) : RuleAction, IAction
{
    private const double UsualShare = 0.2;

    public static PhraseEntry<RuleAction> Entry => new(
        "thicken thin",
        Read,
        ("thicken strained member", "Makes the nearest such `member`, `trace` or `rod` that it sees a fifth thicker."),
        ("thin idle trace by 0.1", "Makes it thinner, here by a tenth. `by` works with `thicken` too."));

    internal override string Text =>
        $"{(Thickens ? "thicken" : "thin")} {What}{(By is { } share ? $" by {Wording.Number(share)}" : "")}";

    internal override Percept? Sought => What;

    public Act Compile(RuleScope scope)
    {
        var (swarm, remodeler) = (scope.Swarm, new Remodeler(scope.Swarm));
        var (find, factor) = (scope.NearestPiece(What), (float)(1 + (Thickens ? 1 : -1) * (By ?? UsualShare)));
        return (ref agent) =>
        {
            if (find(agent, out _) is >= 0 and var id && remodeler.Resize(id, factor))
            {
                swarm.Actions.Spend(ref agent, swarm.World.Types[agent.Type].BuildCost);
            }
        };
    }

    internal override RuleAction WithSought(Percept sought) => this with { What = sought };

    private static ResizeAction Read(Words words)
    {
        var thickens = words.Keyword("thicken", "thin") == "thicken";
        return Percept.Read(words) is { CanBePiece: true } what
            ? new(what, thickens, words.Take("by") ? words.Number("a share from 0 to 1", share => share is >= 0 and <= 1) : null)
            : throw words.Error("only a member, a trace or a rod can change its thickness");
    }
}
