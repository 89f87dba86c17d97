namespace Swarmwright;

/// <summary>What an agent looks for.</summary>
/// <param name="Name">A type of agent or of a trace's maker, a template's name or a site shape's name. Null: any.</param>
internal readonly record struct Percept(PerceptKind Kind, string? Name = null)
{
    /// <summary>Words that may follow it, each with a number.</summary>
    private static readonly string[] Clauses = ["within"];

    public bool IsElement => Kind is PerceptKind.Element or PerceptKind.Rod or PerceptKind.Body or PerceptKind.Layer;

    /// <summary>Whether it is seen by the nearest point of its axis.</summary>
    public bool IsPiece => Kind is PerceptKind.Trace or PerceptKind.Member;

    public bool NamesType => Name is not null && (IsPiece || Kind == PerceptKind.Agent);

    public override string ToString() => Wording.SnakeCase(Kind.ToString()) + (Name is null ? "" : $" {Name}");

    /// <summary>Whether an element of this kind is what is looked for.</summary>
    public bool Matches(ElementKind kind) => Kind == PerceptKind.Element || Kind == PerceptKind.Rod + (int)kind;

    public static Percept Read(Words words)
    {
        var element = words.Take("element", "elements");
        return words.Take("rod", "rods") ? new(PerceptKind.Rod)
            : words.Take("body", "bodies") ? new(PerceptKind.Body)
            : words.Take("layer", "layers") ? new(PerceptKind.Layer)
            : element ? new(PerceptKind.Element)
            : words.Take("agent", "agents") ? new(PerceptKind.Agent, words.OptionalName())
            : words.Take("template", "templates") ? new(PerceptKind.Template, words.OptionalName())
            : words.Take("site") ? new(PerceptKind.Site, words.NameBefore(Clauses))
            : words.Take("trace", "traces") ? new(PerceptKind.Trace, words.NameBefore(Clauses))
            : words.Take("member", "members") ? new(PerceptKind.Member, words.NameBefore(Clauses))
            : throw words.Expected("agent, element, rod, body, layer, trace, member, template or site");
    }
}

internal enum PerceptKind
{
    Agent,
    Element,
    Rod,
    Body,
    Layer,
    Template,
    Site,
    Trace,

    /// <summary>A piece of trace or a rod.</summary>
    Member,
}
