namespace Swarmwright.Formats;

/// <summary>
/// Collects the parts of a painting. Each color is a type of agent, so every writer, and the studio, shows a painting as it shows
/// any structure, and a model gets an object or a layer for each band.
/// </summary>
internal sealed class PaintedParts
{
    private const int RoundEdges = 12;

    private readonly List<AgentType> types = [];
    private readonly Dictionary<(string, Rgb), int> known = [];

    public List<TraceNode> Nodes { get; } = [];

    public List<Element> Elements { get; } = [];

    /// <summary>Shown pale, and never in front of the rest.</summary>
    public List<Element> Ghosts { get; } = [];

    public IReadOnlyList<AgentType> Types => types;

    public int TypeOf(string name, Rgb color)
    {
        if (known.TryAdd((name, color), types.Count))
        {
            types.Add(new AgentType { Name = name, Color = color, Edges = RoundEdges, Straight = true });
        }

        return known[(name, color)];
    }

    public int TypeOf(ColorScale scale, int band) => TypeOf(scale.NameOf(band), scale.ColorOf(band));

    /// <summary>For a part in its own color. A color that changes with age does so in a few stages.</summary>
    public int TypeOf(Structure structure, int type, int step) => TypeOf(
        structure.Types[type].Name, structure.ColorOf(type, step - step % Math.Max(structure.SeasonOf(type).Steps / 16, 1)));

    /// <param name="points">Each has the type of the piece that ends at it.</param>
    /// <param name="owner">What a click on it leads to, such as a member's id. It takes the place of the agent.</param>
    public void AddTrace(IEnumerable<(Vector3 At, float Radius, int Type)> points, int owner = -1)
    {
        var parent = -1;
        foreach (var (at, radius, type) in points)
        {
            Nodes.Add(new TraceNode(parent, at, radius, type, owner, step: 0));
            parent = Nodes.Count - 1;
        }
    }

    /// <param name="typeOf">From a part's own type and step.</param>
    public void AddAll(Structure structure, Func<int, int, int> typeOf)
    {
        var first = Nodes.Count;
        Nodes.AddRange(structure.Nodes.Select(node => new TraceNode(
            node.Parent < 0 ? -1 : first + node.Parent, node.Position, node.Radius, typeOf(node.Type, node.Step), -1, step: 0)));
        Elements.AddRange(structure.Elements.Select(element => Retyped(element, typeOf(element.Type, element.Step))));
    }

    public static Element Retyped(Element element, int type) => element with { Type = type, Agent = -1, Step = 0 };

    public void AddBall(Vector3 at, float radius, int type) => AddTrace([(at, radius, type), (at, radius, type)]);

    public static Element Box(Vector3 at, Quaternion rotation, Vector3 size, int type) =>
        new(ElementKind.Body, at, rotation, size, type, agent: -1, rule: -1, step: 0);

    /// <summary>A box that stands for a round piece, since only boxes can be pale.</summary>
    public static Element Bar(Vector3 from, Vector3 to, float radius, int type)
    {
        var span = to - from;
        return Box(
            from + span / 2, Turn(Vector3.UnitY, (span.Y < 0 ? -span : span).Or(Vector3.UnitY)),
            new Vector3(1.5f * radius, span.Length(), 1.5f * radius), type);
    }

    /// <summary>The least rotation from one unit vector to another.</summary>
    public static Quaternion Turn(Vector3 from, Vector3 to) =>
        Quaternion.Normalize(new Quaternion(Vector3.Cross(from, to), 1.000001f + Vector3.Dot(from, to)));
}
