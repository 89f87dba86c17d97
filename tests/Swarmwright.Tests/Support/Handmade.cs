namespace Swarmwright.Tests;

/// <summary>Structures made without a simulation, whose shape is known exactly.</summary>
internal static class Handmade
{
    public static readonly Rgb Red = new(200, 40, 30), Blue = new(30, 60, 200);

    /// <summary>Has a red type, A, and a blue one, B.</summary>
    public static Scene Scene(PictureSettings? picture = null, int edges = 10) => new()
    {
        Seed = 1,
        Steps = 100,
        Agents = [new() { Name = "A", Color = Red, Edges = edges }, new() { Name = "B", Color = Blue, Edges = edges }],
        Picture = picture ?? new(),
    };

    public static Structure Trace(IEnumerable<Vector3> points, float radius, Scene? scene = null) =>
        new(scene ?? Scene()) { Nodes = [.. points.Select((point, i) => new TraceNode(i - 1, point, radius, 0, 0, i + 1))] };

    public static Element Box(Vector3 position, Vector3 size, int type = 0, int step = 1) =>
        new(ElementKind.Body, position, Quaternion.Identity, size, type, 0, 0, step);

    /// <summary>A random forest with all that is awkward: forks, reversals, pieces of no length and radii of zero.</summary>
    public static Structure Thicket(int seed, int count, Scene? scene = null)
    {
        var random = new Random(seed);
        var nodes = new List<TraceNode>();
        for (var i = 0; i < count; i++)
        {
            var parent = random.Next(5) == 0 ? random.Next(-1, i) : i - 1;
            var from = parent < 0 ? Vector3.Zero : nodes[parent].Position;
            var position = random.Next(10) switch
            {
                0 => from,
                1 when parent > 0 && nodes[parent].Parent >= 0 => nodes[nodes[parent].Parent].Position,
                _ => from + new Vector3(random.NextSingle() - 0.5f, random.NextSingle() - 0.3f, random.NextSingle() - 0.5f) * 3,
            };
            var radius = random.Next(12) == 0 ? 0 : random.NextSingle() / 2;
            nodes.Add(new TraceNode(parent, position, radius, random.Next(2), 0, 1 + i * 100 / count));
        }

        return new Structure(scene ?? Scene()) { Nodes = nodes };
    }

    /// <summary>A site of one cube around the origin.</summary>
    public static (SiteShape, TriangleMesh)[] Cube(float edge, SiteRole role)
    {
        var box = Formats.StructureSurfaces.Elements(new Structure(Scene()) { Elements = [Box(Vector3.Zero, new Vector3(edge))] })
            .Single();
        var shape = new SiteShape { Name = "cube", Box = new Vector3(edge), As = role };
        return [(shape, new TriangleMesh([.. box.Positions], [.. box.Corners]))];
    }
}
