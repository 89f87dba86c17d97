namespace Swarmwright;

/// <summary>What an agent looks for.</summary>
/// <param name="Name">A type of agent, a template's name or a site shape's name. Null: any.</param>
internal readonly record struct Percept(PerceptKind Kind, string? Name = null)
{
    public bool IsElement => Kind is PerceptKind.Element or PerceptKind.Rod or PerceptKind.Body or PerceptKind.Layer;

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
            : words.Take("site") ? new(PerceptKind.Site, words.OptionalName())
            : throw words.Expected("agent, element, rod, body, layer, template or site");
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
}
