using static Swarmwright.Tests.Scenes;

namespace Swarmwright.Tests;

public class ActionTests
{
    [Fact]
    public void Elements_have_their_size_place_maker_rule_and_step()
    {
        var elements = Plain("""
            agents:
              Idle: {}
              A: { body_size: [1, 2, 3], rules: [{ when: at 3, do: [build layer] }, { when: at 2, do: [build rod, build body aligned] }] }
            start: [{ agent: Idle }, { agent: A, velocity: [1, 2, 0] }]
            """).After(3).Structure.Elements;

        Assert.Equal(
            [
                new Element(ElementKind.Rod, new(2, 4, 0), Quaternion.Identity, new(0.2f, 0.2f, 3), 1, 1, 1, 2),
                new Element(ElementKind.Body, new(2, 4, 0), Quaternion.Identity, new(1, 2, 3), 1, 1, 1, 2),
                new Element(ElementKind.Layer, new(3, 6, 0), Quaternion.Identity, new(2, 0.1f, 2), 1, 1, 0, 3),
            ],
            elements);
    }

    [Theory]
    [InlineData(3, 0, 4)]
    [InlineData(-2, 3, -6)]
    [InlineData(0, -5, 0)]
    [InlineData(0, 0, -1)]
    public void An_oriented_element_lies_along_the_flight_with_its_width_level(int x, int y, int z)
    {
        var rotation =
            Plain($"agents: {{ A: {{ rules: {{ do: build rod oriented }} }} }}\nstart: {{ agent: A, velocity: [{x}, {y}, {z}] }}")
            .After(1).Structure.Elements[0].Rotation;

        (Vector3.Transform(Vector3.UnitZ, rotation) * new Vector3(x, y, z).Length()).IsAt(x, y, z);
        Assert.Equal(0, Vector3.Transform(Vector3.UnitX, rotation).Y, 1e-6);
        Assert.True(Vector3.Transform(Vector3.UnitY, rotation).Y > -1e-6);
    }

    [Theory]
    [InlineData("spawn B C", "ABC", 3)]
    [InlineData("become BCB", "BCB", 4)]
    [InlineData("die", "", 1)]
    [InlineData("rewrite", "CC", 3)]
    [InlineData("spawn B, die, spawn C", "B", 2)]
    public void Agents_come_and_go(string actions, string word, int created)
    {
        var simulation = Plain(
            $"agents: {{ A: {{ rules: {{ when: at 2, do: [{actions}] }} }}, B: {{}}, C: {{}} }}\ngrammar: A -> C C").After(5);

        Assert.Equal((word, created), (simulation.Word(), simulation.AgentsCreated));
    }

    [Theory]
    [InlineData("template", 0, 0, 3)]
    [InlineData("template door", 4, 0, 0)]
    [InlineData("element", 0, -2, 0)]
    [InlineData("body", 4, 0, 0)]
    [InlineData("agent", 0, -2, 0)]
    [InlineData("agent Far", 4, 0, 0)]
    [InlineData("site", -3, 0, 0)]
    [InlineData("layer", 0, 0, 0)]
    [InlineData("template, focus center", 0, 0, 0)]
    public void Focus_moves_the_center_to_the_nearest_seen(string what, int x, int y, int z) => Plain($$"""
        agents:
          A: { steering: linear, centering: 1, rules: { when: at 2, do: [focus {{what}}] } }
          Near: { rules: { when: at 1, do: build rod } }
          Far: { rules: { when: at 1, do: [build body, place template door] } }
        templates: [[0, 0, 3], [0, 0, -3.5]]
        site: { sphere: 1, at: [-4, 0, 0] }
        start:
          - { agent: A, velocity: [0, 0, 0] }
          - { agent: Far, at: [4, 0, 0], velocity: [0, 0, 0] }
          - { agent: Near, at: [0, -2, 0], velocity: [0, 0, 0] }
        """).After(3).Agent(0).Velocity.IsAt(x, y, z);

    [Fact]
    public void A_focused_agent_is_followed_out_of_sight_and_its_last_place_is_kept()
    {
        var simulation = Plain("""
            agents:
              A: { steering: linear, centering: 0.001, max_speed: 0, rules: { when: at 1, do: focus agent } }
              Leader: { rules: { when: at 3, do: die } }
            start: [{ agent: A }, { agent: Leader, at: [1, 0, 0], velocity: [0, 0, 50] }]
            """);

        (simulation.After(2).Agent(0).Velocity * 1000).IsAt(1, 0, 50, 0.3);
        (simulation.After(1).Agent(0).Velocity * 1000).IsAt(1, 0, 100, 0.3);
        (simulation.After(2).Agent(0).Velocity * 1000).IsAt(1, 0, 100, 0.3);
    }

    [Theory]
    [InlineData("element", "Rod2 Body2 Rod3 Body3 Body1")]
    [InlineData("body", "Rod1 Rod2 Body2 Rod3 Body3")]
    [InlineData("layer", "Rod1 Body1 Rod2 Body2 Rod3 Body3")]
    public void Two_agents_that_remove_the_nearest_in_one_step_remove_the_same(string what, string left)
    {
        var structure = Plain($$"""
            agents:
              Mason: { rules: { when: until 3, do: [build rod, build body] } }
              Wrecker: { rules: { when: at 5, do: remove {{what}} } }
            start: [{ agent: Mason, velocity: [1, 0, 0] }, { agent: Wrecker, count: 2, velocity: [0, 0, 0] }]
            """).After(6).Structure;

        Assert.Equal(left.Split(' ').Order(),
            structure.Elements.Select(element => $"{element.Kind}{element.Position.X}").Order());
        Assert.Equal(6 - structure.Elements.Count, structure.Removed.Count(entry => entry.RemovedAt == 5));
    }

    [Fact]
    public void A_template_of_the_scene_lasts_until_it_is_removed() => Assert.Equal(50, Plain("""
        agents: { A: { max_speed: 0, rules: [{ when: sees template, do: build body }, { when: at 50, do: remove template }] } }
        templates: [[1, 0, 0]]
        """).After(80).Structure.Elements.Count);

    [Fact]
    public void A_template_lasts_twenty_steps_and_is_counted_once_as_a_trigger()
    {
        var simulation = Plain("""
            agents:
              Foreman: { rules: { when: until 3, do: place template } }
              Worker: { sight: 1.5, rules: { when: sees template, do: build body } }
            start: [{ agent: Foreman, velocity: [1, 0, 0] }, { agent: Worker, velocity: [0, 0, 0] }]
            """).After(40);

        Assert.Equal(Enumerable.Range(2, 20), simulation.Structure.Elements.Select(element => element.Step));
        var templates = simulation.Model.World.Templates;
        Assert.Equal((3, 1, 0), (templates.Placed, templates.Triggering, templates.Count));
    }
}
