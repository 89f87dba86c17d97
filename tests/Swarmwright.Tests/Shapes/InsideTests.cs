using static Swarmwright.Tests.SampleMeshes;

namespace Swarmwright.Tests;

public class InsideTests
{
    private static readonly Dictionary<string, (Func<TriangleMesh> Make, Func<Vector3, bool> Inside, double Size)> Solids = new()
    {
        ["plain"] = (() => Cube(4), p => InCube(p, 4), 64),
        ["inside out"] = (() => Cube(4).Flipped(), p => InCube(p, 4), 64),
        ["some faces flipped"] = (() => Cube(4).Flipped(face => face.Center.X > face.Center.Y), p => InCube(p, 4), 64),
        ["two-sided"] = (() => Joined(Cube(4), Cube(4).Flipped()), p => InCube(p, 4), 64),
        ["without a lid"] = (() => Cube(4).Cut(new(0, 2, 0), 1), p => InCube(p, 4), 64),
        ["inside out without a lid"] = (() => Cube(4).Cut(new(0, 2, 0), 1).Flipped(), p => InCube(p, 4), 64),
        ["overlapping"] = (() => Joined(Cube(4), Cube(2, 2)), p => InCube(p, 4) || InCube(p, 2, 2), 72),
        ["overlapping, one inside out"] = (() => Joined(Cube(4), Cube(2, 2).Flipped()), p => InCube(p, 4) || InCube(p, 2, 2), 72),
        ["touching"] = (() => Joined(Cube(2, -1), Cube(2, 1)), p => InCube(p, 2, -1) || InCube(p, 2, 1), 16),
        ["twins, one inside out"] =
            (() => Joined(Cube(2, -2), Cube(2, 2).Flipped()), p => InCube(p, 2, -2) || InCube(p, 2, 2), 16),
        ["nested"] = (() => Joined(Cube(4), Cube(2)), p => InCube(p, 4), 72),
        ["hollow"] = (() => Joined(Cube(4), Cube(2).Flipped()), p => InCube(p, 4) && !InCube(p, 2), 56),
        ["hollow and inside out"] = (() => Joined(Cube(4).Flipped(), Cube(2)), p => InCube(p, 4) && !InCube(p, 2), 56),
    };

    public static TheoryData<string> Names => [.. Solids.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_spoiled_solid_has_the_inside_that_its_maker_meant(string name)
    {
        var (mesh, random) = (Solids[name].Make(), new Random(1));
        Assert.Equal(Solids[name].Size, mesh.Volume, 1e-6);
        Assert.Equal(!name.Contains("lid"), mesh.IsClosed);
        foreach (var at in new[] { Vector3.Zero, new Vector3(1e5f, -2e5f, 3e5f) })
        {
            var shape = Shape.Of(new SiteShape { Mesh = new("a.obj", mesh), At = at });
            for (var i = 0; i < 2000; i++)
            {
                // On a lattice, rays run through the diagonals of faces.
                var point = Vector3.Round(random.Point(14)) / 4 + new Vector3(0.125f);
                Assert.True(Solids[name].Inside(point) == shape.Contains(at + point), $"at {point}");
            }

            Assert.Equal(-Vector3.UnitY, shape.Nearest(at + new Vector3(1.5f, -9, 0.25f)).Normal);
        }
    }

    [Fact]
    public void Sheets_stop_segments_and_their_valleys_are_not_inside()
    {
        var flat = Grid(9, 9, (u, v) => new(u - 0.5f, u - 0.5f, 0.5f - v)).Placed();
        var valley = Grid(20, 20, (u, v) => new(u - 0.5f, 0.3f * -MathF.Sin(u * MathF.PI) * MathF.Sin(v * MathF.PI), 0.5f - v))
            .Placed();
        Assert.False(flat.Contains(new(0, -1e-4f, 0)) || flat.Contains(new(0, 1e-4f, 0)) || valley.Contains(new(0, -0.25f, 0)));
        Assert.True(valley.Cast(new(0, 0.7f, 0), new(0, -1.3f, 0), out var hit));
        Assert.Equal(0.5, hit.Share, 1e-6);
        Assert.True(valley.Nearest(new(0, -1, 0)).Normal.Y > 0.99f);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(false, 0.5f)]
    [InlineData(true, 0)]
    [InlineData(true, 0.5f)]
    public void Voxels_have_the_volume_of_the_formula(bool isTorus, float hole)
    {
        var random = new Random(2);
        var mesh = (isTorus ? Torus().Cut(new(2, 0.7f, 0), hole) : Sphere(1.5f).Cut(new(0, 0, 1.5f), hole))
            .Flipped(_ => random.Next(2) == 0);
        var formula = isTorus ? 2 * Math.PI * Math.PI * 2 * 0.7 * 0.7 : 4 * Math.PI / 3 * 1.5 * 1.5 * 1.5;
        Assert.Equal(hole == 0, mesh.IsClosed);
        Assert.InRange(mesh.Volume / formula, 0.98, 1);
        Assert.InRange(Voxels.Of(mesh.Placed(), 0.07f).Volume / formula, 0.97, 1.03);
    }

    [Fact]
    public void A_voxel_is_filled_where_its_center_is_inside()
    {
        IShape[] shapes =
        [
            Torus(24, 12).Placed(), Torus(24, 12).Cut(new(2, 0.7f, 0), 1).Placed(), new SphereShape(default, 2),
                new GroundShape(0.3f),
            new BoxShape(default, new(1, 2, 3), 20), .. Solids.Values.Select(solid => solid.Make().Placed()),
        ];
        Assert.All(shapes, shape =>
        {
            var voxels = Voxels.Of(shape, 0.11f, new Bounds(new(-4, -2.5f, -1), new(4, 2.5f, 2.5f)));
            var cells = Enumerable.Range(0, voxels.CountX * voxels.CountY * voxels.CountZ)
                .Select(i => (X: i % voxels.CountX, Y: i / voxels.CountX % voxels.CountY, Z: i / voxels.CountX / voxels.CountY))
                .ToList();
            Assert.DoesNotContain(cells, c => voxels[c.X, c.Y, c.Z] != shape.Contains(voxels.CenterOf(c.X, c.Y, c.Z)));
            Assert.DoesNotContain(cells, c => voxels.CellOf(voxels.CenterOf(c.X, c.Y, c.Z)) != c);
            Assert.Equal(cells.Count(c => voxels[c.X, c.Y, c.Z]), voxels.FilledCount);
        });
    }

    [Fact]
    public void Loose_triangles_have_an_inside_only_where_they_outline_a_solid()
    {
        var random = new Random(3);
        var litter =
            Soup([.. Enumerable.Range(0, 100).Select(_ => new Triangle(random.Point(1), random.Point(1), random.Point(1)))]);
        Assert.Equal((0, 0), (litter.Volume, Voxels.Of(litter.Placed(), 0.1f).Volume));
        var cracked = Soup([.. Cube(2).Faces().Select(face => new Triangle(Jolt(face.A), Jolt(face.B), Jolt(face.C)))]);
        Assert.Equal(8, Voxels.Of(cracked.Placed(), 0.1f, Cube(2).Bounds).Volume, 0.01);

        Vector3 Jolt(Vector3 corner) => corner + random.Point(0.005f);
    }

    [Fact]
    public void Too_many_voxels_are_refused()
    {
        Assert.Contains("1000 × 1000 × 1000", Assert.Throws<InputException>(() => Voxels.Of(Cube(1).Placed(), 0.001f)).Message);
        Assert.Throws<InputException>(() => Voxels.Of(new GroundShape(0), 1));
        Assert.Throws<InputException>(() => Voxels.Of(Cube(1).Placed(), float.NaN));
    }

    private static bool InCube(Vector3 point, float side, float x = 0) =>
        Vector3.LessThanAll(Vector3.Abs(point - new Vector3(x, 0, 0)), new Vector3(side / 2));
}
