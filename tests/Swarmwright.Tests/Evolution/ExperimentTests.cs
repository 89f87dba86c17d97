using Swarmwright.Formats;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

public class ExperimentTests
{
    [Fact]
    public void The_terms_of_a_swarm_that_stands_still_are_those_worked_out_by_hand()
    {
        // A builds a body in one cell and leaves a template in each of the steps 5, 10, 15 and 20. B sees the first from step 6
        // on, and acts once. C is far away and does nothing. A and B see each other.
        var scene = Scene.Parse("""
            seed: 1
            steps: 20
            defaults: { trace_every: 0, rewrite_every: 0, max_speed: 0 }
            agents:
              A: { body_size: [0.5, 0.5, 0.5], rules: [{ when: every 5, do: [build body, place template] }] }
              B: { rod_size: [0.5, 0.5, 0.5], rules: [{ when: [at 7, sees template], do: build rod }] }
              C:
            start:
              - { agent: A, at: [4.5, 0.5, 0.5] }
              - { agent: B, at: [5.5, 0.5, 0.5] }
              - { agent: C, at: [50, 0, 0] }
            """);
        var (g_c, g_a, g_n) = (Math.Sin(Math.PI * 0.005 * 5), Math.Sin(Math.PI * 0.005 * 3), Math.Sin(Math.PI * 2 / 9));
        Dictionary<string, double> expected = new()
        {
            ["r_p"] = 1 / 1000.0,
            ["fit"] = 1 / 1001.0,
            ["r_a"] = 2 / 3.0,
            ["r_c"] = 2 / 3.0,
            ["r_t"] = 1 / 4.0,
            ["r_n"] = 2 / 9.0,
            ["g_n"] = g_n,
            ["g_c"] = g_c,
            ["g_a"] = g_a,
            ["economy"] = g_c + g_a,
            ["n_c"] = 5,
            ["m_a"] = 3,
            ["t"] = (60 + 40 + 5) / 150_000.0,
        };

        var score = new Evolution(Source.Open("architecture").ReadExperiment()).Evaluator.Score(scene);

        Assert.Equal(expected.Keys.Order(), score.Terms.Keys.Order());
        Assert.All(expected, term => Assert.Equal(term.Value, score.Terms[term.Key], 1e-12));
        Assert.Equal(0.001 + 4 / 3.0 + 0.25 + g_n + g_c + g_a, score.Fitness, 1e-12);
    }

    [Fact]
    public void Economy_falls_with_the_root_of_the_work()
    {
        // 100 agents that all see each other: 10,000 units of work in each step.
        var scene = Scene.Parse("""
            seed: 1
            steps: 60
            agents: { A: { trace_every: 0, view_angle: 4, max_speed: 0 } }
            start: [{ agent: A, count: 100, spread: 0.5 }]
            """);

        var terms = new Evolution(new Experiment()).Evaluator.Score(scene).Terms;

        Assert.Equal(4, terms["t"], 1e-12);
        Assert.Equal(0.5, terms["economy"], 1e-12);
    }

    [Theory]
    [InlineData("objectives: { fitt: 1 }", "1:15: unknown objective 'fitt'; the nearest is 'fit'")]
    [InlineData("command_terms: [a]\nobjectives: { fitt: 1 }", "2:21: objectives.fitt: unknown objective 'fitt'")]
    [InlineData("objectives: { fit: much }", "fit: expected a number, found 'much'")]
    [InlineData("objectives: { fit: 0 }", "needs a term whose weight is not 0")]
    [InlineData("objectives: { fit: 1, FIT: 2 }", "repeated")]
    [InlineData("objectives: [fit]", "write them like { fit: 1")]
    [InlineData("target: { box: [10, 0.01, 10] }", "1:9: target: the target has no volume")]
    [InlineData("target: { box: [1, 1, 1], sphere: 3 }", "only one of box, sphere and mesh")]
    [InlineData("target: { sphere: 1e6 }", "the limit is")]
    [InlineData("genetic: { elite: 0.8, mutation: 0.8 }", "add up to more than 1")]
    [InlineData("format: 2", "needs a newer Swarmwright")]
    [InlineData("agents: { A: }", "this is a scene, not an experiment")]
    public void Mistakes_get_a_clear_error(string text, string message) =>
        Assert.Contains(
            message, Assert.Throws<InputException>(() => (SmallSource with { Text = text }).ReadExperiment()).Message);

    [Fact]
    public void Every_example_reads_back_and_is_told_from_a_scene()
    {
        Assert.All(
            Examples.All, example => Assert.Equal(example.Kind == ExampleKind.Experiment, Source.Of(example).IsExperiment));
        Assert.All(Examples.All.Where(example => example.Kind == ExampleKind.Experiment).Select(Source.Of), source =>
        {
            var text = source.ReadExperiment().ToYaml();
            Assert.Equal(text, (source with { Text = text }).ReadExperiment().ToYaml());
            Assert.Contains("swarm evolve", Assert.Throws<InputException>(() => source.ReadScene()).Message);
        });
    }

    [Fact]
    public void A_mesh_beside_the_file_is_fitted_and_stands_on_the_ground()
    {
        using var folder = new TempFolder();
        folder.Write("wedge.obj", WedgeObj);

        var grid = Experiment.Load(folder.Write("mine.yaml", "target: { mesh: wedge.obj }"), MeshFile.Read).Target.Grid;

        Assert.InRange(grid.CellCount, 4000, 4600);
        Assert.Equal(0, grid.Bounds.Min.Y, 1e-4);
    }
}
