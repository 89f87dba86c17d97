namespace Swarmwright.Tests;

/// <summary>
/// Cubes of edge 1 with no gap, and an agent that rests in the first of them, so that answers are easy by hand.
/// </summary>
public class CubeRuleTests
{
    private const string Resting = "{ agent: A, at: [0, 2, 0], velocity: [0, 0, 0] }";

    [Theory]
    [InlineData("build above", "0 2 0, 0 3 0")]
    [InlineData("build below", "0 2 0, 0 1 0")]
    [InlineData("build north, build south", "0 2 0, 0 2 -1, 0 2 1")]
    [InlineData("build east, build west", "0 2 0, 1 2 0, -1 2 0")]
    [InlineData("build 3 above 2 west north", "0 2 0, -2 5 -1")]
    [InlineData("build at 0.25 1.5 -0.5", "0 2 0, 0.25 3.5 -0.5")]
    [InlineData("build here, build at 0.5 0.999 0", "0 2 0")]
    [InlineData("build at 0 -1.5 0, build at 4.5 0 0", "0 2 0, 0 0.5 0, 4.5 2 0")]
    [InlineData("build at 0 -1.501 0, build at 4.501 0 0, build 8 above", "0 2 0")]
    [InlineData("build above, remove it", "0 3 0")]
    [InlineData("build above, build east, remove at 0.4 1.4 0", "0 2 0, 1 2 0")]
    [InlineData("build above, remove at 0.6 1 0, remove west", "0 2 0, 0 3 0")]
    [InlineData("remove it, build at 0.5 0 0, remove it", "0.5 2 0")]
    public void Actions_build_and_remove_as_worked_out(string actions, string cubes) =>
        Assert.Equal(cubes, Standing(Scene($"{{ do: [{actions}] }}").After(1)));

    [Theory]
    [InlineData("cube here", true)]
    [InlineData("cube east", true)]
    [InlineData("cube west", false)]
    [InlineData("no cube west", true)]
    [InlineData("cube at 1.49 0.49 -0.49", true)]
    [InlineData("cube at 1.51 0 0", false)]
    [InlineData("cube east, cube here, no cube above, no cube north, cube at 0.7 0 0", true)]
    [InlineData("cube east, cube here, no cube above, cube north, cube at 0.7 0 0", false)]
    public void A_rule_applies_when_all_its_probes_hold(string probes, bool holds) => Assert.Equal(
        holds ? 3 : 2,
            Scene($"{{ when: [{probes}], do: [build 5 above] }}", first: "[0, 2, 0], [1, 2, 0]").After(1).ElementCount);

    [Theory]
    [InlineData("{ do: [build above] }, { when: [cube above], do: [build east] }", "0 2 0, 0 3 0, 1 2 0")]
    [InlineData("{ when: [cube above], do: [build east] }, { do: [build above] }", "0 2 0, 0 3 0")]
    [InlineData("{ do: [build above] }, { do: [remove above] }", "0 2 0")]
    [InlineData("{ do: [remove above] }, { do: [build above] }", "0 2 0, 0 3 0")]
    [InlineData("{ do: [build at 0.5 1 0] }, { do: [build above] }", "0 2 0, 0.5 3 0")]
    public void Each_rule_sees_what_the_earlier_ones_did(string rules, string cubes) =>
        Assert.Equal(cubes, Standing(Scene(rules).After(3)));

    /// <summary>
    /// The agent at x = 3 touches nothing. It is pulled to the first cube in step 1, and so at x = 2.7 with speed -0.3.
    /// </summary>
    [Theory]
    [InlineData("build above", 2.7 - 0.3 - 0.27)]
    [InlineData("focus nowhere", 2.7 - 0.3)]
    [InlineData("focus 4 east", 2.7 - 0.3 + 0.13)]
    [InlineData("focus 4 east, focus nowhere", 2.7 - 0.3)]
    [InlineData("focus nowhere, focus at -1 0 0", 2.7 - 0.3 - 0.37)]
    [InlineData("focus on me", 2.7 - 0.3 - 0.234)]
    public void The_last_focus_pulls_the_whole_swarm(string actions, double x) =>
        Scene($"{{ do: [{actions}] }}",
            "{ agent: A, at: [0.4, 2, 0], velocity: [0, 0, 0] }, { agent: A, at: [3, 2, 0], velocity: [0, 0, 0] }", 0.1)
            .After(2).Agent(1).Position.IsAt(x, 2, 0);

    [Fact]
    public void The_focus_follows_a_leader()
    {
        // The leader is at x = 0.4 and 0.8 after steps 1 and 2. The other has the speeds -0.3, -0.53 and -0.667.
        var simulation = Scene(
            "{ do: [focus on me] }",
                "{ agent: A, at: [0, 2, 0], velocity: [0.4, 0, 0] }, { agent: A, at: [3, 2, 0], velocity: [0, 0, 0] }", 0.1);

        simulation.After(3).Agent(1).Position.IsAt(3 - 0.3 - 0.53 - 0.667, 2, 0);
    }

    [Theory]
    [InlineData("0.74, 2, 0", 2)]
    [InlineData("0.76, 2, 0", 1)]
    [InlineData("0.67, 2.67, 0", 2)]
    [InlineData("0.68, 2.68, 0", 1)]
    public void An_agent_is_a_sphere(string place, int cubes) =>
        Assert.Equal(
            cubes, Scene("{ do: [build 3 above] }", $"{{ agent: A, at: [{place}], velocity: [0, 0, 0] }}").After(1).ElementCount);

    [Fact]
    public void An_agent_acts_once_for_each_cube_that_it_meets_and_signs_what_it_builds()
    {
        var simulation =
            Scene("{ do: [focus nowhere] }, { do: [build east] }", "{ agent: A, at: [0, 2, 0], velocity: [0.3, 0, 0] }").After(9);

        Assert.Equal([(-1, -1, 0), (0, 1, 1), (0, 1, 2), (0, 1, 6), (0, 1, 9)],
            simulation.Structure.Elements.Select(cube => (cube.Agent, cube.Rule, cube.Step)));
        Assert.Equal([4, 4], simulation.RuleCounts.Select(rule => rule.Fired));
    }

    [Fact]
    public void The_limit_on_elements_stops_it_and_keeps_what_stands()
    {
        var simulation = (Scene("{ do: [build above, build east, build west] }").Scene with { Limits = new() { Elements = 3 } })
            .Grown();

        Assert.Equal(
            (Limit.Elements, 1, "0 2 0, 0 3 0, 1 2 0"), (simulation.LimitReached, simulation.StepsDone, Standing(simulation)));
    }

    private static Simulation Scene(string rules, string start = Resting, double centering = 0, string first = "[0, 2, 0]") =>
        Scenes.Plain(FormattableString.Invariant($$"""
            agents: { A: { sight: 0, centering: {{centering}} } }
            start: [{{start}}]
            cubes: { size: 1, gap: 0, reach: 0.25, first: [{{first}}], rules: [{{rules}}] }
            """));

    private static string Standing(Simulation simulation) => string.Join(
        ", ", simulation.Structure.Elements.Select(cube =>
            FormattableString.Invariant($"{cube.Position.X} {cube.Position.Y} {cube.Position.Z}")));
}
