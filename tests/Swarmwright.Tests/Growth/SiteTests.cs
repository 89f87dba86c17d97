using static Swarmwright.Tests.Scenes;

namespace Swarmwright.Tests;

public class SiteTests
{
    /// <summary>An upright square at x = 0, with no thickness at all.</summary>
    private static readonly TriangleMesh Sheet =
        new([new(0, -50, -50), new(0, 50, -50), new(0, 50, 50), new(0, -50, 50)], [0, 1, 2, 0, 2, 3]);

    private static readonly TriangleMesh Octahedron = new(
        [Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ, -Vector3.UnitX, -Vector3.UnitY, -Vector3.UnitZ],
        [0, 1, 2, 1, 3, 2, 3, 4, 2, 4, 0, 2, 1, 0, 5, 3, 1, 5, 4, 3, 5, 0, 4, 5]);

    private static readonly TriangleMesh Holed = new(Octahedron.Vertices.ToArray(), Octahedron.Corners[3..].ToArray());

    [Theory]
    [InlineData("wall", 2, 0.5, 1, -4, 1, -2)]
    [InlineData("obstacle", 2, 1, 2, 0, 1, 2)]
    [InlineData("landmark", 4, 1, 2, 4, 1, 2)]
    public void A_move_into_a_box_ends_as_its_role_says(string role, double x, double y, double z, double u, double v, double w)
    {
        var agent = Plain($$"""
            agents: { A: {} }
            site: { box: [2, 50, 50], at: [3, 0, 0], as: {{role}} }
            start: { agent: A, velocity: [4, 1, 2] }
            """).After(1).Agent(0);

        agent.Position.IsAt(x, y, z, 0.01);
        agent.Velocity.IsAt(u, v, w);
    }

    [Theory]
    [InlineData("box: [0.001, 100, 100]")]
    [InlineData("box: [0.001, 100, 100], as: wall")]
    [InlineData("mesh: sheet")]
    [InlineData("mesh: sheet, as: surface")]
    public void Fast_agents_do_not_tunnel_through_a_thin_wall(string wall)
    {
        var simulation = Start($$"""
            agents: { A: { max_speed: 5000, max_acceleration: 1e5, drift: [9000, 0, 0], trace_every: 0 } }
            site: { {{wall}} }
            start: { agent: A, count: 200, at: [-20, 0, 0], spread: 15, velocity: [5000, 0, 0] }
            """);
        for (var step = 0; step < 20; step++)
        {
            Assert.All(simulation.After(1).Structure.Agents, agent => Assert.True(agent.Position.X < 0));
        }
    }

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_agent_is_ever_inside_an_obstacle_or_outside_its_container(int seed)
    {
        (string Yaml, Func<Vector3, bool> Holds)[] containers =
        [
            ("sphere: 10", p => p.Length() <= 10),
            ("box: [20, 12, 20]", p => Math.Abs(p.X) <= 10 && Math.Abs(p.Y) <= 6 && Math.Abs(p.Z) <= 10),
            ("mesh: octahedron, scale: 14", p => Taxicab(p) <= 14),
            ("mesh: holed, scale: 14", p => Taxicab(p) <= 14.5),
        ];
        (string Yaml, Func<Vector3, bool> Holds)[] obstacles =
        [
            ("sphere: 4, at: [7, 0, 0]", p => (p - new Vector3(7, 0, 0)).Length() < 4),
            ("box: [4, 30, 4], as: wall", p => Math.Abs(p.X) < 2 && Math.Abs(p.Z) < 2),
            ("mesh: octahedron, scale: 5, as: surface", p => Taxicab(p) < 5),
            ("mesh: holed, scale: 5", p => Taxicab(p) < 4),
            ("ground: -2", p => p.Y < -2),
        ];
        var (container, first, second) = (containers[seed % 4], obstacles[seed % 5], obstacles[seed / 5]);
        var simulation = Start($$"""
            seed: {{seed}}
            agents:
              A: { max_speed: {{(seed % 3 == 0 ? 300 : 12)}}, max_acceleration: 900, random: 200, centering: {{seed % 7 * 20 - 60}},
                   rewrite_every: 40, trace_every: 0 }
            grammar: A -> A A
            site: [{ {{container.Yaml}}, as: container }, { {{first.Yaml}} }, { {{second.Yaml}} }]
            start: { agent: A, count: 30, spread: 12, random_speed: 9 }
            """);
        var start = simulation.Structure.Agents;
        var travelled = 0f;
        for (var step = 0; step < 100; step++)
        {
            var agents = simulation.After(1).Structure.Agents;
            Assert.DoesNotContain(agents, agent =>
                !container.Holds(agent.Position) || first.Holds(agent.Position) || second.Holds(agent.Position));
            travelled = step == 30
                ? agents.Zip(start).Average(pair => Vector3.Distance(pair.First.Position, pair.Second.Position)) : travelled;
        }

        Assert.True(travelled > 1, "They must not keep the rules by standing still.");

        static float Taxicab(Vector3 p) => Math.Abs(p.X) + Math.Abs(p.Y) + Math.Abs(p.Z);
    }

    [Fact]
    public void An_agent_that_touches_a_surface_crawls_all_the_way_round_it()
    {
        var nodes = Start("""
            agents: { A: { trace_every: 1, rewrite_every: 0, radius: 0.2 } }
            site: { sphere: 3, as: surface }
            start: { agent: A, at: [2.5, -6, 0] }
            """).After(400).Structure.Nodes.Skip(60).ToList();

        Assert.All(nodes, node => Assert.Equal(3.1, node.Position.Length(), 0.01));
        Assert.True(nodes.Min(node => node.Position.X) < -3 && nodes.Max(node => node.Position.Y) > 3);
    }

    [Fact]
    public void Overlapping_containers_are_one_room() => Plain("""
        agents: { A: {} }
        site: [{ sphere: 3, as: container }, { sphere: 3, at: [5, 0, 0], as: container }]
        start: { agent: A, velocity: [1, 0, 0] }
        """).After(20).Agent(0).Position.IsAt(8, 0, 0, 0.01);

    [Theory]
    [InlineData("[20, 30, 8]", 0, 0, 0, 4)]
    [InlineData("[20, 30, 8]", -3, 0, 0, 4)]
    [InlineData("[6, 30, 40]", 0, 3, 0, 0)]
    [InlineData("[50, 2, 50]", 0, 0, 2, 0)]
    public void An_agent_under_a_building_on_the_ground_starts_at_its_nearest_open_face(
        string box, double depth, double x, double y, double z)
    {
        var height = box.Split(',')[1];
        var start = Start($$"""
            agents: { A: {} }
            site: [{ ground: 0 }, { box: {{box}}, at: [0, {{int.Parse(height, null) / 2}}, 0] }]
            start: { agent: A, at: [0, {{depth}}, 0] }
            """).Agent(0).Position;

        Vector3.Abs(start).IsAt(x, y, z, 0.02);
        Assert.True(start.Y > 0);
    }

    [Fact]
    public void An_agent_that_starts_on_or_in_the_ground_starts_just_above_it()
    {
        var simulation = Plain(
            "agents: { A: { max_speed: 1 } }\nsite: { ground: 0 }\nstart: [{ agent: A }, { agent: A, at: [9, -5, 0] }]").After(3);

        simulation.Agent(0).Position.IsAt(0, 3, 0, 0.01);
        simulation.Agent(1).Position.IsAt(9, 3, 0, 0.01);
    }

    [Fact]
    public void A_site_with_no_room_is_refused() => Assert.Equal(
        "start.0",
        Assert.Throws<InputException>(() => Plain("agents: { A: {} }\nsite: [{ sphere: 2, as: container }, { sphere: 5 }]"))
            .Place);

    [Theory]
    [InlineData("point: [0, 10, 0], pull: 2", 0, 2, 0)]
    [InlineData("point: [0, 10, 0], pull: -2, reach: 40", 0, -1.5, 0)]
    [InlineData("point: [0, 10, 0], reach: 9", 0, 0, 0)]
    [InlineData("curve: [[9, 9, 9], [-5, 0, 2], [5, 0, 2]], pull: 3, flow: 4", 4, 0, 3)]
    [InlineData("curve: [[3, 4, 0], [3, 9, 0]], pull: 5", 3, 4, 0)]
    public void Attractors_pull_as_worked_out_by_hand(string attractor, double x, double y, double z)
    {
        var simulation = Plain($$"""
            agents: { A: { max_speed: 0 }, B: { max_speed: 0, attraction: -0.5 } }
            attractors: { {{attractor}} }
            start: [{ agent: A }, { agent: B }]
            """).After(1);

        simulation.Agent(0).Velocity.IsAt(x, y, z);
        simulation.Agent(1).Velocity.IsAt(-x / 2, -y / 2, -z / 2);
    }

    private static Simulation Start(string yaml)
    {
        var scene = Scene.Parse(yaml, name => name switch { "sheet" => Sheet, "holed" => Holed, _ => Octahedron });
        return new Simulation(scene with { Seed = scene.Seed ?? 1 });
    }
}
