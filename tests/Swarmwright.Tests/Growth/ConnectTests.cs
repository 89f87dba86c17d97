using static Swarmwright.Tests.Scenes;

namespace Swarmwright.Tests;

public class ConnectTests
{
    /// <summary>From the third step on, a post of one piece stands from (0, 0, 0) to (0, 8, 0), and a rod lies along z.</summary>
    private static Simulation Beside(string rule, string at, string more = "") => Plain($$"""
        agents:
          Post: { trace_every: 2, rules: { when: at 2, do: die } }
          Mason: { rod_size: [0.1, 0.1, 4], rules: { when: at 1, do: build rod } }
          A: { steering: linear, centering: 0.001, center: {{at}}, max_speed: 0, rules: {{rule}} }
        start:
          - { agent: A, at: {{at}} }
          - { agent: Post, velocity: [0, 4, 0] }
          - { agent: Mason, at: [6, 4, 0], velocity: [0, 0, 0] }
        {{more}}
        """).After(4);

    private static (Vector3 From, Vector3 To)[] Pieces(Structure structure, int? type = null) =>
    [
        .. structure.Nodes.Where(node => node.Parent >= 0 && (type is null || node.Type == type))
            .Select(node => (structure.Nodes[node.Parent].Position, node.Position)),
    ];

    [Theory]
    [InlineData("connect", "[2, 4, 0]", "<0, 4, 0>")]
    [InlineData("connect", "[2, 7, 0]", "<0, 8, 0>")]
    [InlineData("connect", "[2, 6, 0]", "<0, 6, 0>")]
    [InlineData("connect", "[5, 4, 1]", "<6, 4, 1>")]
    [InlineData("connect within 1.9", "[2, 4, 0]", "")]
    [InlineData("connect to rod", "[2, 4, 0.5]", "<6, 4, 2>")]
    [InlineData("connect to trace", "[4.5, 4, 0]", "<0, 4, 0>")]
    [InlineData("connect to trace A", "[2, 4, 0]", "")]
    [InlineData("connect to joint of trace Post within 9", "[1, 3, 0]", "<0, 0, 0>")]
    [InlineData("connect to trace, connect to trace", "[2, 4, 0]", "<0, 4, 0>")]
    [InlineData("connect to joint of trace, connect to joint of trace, connect to trace", "[2, 4, 0]", "<0, 0, 0> <0, 8, 0>")]
    [InlineData("connect to site within 9, connect to site within 9", "[2, 4, 0]", "<2, -1, 0>")]
    public void It_ends_exactly_on_the_nearest_that_it_may_take(string actions, string at, string ends)
    {
        var pieces = Pieces(Beside($"{{ when: at 3, do: [{actions}] }}", at, "site: { ground: -1 }").Structure, type: 2);

        Assert.Equal(ends, string.Join(' ', pieces.Select(piece => FormattableString.Invariant($"{piece.To:G}"))));
    }

    [Theory]
    [InlineData("obstacle", 6)]
    [InlineData("landmark", 0)]
    public void It_builds_through_no_obstacle(string role, int x) => Assert.Equal(x, Pieces(
        Beside("{ when: at 3, do: connect }", "[2, 4, 0]", $"site: {{ box: [0.1, 20, 20], at: [1, 4, 0], as: {role} }}")
            .Structure,
        type: 2).Single().To.X);

    [Theory]
    [InlineData("trace", -4, 0, -1)]
    [InlineData("member", 2, 0, 0)]
    [InlineData("member Post", -4, 0, -1)]
    [InlineData("element", 2, 0, -1)]
    public void Traces_and_members_are_seen_by_their_nearest_points(string what, int x, int y, int z) =>
        (Beside($"{{ when: at 3, do: focus {what} }}", "[4, 4, 1]").Agent(0).Velocity * 1000).IsAt(x, y, z, 0.01);

    [Fact]
    public void An_agent_neither_sees_nor_joins_the_way_it_came()
    {
        var simulation = Plain("""
            agents: { A: { trace_every: 1, random: 0.05, rules: [{ do: connect }, { when: sees trace, do: build body }] } }
            start: { agent: A, velocity: [0, 1, 0] }
            """).After(20);

        Assert.Equal((20, 0), (Pieces(simulation.Structure).Length, simulation.Structure.Elements.Count));
    }

    [Fact]
    public void Two_that_reach_for_each_other_in_one_step_build_one_member_and_go_on_from_their_own_traces()
    {
        var structure = Plain("""
            agents:
              A: { trace_every: 1, rules: { when: at 2, do: become B } }
              B: { max_speed: 0, trace_every: 1, rules: { do: connect within 2.1 } }
            start: [{ agent: A, velocity: [0, 1, 0] }, { agent: A, at: [2, 0, 0], velocity: [0, 1, 0] }]
            """).After(6).Structure;

        Assert.Equal([(new(0, 2, 0), new(2, 2, 0))], Pieces(structure, type: 1));
    }

    [Fact]
    public void The_index_finds_what_a_look_at_every_piece_finds()
    {
        var simulation = Plain("""
            agents:
              Long: { trace_every: 9, random: 1, max_speed: 3, centering: 1, rules: { when: every 7, do: build rod oriented } }
              Short: { trace_every: 1, random: 1, max_speed: 0.2, rules: { when: every 4, do: [connect within 1, remove rod] } }
            start: [{ agent: Long, count: 8, spread: 3 }, { agent: Short, count: 8, spread: 3 }]
            """).After(60);
        var (world, random) = (simulation.Model.World, new Random(1));
        world.BeginStep();
        var built = world.Construction.SoFar;
        PieceAxis[] all =
        [
            .. built.Nodes.Index().Where(node => node.Item.Parent >= 0).Select(node => PieceAxis.IdOf(false, node.Index))
                .Concat(Enumerable.Range(0, built.Elements.Count).Except(built.Removals.Select(gone => gone.Element))
                    .Select(rod => PieceAxis.IdOf(true, rod)))
                .Select(id => PieceAxis.Of(world.Construction, id)),
        ];

        for (var i = 0; i < 200; i++)
        {
            var point = new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) * 8 - new Vector3(4);
            Assert.Equal(
                all.Select(piece => piece.Id).Where(IsInReach).Order(),
                world.Pieces.Near(point, 1, out _).Where(IsInReach).Order());

            bool IsInReach(int id) => Vector3.Distance(PieceAxis.Of(world.Construction, id).NearestTo(point), point) <= 1;
        }
    }

    [Theory]
    [InlineData("connect to body", "can connect only to a joint, a member, a trace, a rod or the site")]
    [InlineData("connect to joint of site", "only a trace, a rod or a member has joints")]
    [InlineData("connect within -1", "expected a distance from 0 to 1e6")]
    [InlineData("connect 2", "expected to, within, or nothing more")]
    [InlineData("connect to trace B", "'B' is not defined")]
    [InlineData("connect to site wall within 2", "no shape of the site has the name 'wall'")]
    public void A_wrong_phrase_is_explained(string action, string cause) => Assert.Contains(
        cause, Assert.Throws<InputException>(() => Plain($"agents: {{ A: {{ rules: {{ do: {action} }} }} }}")).Message);

    [Fact]
    public void Reach_and_thickness_are_scaled_with_the_scene() => Assert.Equal(
        "when sees rod thinner than 4: connect to joint of trace A within 3, remove trace thinner than 2",
        Similarity.Scaled(Scene.Parse("""
            agents:
              A:
                rules:
                  - when: sees rod thinner than 2
                    do: [connect to joint of trace A within 1.5, remove trace thinner than 1]
            """), size: 2, steps: 1, dt: 1).Agents[0].Rules[0].ToString());
}
