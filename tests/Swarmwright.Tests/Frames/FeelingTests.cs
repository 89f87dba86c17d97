using static Swarmwright.Tests.Scenes;

namespace Swarmwright.Tests;

public class FeelingTests
{
    /// <summary>
    /// Two posts of 100 mm² stand from the second step on. The one at x = 0 carries 5 kN, which is half of what it can, and the
    /// one at x = 1 carries nothing. They are first felt in the third step.
    /// </summary>
    private static string Posts(string rules, string kind = "trace", string frame = "solve_every: 2") => $$"""
        units: m
        agents:
          Post:
            radius: 0.005641896
            rod_size: [0.01, 2, 0.01]
            {{(kind == "rod" ? "rules: { do: [build rod, die] }" : "trace_every: 2\n    rules: { when: at 2, do: die }")}}
          A: { steering: linear, centering: 0.001, center: [0.75, 1, 0], max_speed: 0, rules: {{rules}} }
        start:
          - { agent: A, at: [0.75, 1, 0] }
          - { agent: Post, velocity: [0, 1, 0] }
          - { agent: Post, at: [1, 0, 0], velocity: [0, 1, 0] }
        frame:
          material: { modulus: 210000, shear_modulus: 81000, density: 7850, strength: 100 }
          self_weight: false
          loads: [{ at: [0, 2, 0], force: [0, -5, 0] }]
          {{frame}}
        """;

    private static double[] Utilizations(Simulation simulation) =>
    [
        .. simulation.Structure.Frame!.Members.OrderBy(member => simulation.Structure.Frame!.Joints[member.From].Position.X)
            .Select(member => Math.Round(member.Utilization, 4)),
    ];

    [Theory]
    [InlineData("strained member above 0.49", -0.75)]
    [InlineData("strained trace Post above 0.49", -0.75)]
    [InlineData("strained member above 0.51", 0)]
    [InlineData("strained member", 0)]
    [InlineData("strained rod above 0", 0)]
    [InlineData("idle member", 0.25)]
    [InlineData("idle member thinner than 0.012", 0.25)]
    [InlineData("member thinner than 0.011", 0)]
    public void Agents_steer_to_members_by_their_utilization(string what, double x) =>
        (Plain(Posts($"{{ do: focus {what} }}")).After(4).Agent(0).Velocity * 1000).IsAt(x, 0, 0);

    [Theory]
    [InlineData("trace")]
    [InlineData("rod")]
    public void A_strained_member_is_thickened_once_for_each_solve_until_it_is_strong_enough(string kind)
    {
        var simulation = Plain(Posts($"{{ do: thicken strained {kind} above 0.1 by 1 }}", kind)).After(2);
        var (before, hash) = (simulation.Structure, Plain(Posts("{ do: focus center }", kind)).After(2).Structure.Hash);

        Assert.Equal([0.125, 0], Utilizations(simulation.After(2)));
        Assert.Equal([0.0312, 0], Utilizations(simulation.After(10)), (one, other) => Math.Abs(one - other) < 2e-4);
        Assert.Equal((2, hash, 0.5), (simulation.ElementCount, before.Hash, Math.Round(before.Frame!.Utilization, 4)));
    }

    [Theory]
    [InlineData("trace")]
    [InlineData("rod")]
    public void An_idle_member_is_removed_and_a_strained_one_stays(string kind)
    {
        var simulation = Plain(Posts("{ do: remove idle member }", kind)).After(8);

        Assert.Equal([0.5], Utilizations(simulation));
        Assert.Equal(
            (1, 2), (simulation.ElementCount, simulation.Structure.Nodes.Count + 2 * simulation.Structure.Elements.Count));
    }

    [Fact]
    public void Thinning_stops_at_a_twentieth() => Assert.Equal(
        0.005641896f / 16,
        Plain(Posts("{ do: thin idle member by 0.5 }")).After(30).Structure.Nodes.Min(node => node.Radius));

    [Fact]
    public void What_is_felt_is_the_frame_as_grown_and_not_as_sized() => Assert.Empty(
        Plain(Posts("{ when: sees strained member above 0.6, do: build body }", frame: "sizing: { buckling: 0 }")).After(12)
            .Structure.Elements);

    [Theory]
    [InlineData("supports: [{ at: [0, 0, 0], pinned: true }]")]
    [InlineData("supports: [{ at: [9, 9, 9] }]")]
    public void In_a_mechanism_or_without_support_nothing_is_strained_or_idle(string supports)
    {
        var simulation = Plain(Posts("{ do: [remove idle member, remove strained member above 0] }", frame: supports)).After(30);

        Assert.Equal((2, null), (simulation.ElementCount, simulation.LimitReached));
    }

    [Fact]
    public void Removing_a_piece_parts_a_trace_and_leaves_no_lone_point()
    {
        var structure = Plain("""
            agents:
              A: { trace_every: 1, rules: { when: at 5, do: die } }
              Wrecker: { sight: 0.3, rules: { when: at 7, do: remove trace } }
            start:
              - { agent: A, velocity: [0, 1, 0] }
              - { agent: Wrecker, at: [0, 0.5, 0], velocity: [0, 0, 0] }
              - { agent: Wrecker, count: 2, at: [0, 2.5, 0], velocity: [0, 0, 0] }
            """).After(8).Structure;

        Assert.Equal(
            [(-1, 1), (0, 2), (-1, 3), (2, 4), (3, 5)], structure.Nodes.Select(node => (node.Parent, (int)node.Position.Y)));
    }

    [Fact]
    public void Solving_is_charged_to_the_work_limit_and_to_the_budget_of_a_run()
    {
        var scene = Plain(Posts("{ do: focus idle member }", frame: "solve_every: 1")).Scene with { Steps = 1000 };
        var numb = Plain(Posts("{ do: focus member }", frame: "solve_every: 1")).Scene with { Steps = 1000 };
        var (limits, budget) = (new Limits { Work = 1_000_000 }, new Budget { Work = 0.5 });
        var stopped = (scene with { Limits = limits }).Grown();

        Assert.Equal((Limit.Work, null), (stopped.LimitReached, (numb with { Limits = limits }).Grown().LimitReached));
        Assert.Contains("frame.solve_every", Cli.SimulationReport.CauseOf(Limit.Work, stopped));
        Assert.Equal((Limit.Work, null), (budget.PassedBy(scene.Grown(), true), budget.PassedBy(numb.Grown(), true)));
    }

    [Fact]
    public void The_nodes_of_a_graph_grammar_feel_too_and_looking_at_their_graphs_changes_nothing()
    {
        var yaml = Posts("[]", "rod") + "\ngraph: { genotypes: { A: { rules: "
            + "[{ when: [sees idle member], do: [thicken idle member by 1] }] }, Post: { rules: [] } } }";
        yaml = yaml.Replace("Post, velocity", "Post, at: [0, 1, 0], velocity").Replace("[1, 0, 0]", "[1, 1, 0]");
        var watched = Plain(yaml);
        for (var step = 0; step < 6; step++)
        {
            watched.Graphs();
            watched.Step();
        }

        Assert.Equal([0.01f, 0.04f], watched.Structure.Elements.Select(rod => rod.Size.X));
        var alone = Plain(yaml).After(6);
        Assert.Equal((alone.Structure.Hash, alone.SolvingWork), (watched.Structure.Hash, watched.SolvingWork));
    }

    [Fact]
    public void A_garden_that_goes_on_from_a_saved_state_remodels_as_an_unbroken_one()
    {
        var scene = Scene.Parse("""
            seed: 1
            units: m
            frame: { solve_every: 7, loads: [{ wind: [3, 0, 0] }] }
            garden:
              varieties:
                reed:
                  steps: 100
                  agents:
                    A:
                      trace_every: 3
                      radius: 0.02
                      random: 1
                      rules: { when: every 2, do: [connect, thicken strained trace above 0.05, thin idle trace below 0.01] }
                  start: { agent: A, count: 3 }
              actions: [{ step: 0, do: ["plant reed at 0 0 0"] }]
            """);
        var unbroken = new GardenModel(scene, threads: 1);
        GardenModel? resumed = null;
        for (var step = 1; step <= 50; step++)
        {
            unbroken.Step();
            resumed?.Step();
            resumed ??= step == 29 ? new GardenModel(scene, threads: 1, unbroken.Save()) : null;
        }

        Assert.Contains(unbroken.Snapshot(scene).History!.Removals, removal => removal.Step == 30);
        Assert.Equal(unbroken.Snapshot(scene).Hash, resumed!.Snapshot(scene).Hash);
        Assert.Equal(
            unbroken.Snapshot(scene).Hash, unbroken.Snapshot(scene with { Garden = scene.Garden! with { Only = 1 } }).Hash);
    }

    [Fact]
    public void The_history_of_a_structure_gives_what_stood_at_every_earlier_step()
    {
        var simulation = Plain("""
            agents:
              A: { trace_every: 2, random: 1, max_speed: 0.5, rules: { when: every 5, do: connect } }
              B: { random: 1, max_speed: 0.5, rules: [{ when: chance 0.2, do: remove trace }, { do: thicken trace by 0.1 }] }
            start: [{ agent: A, count: 4, spread: 2 }, { agent: B, count: 3, spread: 2 }]
            """);
        var stood = Enumerable.Range(1, 40).Select(_ => simulation.After(1).Structure).ToList();

        Assert.All(stood, (then, index) => Assert.Equal(
            Pieces(then.Nodes, index + 1), Pieces(simulation.Structure.History!.Standing(index + 1), index + 1)));

        static IEnumerable<(Vector3, Vector3, float)> Pieces(IReadOnlyList<TraceNode> nodes, int step) =>
            nodes.Where(node => node.Parent >= 0 && node.Step <= step)
                .Select(node => (nodes[node.Parent].Position, node.Position, node.Radius));
    }

    [Theory]
    [InlineData("when: sees idle member, do: die", "to tell idle members, the scene needs a `frame`")]
    [InlineData("do: thicken strained rod", "to tell strained members, the scene needs a `frame`")]
    [InlineData("do: thicken body", "only a member, a trace or a rod can change its thickness")]
    [InlineData("do: focus strained layer", "only a member, a trace or a rod can be strained")]
    [InlineData("do: thin trace by 2", "expected a share from 0 to 1")]
    [InlineData("do: remove idle trace above 1", "expected nothing more, found 'above'")]
    [InlineData("do: remove idle trace below x", "expected a utilization")]
    public void A_wrong_phrase_is_explained(string rule, string cause) => Assert.Contains(
        cause, Assert.Throws<InputException>(() => Plain($"agents: {{ A: {{ rules: {{ {rule} }} }} }}")).Message);

    [Theory]
    [InlineData("thicken strained trace B above 0.8 by 0.3")]
    [InlineData("thin member")]
    [InlineData("remove idle rod below 0.1 thinner than 2")]
    [InlineData("focus strained member above")]
    [InlineData("connect to joint of strained trace B above 1 within 2")]
    public void A_phrase_is_written_as_it_was_read(string phrase) => Assert.Equal(phrase, RuleAction.Parse(phrase).ToString());
}
