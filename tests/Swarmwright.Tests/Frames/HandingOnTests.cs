using System.Text.Json.Nodes;
using Rhino.FileIO;
using Rhino.Geometry;

namespace Swarmwright.Tests;

public sealed class HandingOnTests : IDisposable
{
    private const string Hostile = "=1+1 </script> 'é\\ 🌳";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("m", 1)]
    [InlineData("mm", 1000)]
    [InlineData("ft", 1 / 0.3048)]
    public void Another_reader_finds_each_part_of_the_IFC_at_its_place(string units, double scale)
    {
        var gallows = Gallows(units, scale);

        var products = Read("read-ifc.mjs", gallows, "a.ifc").AsArray().ToDictionary(one => (string)one!["name"]!, one => one!);

        Assert.Equal(["IfcMember", "IfcMember", "IfcSlab"], products.Values.Select(one => (string)one["kind"]!).Order());
        AssertBox(products["Member 0"], [999.95, 1999.95, 400], [1000.05, 2000.05, 403]);
        AssertBox(products["Member 1"], [1000, 1999.95, 402.9], [1002, 2000.05, 403.1]);
        AssertBox(products["Layer 0"], [1000.5, 1999.75, 403.1], [1001.5, 2000.25, 403.12]);
        var properties = products["Member 0"]["properties"]!;
        Assert.Equal(Hostile, (string)properties["type"]!);
        Assert.Equal(1, (double)properties["utilization"]! / gallows.Frame!.Members[0].Utilization, 1e-6);

        static void AssertBox(JsonNode product, double[] min, double[] max) => Assert.All(
            product["min"]!.AsArray().Concat(product["max"]!.AsArray()).Zip([.. min, .. max]),
            pair => Assert.Equal(pair.Second, (double)pair.First!, 0.003));
    }

    [Fact]
    public void A_3DM_has_axes_and_solids_apart_with_ids_and_results()
    {
        var gallows = Gallows("m", 1);
        gallows.Save(folder["a.3dm"]);

        using var file = File3dm.Read(folder["a.3dm"]);

        var beam = file.Objects.Where(one => one.Attributes.GetUserString("id") == "1").ToList();
        Assert.Equal(["Axes", "Solids"], beam.Select(one => file.AllLayers.FindIndex(one.Attributes.LayerIndex).ParentLayerId)
            .Select(parent => file.AllLayers.FindId(parent).Name));
        Assert.All(file.Objects, one => Assert.True(one.Geometry.IsValid));
        Assert.Equal(new Point3d(1002, 2000, 403), ((Curve)beam[0].Geometry).PointAtEnd);
        var solid = (Extrusion)beam[1].Geometry;
        Assert.True(solid is { IsSolid: true, ProfileCount: 2 });
        Assert.Equal(0, (solid.GetBoundingBox(true).Diagonal - new Vector3d(2, 0.1, 0.2)).Length, 1e-6);
        Assert.Equal("100 × 200 × 10", beam[1].Attributes.GetUserString("section"));
        Assert.Equal(gallows.Frame!.Members[1].Moment, (double)JsonNode.Parse(beam[1].Attributes.GetUserString("moment"))!, 1e-6);
        MeshFile.Read(folder["a.3dm"]).Bounds.Size.IsAt(2.05, 0.5, 3.12);
    }

    [Fact]
    public void The_cut_list_adds_up_to_the_frame_and_keeps_text_as_text()
    {
        var gallows = Gallows("m", 1);

        var sheets = Read("read-xlsx.mjs", gallows, "a.xlsx");
        gallows.Save(folder["a.Cuts.csv"]);

        Assert.Equal(5, Column("Cut list", "length (m)").Sum(cell => (double)cell!), 1e-6);
        Assert.Equal(
            gallows.Frame!.Mass,
            Column("Cut list", "mass (kg)").Concat(Column("Layers and bodies", "mass (kg)")).Sum(cell => (double)cell!), 1e-3);
        Assert.Equal([4, 3], Column("To order", "waste (m)").Select(cell => (double)cell!));
        Assert.All(Column("Cut list", "type"), cell => Assert.Equal(Hostile, (string)cell!));
        Assert.Equal(
            """[[0,0,null,90,null],[1,0,null,-90,90],[1,1,0,0,90],[2,1,180,0,null]]""",
            new JsonArray([.. sheets["Angles"]!.AsArray().Skip(1).Select(row =>
                new JsonArray([.. Enumerable.Range(0, 7).Where(i => i is not (2 or 5)).Select(i => row![i]?.DeepClone())]))])
                .ToJsonString());
        Assert.Equal($"0,0,1,3,\"Ø100 × 10\",66.58606,\"'{Hostile}\",2,3", File.ReadAllLines(folder["a.Cuts.csv"])[2]);

        IEnumerable<JsonNode?> Column(string sheet, string title) => sheets[sheet]!.AsArray().Skip(1)
            .Select(row => row![sheets[sheet]![0]!.AsArray().Select(cell => (string?)cell).ToList().IndexOf(title)]);
    }

    [Fact]
    public void Bars_hold_every_member_once_with_room_for_the_saw()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var (random, posts) = (new Random(seed), new DrawnFrame("{ stock_length: 4, kerf: 0.01 }"));
            for (var post = 0; post < 60; post++)
            {
                posts.Trace([new(post, 0, 0), new(post, 0.1f + 4.2f * random.NextSingle(), 0)], radius: 0.05f * (1 + post % 2));
            }

            var bars = StockBars.Of(posts.Frame);

            Assert.Equal(Enumerable.Range(0, 60), bars.SelectMany(bar => bar.Members).Select(member => member.Id).Order());
            Assert.All(bars, bar => Assert.True(bar.Members.TrueForAll(member => member.Section == bar.Section)
                && bar.Members.Sum(member => member.Length + 0.01) - 0.01 <= bar.Length + 1e-4
                && (bar.Length == 4 || bar.Members.Count == 1)));
            Assert.InRange(bars.Count(bar => bar.Waste > 2.01), 0, 2);
        }
    }

    [Theory]
    [InlineData(0.09f, 1)]
    [InlineData(0.11f, 0)]
    public void Members_that_cross_too_near_clash(float gap, int clashes)
    {
        var cross = new DrawnFrame().Trace(0, 0, 0, 2, 2, 0, 0, 2, 0).Trace(2, 0, gap, 0.5f, 1.5f, gap);
        var rods = new DrawnFrame().Box(ElementKind.Rod, new(0, 1, 0), new(2, 0.1f, 0.1f))
            .Box(ElementKind.Rod, new(0, 1, gap), new(0.1f, 2, 0.1f));

        Assert.Equal((clashes, clashes), (Clashes.Of(cross.Structure).Count, Clashes.Of(rods.Structure).Count));
    }

    [Fact]
    public void With_no_frame_they_say_what_is_missing()
    {
        var plain = Handmade.Thicket(1, 10);

        Assert.All(["a.ifc", "a.xlsx"],
            name => Assert.Contains("`frame", ReopeningTests.Refusal(() => plain.Save(folder[name]))));
        Assert.Contains("no cut list", Assert.Single(plain.Save(folder["a.cuts.csv"])));
    }

    /// <summary>A round tube of 3 m, a rectangular one of 2 m to the east and a layer on it, at (1000, 2000, 400) m.</summary>
    private static Structure Gallows(string units, double scale)
    {
        var s = (float)scale;
        var drawn = new DrawnFrame(
                FormattableString.Invariant($"{{ material: steel, wall: {0.01 * scale} }}"),
                FormattableString.Invariant($"units: {units}\nup: z\norigin: [{1000 * scale}, {2000 * scale}, {400 * scale}]"))
            .Trace([default, new(0, 3 * s, 0)], 0.05f * s)
            .Box(ElementKind.Rod, new Vector3(1, 3, 0) * s, new Vector3(2, 0.2f, 0.1f) * s)
            .Box(ElementKind.Layer, new Vector3(1, 3.11f, 0) * s, new Vector3(1, 0.02f, 0.5f) * s).Structure;
        return new Structure(drawn.Scene with { Agents = [new AgentType { Name = Hostile }] })
        {
            Nodes = drawn.Nodes,
            Elements = drawn.Elements,
        };
    }

    private JsonNode Read(string reader, Structure structure, string name)
    {
        structure.Save(folder[name]);
        var outcome = Programs.Node(reader, folder[name]);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return JsonNode.Parse(outcome.Output)!;
    }
}
