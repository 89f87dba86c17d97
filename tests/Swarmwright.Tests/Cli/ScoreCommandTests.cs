namespace Swarmwright.Tests;

public sealed class ScoreCommandTests : IDisposable
{
    /// <summary>Three boxes of 2 × 2 × 2: one on the ground, and two high above it.</summary>
    private const string Boxes = """
        seed: 5
        steps: 1
        agents: { A: { max_speed: 0, trace_every: 0, body_size: [2, 2, 2], rules: [{ do: [build body] }] } }
        start: [{ agent: A, at: [0, 1, 0] }, { agent: A, at: [0, 21, 0] }, { agent: A, at: [0, 41, 0] }]
        """;

    private const string Room = "{ objectives: { r_p: 2, clear: 1 }, keep_clear: [{ box: [4, 2, 2], at: [1, 1, 0] }] }";

    private readonly TempFolder folder = new();

    public ScoreCommandTests() => folder.Write("boxes.yaml", Boxes);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_scene_is_scored_as_written_and_told_what_is_wrong()
    {
        var (scored, grown) = (folder.Json("score", "boxes.yaml"), folder.Json("grow", "boxes.yaml"));

        Assert.Equal((5, (string)grown["hash"]!), ((int)scored["seed"]!, (string)scored["hash"]!));
        Assert.Equal(1 / 3.0, (double)scored["terms"]!["grounded"]!, 1e-12);
        Assert.Null(scored["terms"]!["fit"] ?? scored["terms"]!["degree"] ?? scored["fitness"]);
        Assert.Matches(@"grounded +0\.3333 .*\nproblem: 2 of 3 parts hang in the air\n$",
            folder.Swarm("score", "boxes.yaml", "--term", "Grounded", "-o", "boxes.obj").Output.Replace("wrote boxes.obj\n", ""));
        Assert.True(File.Exists(folder["boxes.obj"]));
    }

    [Fact]
    public void An_experiment_adds_its_terms_and_its_fitness()
    {
        var card = Scorecard.Of(new Simulation(Scene.Parse(Boxes)), Experiment.Parse(Room));
        var limited = Experiment.Parse("require: { grounded: { min: 1 } }");

        Assert.Equal(["r_p", "clear"], card.Terms.Keys.Take(2));
        Assert.Equal(2 * 8 / 1000.0 + 0.5, card.Fitness!.Value, 1e-12);
        Assert.Contains("the structure enters 50% of what is to be kept clear", card.Problems);
        Assert.Equal((true, null), (card.IsFeasible, Scorecard.Of(Scene.Parse(Boxes).Grown(), limited, ["fit"]).IsFeasible));
        card = Scorecard.Of(Scene.Parse(Boxes).Grown(), limited);
        Assert.Equal((false, "grounded is 0.3333, and must be at least 1"), (card.IsFeasible, card.Problems[^1]));
    }

    [Fact]
    public void A_term_that_fails_costs_its_own_line_and_one_that_missed_the_run_is_left_out()
    {
        var steps = new Watcher<int>(_ => 0, (count, _) => count + 1);
        var catalog = Catalog.BuiltIn.With(
            "mine",
            new Term("broken", "Fails.", _ => double.NaN),
            new Term("seen", "Counts.", probe => probe.Read(steps)) { Watchers = [steps], Problem = _ => throw new FormatException("x") });
        var scene = Scene.Parse(catalog, Boxes) with { Steps = 3 };

        var (fresh, late) = (Scorecard.Of(new Simulation(scene)), Scorecard.Of(scene.Grown()));

        Assert.Equal((3, false), (fresh.Terms["seen"], fresh.Terms.ContainsKey("broken")));
        Assert.Equal(2, fresh.Problems.Count(problem => problem.Contains("failed", StringComparison.Ordinal)));
        Assert.Equal(fresh.Terms.Where(term => term.Key != "seen"), late.Terms);
    }

    [Fact]
    public void A_stored_design_is_a_scene_for_every_command_unless_a_file_has_its_name()
    {
        folder.Write("wedge.obj", Experiments.WedgeObj);
        var best = folder.Json("evolve", "fill-shape", "--name", "a:b", "--seed=1", "--generations=1", "--set", "population=3",
            "--target", "wedge.obj", "--set", "target.cells=300")["best"]!;
        File.Delete(folder["wedge.obj"]);
        var (design, hash) = ($"a:b:{best["id"]}", (string)best["hash"]!);

        var scored = folder.Json("score", design);
        Assert.Equal((hash, (double)best["fitness"]!), ((string)scored["hash"]!, (double)scored["fitness"]!));
        Assert.Equal(hash, (string)folder.Json("grow", "A:B:best")["hash"]!);
        Assert.Contains("a valid scene", folder.Swarm("check", design).Output);
        Assert.Equal(0, folder.Swarm("new", "copy.yaml", "--from", design).ExitCode);
        Assert.Equal(hash, (string)folder.Json("grow", "copy.yaml")["hash"]!);
        Assert.Contains("its ids are 1 to 3", folder.Swarm("measure", "a:b:4").Error);

        folder.Write(design, Boxes);
        Assert.Equal(3, (int)folder.Json("grow", design)["elements"]!);
    }

    [Theory]
    [InlineData("the nearest is 'grounded'", "boxes.yaml", "--term", "groundd")]
    [InlineData("needs the target of an experiment", "boxes.yaml", "--term", "fit")]
    [InlineData("'nothing:3': no such file, and as for 'nothing', no run has this name", "nothing:3")]
    [InlineData(@"C:\scenes\5: no such file", @"C:\scenes\5")]
    public void Bad_input_is_named_and_makes_no_store(string cause, params string[] arguments)
    {
        var outcome = folder.Swarm(["score", .. arguments]);

        Assert.Contains(cause, outcome.Error);
        Assert.Equal((2, false), (outcome.ExitCode, File.Exists(folder["store.db"])));
    }

    [Theory]
    [InlineData(0.0041249, "0.00412")]
    [InlineData(0.99996, "1.00")]
    [InlineData(-0.5, "-0.500")]
    [InlineData(-0.0, "0")]
    [InlineData(20, "20")]
    [InlineData(12345.678, "12,346")]
    [InlineData(3.14159e-7, "3.14e-7")]
    public void Figures_have_significant_digits(double value, string expected) => Assert.Equal(expected, Wording.Figure(value));
}
