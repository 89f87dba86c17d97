namespace Swarmwright.Tests;

/// <summary>Values that the agents of a swarm grammar keep.</summary>
public class ValueTests
{
    [Fact]
    public void Children_start_with_their_parents_values_so_a_counter_ends_a_tree_at_a_depth()
    {
        var simulation = Scenes.Plain("""
            agents: { A: { data: [depth = 0], rules: [{ when: [depth < 5], do: [increase depth, become A A] }] } }
            """).After(20);

        Assert.Equal((32, 63), (simulation.AgentsAlive, simulation.AgentsCreated));
    }

    [Fact]
    public void A_child_has_values_of_its_own_and_starts_those_that_its_parent_lacks()
    {
        var simulation = Scenes.Plain("""
            agents:
              A: { data: [x = 1], rules: [{ when: [at 1], do: [set x to 7, spawn B] }, { when: [x != 7], do: [die] }] }
              B: { data: [x = 2, y = 3], rules: [{ when: [x = 7, y = 3], do: [increase x by -1, build body] }] }
            """).After(5);

        Assert.Equal(("AB", 1), (simulation.Word(), simulation.Structure.Elements.Count));
    }

    [Fact]
    public void A_range_is_drawn_evenly_for_each_agent()
    {
        var simulation = Scenes.Plain("""
            agents: { A: { sight: 0, data: [x = 10 to 20], rules: [{ when: [x >= 12.5], do: [die] }] } }
            start: [{ agent: A, count: 4000, spread: 100 }]
            """).After(1);

        Assert.InRange(simulation.AgentsAlive, 900, 1100);
    }

    [Theory]
    [InlineData("{ data: [depth = 0], rules: [{ when: [dept>3], do: [die] }] }", "'dept' under 'data'; the nearest there is 'depth'")]
    [InlineData("{ rules: [{ do: [set x to 1] }] }", "no type has the value 'x'")]
    [InlineData("{ data: [x = 0], rules: [{ do: [set x 1] }] }", "expected to, found '1'")]
    [InlineData("{ data: [x = 0], rules: [{ when: [x > many], do: [die] }] }", "expected a number")]
    [InlineData("{ data: [x = 0, x = 1] }", "the value 'x' is repeated")]
    public void A_mistake_is_named_with_its_line(string type, string cause)
    {
        var error = Assert.Throws<InputException>(() => Scene.Parse($"agents:\n  A: {type}"));

        Assert.Contains(cause, error.Cause);
        Assert.Equal(2, error.Line);
    }
}
