namespace Swarmwright;

/// <summary>One test of a rule's <c>when</c>. Ages are steps, and an agent's first step is at age 1.</summary>
[Phrase("a condition")]
public abstract record Condition
{
    private Condition()
    {
    }

    internal Percept? Sought => this switch
    {
        Sees sees => sees.What,
        Inside inside => new Percept(PerceptKind.Site, inside.Shape),
        _ => null,
    };

    /// <exception cref="FormatException">The text is no condition.</exception>
    public static Condition Parse(string text)
    {
        var words = new Words(text);
        return words.End<Condition>(words.Keyword("every", "at", "after", "until", "chance", "sees", "inside", "outside") switch
        {
            "every" => new Every(ReadSteps(words)),
            "at" => new At(ReadSteps(words)),
            "after" => new After(ReadSteps(words)),
            "until" => new Until(ReadSteps(words)),
            "chance" => new Chance(words.Probability()),
            "sees" => ReadSees(words),
            var side => new Inside(words.Take("site") ? words.OptionalName() : throw words.Expected("site"), side == "outside"),
        });
    }

    public sealed override string ToString() => this switch
    {
        Every every => $"every {Wording.Number(every.Steps)}",
        At at => $"at {Wording.Number(at.Age)}",
        After after => $"after {Wording.Number(after.Age)}",
        Until until => $"until {Wording.Number(until.Age)}",
        Chance chance => $"chance {Wording.Number(chance.Probability)}",
        Sees { Count: 1 } sees => $"sees {(sees.Fewer ? "no " : "")}{sees.What}",
        Sees sees => $"sees {(sees.Fewer ? "fewer than " : "")}{Wording.Number(sees.Count)} {sees.What}",
        Inside inside => $"{(inside.Outside ? "outside" : "inside")} {Sought}",
        _ => throw new System.Diagnostics.UnreachableException(),
    };

    private static int ReadSteps(Words words)
    {
        var steps = words.Count();
        words.Take("step", "steps");
        return steps;
    }

    private static Sees ReadSees(Words words)
    {
        var none = words.Take("no");
        var fewer = !none && words.Take("fewer");
        var least = !none && !fewer && words.Take("at");
        if (fewer || least)
        {
            words.Keyword(fewer ? "than" : "least");
        }

        var count = fewer || least || (!none && words.NumberIsNext) ? words.Count() : 1;
        return new Sees(Percept.Read(words), count, none || fewer);
    }

    [Usage("every 10", "Its age in steps is a multiple of 10.")]
    internal sealed record Every(int Steps) : Condition;

    [Usage("at 40", "Its age is exactly 40.")]
    internal sealed record At(int Age) : Condition;

    [Usage("after 40", "Its age is above 40.")]
    internal sealed record After(int Age) : Condition;

    [Usage("until 40", "Its age is at most 40.")]
    internal sealed record Until(int Age) : Condition;

    [Usage("chance 0.5", "Holds with this probability, drawn anew for each agent, step and rule.")]
    internal sealed record Chance(double Probability) : Condition;

    /// <param name="Fewer">Turns the test round: it holds while fewer than <paramref name="Count"/> are seen.</param>
    [Usage("sees agent", "It sees another agent. `sees agent B`: one of the type B.")]
    [Usage("sees element", "It sees the middle of an element. `sees rod`, `sees body`, `sees layer`: one of that kind.")]
    [Usage("sees template", "It sees a template. `sees template door`: one that was placed under that name.")]
    [Usage("sees site",
        "It sees the nearest point of a site shape, or one lies straight ahead within sight. `sees site roof`: that shape.")]
    [Usage("sees 3 agents", "It sees at least 3. A count works with everything that can be seen.")]
    [Usage("sees fewer than 3 bodies", "It sees at most 2.")]
    [Usage("sees no template", "It sees none.")]
    internal sealed record Sees(Percept What, int Count = 1, bool Fewer = false) : Condition;

    /// <param name="Shape">The name of a site shape. Null: any.</param>
    [Usage("inside site", "It is inside a site shape. `inside site room`: that shape.")]
    [Usage("outside site", "It is inside none.")]
    internal sealed record Inside(string? Shape = null, bool Outside = false) : Condition;
}
