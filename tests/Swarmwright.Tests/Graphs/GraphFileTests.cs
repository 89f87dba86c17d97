using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using SkiaSharp;

namespace Swarmwright.Tests;

public sealed class GraphFileTests : IDisposable
{
    private const string Name = "\"Bö<id>&amp;\\'鳥\\";

    private static readonly string Yaml = """
        seed: 1
        steps: 2
        agents: { 'NAME': { view_angle: 3.2 }, Egg: {} }
        graph:
          genotypes:
            'NAME':
              data: 'zeit"<é = 0.5'
              rules: [{ when: 'sees NAME_i', do: 'increase zeit"<é of NAME_i by 1' }, { when: at 3, do: initialize Egg_0 }]
        start: [{ agent: 'NAME', count: 3, spread: 0.5 }]
        """.Replace("NAME", Name.Replace("'", "''", StringComparison.Ordinal), StringComparison.Ordinal);

    private readonly TempFolder folder = new();
    private readonly GraphSnapshot graphs = Scene.Parse(Yaml).Grown().Graphs();

    [Fact]
    public void Graphviz_reads_the_DOT_and_shows_every_name_as_it_is()
    {
        graphs.Save(folder["g.dot"], GraphKind.Performance);

        var outcome = Programs.Run("dot", "-Tjson", folder["g.dot"]);

        Assert.True(outcome is { ExitCode: 0 }, outcome.Error);
        var read = JsonNode.Parse(outcome.Output)!;
        Assert.Equal(
            [$"{Name} 0", $"{Name} 1", $"{Name} 2", "Egg 3", "Egg 4", "Egg 5"], read["objects"]!.AsArray().Select(Shown));
        Assert.Equal(
            graphs.Performances.Select(edge => $"{edge.Source} {edge.Relation} {edge.Target}").Order(),
            read["edges"]!.AsArray().Select(edge => $"{edge!["tail"]} {Shown(edge)} {edge["head"]}").Order());

        static string Shown(JsonNode? item) =>
            (string)item!["_ldraw_"]!.AsArray().Single(mark => (string?)mark!["op"] == "T")!["text"]!;
    }

    [Fact]
    public void Graphology_reads_the_GraphML_and_the_JSON_says_the_same()
    {
        graphs.Save(folder["g.graphml"]);
        graphs.Save(folder["g.json"]);

        var outcome = Programs.Node("read-graphml.mjs", folder["g.graphml"]);

        Assert.True(outcome.ExitCode == 0, outcome.Error);
        var (read, json) = (JsonNode.Parse(outcome.Output)!, JsonNode.Parse(File.ReadAllText(folder["g.json"]))!);
        var expected = graphs.Nodes.Take(3).Select(node => (Name, node.Position.Z, 4.5));
        Assert.Equal(expected, read["nodes"]!.AsArray().Select(node => node!["attributes"]!)
            .Select(node => ((string)node["type"]!, (float)node["z"]!, (double)node["data_zeit\"<é"]!)));
        Assert.Equal(expected, json["nodes"]!.AsArray()
            .Select(node => ((string)node!["type"]!, (float)node["position"]![2]!, (double)node["data"]!["zeit\"<é"]!)));
        Assert.Equal(9, graphs.Predicates.Count);
        Assert.Equal(graphs.Predicates.Written(), Edges(read, edge => edge["attributes"]!["relation"]));
        Assert.Equal(graphs.Predicates.Written(), Edges(json, edge => edge["relation"]));

        static string Edges(JsonNode graph, Func<JsonNode, JsonNode?> relation) =>
            string.Join("; ", graph["edges"]!.AsArray().Select(edge => $"{edge!["source"]} {relation(edge)} {edge["target"]}"));
    }

    [Theory]
    [InlineData("dot")]
    [InlineData("graphml")]
    [InlineData("json")]
    [InlineData("png")]
    public void A_file_has_the_same_bytes_in_German(string extension)
    {
        var culture = CultureInfo.CurrentCulture;
        graphs.Save(folder[$"a.{extension}"]);
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo("de-DE");
            graphs.Save(folder[$"b.{extension}"]);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }

        Assert.Equal(File.ReadAllBytes(folder[$"a.{extension}"]), File.ReadAllBytes(folder[$"b.{extension}"]));
    }

    [Fact]
    public void The_command_draws_three_panels_and_counts_the_edges()
    {
        var outcome = Programs.Swarm(folder.Root, "graph", "graph-traces", "--step", "4", "-o", "g.png", "-o", "g.svg", "--json");

        Assert.True(outcome.ExitCode == 0, outcome.Error);
        var report = JsonNode.Parse(outcome.Output)!;
        Assert.Equal((4, 28, 28), ((int)report["step"]!, (int)report["new_nodes"]!, (int)report["predicates"]!["time > 3"]!));
        Assert.True(XDocument.Load(folder["g.svg"]).Descendants().Count() > 300);
        using var picture = SKBitmap.Decode(folder["g.png"]);
        var boid = new SKColor(0x27, 0x56, 0x6b);
        Assert.Equal([0, 1, 2], picture.Pixels.Index().Where(pixel => pixel.Item == boid)
            .Select(pixel => pixel.Index % picture.Width * 3 / picture.Width).Distinct().Order());
    }

    [Fact]
    public void Too_many_edges_stop_the_command_at_the_limit_that_it_names()
    {
        var outcome = Programs.Swarm(folder.Root, "graph", "graph-boids", "--set", "limits.edges=20", "-o", "g.dot");

        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("the limit of 20 edges in one graph (limits.edges)", outcome.Error);
        Assert.Contains("Boid 119", File.ReadAllText(folder["g.dot"]));
    }

    [Fact]
    public void An_ordinary_scene_has_a_neighbor_graph_and_no_other()
    {
        var neighbors = new Simulation(Scene.Parse("agents: { A: {} }\nstart: { agent: A, count: 2 }")).Graphs();
        neighbors.Save(folder["g.png"]);

        Assert.Equal("0 sees 1; 1 sees 0", neighbors.Predicates.Written());
        Assert.Throws<InputException>(() => neighbors.Save(folder["g.dot"], GraphKind.Performance));
        Assert.Throws<InputException>(() => neighbors.Save(folder["g.glb"]));
    }

    public void Dispose() => folder.Dispose();
}
