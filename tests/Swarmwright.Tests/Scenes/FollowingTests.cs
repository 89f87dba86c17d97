namespace Swarmwright.Tests;

public sealed class FollowingTests
{
    private const string Box = "{ name: m, box: [20, 30, 10], at: [3, 15, -2], turn: 25, as: landmark }";

    private static Structure Grown(string rules, string site = Box, int steps = 1, string data = "story = 4, flights = 2")
    {
        var simulation = new Simulation(Scene.Parse($$"""
            seed: 1
            steps: {{steps}}
            agents:
              A: { max_speed: 0, trace_every: 0, rewrite_every: 0, layer_size: [0.5, 0.2, 0.5], data: [{{data}}],
                   rules: [{{rules}}] }
            site: [{{site}}]
            """));
        simulation.Run();
        return simulation.Structure;
    }

    /// <summary>Counter-clockwise from above.</summary>
    private static Vector3 Turned(Vector3 point, double degrees) =>
        Vector3.Transform(point, Quaternion.CreateFromAxisAngle(Vector3.UnitY, (float)(degrees * Math.PI / 180)));

    private static Vector3 InBox(Vector3 point) => Turned(point - new Vector3(3, 0, -2), -25);

    private static double AreaOf(IEnumerable<Element> layers) => layers.Sum(layer => layer.Size.X * layer.Size.Z);

    [Fact]
    public void An_agent_keeps_its_corner_through_a_twist_of_more_than_a_right_angle()
    {
        // Blocks of 2 m, each turned by 10 degrees more than the one below.
        var site = string.Join(", ", Enumerable.Range(0, 15).Select(level =>
            $"{{ name: m, box: [20, 2, 10], at: [0, {2 * level + 1}, 0], turn: {10 * level}, as: landmark }}"));

        var marks = Grown(
            "{ when: at 1, do: follow m to corner inset 1 up 1 }, { do: [build body, follow m up story / flights] }", site, 20);

        var first = marks.Elements[0].Position;
        Assert.Equal((15, 0), (marks.Elements.Count, marks.Agents.Count));
        Assert.InRange(Vector3.Distance(Vector3.Abs(first), new Vector3(9, 1, 4)), 0, 0.01);
        Assert.All(marks.Elements.Index(), mark => Assert.InRange(
            Vector3.Distance(mark.Item.Position, Turned(first, 10 * mark.Index) + new Vector3(0, 2 * mark.Index, 0)), 0, 0.01));
    }

    [Fact]
    public void Moves_and_their_opposites_lead_back_to_the_start()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 30; trial++)
        {
            var (up, ahead, inward) = (random.Next(1, 25), random.Next(1, 900) / 100.0, random.Next(-40, 30) / 10.0);
            var marks = Grown(FormattableString.Invariant($$"""
                { do: [follow m inset 1 up 3 ahead 0.3, build body, follow m up {{up}} ahead {{ahead}} in {{inward}},
                    follow m down {{up}} back {{ahead}} out {{inward}}, build body] }
                """), trial % 2 == 0 ? Box : "{ name: m, sphere: 30, as: landmark }").Elements;

            Assert.InRange(Vector3.Distance(marks[0].Position, marks[1].Position), 0, 0.01);
        }
    }

    [Fact]
    public void Four_spans_go_counter_clockwise_around_a_box()
    {
        var ring = Grown(
            "{ when: at 1, do: follow m to corner inset 1 up 5 }, { when: after 1, do: [follow m ahead 1, span member in m] }",
            steps: 5);

        var pieces = ring.Nodes.Where(node => node.Parent >= 0)
            .Select(node => (From: InBox(node.Position), To: InBox(ring.Nodes[node.Parent].Position))).ToList();
        Assert.Equal(2 * (18 + 8), pieces.Sum(piece => Vector3.Distance(piece.From, piece.To)), 0.01);
        Assert.All(pieces, piece => Assert.True(Vector3.Cross(piece.From, piece.To).Y > 0));
    }

    [Theory]
    [InlineData("span member", 2)]
    [InlineData("span member in m", 0)]
    public void A_span_can_be_kept_inside(string span, int nodes) =>
        Assert.Equal(nodes, Grown($"{{ do: [follow m inset -1 up 5, {span}] }}").Nodes.Count);

    [Fact]
    public void A_barrier_ends_a_follower() =>
        Assert.Empty(Grown("{ do: follow m up 9 }", $"{Box}, {{ box: [90, 1, 90], at: [0, 5, 0] }}").Agents);

    [Theory]
    [InlineData("", 18 * 8)]
    [InlineData("depth 2", 18 * 8 - 14 * 4)]
    public void A_floor_fills_a_turned_box(string depth, double area)
    {
        var layers = Grown($"{{ do: [follow m inset 1 up 5, lay floor in m {depth}] }}").Elements;

        Assert.Equal(area, AreaOf(layers), 0.05);
        Assert.InRange(layers.Count, 1, 4);
        Assert.All(layers, layer =>
        {
            var corner = Vector3.Abs(InBox(layer.Position + Vector3.Transform(layer.Size / 2, layer.Rotation)));
            Assert.True(corner is { X: < 9.01f, Y: > 5.09f and < 5.11f, Z: < 4.01f }, $"{corner}");
        });
    }

    [Fact]
    public void A_floor_leaves_out_a_void()
    {
        const string Legs = """
            { name: m, box: [6, 9, 20], at: [-7, 4, 0], as: landmark }, { name: m, box: [6, 9, 20], at: [7, 4, 0], as: landmark }
            """;

        Assert.Equal(2 * 6 * 20, AreaOf(Grown("{ do: [follow m inset 0, lay floor in m] }", Legs).Elements), 0.05);
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("headroom 2.3", true)]
    public void People_climb_a_ramp_through_the_opening_above_it(string headroom, bool arrives)
    {
        var simulation = new Simulation(Scene.Parse($$"""
            units: m
            seed: 1
            steps: 3
            defaults: { max_speed: 0, trace_every: 0, rewrite_every: 0 }
            agents:
              Ramp:
                layer_size: [2, 0.2, 2]
                rules: [{ when: at 1, do: [follow m to corner inset 3, become Flight] }]
              Flight: { layer_size: [2, 0.2, 2], rules: [{ do: [follow m up 3 ahead 1, span ramp, become Floor] }] }
              Floor: { layer_size: [0.5, 0.2, 0.5], rules: [{ do: [follow m inset 0, lay floor in m {{headroom}}, die] }] }
            site: [{ name: m, box: [18, 9, 18], at: [0, 4.5, 0], turn: 20, as: landmark }]
            people: { places: { street: [0, 0, 15], up: { above: 3 } }, routines: [{ visit: [street, up] }] }
            """));
        simulation.Run();

        Assert.Equal(arrives ? 1 : 0, simulation.Structure.Walks!.Reach);
    }

    [Theory]
    [InlineData("follow m", "expected up, down")]
    [InlineData("follow m up", "expected a number")]
    [InlineData("follow m up 1 / 0", "divided by 0")]
    [InlineData("follow m up storey", "storey")]
    [InlineData("follow tower up 1", "tower")]
    [InlineData("follow m up 1 / none", "is no number")]
    [InlineData("follow earth up 1", "is the ground")]
    [InlineData("lay floor in m depth deep", "deep")]
    [InlineData("span member in m twice", "nothing more")]
    public void A_wrong_phrase_is_refused_with_its_cause(string phrase, string cause) => Assert.Contains(
        cause,
        Assert.Throws<InputException>(() => Grown($"{{ do: {phrase} }}", $"{Box}, {{ name: earth, ground: -1 }}", 1, "none = 0"))
            .Message);
}
