using System.Globalization;
using System.Text;
using static Swarmwright.Tests.SampleMeshFiles;

namespace Swarmwright.Tests;

public class MeshFileTests
{
    public static TheoryData<string> Forms => [.. Names];

    public static TheoryData<string> Hostile => [.. HostileMeshFiles.All.Select(file => file.Name)];

    [Fact]
    public void Files_of_other_programs_have_their_listed_triangles_and_bounds()
    {
        var folder = Checkout.Shared("meshes");
        Assert.SkipWhen(folder is null, "The shared meshes are absent.");
        Assert.All(File.ReadLines(Path.Combine(folder, "SOURCES.tsv")).Skip(1).Select(line => line.Split('\t')), row =>
        {
            var path = Path.Combine(folder, row[0]);
            if (row[6] == "0")
            {
                Assert.Contains("no faces", Assert.Throws<InputException>(() => MeshFile.Read(path)).Message);
                return;
            }

            var mesh = MeshFile.Read(path);
            Assert.Equal(int.Parse(row[6], CultureInfo.InvariantCulture), mesh.TriangleCount);
            Assert.InRange(Vector3.Distance(Parse(row[7]), mesh.Bounds.Min), 0, 1e-5f * mesh.Bounds.LongestSide);
            Assert.InRange(Vector3.Distance(Parse(row[8]), mesh.Bounds.Max), 0, 1e-5f * mesh.Bounds.LongestSide);
            Assert.Equal(row[5].EndsWith("; closed", StringComparison.Ordinal) || row[5].Contains("; 0 open")
                || row[5].Contains("rounding noise"), mesh.IsClosed);
        });

        static Vector3 Parse(string text) =>
            new([.. text.Split(' ').Select(word => float.Parse(word, CultureInfo.InvariantCulture))]);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Random_triangles_come_back_exactly(string name)
    {
        var random = new Random(1);
        for (var count = 1; count < 30; count++)
        {
            var reach = MathF.Pow(10, random.Next(-9, 9));
            var mesh = SampleMeshes.Soup([.. Enumerable.Range(0, count)
                .Select(_ => new Triangle(random.Point(reach), random.Point(reach), random.Point(reach)))]);
            Assert.Equal(mesh.Faces(), MeshFile.Import(Write(name, mesh), name.ToUpperInvariant()).Mesh.Faces());
        }
    }

    [Theory]
    [InlineData("stl", "stl")]
    [InlineData("stlb", "stl")]
    [InlineData("plyb", "ply")]
    [InlineData("gltf2", "gltf")]
    [InlineData("glb2", "glb")]
    [InlineData("3mf", "3mf")]
    public void What_assimp_writes_is_read(string format, string extension)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["in.obj"], Write("a.obj", SampleMeshes.Box(new(1, 2, 3), new(2, 4, 6))));
        Assert.Equal(0, Programs.Run("assimp", "export", folder["in.obj"], folder[$"out.{extension}"], $"-f{format}").ExitCode);
        var mesh = MeshFile.Read(folder[$"out.{extension}"]);
        Assert.Equal((12, new Bounds(Vector3.Zero, new(2, 4, 6)), true), (mesh.TriangleCount, mesh.Bounds, mesh.IsClosed));
    }

    [Theory]
    [MemberData(nameof(Hostile))]
    public void A_hostile_file_is_refused_with_its_place(string name)
    {
        var file = HostileMeshFiles.All.Single(file => file.Name == name);
        var bytes = file.Make();
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.StartsWith(name + file.Message, Assert.Throws<InputException>(() => MeshFile.Import(bytes, name)).Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200 << 20);
    }

    [Fact]
    public void An_archive_that_understates_its_size_is_not_unpacked_past_it()
    {
        var bytes = ThreeMf($"<object id='1'>{TriangleXml}</object>");
        Raw(100).CopyTo(bytes, bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
        Assert.Throws<InputException>(() => MeshFile.Import(bytes, "a.3mf"));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_file_that_is_cut_anywhere_is_refused_or_whole(string name)
    {
        var bytes = Write(name, SampleMeshes.Cube(1));
        for (var length = 0; length < bytes.Length; length += 1 + bytes.Length / 1000)
        {
            // Nothing in an OBJ says how many lines it has.
            Assert.True(TryRead(bytes[..length], name) is null or { TriangleCount: 12 } || name == "a.obj", $"cut at {length}");
        }
    }

    [Theory]
    [InlineData("a.obj", "f ", "f 1 2\nf ")]
    [InlineData("text.stl", "facet normal", "facet outer loop vertex 0 0 0 vertex 1 0 0 endloop endfacet\nfacet normal")]
    public void Faces_of_two_corners_are_skipped_with_a_note(string name, string face, string withShortFace)
    {
        var text = Encoding.UTF8.GetString(Write(name, SampleMeshes.Cube(2))).Replace(face, withShortFace);
        var (mesh, notes) = MeshFile.Import(Text(text), name);
        Assert.Equal(SampleMeshes.Cube(2).Faces(), mesh.Faces());
        Assert.Equal(["skipped faces of fewer than three corners: 12"], notes);
    }

    [Theory]
    [InlineData("text.stl")]
    [InlineData("a.obj")]
    [InlineData("text.ply")]
    public void Text_as_people_save_it_reads_the_same(string name)
    {
        var cube = SampleMeshes.Cube(1);
        var text = Encoding.UTF8.GetString(Write(name, cube));
        byte[][] files =
        [
            [0xEF, 0xBB, 0xBF, .. Text(text)], [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text)],
                Encoding.BigEndianUnicode.GetBytes(text),
            Text(text.Replace("\n", "\r\n")), Text(text.Replace('\n', '\r')), Text(text.Replace("\n", " \n\n\t")),
                Text(text.TrimEnd()),
            Text(text.ToUpperInvariant()), Text(text.Replace('.', ',')), Text(text.Replace(' ', '\u00A0')), Text(text + "\u001A"),
        ];
        Assert.All(files, bytes => Assert.Equal(cube.Faces(), MeshFile.Import(bytes, name).Mesh.Faces()));
    }

    [Fact]
    public void An_obj_may_continue_lines_and_count_backward_or_ahead()
    {
        var (mesh, notes) = MeshFile.Import(
            Text("f 1 2 3 # ahead\nv 0 0 0\nv 1 \\\r\n 0 0\nv 0 1 0\nv 0 0 1\nf -4/1 -1//2\\\n-3/1/\nl 1 2"), "a.obj");
        Assert.Equal([0, 1, 2, 0, 3, 1], mesh.Corners.ToArray());
        Assert.Equal(Vector3.UnitX, mesh.Vertices.Span[1]);
        Assert.Equal(["skipped lines: 1"], notes);
    }

    [Fact]
    public void Concave_polygons_are_covered_once()
    {
        var random = new Random(3);
        List<(int X, int Y)[]> outlines = [[(0, 0), (9, 0), (9, 9), (0, 9), (0, 0), (3, 3), (3, 6), (6, 6), (6, 3), (3, 3)]];
        for (var count = 4; count < 200; count++)
        {
            outlines.Add([.. Enumerable.Range(0, count)
                .Select(i => Complex.FromPolarCoordinates(random.Next(500, 9000), Math.Tau * i / count))
                .Select(point => ((int)point.Real, (int)point.Imaginary))]);
            outlines.Add([(count, 0), .. Enumerable.Range(0, count).Select(i => (X: count - i, Y: random.Next(1, 5)))
                .SelectMany(top => new[] { top, (top.X - 1, top.Y) }).Distinct(), (0, 0)]);
        }

        outlines.Add([(0, 0), (2, 1), (4, 0), (2, 5)]);
        Assert.All(outlines, outline =>
        {
            var text = string.Concat(outline.Select(p => $"v {p.Y} 7 {p.X}\n"))
                + $"f {string.Join(' ', Enumerable.Range(1, outline.Length))}";
            var areas = MeshFile.Import(Text(text), "a.obj").Mesh.Faces().Select(face => face.AreaVector.Y).ToList();
            var shoelace = outline.Zip([.. outline[1..], outline[0]], (a, b) => (a.X * b.Y - b.X * a.Y) / 2.0).Sum();
            Assert.Equal((outline.Length - 2, shoelace), (areas.Count, areas.Sum(Math.Abs)));
        });
    }

    [Fact]
    public void Survey_coordinates_keep_their_detail_when_fitted()
    {
        var sphere = SampleMeshes.Sphere(1);
        var text = string.Concat(sphere.Faces().SelectMany(face => new[] { face.A, face.B, face.C }).Select((v, i) =>
            FormattableString.Invariant($"v {v.X + 6.9e5} {v.Y + 5.3e6} {v.Z + 5e2}\n{(i % 3 == 2 ? "f -3 -2 -1\n" : "")}")));
        var mesh = MeshFile.Import(Text(text), "a.obj").Mesh;
        var shape = Shape.Of(new SiteShape { Mesh = new("a.obj", mesh), Fit = 20 });
        Assert.Equal(5.3e6f + 1, mesh.Bounds.Max.Y);
        Assert.Equal(sphere.Volume, mesh.Volume, 1e-4);
        Assert.All(shape.Mesh!.Vertices.ToArray(), vertex => Assert.Equal(10, Vector3.Distance(vertex, new(0, 10, 0)), 1e-3));
    }

    private static TriangleMesh? TryRead(byte[] bytes, string name)
    {
        try
        {
            return MeshFile.Import(bytes, name).Mesh;
        }
        catch (InputException error)
        {
            Assert.StartsWith(name, error.Message);
            Assert.DoesNotContain('\n', error.Message);
            return null;
        }
    }
}
