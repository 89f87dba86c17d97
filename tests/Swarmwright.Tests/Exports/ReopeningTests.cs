using System.Text;
using System.Text.Json.Nodes;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class ReopeningTests : IDisposable
{
    /// <summary>Its agents bump into the site, so a site that comes back otherwise gives another hash.</summary>
    private const string Bumping = """
        steps: 60
        agents: { A: { random: 0.3, rewrite_every: 0, radius: 0.3 } }
        start: [{ agent: A, count: 6, spread: 1, velocity: [0, 2, 0] }]
        picture: { width: 48, height: 48 }
        print: { size: 20, detail: 1 }
        """;

    private static readonly TriangleMesh Slab = SampleMeshes.Box(new(0.3f, 0.2f, 0.1f), new(6, 2, 1));

    private readonly TempFolder folder = new();

    public static TheoryData<string> Carrying { get; } = [".glb", ".png", ".3mf", ".3dm"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Carrying))]
    [InlineData(".html")]
    public void An_export_regrows_its_hash_without_its_meshes_and_holds_no_path(string extension)
    {
        var absolute = WriteMesh("secret/site.stl", Slab);
        WriteMesh("clients/site.stl", SampleMeshes.Sphere(1));
        Directory.CreateDirectory(folder["scenes"]);
        var scene = SceneFiles.Open(folder.Write("scenes/s.yaml",
            $"{Bumping}\nsite: [{{ mesh: '{absolute}', at: [0, 3, 0] }}, {{ mesh: ../clients/site.stl, at: [1, 2, 0] }}]"));
        var structure = (scene with { Seed = 3 }).Grown().Structure;
        structure.Save(folder[$"x{extension}"], TestContext.Current.CancellationToken);
        Array.ForEach(["secret", "clients"], name => Directory.Delete(folder[name], recursive: true));

        var bytes = File.ReadAllBytes(folder[$"x{extension}"]);
        var source = Source.OfExport(bytes, $"upload{extension.ToUpperInvariant()}");
        Assert.Equal(structure.Hash, source.Hash);
        Assert.Equal(structure.Hash, source.ReadScene().Grown().Structure.Hash);
        Assert.Equal(structure.Hash, SceneFiles.Open(folder[$"x{extension}"]).Grown().Structure.Hash);
        Assert.Equal(2, source.FileNames().Length);
        Assert.DoesNotMatch(
            "secret|clients|swarmwright-test",
                source.Text + Encoding.Latin1.GetString(bytes).Replace("\0", "", StringComparison.Ordinal));

        var laidOver = structure.Scene with { Site = [.. scene.Site.Select(shape => shape with { Up = UpAxis.Y })] };
        Assert.NotEqual(structure.Hash, laidOver.Grown().Structure.Hash);
    }

    /// <summary>The samples are never written again: they stand for the files that users have.</summary>
    [Theory]
    [MemberData(nameof(Carrying))]
    public void An_export_of_the_first_release_still_grows_its_hash(string extension) =>
        Assert.Equal("a7b51b6e0d3ec19f", SceneFiles.Open(Sample(extension)).Grown().Structure.Hash);

    [Fact]
    public void The_command_line_regrows_a_picture_and_gives_its_scene_back()
    {
        WriteMesh("site.stl", Slab);
        folder.Write("s.yaml", $"{Bumping}\nsite: [{{ mesh: site.stl, at: [0, 3, 0] }}]");
        Directory.CreateDirectory(folder["elsewhere"]);
        var hash = HashOf("s.yaml", "-o", "x.png", "-o", "elsewhere/y.yaml", "--threads", "1");
        File.Delete(folder["site.stl"]);

        Assert.Equal(0, Programs.Swarm(folder.Root, "new", "back.yaml", "--from", "x.png").ExitCode);
        Assert.All(["x.png", "back.yaml", "elsewhere/y.yaml"], file => Assert.Equal(hash, HashOf(file)));
    }

    [Fact]
    public void Another_hash_is_warned_of_unless_the_user_changed_what_grows()
    {
        var scene = Scene.Parse($"{Bumping}\nseed: 1");
        new Structure(scene) { Elements = [Handmade.Box(default, Vector3.One)] }
            .Save(folder["x.glb"], TestContext.Current.CancellationToken);

        Assert.Contains("warning: x.glb shows the hash",
            Programs.Swarm(folder.Root, "grow", "x.glb", "--json", "--size", "50").Error);
        Assert.Empty(Programs.Swarm(folder.Root, "grow", "x.glb", "--json", "--seed", "2").Error);
    }

    [Theory]
    [InlineData("agents: 40")]
    [InlineData("elements: 100")]
    [InlineData("work: 3000")]
    public void A_run_that_a_limit_stopped_regrows_its_hash(string limit)
    {
        var simulation = Scene.Parse(
            $"seed: 1\nsteps: 12\nagents: {{ A: {{ random: 1, rewrite_every: 1, trace_every: 1 }} }}\n"
            + $"grammar: [A -> A A]\nlimits: {{ {limit} }}").Grown();
        simulation.Structure.Save(folder["x.glb"], TestContext.Current.CancellationToken);

        Assert.NotNull(simulation.LimitReached);
        Assert.Equal(simulation.Structure.Hash, SceneFiles.Open(folder["x.glb"]).Grown().Structure.Hash);
    }

    [Fact]
    public void Awkward_meshes_are_embedded_to_the_bit_also_at_survey_coordinates()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 60; trial++)
        {
            var faces = SampleMeshes.Torus(12, 6).Cut(random.Point(2), random.Next(2))
                .Flipped(_ => random.Next(3) < trial % 4).Faces();
            var (far, gap) = (new Double3(512_345.678, 5_412_345.678, 0.1) * (trial % 2), trial % 3 * 1e-6);
            var corners = faces.SelectMany(face => new[] { face.A, face.B, face.C })
                .Select(at => far + at + (Double3)random.Point(1) * gap);
            var text = string.Concat(corners.Select((at, i) =>
                FormattableString.Invariant($"v {at.X} {at.Y} {at.Z}\n{(i % 3 == 2 ? "f -3 -2 -1\n" : "")}")));
            var mesh = MeshFile.Import(Encoding.ASCII.GetBytes(text), "site.obj").Mesh;

            var ply = PackedMesh.Among([], new MeshSource("site.obj", mesh), Envelope.MaxMeshBytes).Ply;

            var back = MeshFile.Import(Assert.IsType<byte[]>(ply), "site.ply").Mesh;
            Assert.Equal(mesh.Anchor, back.Anchor);
            Assert.Equal(mesh.Mended.Vertices, back.Mended.Vertices);
            Assert.Equal(mesh.Mended.Corners, back.Mended.Corners);
        }
    }

    [Fact]
    public void A_large_mesh_is_named_and_must_lie_unchanged_beside_the_export()
    {
        var path = WriteMesh("land.ply", SampleMeshes.Grid(680, 680, (u, v) => new(u * 9, u * v, v * 9)));
        var land = new SiteShape { Mesh = new MeshSource(path, MeshFile.Read(path)) };
        var notes = new Structure(Handmade.Scene() with { Site = [land] })
            .Save(folder["x.glb"], TestContext.Current.CancellationToken);

        Assert.Contains("keep it beside it as 'land.ply'", Assert.Single(notes));
        Assert.InRange(new FileInfo(folder["x.glb"]).Length, 0, 2000);
        Assert.Equal(land.Mesh.Triangles.TriangleCount, SceneFiles.Open(folder["x.glb"]).Site[0].Mesh!.Triangles.TriangleCount);
        Assert.Contains("put both in one folder",
            Refusal(() => Source.OfExport(File.ReadAllBytes(folder["x.glb"]), "x.glb").ReadScene()));
        WriteMesh("land.ply", Slab);
        Assert.Contains("land.ply: this mesh has changed", Refusal(() => SceneFiles.Open(folder["x.glb"])));
        File.Delete(path);
        Assert.Contains("land.ply: missing", Refusal(() => SceneFiles.Open(folder["x.glb"])));
    }

    [Theory]
    [InlineData("check")]
    [InlineData("grow", "--json")]
    public void What_a_mesh_file_skips_is_a_warning(string command, params string[] flags)
    {
        File.WriteAllBytes(folder["site.3dm"], SampleMeshFiles.RhinoFile(file =>
        {
            file.Objects.AddMesh(SampleMeshFiles.RhinoMesh(Slab));
            file.Objects.AddLine(new Rhino.Geometry.Point3d(0, 0, 0), new Rhino.Geometry.Point3d(1, 0, 0));
        }));
        folder.Write("s.yaml",
            $"{Bumping}\nseed: 1\nsite: [{{ mesh: site.3dm, at: [0, 9, 0] }}, {{ mesh: site.3dm, at: [9, 9, 0] }}]");

        Assert.Equal("warning: site.3dm: skipped curves: 1",
            Programs.Swarm(folder.Root, [command, "s.yaml", .. flags]).Error.Trim());
    }

    internal static string Sample(string extension) =>
        Checkout.PathOf($"tests/Swarmwright.Tests/Exports/Samples/envelope-1{extension}");

    internal static string Refusal(Func<object> open) => Assert.Throws<InputException>(open).Message;

    private string HashOf(params string[] arguments)
    {
        var outcome = Programs.Swarm(folder.Root, ["grow", "--json", .. arguments]);
        Assert.DoesNotMatch("warning|error", outcome.Error);
        return (string)JsonNode.Parse(outcome.Output)!["hash"]!;
    }

    private string WriteMesh(string name, TriangleMesh mesh)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(folder[name])!);
        File.WriteAllBytes(folder[name],
            SampleMeshFiles.Write(name.EndsWith(".stl", StringComparison.Ordinal) ? "binary.stl" : "little.ply", mesh));
        return folder[name];
    }
}
