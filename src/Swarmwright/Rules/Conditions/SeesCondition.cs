namespace Swarmwright;

/// <param name="Fewer">Turns the test round: it holds while fewer than <paramref name="Count"/> are seen.</param>
[CatalogEntries]
internal sealed record SeesCondition(Percept What, int Count = 1, bool Fewer = false) : Condition, ICondition
{
    public static PhraseEntry<Condition> Entry => new(
        "sees",
        words => Read(words.After("sees")),
        ("sees agent", "It sees another agent. `sees agent B`: one of the type B."),
        ("sees element", "It sees the middle of an element. `sees rod`, `sees body`, `sees layer`: one of that kind."),
        ("sees trace",
            "It sees the nearest point of a piece of trace, other than the way it came. `sees trace B`: one that a B built."),
        ("sees member", "It sees the nearest point of a piece of trace or of a rod. `sees member B`: one that a B built."),
        ("sees strained member",
            "One whose utilization was above 1 when the `frame` was last solved. `sees strained trace B above 0.8`: above that."),
        ("sees idle member", "One whose utilization was below 0.1. `sees idle rod below 0.3`: below that."),
        ("sees member thinner than 2", "One of a smaller diameter or side. It can follow any `member`, `trace` or `rod`."),
        ("sees path", "It sees a point on the floor where the scene's `people` walk. Such points are a stride apart."),
        ("sees template", "It sees a template. `sees template door`: one that was placed under that name."),
        ("sees site",
            "It sees the nearest point of a site shape, or one lies straight ahead within sight. `sees site roof`: that shape."),
        ("sees 3 agents", "It sees at least 3. A count works with everything that can be seen."),
        ("sees fewer than 3 bodies", "It sees at most 2."),
        ("sees no template", "It sees none."));

    internal override string Text => Count == 1
        ? $"sees {(Fewer ? "no " : "")}{What}"
        : $"sees {(Fewer ? "fewer than " : "")}{Wording.Number(Count)} {What}";

    internal override Percept? Sought => What;

    internal override bool NeedsSought => !Fewer;

    public Test Compile(RuleScope scope)
    {
        var seesEnough = scope.SeesAtLeast(What, Count);
        return Fewer ? (in agent) => !seesEnough(agent) : seesEnough;
    }

    /// <summary>The term r_t counts the templates that made a rule fire.</summary>
    public Act? CompileWhenFired(RuleScope scope) =>
        What.Kind == PerceptKind.Template && !Fewer ? scope.WithNearest(What, scope.World.Templates.NoteTriggered) : null;

    internal override Condition WithSought(Percept sought) => this with { What = sought };

    private static SeesCondition Read(Words words)
    {
        var none = words.Take("no");
        var fewer = !none && words.Take("fewer");
        var least = !none && !fewer && words.Take("at");
        if (fewer || least)
        {
            words.Keyword(fewer ? "than" : "least");
        }

        var count = fewer || least || (!none && words.NumberIsNext) ? words.Count() : 1;
        return new SeesCondition(Percept.Read(words), count, none || fewer);
    }
}
