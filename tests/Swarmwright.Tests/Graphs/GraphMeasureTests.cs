namespace Swarmwright.Tests;

public class GraphMeasureTests
{
    /// <summary>Two pairs at rest, and one node that flies from the first pair to the second.</summary>
    [Theory]
    [InlineData("")]
    [InlineData("graph: { genotypes: { A: { rules: [{ do: reposition }, { when: [sees A_i, within 2 of A_i], do: steer }] } } }")]
    public void Degree_components_and_turnover_are_those_counted_by_hand(string model)
    {
        var simulation = Scenes.Plain($$"""
            agents: { A: { sight: 3 } }
            start: [{{GraphScenes.Row("A0 A1 A20 A21")}}, { agent: A, at: [2, 0, 0], velocity: [8, 0, 0] }]
            {{model}}
            """);
        var probe = new GraphProbe(simulation);

        foreach (var (links, components, turnover) in new[] { (4, 3, 0.5), (8, 2, 0.5), (4, 3, 0.5), (4, 3, 0) })
        {
            simulation.Step();
            Assert.Equal(new GraphShape(links / 5.0, components, turnover), probe.Read());
        }
    }

    [Theory]
    [InlineData("graph-boids", true)]
    [InlineData("tree", false)]
    [InlineData("tree --graph", true)]
    [InlineData("tree --graph --sweep dt=0.1,0.2", true)]
    public void Measure_has_the_columns_for_a_graph_grammar_and_on_request(string arguments, bool expected)
    {
        var outcome = Programs.Swarm(Path.GetTempPath(), ["measure", .. arguments.Split(' '), "--steps", "3"]);

        var lines = outcome.Output.Trim().Split('\n');
        Assert.Equal(expected, lines[0].EndsWith(",degree,components,edge_turnover", StringComparison.Ordinal));
        Assert.Equal(lines[0].Count(','), lines[^1].Count(','));
        Assert.NotEqual("0", lines[^1].Split(',')[^2]);
    }

    [Fact]
    public void A_graph_past_the_limit_has_no_values_and_not_zeros()
    {
        var outcome = Programs.Swarm(Path.GetTempPath(), "measure", "graph-boids", "--set", "limits.edges=1000");

        Assert.Equal(3, outcome.ExitCode);
        Assert.EndsWith(",,,\n", outcome.Output);
    }
}
