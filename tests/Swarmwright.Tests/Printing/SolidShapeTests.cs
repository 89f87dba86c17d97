using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>
/// The shape of the fused solid. <see cref="WeldedStl.Of(Sketch)"/> also checks that each is closed and manifold.
/// </summary>
public sealed class SolidShapeTests
{
    private static readonly PrintSettings Coarse = new() { Detail = 1.5, MinThickness = 4 };

    [Fact]
    public void Two_crossing_boxes_have_the_volume_of_their_union()
    {
        var stl = WeldedStl.Of(new Sketch().Box(default, new(10, 2, 2)).Box(default, new(2, 10, 2)));
        Assert.Equal(1, stl.Volume / (2 * 100 * 20 * 20 - 20 * 20 * 20), 0.002);
        Assert.InRange(stl.Triangles.Length, 44, 100);
    }

    [Theory]
    [InlineData(1f)]
    [InlineData(0.2f)]
    public void A_capsule_has_the_volume_of_the_formula(float radius)
    {
        var end = new Vector3(5, 8, 3);
        var stl = WeldedStl.Of(new Sketch().Trace(radius, default, end / 3, end));
        var volume = Math.PI * radius * radius * (end.Length() + radius * 4 / 3) * Math.Pow(100 / (8 + 2 * radius), 3);
        Assert.Equal(1, stl.Volume / volume, 0.02);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(6)]
    public void A_trace_with_sharp_edges_keeps_its_section_around_a_bend(int edges)
    {
        var stl = WeldedStl.Of(
            new Sketch(null, new AgentType { Edges = edges }).Trace(1, default, new(0, 7, 0), new(3, 11, 0), new(3, 20, 0)));
        var section = edges / 2.0 * Math.Sin(Math.Tau / edges);
        Assert.Equal(1, stl.Volume / (section * 21 * 5 * 5 * 5), 0.02);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_turned_box_keeps_flat_faces_and_sharp_corners(int seed)
    {
        var angles = Sketch.Within(new Random(seed), 3);
        var (turn, size) = (Quaternion.CreateFromYawPitchRoll(angles.X, angles.Y, angles.Z), new Vector3(3, 2, 1));
        var sketch = new Sketch(new() { Detail = 1 }).Box(default, size, turn);
        var (stl, scale) = (WeldedStl.Of(sketch), 100 / sketch.Structure.Bounds.LongestSide);
        var local = stl.Points.Select(point => point - stl.Max / 2)
            .Select(point => Vector3.Transform(new Vector3(point.X, point.Z, -point.Y), Quaternion.Inverse(turn))).ToList();
        Assert.Equal(8, local.Count(point => (Vector3.Abs(point) - size * scale / 2).Length() < 0.05));
        Assert.Equal(1, stl.Volume / (6 * Math.Pow(scale, 3)), 0.002);
        Assert.InRange(stl.Triangles.Length, 12, 40);
    }

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(1, 1, 0)]
    [InlineData(0, 1, -1)]
    [InlineData(1, -1, 1)]
    public void Cubes_that_touch_at_a_face_an_edge_or_a_corner_become_one_part(int x, int y, int z)
    {
        var stl =
            WeldedStl.Of(new Sketch(new() { Size = 20, Detail = 0.25 }).Box(default, Vector3.One).Box(new(x, y, z), Vector3.One));
        Assert.Equal(2000, Assert.Single(stl.ShellVolumes()), 30.0);
    }

    [Fact]
    public void Turned_cubes_that_touch_at_an_edge_are_manifold()
    {
        var turn = Quaternion.CreateFromYawPitchRoll(0.4f, 0.2f, 1);
        var sketch = new Sketch(Coarse).Box(default, Vector3.One, turn)
            .Box(Vector3.Transform(new Vector3(1, 1, 0), turn), Vector3.One, turn);
        Assert.Equal(1, WeldedStl.Of(sketch).Volume / (2 * Math.Pow(100 / sketch.Structure.Bounds.LongestSide, 3)), 0.02);
    }

    [Fact]
    public void A_sealed_void_is_filled_with_what_floats_in_it()
    {
        var sketch = new Sketch(Coarse).Box(default, Vector3.One);
        foreach (var axis in new[] { Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ })
        {
            sketch.Box(2 * axis, new Vector3(5) - 4 * axis).Box(-2 * axis, new Vector3(5) - 4 * axis);
        }

        Assert.Equal(1e6, Assert.Single(WeldedStl.Of(sketch, out var solid).ShellVolumes()), 1e3);
        Assert.Equal(0, solid.LooseParts);
    }

    [Fact]
    public void A_sparse_wide_structure_keeps_its_thin_branches()
    {
        Vector3[] tips = [new(500, 300, 400), new(-500, 450, 100), new(20, -400, -480)];
        var sketch = tips.Aggregate(new Sketch(new() { Size = 1000 }), (all, tip) => all.Trace(0.6f, default, tip));
        var stl = WeldedStl.Of(sketch, out var solid);
        Assert.Equal(1, Assert.Single(stl.ShellVolumes()) / (Math.PI * 0.36 * tips.Sum(tip => tip.Length())), 0.06);
        Assert.Empty(solid.Notes);
    }

    [Fact]
    public void Every_set_of_inside_corners_gives_a_closed_surface_beside_any_neighbors()
    {
        // Random boxes on lattice points, each too small to reach the next point.
        var random = new Random(1);
        var origin = new SampleGrid([], new Bounds(default, new Vector3(40)), 1).Origin;
        var specks = Enumerable.Range(0, 40 * 16 * 16).Where(_ => random.Next(2) == 0)
            .Select(i => (Vector3)origin + new Vector3(2 + i / 256, 2 + i / 16 % 16, 2 + i % 16))
            .Select(point => Polyhedron.Box(Bounds.Around(point, new Vector3(0.3f + random.NextSingle() / 2)), 0)).ToList();
        var mesh = Fusion.Fuse(new SampleGrid(specks, new Bounds(default, new Vector3(40)), 1), new ParallelOptions());
        new WeldedStl(WeldedStl.Bytes(mesh.Only(Shell.PartsOf(mesh, 0)).OnBed(50))).AssertPrintable(50);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void Random_structures_give_sound_solids_that_do_not_cut_themselves(int seed)
    {
        var print = new PrintSettings { Size = 40, LooseParts = (LooseParts)(seed % 3), Plate = seed / 3, Detail = 0.4 };
        var thicket = Handmade.Thicket(seed, 120, Handmade.Scene(edges: 3 + seed) with { Print = print });
        var rubble = new Sketch().Rubble(new Random(seed), 25, reach: 6, largest: 5).Structure;
        var structure = new Structure(thicket.Scene) { Nodes = thicket.Nodes, Elements = rubble.Elements };
        var stl = new WeldedStl(WeldedStl.Bytes(PrintableSolid.Fuse(structure, colored: seed % 2 == 0).Mesh));
        stl.AssertPrintable(40);
        Assert.Equal(0, stl.SelfCrossings());
        Assert.True(print.LooseParts == LooseParts.Keep || stl.ShellVolumes().Count == 1);
    }

    [Fact]
    public void A_single_point_without_a_radius_becomes_a_ball()
    {
        var stl = WeldedStl.Of(new Sketch(new() { Size = 10 }).Trace(0, new Vector3(3, 4, 5)));
        Assert.Single(stl.ShellVolumes());
    }
}
