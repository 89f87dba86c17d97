using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>The ways that agents make are judged by the walkers, who know nothing of how they were laid out.</summary>
public sealed class HybridTests
{
    private const string Carves = "{ when: [blocked], do: [carve] }, ", Paves = "{ when: [lacks floor], do: [pave] }, ";

    [Theory]
    [InlineData(Carves + Paves, "[0, 3, 0]", 1)]
    [InlineData(Carves + Paves, "{ above: 9 }", 1)]
    [InlineData(Carves, "[0, 0, 0]", 1)]
    [InlineData(Carves, "[0, 3, 0]", 0)]
    [InlineData(Paves, "[0, 0, 0]", 0)]
    [InlineData(Paves, "[0, 6, 0]", 1)]
    [InlineData("", "[0, 6, 0]", 0)]
    public void They_make_the_way_that_their_rules_allow(string rules, string place, int reach)
    {
        var scene = Block(rules, place);

        var grown = scene.Grown().Structure;

        Assert.Equal((0, reach), (new Simulation(scene).Structure.Walks!.Reach, grown.Walks!.Reach));
        Assert.Equal(1 - reach, grown.Agents.Count);
        Assert.True(rules.Contains("carve") || grown.Removed.Count == 0);
        Assert.True(rules.Contains("pave") || grown.Elements.All(element => element.Kind == ElementKind.Body));
    }

    [Fact]
    public void A_tunnel_takes_only_the_bodies_in_its_way()
    {
        var grown = Block(Carves, "[0, 0, 0]").Grown().Structure;

        // Of 7 × 8 × 7 bodies, 4 columns lose the 4 bodies that are lower than 2.5 m.
        Assert.Equal((7 * 8 * 7 - 16, 16), (grown.Elements.Count, grown.Removed.Count));
    }

    [Theory]
    [InlineData("pave ramp", 0.2)]
    [InlineData("pave", 0)]
    public void They_build_ramps_if_told_to_or_if_they_take_no_steps(string pave, double step)
    {
        var scene = Block(Carves + $"{{ do: [{pave}] }}, ", "[0, 3, 0]");

        var grown = (scene with { People = scene.People! with { Step = step } }).Grown().Structure;

        Assert.Equal(1, grown.Walks!.Reach);
        Assert.Equal(4, grown.Elements.Count(element => element.Rotation != Quaternion.Identity));
    }

    [Fact]
    public void Ways_to_places_at_random_are_walked_whatever_the_size_of_the_bodies()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 12; trial++)
        {
            var place = new Vector3(random.Next(-3, 4) * 1.5f, random.Next(9) * 0.75f, random.Next(-3, 4) * 1.5f);
            var scene = Block(Carves + Paves, "[0, 0, 0]");
            scene = scene with
            {
                Agents = [scene.Agents[0] with { BodySize = new Vector3(1.3f) + random.Point(0.6f) }, scene.Agents[1]],
                People = scene.People! with { Places = [scene.People.Places[0], new Destination { Name = "goal", At = place }] },
            };

            Assert.Null(scene.Grown().Structure.Walks!.Trips[0].Problem);
        }
    }

    [Fact]
    public void The_hill_town_goes_from_no_trip_to_all()
    {
        var scene = Source.Open("hill-town").ReadScene();

        Assert.Equal((0, 1), (new Simulation(scene).Structure.Walks!.Reach, scene.Grown().Structure.Walks!.Reach));
    }

    [Fact]
    public void A_roof_follows_the_path_around_a_wall()
    {
        var grown = Scene.Parse("""
            seed: 1
            steps: 2
            units: m
            agents:
              A: { rewrite_every: 0, trace_every: 0, max_speed: 0, view_angle: 3.2, sight: 3.1, layer_size: [1, 0.1, 1],
                   rules: [{ when: [sees path], do: [build layer, die] }] }
            start: [{ agent: A, count: 2000, at: [0, 3, 0], spread: [7, 0, 7] }]
            site: [{ box: [0.2, 2, 12], at: [0, 1, -2] }]
            people: { places: { a: [-5, 0, 0], b: [5, 0, 0] }, routines: [{ visit: [a, b] }] }
            """).Grown().Structure;

        Assert.Equal(1, grown.Walks!.Shelter);
        Assert.All(grown.Elements, layer => Assert.Equal(4.3 - 0.86 * Math.Abs(layer.Position.X), layer.Position.Z, 1.2));
    }

    [Theory]
    [InlineData("walk to goal", "walk to gaol", "no place named 'gaol'")]
    [InlineData("people:", "# people:", "needs `people`")]
    [InlineData("as: landmark", "as: wall", "give it `as: landmark`")]
    [InlineData("fill: Rock", "fill: Rok", "'Rok' is not defined")]
    [InlineData("[1.5, 0.75, 1.5]", "[0.001, 0.001, 0.001]", "more than 10,000,000 bodies")]
    [InlineData("[1.5, 0.75, 1.5]", "[20, 20, 20]", "no body has its middle inside")]
    [InlineData("do: [die]", "do: [remove path]", "can be removed")]
    public void Bad_input_is_refused(string right, string wrong, string cause) => Assert.Contains(
        cause,
            Assert.Throws<InputException>(() => new Simulation(Scene.Parse(Text("", "[0, 0, 0]").Replace(right, wrong)))).Cause);

    private static Scene Block(string rules, string place) => Scene.Parse(Text(rules, place));

    private static string Text(string rules, string place) => $$"""
        seed: 1
        steps: 60
        units: m
        defaults: { rewrite_every: 0, trace_every: 0, max_speed: 0 }
        agents:
          Rock: { body_size: [1.5, 0.75, 1.5] }
          Person: { rules: [{{rules}}{ do: [walk to goal] }, { when: [reached goal], do: [die] }] }
        start: [{ agent: Person, at: [-9, 0, 0] }]
        site: [{ box: [10.5, 6, 10.5], at: [0, 3, 0], as: landmark, fill: Rock }]
        people: { places: { gate: [-9, 0, 0], goal: {{place}} }, routines: [{ visit: [gate, goal] }] }
        """;
}
