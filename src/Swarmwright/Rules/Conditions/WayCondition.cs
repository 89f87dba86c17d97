namespace Swarmwright;

/// <param name="Word">Its first word.</param>
/// <param name="Place">For <c>reached</c>. Null: any.</param>
[CatalogEntries]
internal sealed record WayCondition(string Word, string? Place = null) : Condition, ICondition
{
    public static PhraseEntry<Condition> Entry => new(
        "blocked lacks reached",
        Read,
        ("blocked", "Something that was built is in the next square of the way that it walks. See people.md."),
        ("lacks floor", "The next square of its way has no floor, steps or ramp."),
        ("reached", "It has walked to the end of its way. `reached gate`: of its way to that place."));

    internal override string Text => Word == "lacks" ? "lacks floor" : $"{Word} {Place}".TrimEnd();

    internal override Percept? Sought => new(PerceptKind.Place, Place);

    public Test Compile(RuleScope scope)
    {
        var ways = scope.World.PrepareWays();
        return Word == "blocked" ? ways.IsBlocked
            : Word == "lacks" ? ways.LacksFloor
            : (in agent) => ways.HasReached(agent, Place);
    }

    private static WayCondition Read(Words words)
    {
        var word = words.Keyword("blocked", "lacks", "reached");
        if (word == "lacks")
        {
            words.Keyword("floor");
        }

        return new WayCondition(word, word == "reached" ? words.OptionalName() : null);
    }
}
