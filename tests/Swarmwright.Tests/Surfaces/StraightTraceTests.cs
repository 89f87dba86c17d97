using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class StraightTraceTests : IDisposable
{
    /// <summary>A leg 3 high and a rafter, both thin.</summary>
    private const string Frame = """
        seed: 1
        steps: 2
        dt: 1
        defaults: { max_speed: 0, rewrite_every: 0, trace_every: 1, radius: 0.04, edges: 4 }
        agents:
          Leg: { drift: [0, 6, 0], rules: [{ do: become Rafter }] }
          Rafter: { drift: [5, 3, 0] }
        start: [{ agent: Leg, velocity: [0, 0, 0] }]
        print: { min_thickness: 0.2 }
        """;

    private const string Zigzag = """
        seed: 5
        steps: 6
        dt: 1
        defaults: { radius: 0.04 }
        agents: { A: { random: 3, drift: [0, 4, 0], max_speed: 0, rewrite_every: 0, trace_every: 1 } }
        """;

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData(Frame, ".obj")]
    [InlineData(Zigzag, ".glb")]
    [InlineData(Zigzag, ".ply")]
    public void Every_vertex_of_a_model_keeps_to_the_straight_members(string yaml, string extension)
    {
        Assert.InRange(Bow(straight: true), 0.03, 0.06);
        Assert.InRange(Bow(straight: false), 0.1, 1);

        double Bow(bool straight)
        {
            var structure = Grown(yaml, straight);
            structure.Save(folder[$"a{extension}"]);
            return MeshFile.Read(folder[$"a{extension}"]).Vertices.ToArray().Max(vertex => DistanceToMembers(structure, vertex));
        }
    }

    [Fact]
    public void A_picture_shows_an_upright_member_in_the_same_columns_from_foot_to_top()
    {
        Assert.InRange(Sway(straight: true), 0, 1);
        Assert.InRange(Sway(straight: false), 4, 100);

        // The first column that the leg covers, in the rows of its lower part.
        static int Sway(bool straight)
        {
            var structure = Grown(Frame, straight);
            var view = new PictureSettings { Azimuth = 0, Elevation = 0, Width = 400, Height = 400, Transparent = true };
            using var bitmap = Picture.Of(structure, view).ToBitmap();
            var columns = Enumerable.Range(170, 180)
                .Select(y => Enumerable.Range(0, 400).First(x => bitmap.GetPixel(x, y).Alpha > 200)).ToList();
            return columns.Max() - columns.Min();
        }
    }

    [Fact]
    public void The_sides_of_a_straight_member_are_shaded_as_flat_as_they_are()
    {
        var leg = Tubes.Of(Grown(Frame, straight: true), TubeDetail.Full).Single(surface => surface.Name == "Leg");

        var sides = leg.Corners.Chunk(3).Where(corners => corners.Select(i => leg.Positions[i].Y).ToList() is var heights
            && heights.Max() - heights.Min() > 2).ToList();

        Assert.Equal(8, sides.Count);
        Assert.All(sides.SelectMany(corners => corners), corner => Assert.Equal(0, leg.Normals[corner].Y, 1e-4));
    }

    [Fact]
    public void It_changes_neither_what_grows_nor_the_print()
    {
        var (curved, straight) = (Grown(Frame, straight: false), Grown(Frame, straight: true));

        Assert.Equal(curved.Hash, straight.Hash);
        Assert.Equal(
            PrintableSolid.Fuse(curved, colored: false).Mesh.Points, PrintableSolid.Fuse(straight, colored: false).Mesh.Points);
    }

    public void Dispose() => folder.Dispose();

    private static Structure Grown(string yaml, bool straight) =>
        SceneDocument.Kind.Read(yaml, "s", null, [$"defaults.straight={straight}"]).Grown().Structure;

    private static double DistanceToMembers(Structure structure, Vector3 point) =>
        structure.Nodes.Where(node => node.Parent >= 0).Min(node =>
        {
            var (from, along) = (node.Position, structure.Nodes[node.Parent].Position - node.Position);
            return Vector3.Distance(
                point, from + along * Math.Clamp(Vector3.Dot(point - from, along) / along.LengthSquared(), 0, 1));
        });
}
