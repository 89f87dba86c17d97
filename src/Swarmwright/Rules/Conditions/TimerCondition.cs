namespace Swarmwright;

/// <param name="Word"><c>every</c>, <c>at</c>, <c>after</c> or <c>until</c>.</param>
[CatalogEntries]
internal sealed record TimerCondition(string Word, int Steps) : Condition, ICondition
{
    public const string Repeating = "every";

    public static PhraseEntry<Condition> Entry => new(
        "every at after until",
        Read,
        ("every 10", "Its age in steps is a multiple of 10."),
        ("at 40", "Its age is exactly 40."),
        ("after 40", "Its age is above 40."),
        ("until 40", "Its age is at most 40."));

    internal override string Text => $"{Word} {Wording.Number(Steps)}";

    internal override Ages? Ages => Word switch
    {
        Repeating => new(0, int.MaxValue, Steps),
        "at" => new(Steps, Steps),
        "after" => new(Steps + 1L, int.MaxValue),
        _ => new(0, Steps),
    };

    public static TimerCondition Every(int steps) => new(Repeating, steps);

    public Test Compile(RuleScope scope)
    {
        var (world, ages) = (scope.World, Ages!.Value);
        return (in agent) => ages.Include(world.Step - agent.Born);
    }

    private static TimerCondition Read(Words words)
    {
        var timer = new TimerCondition(words.Keyword(Repeating, "at", "after", "until"), words.Count());
        words.Take("step", "steps");
        return timer;
    }
}
