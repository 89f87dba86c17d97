using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>
/// A tower that no turn or mirror maps onto itself: a mast of 10 m, and at its top a body that is 1 m wide, 4 m from south to
/// north and 2 m high, whose middle is 3 m east and 1 m north of the mast.
/// </summary>
public sealed class SurveyExportTests : IDisposable
{
    private const string Tower = """
        seed: 1
        steps: 10
        dt: 1
        units: m
        up: z
        origin: [2683000, 1247000, 400]
        defaults: { rewrite_every: 0 }
        agents:
          Mast: { max_speed: 1, trace_every: 5, radius: 0.1, edges: 4 }
          Head: { max_speed: 0, trace_every: 0, body_size: [1, 4, 2], rules: { when: at 1, do: build body } }
        start:
          - { agent: Mast, at: [2683010.123, 1247020.456, 401] }
          - { agent: Head, at: [2683013.123, 1247021.456, 411] }
        """;

    private static readonly Double3 Foot = new(2683010.123, 1247020.456, 401);
    private static readonly Double3 HeadMin = Foot + new Double3(2.5, -1, 9), HeadMax = Foot + new Double3(3.5, 3, 11);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("m", "Meters")]
    [InlineData("ft", "Feet")]
    [InlineData("null", "None")]
    public void Rhino_s_reader_finds_it_in_place_and_in_the_scene_s_units(string units, string unit)
    {
        var outcome = Programs.Node("read-3dm.mjs", Save("a.3dm", Tower.Replace("units: m", $"units: {units}")));

        var file = JsonNode.Parse(outcome.Output)!;
        Assert.Equal(unit, (string)file["unit"]!);
        Assert.All(file["objects"]!.AsArray(), item => Assert.True((bool)item!["valid"]!));
        AssertSpans(Points("curve"), Foot, Foot + new Double3(0, 0, 10));
        AssertSpans(Points("body"), HeadMin, HeadMax);
        Assert.All(Points("mesh"), point => Assert.InRange(((point - Foot) with { Z = 0 }).Length, 0, 0.1001));

        IEnumerable<Double3> Points(string kind) => file["objects"]!.AsArray().Single(item => (string)item!["kind"]! == kind)!
            ["points"]!.AsArray().Select(PointOf);
    }

    [Theory]
    [InlineData("m", 1)]
    [InlineData("in", 0.0254)]
    public void A_GLB_is_valid_in_meters_with_Y_up_and_hangs_from_a_node_at_the_origin(string units, double meters)
    {
        var path = Save("a.glb", Tower.Replace("units: m", $"units: {units}"));

        var bytes = File.ReadAllBytes(path);
        var gltf = JsonNode.Parse(bytes.AsSpan(20, BitConverter.ToInt32(bytes, 12)))!;
        var root = gltf["nodes"]![(int)Assert.Single(gltf["scenes"]![0]!["nodes"]!.AsArray())!]!;
        var head = root["children"]!.AsArray().Select(child => gltf["nodes"]![(int)child!]!)
            .Single(node => (string)node["name"]! == "Head elements");
        var primitive = gltf["meshes"]![(int)head["mesh"]!]!["primitives"]![0]!;
        var positions = gltf["accessors"]![(int)primitive["attributes"]!["POSITION"]!]!;
        var corners = new[] { positions["min"], positions["max"] }
            .Select(corner => PointOf(corner) + PointOf(root["translation"]));
        AssertSpans(corners.Select(at => new Double3(at.X, -at.Z, at.Y) * (1 / meters)), HeadMin, HeadMax);
        var outcome = Programs.Node("validate-glb.mjs", path);
        Assert.True(outcome.ExitCode == 0, outcome.Output);
    }

    [Theory]
    [InlineData("a.glb")]
    [InlineData("a.3dm")]
    [InlineData("a.obj")]
    [InlineData("a.ply")]
    public void A_model_that_is_taken_as_the_site_lies_where_it_grew(string name)
    {
        var text = Tower.Replace("units: m", "units: cm");
        Save(name, text);

        var structure = SceneFiles.Open(folder.Write("b.yaml", $"{text}\nsite: {{ mesh: {name}, as: landmark }}"))
            .Grown().Structure;

        var (min, max) = structure.Scene.Coordinates.BoundsToScene(structure.Site[0].Mesh.Bounds);
        Assert.InRange((max - HeadMax).Length, 0, 1e-3);
        Assert.InRange((min - (Foot + new Double3(-0.1, -1, 0))).Length, 0, 0.15);
    }

    [Fact]
    public void An_OBJ_and_a_PLY_have_the_file_s_own_numbers()
    {
        var lines = File.ReadAllLines(Save("a.obj"));
        Assert.Equal("# Swarmwright, Z up, in m", lines[0]);
        AssertSpans(
            lines.SkipWhile(line => line != "o Head_elements").Where(line => line.StartsWith("v ", StringComparison.Ordinal))
                .Select(line => line.Split(' ')[1..].Select(Number).ToArray()).Select(v => new Double3(v[0], v[1], v[2])),
            HeadMin, HeadMax);

        var ply = File.ReadAllBytes(Save("a.ply"));
        var header = Encoding.ASCII.GetString(ply, 0, ply.AsSpan().IndexOf("end_header\n"u8) + 11);
        Assert.Contains("property double x", header);
        var count = (int)Number(header.Split('\n')[3].Split(' ')[^1]);
        AssertSpans(
            Enumerable.Range(count - 8, 8).Select(vertex => header.Length + 27 * vertex).Select(at => new Double3(
                BitConverter.ToDouble(ply, at), BitConverter.ToDouble(ply, at + 8), BitConverter.ToDouble(ply, at + 16))),
            HeadMin, HeadMax);
    }

    [Fact]
    public void Tables_have_the_digits_that_were_written()
    {
        var rows = File.ReadAllLines(Save("a.csv"));
        Assert.Contains(",2683010.123,1247020.456,401,0.1,trace,", rows[1]);
        Assert.EndsWith(",2683013.123,1247021.456,411,0,body,1,1,4,2,0,0,0,1", rows[^1]);

        var grown = Programs.Swarm(folder.Root, "grow", "a.yaml", "--json");
        Assert.InRange((PointOf(JsonNode.Parse(grown.Output)!["bounds"]!["max"]) - HeadMax).Length, 0, 1e-5);

        Assert.Equal(0, Programs.Swarm(folder.Root, "graph", "a.yaml", "-o", "g.json", "-o", "g.dot").ExitCode);
        var mast = JsonNode.Parse(File.ReadAllText(Directory.GetFiles(folder.Root, "g*.json")[0]))!["nodes"]![0]!;
        Assert.Equal("[2683010.123,1247020.456,411]", mast["position"]!.ToJsonString());
        Assert.Equal("[0,0,1]", mast["velocity"]!.ToJsonString());
        Assert.Contains("\"y\"=\"1247020.456\"", File.ReadAllText(Directory.GetFiles(folder.Root, "g*.dot")[0]));
    }

    [Fact]
    public void The_rotation_in_a_table_turns_a_rod_s_length_along_its_flight()
    {
        var row = File.ReadAllLines(Save("a.csv", """
            up: z
            steps: 1
            agents: { A: { trace_every: 0, max_speed: 7, rod_size: [0.1, 7, 0.2], rules: { do: build rod oriented } } }
            start: { agent: A, velocity: [2, 3, 6] }
            """))[1].Split(',')[10..].Select(cell => (float)Number(cell)).ToArray();

        new Vector3(row[0], row[1], row[2]).IsAt(0.1, 7, 0.2);
        var length = Vector3.Transform(new Vector3(0, 7, 0), new Quaternion(row[3], row[4], row[5], row[6]));
        (length * Math.Sign(length.Z)).IsAt(2, 3, 6);
    }

    [Theory]
    [InlineData("a.glb")]
    [InlineData("a.3dm")]
    [InlineData("a.3mf")]
    [InlineData("a.png")]
    public void An_export_with_a_surveyed_site_reopens_to_its_hash(string name)
    {
        // A post starts inside the hall, so where its walls are decides what grows.
        var structure = Source.Open("yard-canopy")
            .ReadScene("steps=45", "start.0.at=[2600400.01, 1199607.5, 540]", "picture.width=64", "picture.height=64")
            .Grown().Structure;
        structure.Save(folder[name]);

        var reopened = SceneFiles.Open(folder[name]);

        Assert.Equal(structure.Scene.Coordinates, reopened.Coordinates);
        Assert.Equal(structure.Hash, reopened.Grown().Structure.Hash);
        Assert.NotEqual(structure.Hash, (reopened with { Site = [reopened.Site[0]] }).Grown().Structure.Hash);
    }

    [Theory]
    [InlineData("a.stl", "m", "1:50", 20)]
    [InlineData("a.3mf", "in", "1:4", 6.35)]
    public void A_print_has_its_scale_whatever_is_dropped(string name, string units, string scale, double millimeters)
    {
        folder.Write("a.yaml", Tower.Replace("units: m", $"units: {units}") + "\nprint: { size: 30, loose_parts: drop }");

        var outcome = Programs.Swarm(folder.Root, "grow", "a.yaml", "--scale", scale, "-o", name);

        var head = MeshFile.Read(folder[name]).Bounds;
        head.Min.IsAt(0, 0, 0);
        head.Size.IsAt(millimeters, 4 * millimeters, 2 * millimeters, tolerance: 0.05);
        Assert.Contains($"at {scale} it measures", outcome.Error);
        Assert.DoesNotContain("no effect", outcome.Error);
    }

    [Fact]
    public void A_size_on_the_command_line_takes_the_place_of_the_scene_s_scale()
    {
        folder.Write("a.yaml", Tower + "\nprint: { scale: 1:50 }");

        Programs.Swarm(folder.Root, "grow", "a.yaml", "--size", "60", "-o", "a.stl");

        Assert.Equal(60, MeshFile.Read(folder["a.stl"]).Bounds.Size.Z, tolerance: 0.01);
    }

    [Theory]
    [InlineData("tree --scale 1:50 -o a.stl", 2, "--scale: a scale needs to know how large the scene is")]
    [InlineData("a.yaml --scale 1:50 --size 9 -o a.stl", 2, "either --size or --scale")]
    [InlineData("a.yaml --scale 1:50000 -o a.stl", 2, "at 1:50000 the print would be 0.222 mm long")]
    [InlineData("a.yaml --scale 1:50 -o a.3dm", 0, "--scale has no effect here")]
    public void A_scale_that_cannot_apply_is_not_passed_over(string arguments, int exitCode, string message)
    {
        folder.Write("a.yaml", Tower);

        var outcome = Programs.Swarm(folder.Root, ["grow", .. arguments.Split(' ')]);

        Assert.Contains(message, outcome.Error);
        Assert.Equal(exitCode, outcome.ExitCode);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Double3 PointOf(JsonNode? list) => new((double)list![0]!, (double)list[1]!, (double)list[2]!);

    private static void AssertSpans(IEnumerable<Double3> points, Double3 min, Double3 max)
    {
        var (least, most) = (points.Aggregate(Double3.Min), points.Aggregate(Double3.Max));
        Assert.True((least - min).Length + (most - max).Length < 1e-4, $"{least} to {most} is not {min} to {max}");
    }

    private string Save(string name, string text = Tower)
    {
        SceneFiles.Open(folder.Write("a.yaml", text)).Grown().Structure.Save(folder[name]);
        return folder[name];
    }
}
