using System.Diagnostics;

namespace Swarmwright;

/// <summary>One action of a rule's <c>do</c>.</summary>
[Phrase("an action")]
public abstract record RuleAction
{
    private RuleAction()
    {
    }

    /// <summary>After such an action the agent is gone, and does nothing more.</summary>
    internal bool EndsAgent => this is Become or Rewrite or Die;

    internal Percept? Sought => (this as Focus)?.On ?? (this as Remove)?.What;

    /// <summary>The types that it names to be made.</summary>
    internal IReadOnlyList<string> Offspring => (this as Spawn)?.Agents ?? (this as Become)?.Agents ?? [];

    /// <exception cref="FormatException">The text is no action.</exception>
    public static RuleAction Parse(string text)
    {
        var words = new Words(text);
        var verb = words.Keyword("build", "place", "extend", "focus", "spawn", "become", "rewrite", "die", "remove");
        if (verb is "place" or "extend")
        {
            words.Keyword(verb == "place" ? "template" : "trace");
        }

        return words.End<RuleAction>(verb switch
        {
            "build" => new Build(
                Enum.Parse<ElementKind>(words.Keyword("rod", "body", "layer"), ignoreCase: true),
                !words.Take("aligned") && words.Take("oriented")),
            "place" => new PlaceTemplate(words.OptionalName()),
            "extend" => new ExtendTrace(),
            "focus" => ReadFocus(words),
            "spawn" => new Spawn(words.Names()),
            "become" => new Become(words.Names()),
            "rewrite" => new Rewrite(),
            "die" => new Die(),
            "remove" => Percept.Read(words) is var what && (what.IsElement || what.Kind == PerceptKind.Template)
                ? new Remove(what)
                : throw new FormatException($"in {Wording.Quote(text)}, only elements and templates can be removed"),
            _ => throw new UnreachableException(),
        });
    }

    public sealed override string ToString() => this switch
    {
        Build build => $"build {Wording.SnakeCase(build.Kind.ToString())}{(build.Oriented ? " oriented" : "")}",
        PlaceTemplate place => $"place {new Percept(PerceptKind.Template, place.Name)}",
        ExtendTrace => "extend trace",
        Focus focus => $"focus {focus.On?.ToString() ?? "center"}",
        Spawn spawn => $"spawn {string.Join(' ', spawn.Agents)}",
        Become become => $"become {string.Join(' ', become.Agents)}",
        Rewrite => "rewrite",
        Remove remove => $"remove {remove.What}",
        Die => "die",
        _ => throw new UnreachableException(),
    };

    /// <summary>The same with other names for its <see cref="Offspring"/>.</summary>
    internal RuleAction WithOffspring(IEnumerable<string> names) =>
        this switch { Spawn => new Spawn([.. names]), Become => new Become([.. names]), _ => this };

    private static Focus ReadFocus(Words words)
    {
        words.Take("on");
        return new Focus(words.Take("center", "centre") ? null : Percept.Read(words));
    }

    [Usage("build body", "Builds a `rod`, `body` or `layer` where it is, aligned to the axes.")]
    [Usage("build rod oriented", "Builds it turned so that its length lies along the flight and its width is level.")]
    internal sealed record Build(ElementKind Kind, bool Oriented = false) : RuleAction;

    [Usage("place template", "Leaves a signal that is seen for `template_life` steps. `place template door` names it.")]
    internal sealed record PlaceTemplate(string? Name = null) : RuleAction;

    [Usage("extend trace", "Extends its trace to where it is. `trace_every: 10` is a first rule that does this `every 10`.")]
    internal sealed record ExtendTrace : RuleAction;

    /// <param name="On">Null: its type's own center again.</param>
    [Usage("focus template",
        "Moves its center to the nearest one that it sees, if it sees any. Works with everything that `sees` does.")]
    [Usage("focus agent B", "Its center follows that agent, and stays where that agent ends.")]
    [Usage("focus center", "Goes back to its type's `center`.")]
    internal sealed record Focus(Percept? On = null) : RuleAction;

    [Usage("spawn A B", "Makes these agents where it is, and lives on.")]
    internal sealed record Spawn(IReadOnlyList<string> Agents) : RuleAction;

    [Usage("become A B", "Is replaced by these agents.")]
    internal sealed record Become(IReadOnlyList<string> Agents) : RuleAction;

    [Usage("rewrite", "Is replaced as the `grammar` says. `rewrite_every: 166` is a last rule that does this `every 166`.")]
    internal sealed record Rewrite : RuleAction;

    [Usage("die", "Is removed.")]
    internal sealed record Die : RuleAction;

    [Usage("remove element", "Takes away the nearest `element`, `rod`, `body`, `layer` or `template` that it sees.")]
    internal sealed record Remove(Percept What) : RuleAction;
}
