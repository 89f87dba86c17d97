using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class FootAndShapesTests
{
    private static readonly PrintSettings TrueSize = PrintReportTests.TrueSize;

    [Fact]
    public void A_cut_ball_keeps_the_size_and_stands_on_a_disk_that_is_exactly_flat()
    {
        var stl = WeldedStl.Of(new Sketch(new() { Size = 20, Foot = 4, Detail = 0.4 }).Trace(1, Vector3.Zero));
        var disk = stl.Triangles.Where(t => t.All(vertex => stl.Points[vertex].Z == 0)).Sum(t => -stl.AreaNormal(t).Z);

        Assert.Equal(1, disk / (Math.PI * (100 - 36)), 0.03);
        Assert.Equal(1, stl.Volume / (Math.PI * 16 * 16 * (30 - 16) / 3), 0.02);
        Assert.Equal(16, stl.Max.Z, 0.1);
    }

    [Fact]
    public void A_low_crumb_that_is_dropped_does_not_take_the_cut_from_the_main_part()
    {
        var sketch = new Sketch(TrueSize with { Foot = 2, LooseParts = LooseParts.Drop })
            .Box(default, new(10)).Box(new(0, -12, 0), new(4));

        Assert.Equal(8, PrintableSolid.Fuse(sketch.Structure, colored: false).Mesh.Bounds.Size.Z, 0.02);
    }

    [Fact]
    public void A_cut_that_leaves_nothing_is_refused() => Assert.Equal("print.foot", Assert.Throws<InputException>(
        () => PrintableSolid.Fuse(new Sketch(TrueSize with { Foot = 5 }).Box(default, new(20, 4, 20)).Structure, false)).Place);

    /// <summary>The ring is a regular 96-gon with radii of 20.5 and 44, and 3 thick.</summary>
    [Fact]
    public void A_ring_keeps_its_hole_and_its_place_and_is_one_solid_with_what_crosses_it()
    {
        var mesh = new MeshSource("ring.obj", MeshFile.Read(Checkout.PathOf("examples/meshes/socket-ring.obj")));
        var ring = new SiteShape { Name = "ring", Mesh = mesh, Up = UpAxis.Z, At = new(7, 0, -3), Color = Handmade.Blue };
        var sketch = new Sketch(TrueSize with { Detail = 0.8, Shapes = ["ring"] }) { Site = [ring, new() { Sphere = 99 }] };
        var solid = PrintableSolid.Fuse(sketch.Box(new(7, 6, 27), new(4, 10, 4)).Structure, colored: true);
        var stl = new WeldedStl(WeldedStl.Bytes(solid.Mesh));

        stl.AssertPrintable(88);
        var face = 48 * Math.Sin(Math.Tau / 96) * (44 * 44 - 20.5 * 20.5);
        Assert.Equal(1, Assert.Single(stl.ShellVolumes()) / (face * 3 + 16 * 8), 0.003);
        Assert.Equal(20.5, stl.Points.Min(point => Vector2.Distance(new(point.X, point.Y), new(44))), 0.1);
        Assert.Contains(stl.Points, point => Vector3.Distance(point, new(42, 12, 11)) < 0.1);
        Assert.Equal(("ring", Handmade.Blue), solid.Palette.Colors[1]);
        Assert.Contains((byte)1, solid.Mesh.Colors);
    }

    [Fact]
    public void Turned_boxes_and_spheres_of_the_site_print_with_their_volume_and_count_toward_the_size()
    {
        var random = new Random(5);
        for (var round = 0; round < 4; round++)
        {
            SiteShape[] site =
            [
                new() { Name = "a", Box = new(6, 3, 4), At = Sketch.Within(random, 1), Turn = random.Next(90) },
                new() { Name = "a", Sphere = 3, At = new(18, 0, 0) },
            ];
            var sketch = new Sketch(new() { Size = 30, Detail = 0.4, Shapes = ["a"] }) { Site = site };
            var volumes = WeldedStl.Of(sketch.Box(new(-8, 0, 0), new(2))).ShellVolumes();

            Assert.Equal([8, 72, 36 * Math.PI], volumes.Order(), (a, b) => Math.Abs(a / b - 1) < 0.04);
        }
    }

    [Fact]
    public void An_export_carries_the_mesh_and_prints_it_again()
    {
        using var folder = new TempFolder();
        Source.Open("lamp").ReadScene("steps=3", "print.detail=1").Grown().Structure.Save(folder["ring.3mf"]);
        Source.Open(folder["ring.3mf"]).ReadScene().Grown().Structure.Save(folder["again.stl"]);

        Assert.Equal(1, MeshFile.Read(folder["again.stl"]).Volume / MeshFile.Read(folder["ring.3mf"]).Volume, 0.005);
        Assert.InRange(MeshFile.Read(folder["again.stl"]).Bounds.Size.Y, 87.9, 90);
    }

    [Theory]
    [InlineData("rign", "the site has no shape named 'rign'")]
    [InlineData("floor", "'floor' is a ground")]
    [InlineData("ring", "the mesh of 'ring' is not closed")]
    public void A_shape_that_cannot_be_printed_is_refused_when_the_scene_is_read(string name, string cause)
    {
        using var folder = new TempFolder();
        folder.Write("open.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\n");
        var path = folder.Write("a.yaml", $$"""
            agents: { A: {} }
            site: [{ name: floor, ground: -5 }, { name: ring, mesh: open.obj }]
            print: { shapes: [{{name}}] }
            """);

        Assert.Contains(cause, Assert.Throws<InputException>(() => Scene.Load(path, MeshFile.Read)).Message);
    }
}
