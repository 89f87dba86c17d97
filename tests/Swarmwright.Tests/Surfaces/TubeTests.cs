using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class TubeTests
{
    private const float Radius = 0.3f;

    public static TheoryData<string> Shapes => ["vertical", "helical", "reversing", "zigzag", "stuttering"];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void A_trace_keeps_its_section(string shape)
    {
        var points = PointsOf(shape);
        var triangles =
            Triangles(Handmade.Trace(points, Radius, Handmade.Scene(edges: 24)), TubeDetail.Full with { MaxCuts = 1 });

        // Walls are a radius away in every direction across every piece. Where a trace doubles back, the nearest wall counts.
        foreach (var (from, to) in points.Zip(points.Skip(1)).Where(piece => piece.First != piece.Second))
        {
            var along = Vector3.Normalize(to - from);
            for (var turn = 0.1f; turn < MathF.Tau; turn += 0.5f)
            {
                var ray = Vector3.Transform(along.Perpendicular(), Quaternion.CreateFromAxisAngle(along, turn));
                Assert.InRange(
                    triangles.Min(triangle => Hit(Vector3.Lerp(from, to, 0.45f), ray, triangle)), 0.97 * Radius, 1.02 * Radius);
            }
        }
    }

    [Fact]
    public void A_square_tube_along_a_helix_does_not_twist()
    {
        var points = PointsOf("helical");
        var rings = new List<TubeRing>();

        TubeRings.Place([.. points.Select(point => new PathPoint(point, Radius, default, 0, 0))],
            isRoot: true, capRings: 0, rings);

        // The edge from a corner to the same corner of the next ring is parallel to the piece between them.
        foreach (var (from, to) in rings[1..^2].Zip(rings[2..^1]))
        {
            var piece = Vector3.Normalize(to.Point.Position - from.Point.Position);
            Assert.InRange(Vector3.Distance(Vector3.Normalize(Corner(to) - Corner(from)), piece), 0, 1e-3);
        }

        static Vector3 Corner(TubeRing ring) =>
            ring.Point.Position + (ring.Side + ring.Miter * Vector3.Dot(ring.Miter, ring.Side)) * Radius;
    }

    [Theory]
    [InlineData(3)]
    [InlineData(6)]
    [InlineData(13)]
    public void A_long_straight_tube_has_the_volume_and_the_shading_of_its_prism(int edges)
    {
        var tube = Handmade.Trace([Vector3.Zero, new(0, 1000, 0)], 1, Handmade.Scene(edges: edges));

        var volume = Triangles(tube, TubeDetail.Full).Sum(t => Vector3.Dot(t.A, Vector3.Cross(t.B, t.C))) / 6;

        Assert.Equal(1, volume / (1000 * edges / 2.0 * Math.Sin(Math.Tau / edges)), 0.002);
        var surface = Tubes.Of(tube, TubeDetail.Full).Single();
        var foot = surface.Positions.Zip(surface.Normals).Where(vertex => vertex.First.Y == 0).ToList();
        Assert.Equal(edges, foot.DistinctBy(vertex => vertex.First).Count());
        Assert.All(foot,
            vertex => Assert.Equal(edges <= 6 ? Math.Cos(Math.PI / edges) : 1, Vector3.Dot(vertex.First, vertex.Second), 1e-4));
    }

    [Fact]
    public void Any_forest_gives_closed_finite_tubes_near_its_skeleton()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var forest = Handmade.Thicket(seed, 60, Handmade.Scene(edges: 3 + seed % 9));
            var detail = seed % 4 == 0 ? new TubeDetail(4, 0, 1) : TubeDetail.Full;

            var edges = Triangles(forest, detail).SelectMany(t => new[] { (t.A, t.B), (t.B, t.C), (t.C, t.A) })
                .CountBy(edge => edge).ToDictionary();

            Assert.NotEmpty(edges);
            Assert.All(edges, edge => Assert.Equal(edge.Value, edges.GetValueOrDefault((edge.Key.Item2, edge.Key.Item1))));
            Assert.All(Tubes.Of(forest, detail).SelectMany(surface => surface.Normals),
                normal => Assert.Equal(1, normal.Length(), 1e-3));
            Assert.All(edges.Keys.Select(edge => edge.Item1).Distinct(),
                point => Assert.InRange(DistanceToSkeleton(forest, point), 0, 1.1));
        }
    }

    [Fact]
    public void Long_pieces_curve_through_their_nodes_and_stay_close_to_them()
    {
        Vector3[] points = [Vector3.Zero, new(0, 12, 0), new(12, 12, 0), new(12, 12, 12)];
        var trace = Handmade.Trace(points, Radius);

        var line = new TubePath(trace, TubeDetail.Full).Lines([0, 1, 2, 3], isBranch: false).Single()
            .Select(point => point.Position)
            .ToList();

        Assert.Subset(line.ToHashSet(), points.ToHashSet());
        Assert.InRange(line.Max(point => DistanceToSkeleton(trace, point)), 0.1, 1);
        var headings = line.Zip(line.Skip(1), (from, to) => Vector3.Normalize(to - from)).ToList();
        Assert.InRange(headings.Zip(headings.Skip(1), Vector3.Dot).Min(), Math.Cos(Math.PI / 4), 1);
    }

    [Fact]
    public void A_trunk_goes_on_into_its_straightest_child_and_a_branch_starts_inside_it_in_its_color()
    {
        var fork = new Structure(Handmade.Scene())
        {
            Nodes = [new(-1, Vector3.Zero, 1, 0, 0, 1), new(0, new(0, 5, 0), 1, 0, 0, 2), new(1, new(5, 5, 0), 1, 1, 1, 3),
                new(1, new(0, 10, 0), 1, 0, 2, 3)],
        };

        Assert.Equal([[0, 1, 3], [1, 2]], TraceChains.Of(fork).Select(chain => chain.Nodes.ToArray()));
        var branch = Tubes.Of(fork, TubeDetail.Full).Single(surface => surface.Name == "B");
        Assert.All(branch.Positions.Zip(branch.Colors),
            vertex => Assert.Equal(vertex.First.X < 1 ? Handmade.Red : Handmade.Blue, vertex.Second));
        Assert.InRange(branch.Positions.Where(point => point.X < 1).Max(point => Vector3.Distance(point, new(0, 5, 0))), 0.8,
            Math.Cos(Math.PI / 10) + 1e-5);
    }

    [Fact]
    public void A_runaway_structure_gets_fewer_sides()
    {
        var clump = new Structure(Handmade.Scene())
        {
            Nodes = [.. Enumerable.Range(0, 350_000).Select(i => new TraceNode((i + 3) / 4 - 1, Vector3.UnitY * i, 1, 0, 0, 1))],
        };

        Assert.Equal(TubeDetail.Full, TubeDetail.For(Handmade.Thicket(1, 10_000)));
        Assert.InRange(Tubes.Of(clump, TubeDetail.For(clump)).Sum(surface => surface.Positions.Count), 1_000_000, 3_500_000);
    }

    private static Vector3[] PointsOf(string shape) => [.. Enumerable.Range(0, 24).Select(i => shape switch
    {
        "vertical" => new Vector3(0, i, 0),
        "helical" => new Vector3(2 * MathF.Cos(i * 0.7f), i * 0.4f, 2 * MathF.Sin(i * 0.7f)),
        "reversing" => new Vector3(0, 2 * Math.Abs(i % 6 - 3), 0),
        "zigzag" => new Vector3(i % 2 * 3, i * 2.5f, 0),
        _ => new Vector3(i / 3 * 2, 0, 0),
    })];

    private static List<(Vector3 A, Vector3 B, Vector3 C)> Triangles(Structure structure, TubeDetail detail) =>
    [
        .. Tubes.Of(structure, detail).SelectMany(surface => surface.Corners.Chunk(3)
            .Select(corners => (surface.Positions[corners[0]], surface.Positions[corners[1]], surface.Positions[corners[2]]))),
    ];

    /// <summary>How far a ray goes to a triangle, by Möller and Trumbore.</summary>
    private static float Hit(Vector3 origin, Vector3 ray, (Vector3 A, Vector3 B, Vector3 C) triangle)
    {
        var (first, second, offset) = (triangle.B - triangle.A, triangle.C - triangle.A, origin - triangle.A);
        var (p, q) = (Vector3.Cross(ray, second), Vector3.Cross(offset, first));
        var hit = new Vector3(Vector3.Dot(offset, p), Vector3.Dot(ray, q), Vector3.Dot(second, q)) / Vector3.Dot(first, p);
        return hit.X >= -1e-4 && hit.Y >= -1e-4 && hit.X + hit.Y <= 1.0001 && hit.Z > 0 ? hit.Z : float.PositiveInfinity;
    }

    private static float DistanceToSkeleton(Structure structure, Vector3 point) => structure.Nodes.Min(node =>
    {
        var run = (node.Parent < 0 ? node : structure.Nodes[node.Parent]).Position - node.Position;
        var share = Math.Clamp(Vector3.Dot(point - node.Position, run) / (run.LengthSquared() + 1e-9f), 0, 1);
        return Vector3.Distance(point, node.Position + run * share);
    });
}
