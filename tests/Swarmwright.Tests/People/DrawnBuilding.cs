namespace Swarmwright.Tests;

/// <summary>A structure in meters that is drawn box by box, and can be turned and moved against the walkers' grid.</summary>
internal sealed class DrawnBuilding(float turn = 0, Vector3 shift = default)
{
    private readonly Quaternion rotation = Quaternion.CreateFromAxisAngle(Vector3.UnitY, turn);
    private readonly List<TraceNode> nodes = [];
    private readonly List<Element> elements = [];

    public static DrawnBuilding Askew(Random random) =>
        new(random.Next(3) == 0 ? 0 : random.NextSingle() * MathF.Tau, new(random.NextSingle(), 0, random.NextSingle()));

    public Vector3 Placed(Vector3 point) => Vector3.Transform(point, rotation) + shift;

    public DrawnBuilding Box(float x0, float x1, float y0, float y1, float z0, float z1) =>
        Box(new Vector3(x0 + x1, y0 + y1, z0 + z1) / 2, new(x1 - x0, y1 - y0, z1 - z0), Quaternion.Identity);

    /// <summary>A slab whose top rises along x from one point to another.</summary>
    public DrawnBuilding Ramp(Vector3 from, Vector3 to, float width)
    {
        var tilt = Quaternion.CreateFromAxisAngle(Vector3.UnitZ, MathF.Atan2(to.Y - from.Y, to.X - from.X));
        return Box((from + to) / 2 - Vector3.Transform(Vector3.UnitY, tilt) * 0.05f, new((to - from).Length(), 0.1f, width),
            tilt);
    }

    public DrawnBuilding Trace(Vector3 from, Vector3 to, float radius)
    {
        nodes.Add(new TraceNode(-1, Placed(from), radius, 0, 0, 1));
        nodes.Add(new TraceNode(nodes.Count - 1, Placed(to), radius, 0, 0, 1));
        return this;
    }

    /// <summary>Three walls of a yard from x = 0 to 3 and z = -2 to 2. It is open at x = 0.</summary>
    public DrawnBuilding Yard() => Box(0, 3, 0, 3, -2.1f, -2).Box(0, 3, 0, 3, 2, 2.1f).Box(3, 3.1f, 0, 3, -2.1f, 2.1f);

    /// <summary>Closes the <see cref="Yard"/> with a wall that has a door at z = 0.</summary>
    public DrawnBuilding Door(float width, float height, float depth) => Yard().Box(-depth, 0, 0, 3, -2.1f, -width / 2)
        .Box(-depth, 0, 0, 3, width / 2, 2.1f).Box(-depth, 0, height, 3, -width / 2, width / 2);

    public Walks Walk(Vector3 from, Vector3 to, PeopleSettings? people = null) => Walk((people ?? new()) with
    {
        Places = [new Destination { Name = "a", At = Placed(from) }, new Destination { Name = "b", At = Placed(to) }],
        Routines = people?.Routines is [_, ..] own ? own : [new Routine { Visit = ["a", "b"] }],
    });

    public Walks Walk(PeopleSettings people) => In(new Scene { Units = LengthUnit.M, People = people }).Walks!;

    /// <param name="more">The scene's <c>people</c>, and any other keys.</param>
    public Walks Walk(string more) => In(Scene.Parse($"units: m\nagents: {{ A: {{}} }}\n{more}")).Walks!;

    private Structure In(Scene scene) => new(scene) { Nodes = [.. nodes], Elements = [.. elements] };

    private DrawnBuilding Box(Vector3 at, Vector3 size, Quaternion tilt)
    {
        elements.Add(new Element(ElementKind.Body, Placed(at), rotation * tilt, size, 0, 0, 0, 1));
        return this;
    }
}
