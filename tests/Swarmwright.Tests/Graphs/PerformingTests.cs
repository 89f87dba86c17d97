using static Swarmwright.Tests.GraphScenes;

namespace Swarmwright.Tests;

public class PerformingTests
{
    public static TheoryData<string> Policies => [.. OrderPolicy.BuiltIn.Select(policy => policy.Name)];

    /// <summary>Figure 7.3: A sees two and removes one, which C is about to touch.</summary>
    [Theory]
    [MemberData(nameof(Policies))]
    public void Removal_beats_a_competing_performance(string order)
    {
        var touched = new List<int>();
        var relations = Relations.BuiltIn.WithPerformance("touch NODE", (_, other, _) => touched.Add(other.View.Id));
        var text = Text(
            "A: { rules: { when: [sees B_0, sees B_1], do: remove B_0 } }, C: { rules: { when: sees B_i, do: touch B_i } }",
            Row("C0 B1 B2 A3"),
            order: order);
        var simulation = new Simulation(Scene.Parse(text, relations: relations));

        Assert.Contains(new GraphEdge(0, 1, "touch", 0), simulation.Graphs().Performances);
        Assert.Equal([0, 2, 3], simulation.After(1).Structure.Agents.Select(agent => agent.Id));
        Assert.Equal([2], touched);
        Assert.Equal(3, simulation.After(1).AgentsAlive);
    }

    [Fact]
    public void A_node_that_removes_itself_still_leaves_its_offspring()
    {
        var simulation = Start(
            """
            A: { rules: { do: [remove self, initialize A_0, initialize B_0] } },
            B: { rules: { do: [initialize A_0, remove self] } }
            """,
            Row("A0"));

        Assert.Equal(["AB", "ABA", "ABAAB", "ABAABABA"], Enumerable.Range(0, 4).Select(_ => simulation.After(1).Word()));
    }

    [Theory]
    [InlineData("oldest_first", 2)]
    [InlineData("youngest_first", 3)]
    [InlineData("by_rule", 4)]
    [InlineData("sets_last", 1)]
    public void The_policy_changes_the_outcome(string order, double expected)
    {
        var relations =
            Relations.BuiltIn.WithPolicy("sets_last", edge => edge.Relation.StartsWith("set", StringComparison.Ordinal) ? 1 : 0);
        var text = Text(
            """
            A: { data: x = 0, rules: [{ do: steer }, { when: sees C_0, do: increase x of C_0 by 2 }] },
            B: { rules: { when: sees C_0, do: set x of C_0 to 1 } },
            C: { rules: { do: increase x } }
            """,
            Row("A0 B1 C2"),
            order: order);
        var scene = Scene.Parse(text, relations: relations);

        // oldest_first: +2, =1, +1. youngest_first: +1, =1, +2. by_rule: =1, +1, +2. sets_last: +2, +1, =1.
        Assert.Equal(expected, new Simulation(scene).After(1).Values()[2]);
    }

    [Fact]
    public void Shuffling_lets_either_node_go_last()
    {
        var simulation = Start(
            "A: { data: x = 0, rules: { when: sees B_0, do: set x of B_0 to 1 } }, B: { rules: { do: set x to 0 } }",
                Row("A0 B1"), order: "shuffled");

        Assert.InRange(Enumerable.Range(0, 200).Sum(_ => simulation.After(1).Values()[1]), 70, 130);
    }

    [Fact]
    public void What_is_done_to_a_new_node_waits_for_its_initializer()
    {
        var relations = Relations.BuiltIn.WithPolicy("backward", edge => edge.Relation == "initialize" ? 1 : 0);
        var text = Text(
            "A: { rules: { do: [initialize B_0, increase x of B_0 by 5] } }, B: { data: x = 2 }", Row("A0"), order: "backward");

        Assert.Equal([0, 7], new Simulation(Scene.Parse(text, relations: relations)).After(1).Values());
    }

    [Fact]
    public void Accelerating_follows_equations_7_1_to_7_3_and_both_caps()
    {
        // The other lies 45° to the left, so separation is the velocity turned 45° to the right.
        var expected = new Vector3(-2, 0, 1) * 1 + new Vector3(1, 1, 0) * 0.3f + new Vector3(1, -1, 0) * MathF.Sqrt(2) * 0.2f;
        var (start, capped) = (new Vector3(2, 0, 0), Vector3.Normalize(expected) * 0.5f);

        Assert.True(Vector3.Distance(start + expected * 0.5f, Velocity("")) < 1e-5);
        Assert.True(Vector3.Distance(start + capped * 0.5f, Velocity(", max_acceleration: 0.5")) < 1e-5);
        Assert.True(Vector3.Distance(Vector3.Normalize(start + expected * 0.5f), Velocity(", max_speed: 1")) < 1e-5);
        Assert.Equal(0.4 * 0.5, Vector3.Distance(Velocity(""), Velocity(", random: 0.4")), 1e-5);

        static Vector3 Velocity(string more) => new Simulation(Scene.Parse($$"""
            dt: 0.5
            agents: { A: { alignment: 1, cohesion: 0.3, separation: 0.2{{more}} }, B: {} }
            graph: { genotypes: { A: { rules: { when: sees B_i, do: accelerate by B_i } } } }
            start: [{ agent: A, velocity: [2, 0, 0] }, { agent: B, at: [1, 1, 0], velocity: [0, 0, 1] }]
            """)).After(1).Agent(0).Velocity;
    }

    [Theory]
    [InlineData("every 3", 3)]
    [InlineData("at 4", 1)]
    [InlineData("after 4", 6)]
    [InlineData("until 4", 4)]
    [InlineData("t < 3", 3)]
    [InlineData("t<=3", 4)]
    [InlineData("t = 3", 1)]
    [InlineData("t != 3", 9)]
    [InlineData("t >=3", 7)]
    [InlineData("NOT self t > 3", 4)]
    [InlineData("not sees B_i", 10)]
    [InlineData("finds A_0 with t > 7", 2)]
    public void A_predicate_holds_as_often_as_it_says_in_ten_steps(string predicate, int times) => Assert.Equal(
        times,
        Start($"A: {{ data: t = 0, rules: [{{ when: {predicate}, do: steer }}, {{ do: increase t }}] }}", Row("A0 A90"))
            .After(10).RuleCounts[0].Fired / 2);

    [Fact]
    public void Two_chances_are_two_draws()
    {
        var simulation = Start("A: { rules: { when: [chance 0.5, chance 0.5], do: steer } }", "{ agent: A, count: 400 }")
            .After(10);

        Assert.InRange(simulation.RuleCounts[0].Fired, 900, 1100);
    }

    [Fact]
    public void A_bond_outlasts_distance_a_new_name_and_the_removal_of_others()
    {
        var simulation = Start(
            """
            A: { rules: [{ when: at 1, do: [initialize B_0, bond to B_0] },
                         { when: [at 5, bonded to any_i], do: unbond from any_i }] },
            B: { rules: { do: [reposition, become C] } }, C: { rules: { when: bonded to A_0, do: reposition } }
            """,
            "{ agent: A, velocity: [90, 0, 0] }").After(3);
        var crowded = Start(
            """
            A: { rules: [{ when: at 1, do: [initialize B_0, bond to B_0] }, { when: bonded to B_0, do: steer },
                         { when: [at 2, older than A_0], do: remove self }] }
            """,
            Row("A0 A1")).After(2);

        Assert.Equal("1 bonded 0", simulation.Graphs().Predicates.Where(edge => edge.Source == 1).Written());
        simulation.After(5).Agent(1).Position.IsAt(360, 0, 0);
        Assert.Equal("1 bonded 3", crowded.Graphs().Predicates.Written());
    }

    [Fact]
    public void A_node_stands_as_an_element_until_it_is_removed()
    {
        var simulation = Start(
            """
            A: { rules: [{ when: at 1, do: initialize B_0 2 behind }, { when: [at 3, sees B_0], do: remove B_0 }] },
            B: { stands_as: rod }
            """,
            "{ agent: A, velocity: [0, 0, 7] }");

        Assert.Single(simulation.After(2).Structure.Elements).Position.IsAt(0, 0, -2);
        Assert.Empty(simulation.After(1).Structure.Elements);
    }

    [Theory]
    [InlineData("when: sees A_i, do: steer", "edges: 89699", Limit.Edges)]
    [InlineData("when: sees A_i, do: steer", "edges: 89700", null)]
    [InlineData("when: sees A_i, do: [accelerate by A_i, accelerate by A_i]", "edges: 100000", Limit.Edges)]
    [InlineData("do: initialize A_0", "agents: 1000", Limit.Agents)]
    [InlineData("do: [initialize A_0, remove self]", "agents: 300", null)]
    [InlineData("do: initialize B_0", "elements: 400", Limit.Elements)]
    [InlineData("when: older than A_i, do: initialize A_0", "work: 0, edges: 2000000", Limit.Work)]
    public void A_runaway_ends_at_its_limit_on_any_number_of_threads(string rule, string limits, Limit? expected)
    {
        var scene = Scene.Parse(Text(
            $"A: {{ rules: {{ {rule} }} }}, B: {{ stands_as: body }}", "{ agent: A, count: 300, spread: 1 }",
                $"steps: 4\nlimits: {{ {limits} }}"));
        var (one, several) = (scene.Grown(threads: 1), scene.Grown(threads: 5));

        Assert.Equal((expected, expected, one.Structure.Hash), (one.LimitReached, several.LimitReached, several.Structure.Hash));
    }
}
