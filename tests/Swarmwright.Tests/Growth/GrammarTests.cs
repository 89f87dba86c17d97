using static Swarmwright.Tests.Scenes;

namespace Swarmwright.Tests;

public class GrammarTests
{
    [Theory]
    [InlineData("A -> AB, B -> A", 7, 87)]
    [InlineData("A -> BAB", 7, 64)]
    [InlineData("A -> ABA, B -> A", 6, 407)]
    [InlineData("A -> BBBABBB, B ->", 7, 50)]
    [InlineData("A → BBBABBB, B → C, C → ∅", 7, 86)]
    public void Agents_created_are_as_published(string grammar, int rewrites, int created) =>
        Assert.Equal(created, Rewritten(grammar, rewrites).AgentsCreated);

    [Fact]
    public void Agents_alive_are_as_published()
    {
        Assert.Equal(243, Rewritten("A -> BBB, B -> A", 9).AgentsAlive);
        Assert.Equal("ABAABABA", Rewritten("A -> AB, B -> A", 4).Word());
    }

    [Fact]
    public void Stochastic_rules_get_their_shares_and_the_rest_means_no_rule()
    {
        var word = Plain("""
            agents: { A: { rewrite_every: 1, sight: 0 }, B: {}, C: {} }
            grammar: [A -> B (0.2), A -> C (0.5)]
            start: [{ agent: A, count: 10000, spread: 1000 }]
            """).After(1).Word();

        Assert.InRange(word.Count('B'), 1840, 2160);
        Assert.InRange(word.Count('C'), 4800, 5200);
        Assert.Equal(10_000, word.Length);
    }

    [Fact]
    public void Children_start_with_their_parent_s_place_velocity_and_energy_unless_born_upward()
    {
        var simulation = Plain("""
            agents: { A: { rewrite_every: 2, energy_loss: 5, rewrite_cost: 30 }, B: { energy: 7 }, C: { born_heading: up } }
            grammar: [A -> B C]
            start: [{ agent: A, velocity: [3, 0, 4] }]
            """).After(2);

        Assert.Equal(
            [new AgentState(1, 1, new(6, 0, 8), new(3, 0, 4), 60), new AgentState(2, 2, new(6, 0, 8), new(0, 5, 0), 60)],
            simulation.Structure.Agents);
    }

    [Fact]
    public void A_trace_tapers_to_a_point_and_its_agent_then_lies_dormant_and_unseen()
    {
        var simulation = Plain("""
            agents: { A: { trace_every: 2, radius: 2, energy_loss: 20 }, Watcher: { sight: 50 } }
            start: [{ agent: A, velocity: [1, 0, 0] }, { agent: Watcher, velocity: [0, 0, 0] }]
            """).After(9);

        Assert.Equal([(0f, 2f), (2, 1.2f), (4, 0.4f), (5, 0)],
            simulation.Structure.Nodes.Select(node => (node.Position.X, node.Radius)));
        Assert.Equal((2, 1, 0.0), (simulation.AgentsAlive, simulation.AgentsDormant, simulation.Neighborhood));
        Assert.True(simulation.Agent(0).IsDormant);
        simulation.Agent(0).Position.IsAt(5, 0, 0);
    }

    [Fact]
    public void A_thousand_losses_of_a_tenth_use_up_a_hundred()
    {
        var simulation = Plain("agents: { A: { energy_loss: 0.1 } }");

        Assert.Equal(0, simulation.After(999).AgentsDormant);
        Assert.Equal(1, simulation.After(1).AgentsDormant);
    }

    [Fact]
    public void Building_costs_energy() => Assert.Equal(
        4, Plain("agents: { A: { build_cost: 30, rules: [{ do: [build rod] }] } }").After(10).Structure.Elements.Count);

    [Fact]
    public void A_trace_pulsates_and_changes_color_with_age()
    {
        var structure = Plain("""
            agents: { A: { trace_every: 1, radius: 2, pulse: 0.5, pulse_every: 4, color: "#000", late_color: "#c80000" } }
            """).After(4).Structure;

        Assert.Equal([2f, 3, 2, 1, 2], structure.Nodes.Select(node => node.Radius));
        Assert.Equal([50, 100, 150, 200], structure.Nodes.Skip(1).Select(node => (int)structure.ColorOf(node.Type, node.Step).R));
    }

    [Fact]
    public void A_tree_is_connected_and_a_flock_beside_it_builds_nothing()
    {
        var nodes = Scene.Parse("""
            seed: 1
            steps: 200
            defaults: { rewrite_every: 33, separation: 1 }
            agents: { A: {}, B: { trace_every: 50 }, Bird: { trace_every: 0 } }
            grammar: [A -> A B, B -> A]
            start: [{ agent: A }, { agent: Bird, count: 9, spread: 2 }]
            """).Grown().Structure.Nodes;

        Assert.Single(nodes, node => node.Parent < 0);
        Assert.All(nodes.Index(), entry => Assert.True(entry.Item.Parent < entry.Index));
        Assert.Equal([0, 1], nodes.Select(node => node.Type).Distinct());
    }

    [Fact]
    public void A_basic_grammar_is_two_timer_rules()
    {
        const string Shared = "seed: 4\nsteps: 700\ndefaults: { separation: 1.7, random: 0.01, energy_loss: 0.1";
        var basic = Scene.Parse(Shared + " }\nagents: { A: {}, B: {} }\ngrammar: [A -> A B, B -> A]");
        var extended = Scene.Parse(Shared + """
            , trace_every: 0, rewrite_every: 0 }
            agents:
              A: { rules: [{ when: every 10, do: extend trace }, { when: every 166, do: become A B }] }
              B: { rules: [{ when: every 10, do: extend trace }, { when: every 166, do: become A }] }
            """);

        Assert.Equal(basic.Grown().Structure.Hash, extended.Grown().Structure.Hash);
        Assert.Equal(19, extended.Grown().AgentsCreated);
    }

    [Theory]
    [InlineData("agents: 500", Limit.Agents)]
    [InlineData("elements: 500", Limit.Elements)]
    [InlineData("work: 5000000", Limit.Work)]
    public void A_runaway_ends_at_a_limit_with_what_it_built_and_regrows_the_same(string limit, Limit reached)
    {
        var scene = Scene.Parse(
            $"seed: 1\nagents: {{ A: {{ rewrite_every: 1, random: 1 }} }}\ngrammar: [A -> AAAA]\nlimits: {{ {limit} }}");
        var simulation = scene.Grown(threads: 1);

        Assert.Equal(reached, simulation.LimitReached);
        Assert.InRange(simulation.AgentsAlive, 256, scene.Limits.Agents);
        Assert.InRange(simulation.ElementCount, 100, scene.Limits.Elements);
        Assert.Equal(simulation.Structure.Hash, scene.Grown(threads: 7).Structure.Hash);
        Assert.Equal(simulation.Structure.Hash, simulation.Structure.Scene.Grown().Structure.Hash);
        Assert.Equal(simulation.StepsDone, simulation.After(5).StepsDone);
    }

    [Fact]
    public void Agents_that_cannot_see_each_other_in_a_clump_still_count_as_work() => Assert.Equal(Limit.Work, Scene.Parse("""
        agents: { A: { view_angle: 0, max_speed: 0.01 } }
        start: [{ agent: A, count: 3000, spread: 0.5, random_speed: 1 }]
        limits: { work: 1e7 }
        """).Grown().LimitReached);

    private static Simulation Rewritten(string grammar, int rewrites) => Scene.Parse($$"""
        seed: 1
        steps: {{166 * rewrites}}
        agents: { A: { random: 0.01 }, B: { separation: 1.7, random: 0.01 }, C: { separation: 13.7 } }
        grammar: [{{grammar}}]
        """).Grown();
}
