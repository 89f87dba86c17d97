namespace Swarmwright;

/// <summary>What an agent looks for.</summary>
/// <param name="Name">A type of agent or of a trace's maker, a template's name or a site shape's name. Null: any.</param>
/// <param name="Strain">Only for what <see cref="CanBePiece"/>. Null: however it is loaded.</param>
/// <param name="ThinnerThan">Likewise. It is held against a diameter, or the longer side of a rod's section.</param>
internal readonly record struct Percept(PerceptKind Kind, string? Name = null, Strain? Strain = null, double? ThinnerThan = null)
{
    /// <summary>Words that may follow it, and that lead to a number.</summary>
    private static readonly string[] Clauses = ["within", "above", "below", "thinner", "by"];

    public bool IsElement => Kind is PerceptKind.Element or PerceptKind.Rod or PerceptKind.Body or PerceptKind.Layer && !IsPiece;

    public bool CanBePiece => Kind is PerceptKind.Trace or PerceptKind.Member or PerceptKind.Rod;

    /// <summary>Whether it is seen by the nearest point of its axis. A plain <c>rod</c> is seen by its middle.</summary>
    public bool IsPiece => Kind is PerceptKind.Trace or PerceptKind.Member || IsQualified;

    public bool IsQualified => Strain is not null || ThinnerThan is not null;

    public bool NeedsPeople => Kind is PerceptKind.Path or PerceptKind.Place;

    public bool NamesType => Name is not null && (IsPiece || Kind == PerceptKind.Agent);

    public override string ToString() => (Strain is { } strain ? $"{strain.Adjective} " : "")
        + Wording.SnakeCase(Kind.ToString()) + (Name is null ? "" : $" {Name}") + Strain?.Clause
        + (ThinnerThan is { } thickness ? $" thinner than {Wording.Number(thickness)}" : "");

    public Percept WithDistances(Func<double, double> change) =>
        ThinnerThan is { } thickness ? this with { ThinnerThan = change(thickness) } : this;

    /// <summary>Whether an element of this kind is what is looked for.</summary>
    public bool Matches(ElementKind kind) => Kind == PerceptKind.Element || Kind == PerceptKind.Rod + (int)kind;

    public static Percept Read(Words words)
    {
        Strain? strain = words.Take("strained") ? new(IsHigh: true) : words.Take("idle") ? new(IsHigh: false) : null;
        var plain = ReadPlain(words);
        if (!plain.CanBePiece)
        {
            return strain is null ? plain : throw words.Error($"only a member, a trace or a rod can be {strain.Value.Adjective}");
        }

        return plain with
        {
            Strain = strain?.ReadClause(words),
            ThinnerThan = words.Take("thinner") ? words.After("than").Distance() : null,
        };
    }

    private static Percept ReadPlain(Words words)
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
            : words.Take("path", "paths") ? new(PerceptKind.Path)
            : throw words.Expected("agent, element, rod, body, layer, trace, member, path, template or site");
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

    /// <summary>A point on the floor where the scene's people walk.</summary>
    Path,

    /// <summary>A place of the scene's people, or the way to one. It is walked to, and never seen.</summary>
    Place,
}
