using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using SkiaSharp;

namespace Swarmwright.Tests;

public sealed class MeasureCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Several_seeds_are_written_alike_as_csv_and_json_and_plotted_with_their_phases()
    {
        string[] arguments =
            ["measure", "flock-switch", "--seeds", "3", "-o", "a.csv", "-o", "a.json", "-o", "a.png", "-o", "a.svg", "--json"];
        var outcome = Programs.Finish(Programs.StartSwarm(folder.Root, arguments, ("LC_ALL", "de_DE.UTF-8")));
        var (rows, series) = (File.ReadAllLines(folder["a.csv"]), JsonNode.Parse(File.ReadAllText(folder["a.json"]))!);
        using var picture = SKBitmap.Decode(folder["a.png"]);

        Assert.Equal(rows[0].Split(','), series["columns"]!.AsArray().Select(name => (string)name!));
        Assert.Contains("neighborhood_sd", rows[0]);
        Assert.Equal(rows[1..].Select(Numbers),
            series["rows"]!.AsArray().Select(row => row!.AsArray().Select(value => (double)value!).ToArray()));
        Assert.Equal(series["phases"]!.ToJsonString(), JsonNode.Parse(outcome.Output)!["phases"]!.ToJsonString());
        Assert.Matches(@"steady at 0\.3\d", XDocument.Load(folder["a.svg"]).Root!.Value);
        Assert.Equal(1800, picture.Width);
    }

    [Fact]
    public void A_sweep_has_a_row_for_each_pair_of_values_with_the_mean_of_the_second_half()
    {
        var outcome = Swarm(
            "measure", "flock-line", "--steps", "20", "--sweep", "agents.A.sight=0..6:3",
                "--sweep", "start.0.count=5,9", "-o", "m.csv", "-o", "m.svg");
        var single =
            Swarm("measure", "flock-line", "--steps", "20", "--set", "agents.A.sight=3", "--set", "start.0.count=9").Output;
        var rows = File.ReadAllLines(folder["m.csv"]);

        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assert.StartsWith("agents.A.sight,start.0.count,agents,neighborhood", rows[0]);
        Assert.Equal(["0,5,5", "0,9,9", "3,5,5", "3,9,9", "6,5,5", "6,9,9"], rows[1..].Select(row => row[..5]));
        Assert.Equal(single.Trim().Split('\n')[11..].Average(row => Numbers(row)[3]), Numbers(rows[4])[3], 1e-7);
        Assert.Contains("start.0.count", XDocument.Load(folder["m.svg"]).Root!.Value);
    }

    [Fact]
    public void Any_term_is_a_column_after_the_standard_ones_and_a_plot()
    {
        string[] scene = ["measure", "cube-tower", "--seed", "1", "--steps", "120"];
        var outcome =
            Swarm([.. scene, "--term", "N_C", "--show", "match", "--experiment", "tower", "-o", "m.csv", "-o", "m.svg"]);
        var (rows, plain) = (File.ReadAllLines(folder["m.csv"]), Swarm(scene).Output.Trim().Split('\n'));
        var grown = (Scene.Load(Checkout.PathOf("examples/cube-tower.yaml")) with { Seed = 1, Steps = 120 }).Grown();

        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assert.Equal(plain[0] + ",n_c,match", rows[0]);
        Assert.Equal(plain[1..], rows[1..].Select(row => string.Join(',', row.Split(',')[..^2])));
        Assert.Equal(Experiment.Load(Checkout.PathOf("examples/experiments/tower.yaml")).Measure("match", grown),
            Numbers(rows[^1])[^1], 1e-7);
        Assert.Contains("match", XDocument.Load(folder["m.svg"]).Root!.Value);
        Assert.Contains("--term 'fit': needs the target of an experiment; give --experiment",
            Swarm([.. scene, "--term", "fit"]).Error);
    }

    [Fact]
    public void A_term_that_fails_leaves_gaps_and_a_warning()
    {
        folder.Write("big.yaml",
            "{ seed: 1, steps: 4, agents: { A: { body_size: [900, 900, 900], rules: [{ when: at 3, do: build body }] } } }");
        var outcome = Swarm("measure", "big.yaml", "--show", "r_p", "--experiment", "architecture", "-o", "m.csv", "-o", "m.png");

        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assert.Equal([true, true, false, false], File.ReadAllLines(folder["m.csv"])[1..].Select(row => row.Split(',')[^1] != ""));
        Assert.Contains("the term 'r_p' failed: the structure is too large to measure", outcome.Error);
    }

    [Fact]
    public void A_flock_evolved_for_a_table_is_replayed_with_its_hash_and_its_error()
    {
        folder.Write("it's.csv", "Zeit;Wert\n0;0,2\n8;0,6\n");
        var best = JsonNode.Parse(
            Swarm("evolve", "switch", "--target", "it's.csv", "--generations", "1",
                "--store", "s.db", "-o", "best.yaml", "--json").Output)!["best"]!;
        var replay = JsonNode.Parse(Swarm("measure", "best.yaml", "--against", "it's.csv", "--json").Output)!;

        Assert.Equal((128, (string?)best["hash"]), ((int)replay["steps"]!, (string?)replay["hash"]));
        Assert.Equal((double)best["terms"]!["error"]!, (double)replay["error"]!);
    }

    [Fact]
    public void A_limit_ends_all_seeds_and_keeps_the_rows()
    {
        folder.Write("s.yaml", "seed: 1\nagents: { A: { rewrite_every: 1 } }\ngrammar: [A -> A A]\nlimits: { agents: 100 }");
        var outcome = Swarm("measure", "s.yaml", "--seeds", "2", "-o", "a.json", "-o", "a.png");

        Assert.Equal(3, outcome.ExitCode);
        Assert.InRange(JsonNode.Parse(File.ReadAllText(folder["a.json"]))!["rows"]!.AsArray().Count, 6, 7);
        Assert.True(File.Exists(folder["a.png"]));
    }

    [Theory]
    [InlineData("nearest is 'polarization'", "--show", "polarisation", "-o", "a.png")]
    [InlineData("from 1 to 1,000", "--seeds", "0")]
    [InlineData("2 to 200 different values", "--sweep", "dt=0.1..1:99999999999")]
    [InlineData("nearest valid key is 'sight'", "--sweep", "agents.A.sihgt=1,2", "-o", "a.csv")]
    [InlineData("has no curve", "--against", "architecture")]
    public void Bad_flags_get_one_line_and_leave_no_file(string message, params string[] flags)
    {
        var outcome = Swarm(["measure", "flock-line", .. flags]);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, Assert.Single(outcome.Error.Trim().Split('\n')));
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    private static double[] Numbers(string row) =>
        [.. row.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];

    private Outcome Swarm(params string[] arguments) => Programs.Swarm(folder.Root, arguments);
}
