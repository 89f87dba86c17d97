using Swarmwright.Formats;
using static Swarmwright.Tests.PolygonMesh;

namespace Swarmwright.Tests;

public class MendingTests
{
    private static readonly List<Double3[]> House = Box(default, new(3, 5, 7));
    private static readonly List<Double3[]> Neighbor = Box(new(3, 0, 0), new(5, 5, 7));
    private static readonly List<Double3[]> Tower = Box(new(3, 0, 0), new(5, 5, 9));
    private static readonly List<Double3[]> Channel =
        Prism([(0, 0), (5, 0), (5, 4), (4, 4), (4, 1), (1, 1), (1, 4), (0, 4)], 0, 2);

    private static readonly Dictionary<string, (IEnumerable<Double3[]> Faces, double Volume)> Spoiled = new()
    {
        ["two-sided box"] = (TwoSided(House), 105),
        ["two-sided channel"] = (TwoSided(Channel), 22),
        ["two-sided box with no floor"] = (TwoSided(House[1..]), 105),
        ["two-sided box beside a plain one"] = ([.. TwoSided(House), .. Box(new(9, 0, 0), new(10, 1, 1))], 106),
        ["two-sided neighbors"] = (TwoSided([.. House, .. Neighbor]), 175),
        ["two-sided box that touches a plain one"] = ([.. TwoSided(House), .. Neighbor], 175),
        ["back faces in fans"] = ([.. House, .. House.Select(Back).SelectMany(Fan)], 105),
        ["a finer copy"] = ([.. House, .. House.SelectMany(Quarters)], 105),
        ["pasted twice"] = ([.. House, .. House], 105),
        ["one back face"] = ([.. House, Back(House[1])], 105),
        ["one back face on a box with no floor"] = ([.. House[1..], Back(House[2])], 105),
        ["one concave face twice"] = ([.. Channel, StartingAt(Channel[1], 3)], 22),
        ["mirrored neighbor"] = ([.. House, .. Neighbor.Select(Back)], 175),
        ["mirrored neighbor of another height"] = ([.. House, .. Tower.Select(Back)], 195),
        ["mirrored pair apart"] = ([.. House.Concat(Neighbor).Select(Back), .. Box(new(9, 0, 0), new(19, 10, 10))], 1175),
        ["one wall for two rooms"] = ([.. House, .. Neighbor[..5]], 175),
    };

    private static readonly Dictionary<string, List<Double3[]>> Sound = new()
    {
        ["neighbors"] = [.. House, .. Neighbor],
        ["neighbors of different heights"] = [.. House, .. Tower],
        ["neighbors with no floors"] = [.. House[1..], .. Neighbor[1..]],
        ["one neighbor with no floor"] = [.. House[1..], .. Neighbor],
        ["overlapping on one floor"] = [.. House, .. Box(default, new(3, 5, 9))],
        ["overlapping at a corner"] = [.. House, .. Box(default, new(9, 1, 7))],
        ["touching at an edge"] = [.. House, .. Box(new(3, 5, 0), new(4, 6, 7))],
        ["thin slabs"] = [.. Box(default, new(99, 99, 0.01)), .. Box(new(0, 0, 0.01), new(99, 99, 0.02))],
        ["with a fin"] = [.. House, [new(3, 0, 7), new(6, 0, 7), new(6, 5, 7), new(3, 5, 7)]],
        ["around a void"] = [.. Enumerable.Range(0, 27).Where(i => i is not (13 or 1))
            .Select(i => new Double3(i % 3, i / 3 % 3, i / 9)).SelectMany(cell => Box(cell, cell + new Double3(1, 1, 1)))],
    };

    public static TheoryData<string> SpoiledNames => [.. Spoiled.Keys];

    public static TheoryData<string> SoundNames => [.. Sound.Keys];

    [Theory]
    [MemberData(nameof(SpoiledNames))]
    public void Doubled_and_mirrored_faces_give_the_volume_that_is_seen(string name)
    {
        var mesh = Import(Spoiled[name].Faces).Mesh;
        Assert.Equal(Spoiled[name].Volume, mesh.Volume, 1e-6);
        Assert.Equal(Spoiled[name].Volume, Voxels.Of(mesh.Placed(), 1).Volume);
    }

    [Theory]
    [MemberData(nameof(SoundNames))]
    public void Sound_parts_that_touch_keep_their_triangles(string name)
    {
        var (mesh, notes) = Import(Sound[name]);
        Assert.Equal(mesh.Faces(), new TriangleMesh(mesh.Mended.Vertices, mesh.Mended.Corners).Faces());
        Assert.Empty(notes);
    }

    [Fact]
    public void What_mending_leaves_out_or_guesses_gets_a_note()
    {
        Assert.Equal(["skipped triangles that repeat a face or are its back: 12"], Import(TwoSided(House)).Notes);
        Assert.Equal(
            ["turned triangles that faced inward or against their neighbors: 2"], Import([Back(House[0]), .. House[1..]]).Notes);
        Assert.Equal(["took triangles as inner walls, with solid on both sides: 2"], Import([.. House, .. Neighbor[..5]]).Notes);
        Assert.Contains(
            Import(TwoSided([.. House, .. Box(default, new(3, 5, 9))])).Notes, note => note.Contains("a guess"));
    }

    [Theory]
    [InlineData("prism")]
    [InlineData("skin of cubes")]
    [InlineData("separate cubes")]
    public void Volume_and_inside_do_not_change_when_faces_are_doubled_flipped_split_or_moved(string kind)
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            var (faces, volume, isInside) = kind == "prism" ? RandomPrism(random) : RandomCubes(random, kind == "skin of cubes");
            var offset = random.Next(2) == 0 ? default : new Double3(6.9e5, 5.3e6, -412.125);
            var (doubled, flipped) = (random.Next(3) / 2.0, random.Next(3) / 2.0);
            var spoiled = faces.SelectMany(face => Enumerable.Repeat(face, random.NextDouble() < doubled ? random.Next(2, 4) : 1))
                .Select(face => StartingAt(random.NextDouble() < flipped ? Back(face) : face, random.Next(face.Length)))
                .Select(face => Array.ConvertAll(face, corner => corner + offset)).ToArray();
            random.Shuffle(spoiled);

            var mesh = Import(spoiled).Mesh;
            var shape = new TriangleMesh(mesh.Mended.Vertices, mesh.Mended.Corners).Placed();
            Assert.True(mesh.IsClosed && Math.Abs(mesh.Volume / volume - 1) < 1e-5, $"seed {seed}: {mesh.Volume}, not {volume}");
            for (var i = 0; i < 200; i++)
            {
                var point = new Double3(random.NextDouble(), random.NextDouble(), random.NextDouble()) * 4;
                Assert.True(isInside(point) == shape.Contains((Vector3)(point + offset - mesh.Anchor)), $"seed {seed}: {point}");
            }

            // An export embeds the mended mesh, which must read back as it is.
            Assert.NotNull(PackedMesh.Among([], new("a.obj", mesh), int.MaxValue).Ply);
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Warped_quads_with_backs_that_are_split_the_other_way_give_their_fronts(bool isClosed)
    {
        var random = new Random(1);
        var jitter = Enumerable.Range(0, 16 * 8).Select(_ => (Double3)random.Point(0.05f)).ToArray();
        var fronts = Enumerable.Range(0, 8 * (isClosed ? 16 : 11)).Select(i => (U: i / 8, V: i % 8))
            .Select(q => new[] { At(q.U, q.V), At(q.U + 1, q.V), At(q.U + 1, q.V + 1), At(q.U, q.V + 1) }).ToList();

        Assert.Equal(Import(fronts).Mesh.Mended.Corners, Import(TwoSided(fronts)).Mesh.Mended.Corners);

        Double3 At(int u, int v)
        {
            var (a, b) = (u % 16 * Math.Tau / 16, v % 8 * Math.Tau / 8);
            return new Double3((3 + Math.Cos(b)) * Math.Cos(a), (3 + Math.Cos(b)) * Math.Sin(a), Math.Sin(b))
                + jitter[u % 16 * 8 + v % 8];
        }
    }

    [Theory]
    [InlineData("valley.obj", 0.03f, 4)]
    [InlineData("valley.stl", 0.02f, 1)]
    [InlineData("plain.obj", 0, 0)]
    public void Agents_stay_above_terrain_that_faces_down(string name, float curve, int startHeight)
    {
        var terrain = SampleMeshes.Grid(16, 16, (u, v) =>
        {
            var (x, z) = (30 * u - 15, 30 * v - 15);
            return name.EndsWith("stl", StringComparison.Ordinal) ? new(x, -z, curve * (x * x + z * z))
                : new(x, curve * (x * x + z * z), z);
        });
        var scene = Scene.Parse($$"""
            seed: 1
            steps: 40
            agents: { A: { drift: [0, -5, 0], random: 0.1, max_speed: 2, rewrite_every: 0 } }
            start: [{ agent: A, count: 20, at: [0, {{startHeight}}, 0], spread: [2, 0, 2] }]
            site: [{ mesh: {{name}} }]
            """, _ => terrain);

        Assert.All(scene.Grown().Structure.Agents, agent => Assert.True(agent.Position.Y > 0, $"{agent.Position}"));
        Assert.Contains(scene.FindWarnings(), warning => warning.Contains($"{name}: its faces point down"));
        Assert.Equal(
            curve > 0, Shape.InSite(scene.Site[0] with { As = SiteRole.Container }, scene.Coordinates).Contains(new(0, 0.5f, 0)));
    }

    /// <summary>A reversed quad is split along its other diagonal.</summary>
    private static List<Double3[]> TwoSided(List<Double3[]> faces) => [.. faces, .. faces.Select(Back)];

    private static IEnumerable<Double3[]> Quarters(Double3[] quad) => Enumerable.Range(0, 4).Select(i => StartingAt(quad, i))
        .Select(q => new[] { q[0], (q[0] + q[1]) * 0.5, (q[0] + q[2]) * 0.5, (q[0] + q[3]) * 0.5 });

    private static (List<Double3[]>, double, Func<Double3, bool>) RandomPrism(Random random)
    {
        var count = random.Next(3, 14);
        var outline = Enumerable.Range(0, count)
            .Select(i => Complex.FromPolarCoordinates(0.5 + 1.5 * random.NextDouble(), Math.Tau * i / count))
            .Select(point => (X: point.Real + 2, Y: point.Imaginary + 2)).ToArray();
        var sides = outline.Zip([.. outline[1..], outline[0]], (a, b) => (A: a, B: b)).ToList();
        return (Prism(outline, 1, 3), sides.Sum(side => side.A.X * side.B.Y - side.B.X * side.A.Y), IsInside);

        bool IsInside(Double3 p) => p.Z is > 1 and < 3 && sides.Count(s =>
            s.A.Y > p.Y != s.B.Y > p.Y && p.X < s.A.X + (p.Y - s.A.Y) / (s.B.Y - s.A.Y) * (s.B.X - s.A.X)) % 2 == 1;
    }

    /// <summary>Stacks of cubes, which touch at faces, edges and corners, and enclose no void.</summary>
    private static (List<Double3[]>, double, Func<Double3, bool>) RandomCubes(Random random, bool skinOnly)
    {
        var cells = Enumerable.Range(0, 16)
            .SelectMany(i => Enumerable.Range(0, random.Next(i == 0 ? 1 : 0, 4)).Select(z => new Double3(i % 4, i / 4, z)))
            .ToHashSet();
        Double3[] outward = [new(0, 0, -1), new(0, 0, 1), new(0, -1, 0), new(1, 0, 0), new(0, 1, 0), new(-1, 0, 0)];
        var faces = cells.SelectMany(cell =>
            Box(cell, cell + new Double3(1, 1, 1)).Where((_, side) => !skinOnly || !cells.Contains(cell + outward[side])));
        return ([.. faces], cells.Count, p => cells.Contains(new(Math.Floor(p.X), Math.Floor(p.Y), Math.Floor(p.Z))));
    }
}
