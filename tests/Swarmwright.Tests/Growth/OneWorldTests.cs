using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>What the world offers works in every model.</summary>
public class OneWorldTests
{
    private const string Grammar = "", Cubes = "cubes: { first: [[4, 0.075, 4]] }";
    private const string Graph = "graph: { genotypes: { A: { rules: [{ do: [steer, reposition] }] } } }";

    public static TheoryData<string> Models => [Grammar, Graph, Cubes];

    [Theory]
    [MemberData(nameof(Models))]
    public void An_attractor_draws_agents_to_it_and_an_obstacle_stops_them(string model)
    {
        var scene = Flying(model, "{}", "attractors: [{ point: [4, 2, 0], pull: 1 }]");
        SiteShape wall = new() { Box = new(0.01f, 50, 50), At = new(2, 0, 0) };

        Assert.InRange(Path(scene).Max(place => place.X), 3.9, 5);
        Assert.InRange(Path(scene with { Site = [wall] }).Max(place => place.X), 1.9, 1.995);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Swirl_circles_the_center_counter_clockwise_from_above(string model)
    {
        // Seen from above, with north at -z, the way from east leads north.
        Assert.InRange(Path(Flying(model, "{ swirl: 1 }") with { Steps = 10 }).Last().Z, -0.6, -0.4);
        Assert.InRange(Path(Flying(model, "{ swirl: -1 }") with { Steps = 10 }).Last().Z, 0.4, 0.6);
    }

    [Fact]
    public void No_cube_is_built_in_an_obstacle()
    {
        var scene = Source.Open("cube-tower").ReadScene();
        var lid = new SiteShape { Box = new(20, 1, 20), At = new(0, 1.5f, 0) };

        Assert.Contains(scene.Grown().Structure.Elements, cube => cube.Position.Y is > 1 and < 2);
        var cubes = (scene with { Site = [lid] }).Grown().Structure.Elements;
        Assert.Contains(cubes, cube => cube.Position.Y is > 0.8f and < 1);
        Assert.DoesNotContain(cubes, cube => cube.Position.Y is > 1 and < 2);
    }

    /// <summary>The agents stand still, so the integrators' differences do not show and both must build the same.</summary>
    [Theory]
    [InlineData("{ when: [every 2, sees no template], do: [place template, build rod oriented] }")]
    [InlineData("{ when: [at 1], do: [build body] }, { when: [after 3, sees 2 bodies], do: [remove body] }")]
    [InlineData("{ when: [inside site room, until 3], do: [build layer] }, { when: [sees site room, at 5], do: [build rod] }")]
    [InlineData("{ when: [every 2, sees fewer than 6 agents], do: [spawn B] }, { when: [sees 3 agents B], do: [build body, die] }")]
    [InlineData("{ do: [increase n] }, { when: [every 3], do: [build body, rewrite] }")]
    public void Event_rules_build_the_same_in_a_graph_grammar_as_in_a_swarm_grammar(string rules)
    {
        var yaml = $$"""
            agents: { A: { template_life: 3, data: [n = 0], rules: [{{rules}}] }, B: {} }
            grammar: [A -> A B]
            start: [{ agent: A, count: 12, spread: 6 }]
            site: [{ name: room, box: [6, 20, 20], at: [-4, 0, 0], as: landmark }]
            """;
        var (grammar, graph) = (Scenes.Plain(yaml).After(9), Scenes.Plain(yaml + "\ngraph: { genotypes: { B: {} } }").After(9));

        Assert.NotEmpty(grammar.Structure.Elements);
        Assert.Equal(grammar.Structure.Hash, graph.Structure.Hash);
        Assert.Equal(grammar.RuleCounts, graph.RuleCounts);
    }

    [Fact]
    public void A_genotype_mixes_relations_with_the_catalogs_phrases()
    {
        var simulation = GraphScenes.Start(
            "A: { rules: [{ when: [sees B_0, not sees template], do: [place template, remove B_0, build rod oriented] }] }",
            "{ agent: A, velocity: [1, 0, 0] }, " + GraphScenes.Row("B1 B2")).After(5);

        Assert.Equal("AB", simulation.Word());
        Portable.Rotate(Vector3.UnitZ, Assert.Single(simulation.Structure.Elements).Rotation).IsAt(1, 0, 0);
    }

    [Fact]
    public void A_node_steers_to_what_it_has_focused_on()
    {
        var simulation = Scenes.Plain("""
            agents: { A: { centering: 1 } }
            graph: { genotypes: { A: { rules: [{ when: [sees template], do: [focus template, steer, reposition] }] } } }
            templates: [[0, 0, 4]]
            start: [{ agent: A, velocity: [0, 0, 0] }]
            """).After(2);

        simulation.Agent(0).Position.IsAt(0, 0, 3);
    }

    [Fact]
    public void Many_nodes_that_look_at_elements_and_agents_give_one_hash_at_any_thread_count()
    {
        var scene = Scene.Parse("""
            seed: 2
            steps: 14
            agents: { A: { sight: 2, random: 5 } }
            graph:
              genotypes:
                A:
                  rules:
                    - do: [steer, reposition]
                    - { when: [sees fewer than 30 bodies], do: [build body] }
                    - { when: [sees 3 agents, chance 0.1], do: [remove body, die] }
            start: [{ agent: A, count: 2000, spread: 14, random_speed: 2 }]
            """);
        var alone = scene.Grown(threads: 1);

        Assert.True(alone.ElementCount > 16_000 && alone.AgentsAlive < 1900, $"{alone.ElementCount}, {alone.AgentsAlive}");
        Assert.Equal(alone.Structure.Hash, scene.Grown(threads: 5).Structure.Hash);
    }

    [Fact]
    public void The_graph_tree_creates_the_87_agents_of_the_published_figure()
    {
        var scene = Source.Open("graph-tree").ReadScene();

        Assert.Equal(87, scene.Grown().AgentsCreated);
        Assert.Equal("AAAAABBB", string.Concat((scene with { Steps = 4 * 166 }).Grown().Word().Order()));
        Assert.Single(scene.Grown().Structure.Nodes, node => node.Parent < 0);
    }

    [Fact]
    public void The_graph_ivy_climbs_the_urn_and_stays_outside_it()
    {
        var scene = Source.Open("graph-ivy").ReadScene();
        var (urn, nodes) = (Shape.Of(scene.Site[0]), scene.Grown().Structure.Nodes);
        var high = nodes.Where(node => node.Position.Y > 0.75 * urn.Bounds.Max.Y).ToList();

        Assert.True(high.Count > 200);
        Assert.All(high, node => Assert.InRange(Vector3.Distance(urn.Nearest(node.Position).Position, node.Position), 0, 0.5));
        Assert.DoesNotContain(nodes, node => urn.Contains(node.Position));
    }

    [Theory]
    [InlineData("A0 B1 B2", 2 / 3.0)]
    [InlineData("A0 A9 B1 B2 B3 C0 C1", 3 / 10.0)]
    public void Neighborhood_counts_the_passive_nodes_that_could_be_seen(string row, double expected) => Assert.Equal(
        expected,
        GraphScenes.Start("A: { rules: [{ when: [sees B_i], do: [reposition] }] }", GraphScenes.Row(row)).After(1).Neighborhood);

    private static Scene Flying(string model, string type, string more = "") => Scene.Parse($$"""
        seed: 1
        steps: 100
        dt: 0.1
        defaults: { trace_every: 0, rewrite_every: 0, max_speed: 1 }
        agents: { A: {{type}} }
        start: [{ agent: A, at: [1, 2, 0], velocity: [0, 0, 0] }]
        {{model}}
        {{more}}
        """);

    private static IEnumerable<Vector3> Path(Scene scene)
    {
        for (var simulation = new Simulation(scene); !simulation.IsFinished;)
        {
            yield return simulation.After(1).Agent(0).Position;
        }
    }
}
