using System.Globalization;
using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>STL and 3MF files, as other programs read them.</summary>
public sealed class PrintFileTests : IDisposable
{
    private static readonly XNamespace Core = "http://schemas.microsoft.com/3dmanufacturing/core/2015/02";
    private static readonly XNamespace Materials = "http://schemas.microsoft.com/3dmanufacturing/material/2015/02";
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>Holds a file to the readers that slicers are built on.</summary>
    internal static void AssertOthersAccept(string path, double volume)
    {
        var admesh = Programs.Run("admesh", path).Output;
        foreach (var repair in new[]
        {
            "Total disconnected facets", "Degenerate facets", "Edges fixed", "Facets removed", "Facets added", "Facets reversed",
            "Backwards edges", "Normals fixed",
        })
        {
            Assert.Equal($"{repair}: 0", $"{repair}: {Regex.Match(admesh, $@"{repair}\s*:\s*(\d+)").Groups[1]}");
        }

        var manifold = Programs.Node("check-solid.mjs", path);
        Assert.True(manifold.ExitCode == 0, manifold.Error);
        var report = JsonElement.Parse(manifold.Output)[0];
        Assert.Equal("NoError", report.GetProperty("status").GetString());
        Assert.Equal(1, report.GetProperty("volume").GetDouble() / volume, 1e-3);
    }

    [Fact]
    public void Admesh_repairs_nothing_and_manifold_accepts_a_tree_among_boxes()
    {
        var random = new Random(4);
        new Sketch().Tree(random, 600, 8, 0.8f).Rubble(random, 30, 10, 5).Box(new(20, 0, 0), new(2)).Box(new(22, 2, 0), new(2))
            .Structure.Save(folder["mixed.stl"]);
        var stl = new WeldedStl(File.ReadAllBytes(folder["mixed.stl"]));
        stl.AssertPrintable(100);
        AssertOthersAccept(folder["mixed.stl"], stl.Volume);
    }

    [Theory]
    [InlineData("tower.stl")]
    [InlineData("tower.3MF")]
    public void Assimp_reads_an_asymmetric_tower_upright_and_unmirrored(string name)
    {
        // A shaft 10 high, with an arm toward +x at the top and a foot toward +z, which is the printer's -y.
        new Sketch(new() { Size = 50, Detail = 0.5 }).Box(new(0, 5, 0), new(1, 10, 1)).Box(new(2, 9.5f, 0), new(3, 1, 1))
            .Box(new(0, 0.5f, 1.5f), new(1, 1, 2)).Structure.Save(folder[name]);
        var points = ReadWithAssimp(name).Points;
        foreach (var corner in new Vector3[] { new(20, 15, 50), new(20, 10, 45), new(0, 0, 0), new(5, 0, 5) })
        {
            Assert.Contains(points, point => Vector3.Distance(point, corner) < 0.05);
        }
    }

    [Fact]
    public void Assimp_reads_both_formats_past_65535_vertices()
    {
        var solid =
            PrintableSolid.Fuse(new Sketch(new() { Size = 220 }).Tree(new Random(2), 12000, 10, 0.4f).Structure, colored: true);
        Assert.InRange(solid.Mesh.Points.Length, 65536, 200000);
        OutputFile.Write(folder["large.3mf"], file => ThreeMfWriter.Write(file, solid));
        OutputFile.Write(folder["large.stl"], file => StlWriter.Write(file, solid.Mesh));
        Assert.All(["large.3mf", "large.stl"], name =>
            Assert.Equal(solid.Mesh.TriangleCount, ReadWithAssimp(name).Triangles.Length));
    }

    [Fact]
    public void A_3mf_has_units_and_colors_that_stay_in_place_on_a_flat_face()
    {
        AgentType[] types =
            [new() { Name = "=a\"<b>&'\u0001🐝", Color = Handmade.Red }, new() { Name = "B", Color = Handmade.Blue }];
        new Sketch(new() { Detail = 1 }, types).Box(new(1.5f, 0, 0), new(3, 2, 2)).Box(new(6.5f, 0, 0), new(7, 2, 2), type: 1)
            .Structure.Save(folder["two.3mf"]);
        using var zip = ZipFile.OpenRead(folder["two.3mf"]);
        var model = XElement.Load(zip.GetEntry("3D/3dmodel.model")!.Open());
        Assert.Equal("millimeter", (string?)model.Attribute("unit"));
        Assert.Equal(
            ["=a\"<b>&'\ufffd🐝 #C8281E", "B #1E3CC8"],
            model.Descendants(Core + "base")
                .Select(color => $"{color.Attribute("name")!.Value} {color.Attribute("displaycolor")!.Value}"));

        var group = model.Descendants(Materials + "colorgroup").Single();
        Assert.Equal(
            ["#C8281E", "#1E3CC8"], group.Elements(Materials + "color").Select(color => color.Attribute("color")!.Value));
        Assert.All(model.Descendants(Core + "triangle").Concat(model.Descendants(Core + "object")),
            user => Assert.Equal(group.Attribute("id")!.Value, (string?)user.Attribute("pid")));
        Assert.Contains(
            ("/Metadata/scene.swarmwright", "http://schemas.openxmlformats.org/package/2006/relationships/mustpreserve"),
            XElement.Load(zip.GetEntry("_rels/.rels")!.Open()).Elements()
                .Select(link => (link.Attribute("Target")!.Value, link.Attribute("Type")!.Value)));

        var xs = model.Descendants(Core + "vertex").Select(vertex => (float)vertex.Attribute("x")!).ToList();
        var byColor = model.Descendants(Core + "triangle").SelectMany(triangle => triangle.Attributes().Take(3))
            .ToLookup(corner => (int)corner.Parent!.Attribute("p1")!, corner => xs[(int)corner]);
        Assert.Equal(30, byColor[0].Max(), 2.0);
        Assert.Equal(30, byColor[1].Min(), 2.0);
    }

    [Fact]
    public void The_palette_is_bounded_and_follows_color_by_age()
    {
        AgentType[] types =
            [.. Enumerable.Range(0, 300).Select(i => new AgentType { Color = new((byte)i, 0, 0), LateColor = Handmade.Blue })];
        var many = Enumerable.Range(0, 300)
            .Aggregate(new Sketch(null, types), (all, type) => all.Box(default, Vector3.One, type: type));
        Assert.Equal(64, new PrintPalette(many.Structure, colored: true).Colors.Count);

        var one = new PrintPalette(new Sketch(null, types).Box(default, Vector3.One).Structure, colored: true);
        Assert.InRange(one.Colors[one.IndexOf(0, 1)].Color.B, 0, 20);
        Assert.InRange(one.Colors[one.IndexOf(0, 100)].Color.B, 180, 200);
    }

    [Fact]
    public void Bytes_are_the_same_at_any_thread_count_and_under_any_culture()
    {
        var structure =
            Handmade.Thicket(3, 200, Handmade.Scene() with { Print = new() { Detail = 0.6, LooseParts = LooseParts.Join } });
        Assert.Equal(Bytes(1, "en-US"), Bytes(7, "de-DE"));

        byte[] Bytes(int threads, string culture)
        {
            // The culture belongs to this test's own flow of execution.
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            var solid = PrintableSolid.Fuse(structure, colored: true, new ParallelOptions { MaxDegreeOfParallelism = threads });
            using var stream = new MemoryStream();
            ThreeMfWriter.Write(stream, solid);
            Assert.All(new ZipArchive(stream).Entries, entry => Assert.Equal(2000, entry.LastWriteTime.Year));
            return [.. stream.ToArray(), .. WeldedStl.Bytes(solid.Mesh)];
        }
    }

    [Theory]
    [InlineData("empty.stl")]
    [InlineData("empty.3mf")]
    public void An_empty_structure_is_refused_and_the_earlier_file_stays(string name)
    {
        var path = folder.Write(name, "earlier");
        Assert.Equal($"{path}: nothing was built, so there is nothing to print",
            Assert.Throws<InputException>(() => new Sketch().Structure.Save(path)).Message);
        Assert.Equal("earlier", File.ReadAllText(path));
    }

    private WeldedStl ReadWithAssimp(string name)
    {
        var outcome = Programs.Run("assimp", "export", folder[name], folder["read.stl"], "-fstlb");
        Assert.True(outcome.ExitCode == 0, outcome.Output);
        return new WeldedStl(File.ReadAllBytes(folder["read.stl"]));
    }
}
