using static Swarmwright.Tests.Scenes;

namespace Swarmwright.Tests;

public class FlightTests
{
    /// <summary>A rests at the origin. With steps of one second, its velocity after a step is its acceleration.</summary>
    private const string Trio = """
        start:
          - { agent: A, velocity: [0, 0, 0] }
          - { agent: B, at: [4, 0, 0], velocity: [0, 6, 0] }
          - { agent: C, at: [0, 0, 2], velocity: [0, 2, 0] }
        """;

    [Theory]
    [InlineData("steering: linear, alignment: 2", 0, 8, 0)]
    [InlineData("steering: linear, cohesion: 2", 4, 0, 2)]
    [InlineData("steering: linear, separation: 2, crowding: 3", 0, 0, -4)]
    [InlineData("steering: linear, separation: 2, crowding: 2", 0, 0, 0)]
    [InlineData("steering: linear, separation: 2, crowding: 9", -4, 0, -2)]
    [InlineData("steering: linear, centering: 2, center: [1, 2, 3]", 2, 4, 6)]
    [InlineData("steering: linear, centering: 2, center: [1, 2, 3], center_radius: 4", 0, 0, 0)]
    [InlineData("steering: linear, cohesion: 1, sight: 4", 2, 0, 1)]
    [InlineData("steering: linear, cohesion: 1, sight: 3.9", 0, 0, 2)]
    [InlineData("steering: linear, alignment: 2, max_acceleration: 3", 0, 3, 0)]
    [InlineData("alignment: 3, separation: 4, crowding: 3", 0, 3, -4)]
    [InlineData("alignment: 3, separation: 4, crowding: 3, max_acceleration: 1", 0, 0.6, -0.8)]
    [InlineData("steering: thrust, alignment: 3, separation: 4, crowding: 3, max_acceleration: 10", 0, 6, -8)]
    [InlineData("steering: thrust, cohesion: 1, sight: 1", 0, 0, 0)]
    [InlineData("drift: [1, -2, 0], alignment: 3", 1, 1, 0)]
    [InlineData("steering: linear, cohesion: 1, toward: { B: { cohesion: -1 } }", -4, 0, 2)]
    [InlineData("steering: linear, cohesion: 1, toward: { B: { alignment: 1 } }", 4, 6, 2)]
    public void Urges_give_the_acceleration_worked_out_by_hand(string keys, double x, double y, double z)
    {
        var agent = Plain($"agents: {{ A: {{ {keys} }}, B: {{}}, C: {{}} }}\n{Trio}").After(1).Agent(0);

        agent.Velocity.IsAt(x, y, z);
        agent.Position.IsAt(x / 2, y / 2, z / 2);
    }

    [Theory]
    [InlineData(2, 1.99, "1, 0, 0", true)]
    [InlineData(2, 2.01, "1, 0, 0", false)]
    [InlineData(0.5, 0.49, "9, 0, 0", true)]
    [InlineData(0.5, 0.51, "9, 0, 0", false)]
    [InlineData(3.1416, Math.PI, "1, 0, 0", true)]
    [InlineData(0.1, 3, "0, 0, 0", true)]
    public void The_view_angle_is_half_the_cone_and_an_agent_at_rest_sees_all_round(double angle, double bearing, string velocity,
        bool seen)
    {
        var simulation = Plain(FormattableString.Invariant($$"""
            agents: { A: { view_angle: {{angle}} }, Blind: { sight: 0 } }
            start: [{ agent: A, velocity: [{{velocity}}] }, { agent: Blind, at: [{{Math.Cos(bearing)}}, {{Math.Sin(bearing)}}, 0] }]
            """)).After(1);

        Assert.Equal(seen ? 0.25 : 0, simulation.Neighborhood);
    }

    [Fact]
    public void The_speed_cap_comes_first_so_an_agent_with_no_speed_still_creeps()
    {
        var agent = Plain("agents: { A: { max_speed: 0, drift: [2, 0, 0] } }").After(3).Agent(0);

        agent.Position.IsAt(3, 0, 0);
        agent.Velocity.IsAt(2, 0, 0);
    }

    [Fact]
    public void The_center_orbits_counter_clockwise_from_above()
    {
        var simulation = Plain("agents: { A: { max_speed: 0, centering: 1, orbit_radius: 1e5, orbit_period: 4 } }");

        simulation.After(1).Agent(0).Velocity.IsAt(1, 0, 0);
        simulation.After(1).Agent(0).Velocity.IsAt(0, 0, -1);
        simulation.After(1).Agent(0).Velocity.IsAt(-1, 0, 0);
    }

    [Fact]
    public void The_random_urge_has_its_weight_as_length_and_changes_every_step()
    {
        var simulation = Plain("agents: { A: { max_speed: 0, random: 3 } }");
        var (first, second) = (simulation.After(1).Agent(0).Velocity, simulation.After(1).Agent(0).Velocity);

        Assert.Equal(3, first.Length(), 1e-3);
        Assert.NotEqual(first, second);
    }

    [Theory]
    [InlineData("weighted")]
    [InlineData("thrust")]
    [InlineData("linear")]
    public void Twins_born_at_rest_stay_finite_and_part(string steering)
    {
        var agents = Scene.Parse($$"""
            seed: 1
            steps: 8
            agents: { A: { steering: {{steering}}, separation: 1, cohesion: 0.1, alignment: 0.1, rewrite_every: 5 } }
            grammar: [A -> A A]
            start: [{ agent: A, velocity: [0, 0, 0] }]
            """).Grown().Structure.Agents;

        Assert.Equal(2, agents.Count);
        Assert.InRange(Vector3.Distance(agents[0].Position, agents[1].Position), 1e-4, 10);
    }

    [Fact]
    public void Flocks_drift_in_no_direction_over_seeds()
    {
        var scene = Scene.Parse("""
            steps: 60
            agents: { A: { alignment: 1, cohesion: 1, separation: 2, random: 1, trace_every: 0 } }
            start: [{ agent: A, count: 6, velocity: [0, 0, 0] }, { agent: A, count: 6, spread: 2 }]
            """);
        var ends = Enumerable.Range(0, 400).Select(seed => (scene with { Seed = seed }).Grown().Structure.Agents
            .Aggregate(Vector3.Zero, (sum, agent) => sum + agent.Position / 12)).ToList();

        for (var axis = 0; axis < 3; axis++)
        {
            var error = Math.Sqrt(ends.Average(end => end[axis] * end[axis]) / ends.Count);
            Assert.InRange(ends.Average(end => end[axis]) / error, -3.5, 3.5);
        }
    }

    [Fact]
    public void Moving_a_whole_scene_moves_its_structure()
    {
        var (here, there) = (Grow("[0, 0, 0]"), Grow("[100, -50, 25]"));

        Assert.Equal(here.Nodes.Count, there.Nodes.Count);
        Assert.True(here.Bounds.LongestSide > 4);
        Assert.All(here.Nodes.Zip(there.Nodes), pair => (pair.Second.Position - pair.First.Position).IsAt(100, -50, 25, 0.01));

        static Structure Grow(string at) => Scene.Parse($$"""
            seed: 2
            steps: 60
            agents:
              A: { steering: linear, sight: 50, view_angle: 4, crowding: 50, rewrite_every: 20, center: {{at}},
                   alignment: 0.2, cohesion: 0.1, separation: 0.5, centering: 0.1, random: 1 }
            grammar: [A -> A A]
            start: [{ agent: A, at: {{at}}, count: 3, spread: 1 }]
            """).Grown().Structure;
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_swarm_of_table_6_2_climbs_and_then_settles_as_published(int seed)
    {
        var simulation = new Simulation(Scene.Parse($$"""
            seed: {{seed}}
            agents:
              A: { steering: thrust, alignment: 0.37, cohesion: 0.86, separation: 1, centering: 0.44, random: 0.48, crowding: 4.89,
                   max_acceleration: 12.15, max_speed: 0, view_angle: 2.09, sight: 9.32, trace_every: 0, rewrite_every: 0 }
            start: [{ agent: A, count: 30, spread: 10 }]
            """));
        var series = Enumerable.Range(0, 3333).Select(_ => simulation.After(1).Neighborhood).ToList();

        Assert.True(series.Max() > 0.7);
        Assert.InRange(series.Skip(2500).Average(), 0.35, 0.45);
    }
}
