using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class GrowCommandTests : IDisposable
{
    private const string Small = "steps: 50\nagents: { A: { random: 1, rewrite_every: 20 } }\ngrammar: [A -> A A]\n";

    private readonly TempFolder folder = new();

    [Fact]
    public void One_command_grows_a_tree_to_a_model_and_a_picture()
    {
        var outcome = Swarm("grow", "tree", "--set", "picture.width=64", "--set", "picture.height=64");

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Equal(["tree.glb", "tree.png"], Files());
        Assert.Contains(Source.Open("tree").ReadScene().Grown().Structure.Hash, outcome.Output);
        Assert.Contains("33 x  A -> A B", outcome.Output);
    }

    [Fact]
    public void Json_is_one_object_with_the_promised_fields_and_no_file_is_written()
    {
        var result = JsonNode.Parse(Swarm("grow", "tree", "--json", "--steps", "664", "--seed", "5", "--threads", "2").Output)!;

        Assert.Equal([5, 664, 8, 19],
            new[] { "seed", "steps", "agents_alive", "agents_created" }.Select(key => (int)result[key]!));
        Assert.Equal("""{"A":5,"B":3}""", result["agents_by_type"]!.ToJsonString());
        Assert.True((int)result["elements"]! > 0 && (double)result["neighborhood"]! > 0
            && (double)result["bounds"]!["max"]![1]! > 10);
        Assert.Matches("^[0-9a-f]{16}$", (string)result["hash"]!);
        Assert.Empty(Files());
    }

    [Fact]
    public void A_run_with_no_seed_shows_the_one_it_drew_and_measure_gives_the_same_hash_with_it()
    {
        folder.Write("s.yaml", Small);
        var first = Swarm("grow", "s.yaml", "--json");
        var seed = Regex.Match(first.Error, @"--seed (\d+)").Groups[1].Value;
        var again = Swarm("measure", "s.yaml", "--json", "--seed", seed, "-o", "a.csv", "-o", "b.CSV");

        Assert.Equal(seed, JsonNode.Parse(first.Output)!["seed"]!.ToString());
        Assert.Equal((string?)JsonNode.Parse(first.Output)!["hash"], (string?)JsonNode.Parse(again.Output)!["hash"]);
        Assert.Equal(51, File.ReadAllLines(folder["a.csv"]).Length);
        Assert.Equal(File.ReadAllText(folder["a.csv"]), File.ReadAllText(folder["b.CSV"]));
    }

    [Fact]
    public void Measure_prints_a_row_for_each_step()
    {
        folder.Write("s.yaml", "seed: 1\nsteps: 3\nagents: { A: { rewrite_every: 2 } }\ngrammar: [A -> A A]");

        Assert.Equal(
            "step,time,agents,neighborhood,dormant,elements\n1,0.06,1,0,0,0\n2,0.12,2,0,0,1\n3,0.18,2,0.5,0,1\n",
            string.Join('\n',
                Swarm("measure", "s.yaml").Output.Split('\n').Select(row => string.Join(',', row.Split(',').Take(6)))));
    }

    [Theory]
    [InlineData("typo.yaml:1:16: unknown key 'sihgt'", "grow", "typo.yaml")]
    [InlineData("typo.yaml:1:16: unknown key 'sihgt'", "check", "typo.yaml")]
    [InlineData("empty.yaml:1:1: the scene is empty", "grow", "empty.yaml")]
    [InlineData("full.yaml:3:9: start.0: the site has no room", "grow", "full.yaml")]
    [InlineData("missing.yaml: no such file", "grow", "missing.yaml")]
    [InlineData("the nearest example is 'tree'", "grow", "tere")]
    [InlineData("this is a folder", "grow", ".")]
    [InlineData("steps: must be at least 0", "grow", "tree", "--steps", "-1")]
    [InlineData("--seed: expected a plain number", "grow", "tree", "--seed", "x")]
    [InlineData("--threads needs", "grow", "tree", "--threads", "0")]
    [InlineData("--design needs a whole number of 1 or more, not 'x'", "runs", "export", "run", "--design", "x")]
    [InlineData("--port needs a whole number from 0 to 65,535", "studio", "--port", "70000")]
    [InlineData("nearest valid key is 'sight'", "grow", "tree", "--set", "agents.A.sigt=1")]
    [InlineData("KEY.PATH=VALUE", "grow", "tree", "--set", "steps")]
    [InlineData("'--sead'", "grow", "tree", "--sead")]
    [InlineData("does not exist", "grow", "tree", "-o", "tree.glb", "-o", "no/tree.png")]
    [InlineData(".glb", "grow", "tree", "-o", "tree.xyz")]
    [InlineData("exists already", "new", "typo.yaml")]
    [InlineData("is no scene file", "new", "mine.glb")]
    [InlineData("print.on_site: it needs a mesh", "grow", "tree", "--set", "print.on_site=true", "-o", "a.3dm")]
    public void Bad_input_gives_one_line_and_exit_2_and_no_file(string message, params string[] arguments)
    {
        folder.Write("typo.yaml", "agents: { A: { sihgt: 1 } }");
        folder.Write("empty.yaml", "");
        folder.Write("full.yaml",
            "agents: { A: {} }\nsite: [{ sphere: 1, as: container }, { sphere: 2 }]\nstart: [{ agent: A }]");

        var outcome = Swarm(arguments);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, Assert.Single(outcome.Error.TrimEnd().Split('\n')));
        Assert.Equal(["empty.yaml", "full.yaml", "typo.yaml"], Files());
    }

    [Fact]
    public void A_runaway_stops_at_the_default_limits_with_exit_3_and_what_it_built()
    {
        folder.Write("s.yaml", "seed: 1\nagents: { A: { rewrite_every: 1 } }\ngrammar: [A -> A A A A]");

        var outcome = Swarm("grow", "s.yaml", "-o", "s.glb", "--json");

        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("limits.work", outcome.Error);
        Assert.True((int)JsonNode.Parse(outcome.Output)!["elements"]! > 10_000);
        Assert.True(new FileInfo(folder["s.glb"]).Length > 100_000);
    }

    [Fact]
    public void Ctrl_C_keeps_what_has_grown()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This sends a POSIX signal.");
        folder.Write("s.yaml",
            "seed: 1\nsteps: 1000000000\nagents: { A: { random: 1, trace_every: 1000 } }\nstart: { agent: A, count: 99 }");

        // A shell without job control starts its background jobs deaf to this signal; env restores the default.
        string[] command = ["--default-signal=INT", "dotnet", Path.Combine(AppContext.BaseDirectory, "swarm.dll"), "grow",
            "s.yaml", "-o", "s.glb"];
        Assert.SkipUnless(Programs.Run("env", "--default-signal=INT", "true").ExitCode == 0, "This needs GNU env.");
        var process = Programs.Start("env", folder.Root, command, []);
        Assert.StartsWith("step ", process.StandardError.ReadLine());
        Programs.Run("sh", "-c", $"kill -INT {process.Id}");
        var outcome = Programs.Finish(process);

        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("interrupted", outcome.Error);
        Assert.True(new FileInfo(folder["s.glb"]).Length > 10_000);
    }

    [Fact]
    public void New_copies_an_example_with_its_comments_and_its_meshes()
    {
        var example =
            Examples.All.First(example => example.Kind == ExampleKind.Scene && Source.Of(example).FileNames() is [_, ..]);

        Assert.Equal(0, Swarm("new", "mine.yaml", "--from", example.Name).ExitCode);
        Assert.Equal(example.Text, File.ReadAllText(folder["mine.yaml"]));
        Assert.Contains("a valid scene", Swarm("check", "mine.yaml").Output);
    }

    [Fact]
    public void New_takes_the_table_of_a_curve_along()
    {
        folder.Write("curve.csv", "0,0\n5,1\n");
        folder.Write(
            "mine.yaml", (Source.Open("switch").ReadExperiment() with { Curve = new() { File = "curve.csv" } }).ToYaml());
        Directory.CreateDirectory(folder["copy"]);

        Swarm("new", "copy/mine.yaml", "--from", "mine.yaml");

        Assert.Contains("a valid experiment", Swarm("check", "copy/mine.yaml").Output);
    }

    [Theory]
    [InlineData("grow", "s.json", "-o", "site.obj")]
    [InlineData("grow", "s.json", "-o", "link.obj")]
    [InlineData("measure", "s.json", "-o", "s.json")]
    [InlineData("measure", "s.json", "--against", "curve.csv", "-o", "./curve.csv")]
    [InlineData("graph", "s.json", "-o", "s.json")]
    public void No_output_replaces_an_input(params string[] arguments)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege there.");
        folder.Write("s.json", """{ "steps": 2, "agents": { "A": {} }, "site": { "mesh": "site.obj", "as": "landmark" } }""");
        folder.Write("curve.csv", "0,0\n5,1\n");
        File.CreateSymbolicLink(folder["link.obj"], folder.Write("site.obj", Experiments.WedgeObj));
        var before = File.ReadAllText(folder[arguments[^1]]);

        var outcome = Swarm(arguments);

        Assert.Contains("would replace", outcome.Error);
        Assert.Equal((2, before), (outcome.ExitCode, File.ReadAllText(folder[arguments[^1]])));
    }

    [Theory]
    [InlineData("a.glb", true)]
    [InlineData("a.yaml", false)]
    public void A_size_that_no_output_has_gets_a_warning(string output, bool warns) => Assert.Equal(
        warns, Swarm("grow", "tree", "--steps", "20", "--size", "50", "-o", output).Error.Contains("--size has no effect"));

    [Theory]
    [InlineData("", true)]
    [InlineData(", fit: 30", false)]
    [InlineData(", at: [-90000, 0, 0]", false)]
    public void A_mesh_that_is_left_far_from_the_swarm_gets_a_warning(string placing, bool warns)
    {
        folder.Write("site.obj", "v 90000 0 0\nv 90020 0 0\nv 90000 10 10\nf 1 2 3\n");
        folder.Write("s.yaml", Small + $"site: {{ mesh: site.obj, as: surface{placing} }}");

        var outcome = Swarm("grow", "s.yaml", "--seed", "1", "--json");

        Assert.Equal((0, warns), (outcome.ExitCode, outcome.Error.Contains("site.obj lies far from all that has grown")));
    }

    [Fact]
    public void Examples_lists_names_and_kinds()
    {
        var examples = JsonNode.Parse(Swarm("examples", "--json").Output)!["examples"]!.AsArray();

        Assert.Contains(examples, example => (string?)example!["name"] == "tree" && (string?)example["kind"] == "scene");
        Assert.Equal(Directory.GetFiles(Checkout.PathOf("examples"), "*.yaml", SearchOption.AllDirectories).Length,
            examples.Count);
    }

    public void Dispose() => folder.Dispose();

    private Outcome Swarm(params string[] arguments) => Programs.Swarm(folder.Root, arguments);

    private string[] Files() => [.. Directory.GetFiles(folder.Root).Select(file => Path.GetFileName(file)).Order()];
}
