namespace Swarmwright.Tests;

/// <summary>Builds a structure by hand, in the scene's space with Y up.</summary>
internal sealed class Sketch(PrintSettings? settings = null, params AgentType[] types)
{
    private readonly List<TraceNode> nodes = [];
    private readonly List<Element> elements = [];

    public IReadOnlyList<SiteShape> Site { get; init; } = [];

    public Structure Structure => new(Scene) { Nodes = nodes, Elements = elements };

    /// <summary>With a scale, its units are millimeters.</summary>
    private Scene Scene => new()
    {
        Seed = 1,
        Steps = 100,
        Units = settings?.Scale is null ? null : LengthUnit.Mm,
        Agents = types.Length > 0 ? types : [new AgentType()],
        Site = Site,
        Print = settings ?? new(),
    };

    public static Vector3 Within(Random random, float reach) =>
        (new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) * 2 - Vector3.One) * reach;

    public Sketch Box(Vector3 center, Vector3 size, Quaternion? rotation = null, int type = 0, int step = 1)
    {
        elements.Add(new Element(ElementKind.Body, center, rotation ?? Quaternion.Identity, size, type, 0, 0, step));
        return this;
    }

    public Sketch Trace(float radius, params Vector3[] points)
    {
        foreach (var (index, point) in points.Index())
        {
            nodes.Add(new TraceNode(index == 0 ? -1 : nodes.Count - 1, point, radius, 0, 0, 1));
        }

        return this;
    }

    /// <summary>A tree whose tips wander, taper, and fork every <paramref name="forkEvery"/> segments of length 1.</summary>
    public Sketch Tree(Random random, int segments, int forkEvery, float radius, int type = 0)
    {
        var tips = new Queue<(int Node, Vector3 Heading, int Age)>([(nodes.Count, Vector3.UnitY, 0)]);
        nodes.Add(new TraceNode(-1, Vector3.Zero, radius, type, 0, 1));
        for (var i = 0; i < segments; i++)
        {
            var (parent, heading, age) = tips.Dequeue();
            heading = Vector3.Normalize(heading + Within(random, age % forkEvery == 0 && age > 0 ? 0.7f : 0.2f));
            nodes.Add(new TraceNode(parent, nodes[parent].Position + heading, nodes[parent].Radius * 0.985f, type, 0, age + 1));
            for (var child = (age + 1) % forkEvery == 0 ? 2 : 1; child > 0; child--)
            {
                tips.Enqueue((nodes.Count - 1, heading, age + 1));
            }
        }

        return this;
    }

    /// <summary>Boxes of random sizes up to <paramref name="largest"/>, turned every way.</summary>
    public Sketch Rubble(Random random, int count, float reach, float largest, int type = 0)
    {
        for (var i = 0; i < count; i++)
        {
            var turn = Within(random, MathF.PI);
            Box(Within(random, reach), Vector3.Abs(Within(random, largest)),
                Quaternion.CreateFromYawPitchRoll(turn.X, turn.Y, turn.Z), type);
        }

        return this;
    }
}
