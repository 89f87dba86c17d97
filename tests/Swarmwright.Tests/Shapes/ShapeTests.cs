using static Swarmwright.Tests.SampleMeshes;

namespace Swarmwright.Tests;

public class ShapeTests
{
    [Fact]
    public void Atan2_agrees_with_the_system()
    {
        var random = new Random(1);
        var points = Enumerable.Range(0, 10_000).Select(_ => random.Point(9))
            .Concat([new(0, 0, 0), new(-1, 0, 0), new(0, -1, 0)]);
        Assert.All(points, p => Assert.Equal(Math.Atan2(p.Y, p.X), Portable.Atan2(p.Y, p.X), 1e-15));
    }

    [Theory]
    [InlineData(true, 1e-4f)]
    [InlineData(false, 0.2f)]
    public void A_primitive_and_its_mesh_agree(bool isBox, float tolerance)
    {
        var shape = Shape.Of(isBox
            ? new SiteShape { Box = new(1, 2, 3), Turn = 30, At = new(0.5f, 0, 0) }
            : new SiteShape { Sphere = 2 });
        var (mesh, random) = (shape.Mesh!.Placed(), new Random(2));
        for (var i = 0; i < 3000; i++)
        {
            var (from, to) = (random.Point(3), random.Point(1));
            var (exact, meshed) = (shape.Nearest(from), mesh.Nearest(from));
            Assert.Equal(Vector3.Distance(from, exact.Position), Vector3.Distance(from, meshed.Position), tolerance / 20);
            if (Vector3.Distance(from, exact.Position) is > 0.01f and < 1)
            {
                Assert.Equal(shape.Contains(from), mesh.Contains(from));
                Assert.InRange(Vector3.Distance(exact.Normal, meshed.Normal), 0, tolerance);
                Assert.Equal(shape.Cast(from, to, out var expected), mesh.Cast(from, to, out var hit));
                Assert.Equal(expected.Share, hit.Share, tolerance / 5);
                Assert.InRange(Vector3.Distance(expected.Normal, hit.Normal), 0, tolerance);
            }
        }
    }

    [Fact]
    public void The_ground_is_solid_below_and_is_hit_from_both_sides()
    {
        var ground = Shape.Of(new SiteShape { Ground = 2 });
        Assert.True(ground.Contains(new(1e6f, 1, 0)) && !ground.Contains(new(0, 3, 0)));
        Assert.Equal(new SurfacePoint(new(4, 2, 5), Vector3.UnitY), ground.Nearest(new(4, -9, 5)));
        Assert.True(ground.Cast(new(0, 3, 0), new(8, -1, 0), out var down) & ground.Cast(new(0, 0, 0), new(0, 4, 0), out var up));
        Assert.Equal((new SurfaceHit(0.25f, Vector3.UnitY), new SurfaceHit(0.5f, -Vector3.UnitY)), (down, up));
        Assert.False(ground.Cast(new(0, 3, 0), new(9, 3, 0), out _));
    }

    [Fact]
    public void A_mesh_is_stood_up_scaled_turned_and_moved()
    {
        var tower = new MeshSource("tower.STL", Box(new(10.5f, 21, 32), new(1, 2, 4)));
        Assert.Equal(new Bounds(new(10, 30, -22), new(11, 34, -20)), Shape.Of(new() { Mesh = tower }).Bounds);
        Assert.Equal(new Bounds(new(-22, 10, 30), new(-20, 11, 34)), Shape.Of(new() { Mesh = tower, Up = UpAxis.X }).Bounds);
        Assert.Equal(new Bounds(new(60, 40, -22), new(68, 44, -20)),
            Shape.Of(new() { Mesh = tower, Up = UpAxis.Y, Scale = 2, Turn = 90 }).Bounds);
        var fitted = new SiteShape { Mesh = tower, Fit = 8, At = new(100, 1, 0) };
        Assert.Equal(new Bounds(new(99, 1, -2), new(101, 9, 2)), Shape.Of(fitted).Bounds);
        Assert.Equal(Vector3.UnitY, Shape.Of(fitted).Nearest(new(100, 8.9f, 0)).Normal);
        Assert.Same(Shape.Of(fitted), Shape.Of(fitted with { Name = "again" }));
    }

    [Fact]
    public void The_tree_finds_what_a_look_at_every_triangle_finds()
    {
        var random = new Random(3);
        var shape = Soup([.. Enumerable.Range(0, 400).Select(_ => random.Point(5))
            .Select(p => new Triangle(p, p + random.Point(2), p + random.Point(2)))]).Placed();
        var faces = shape.Mesh!.Faces().ToList();
        for (var i = 0; i < 500; i++)
        {
            var (from, to) = (random.Point(6), random.Point(6));
            Assert.Equal(faces.Min(face => face.OffsetFrom(from, out _).Length),
                Vector3.Distance(from, shape.Nearest(from).Position), 1e-5);
            Assert.Equal(faces.Min(face => Share(face, from, to - from)), shape.Cast(from, to, out var hit)
                ? hit.Share
                : 2, 1e-3);
        }

        static float Share(Triangle face, Vector3 from, Vector3 step)
        {
            Matrix4x4.Invert(Matrix4x4.Create(new(face.B - face.A, 0), new(face.C - face.A, 0), new(-step, 0), Vector4.UnitW),
                out var inverse);
            return Vector3.Transform(from - face.A, inverse) is { X: >= 0, Y: >= 0, Z: >= 0 and <= 1 } p && p.X + p.Y <= 1
                ? p.Z
                : 2;
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5000)]
    public void No_segment_slips_through_an_edge_or_a_vertex(float away)
    {
        var at = new Vector3(away);
        var (shape, random) = (Shape.Of(new SiteShape { Mesh = new("a.obj", Sphere(3)), At = at }), new Random(4));
        foreach (var face in shape.Mesh!.Faces())
        {
            foreach (var target in new[] { face.A, (face.A + face.B) / 2, Vector3.Lerp(face.B, face.C, random.NextSingle()) })
            {
                var inner = random.Next(2) == 0 ? at : at + random.Point(1);
                var outer = target + (target - inner);
                Assert.True(shape.Cast(inner, outer, out var leaving) & shape.Cast(outer, inner, out var entering));
                Assert.Equal(1, leaving.Share + entering.Share, 1e-4);
                Assert.True(Vector3.Dot(leaving.Normal, outer - inner) < 0 && Vector3.Dot(entering.Normal, outer - inner) > 0);
            }

            // The ray of the inside test runs along z, here right through a vertex.
            var below = face.A with { Z = away - 1 };
            Assert.True(Math.Abs(Vector3.Distance(below, at) - 3) < 0.02
                || shape.Contains(below) == Vector3.Distance(below, at) < 3);
        }
    }

    [Fact]
    public void Queries_allocate_nothing()
    {
        IShape[] shapes = [Torus().Placed(), Torus().Cut(new(2, 0.7f, 0), 0.5f).Placed(), new BoxShape(default, Vector3.One),
            new SphereShape(default, 1)];
        Assert.All(shapes, shape =>
        {
            Ask(shape);
            var before = GC.GetAllocatedBytesForCurrentThread();
            Ask(shape);
            Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        });

        static void Ask(IShape shape) =>
            shape.Cast(shape.Nearest(new(3, 1, 0)).Position, new(shape.Contains(new(2, 0, 0)) ? 1 : 2), out _);
    }
}
