namespace Swarmwright.Tests;

public class NetworkTermTests
{
    private const string Linking = "A: { rules: [{ when: [within 1.1 of any_i], do: [reposition] }] }";

    /// <summary>
    /// Nodes on a line, linked within 1.1. The last has a triangle with a tail: its clustering is (1 + 1 + 1/3 + 0) / 4.
    /// </summary>
    [Theory]
    [InlineData("A0 A1 A2 A9", 0, 0)]
    [InlineData("A0 A0.5 A1 A9 A9.5 A10", 2, 1)]
    [InlineData("A0 A0.1 A0.2 A0.3", 3, 1)]
    [InlineData("A0 A0.5 A1 B2", 1, 7 / 12.0)]
    public void Cycles_and_clustering_are_those_of_the_graph_drawn_by_hand(string row, int cycles, double clustering)
    {
        var probe = new Probe(GraphScenes.Start(Linking, GraphScenes.Row(row)), withGraph: true);

        Assert.Equal(cycles, probe.Read("cycles"));
        Assert.Equal(clustering, probe.Read("clustering"), 12);
    }

    [Fact]
    public void Turnover_is_the_mean_over_the_steps()
    {
        // One node flies past another. Their link comes in step 2 and goes in step 5.
        var probe = new Probe(GraphScenes.Start(
            "A: { rules: [{ do: reposition }, { when: [within 1.1 of B_i], do: [steer] }] }",
            "{ agent: A, at: [-3, 0, 0], velocity: [1, 0, 0] }, " + GraphScenes.Row("B0")));
        probe.Watch("turnover");
        for (var step = 0; step < 8; step++)
        {
            probe.Step();
        }

        Assert.Equal(2 / 8.0, probe.Read("turnover"));
    }
}
