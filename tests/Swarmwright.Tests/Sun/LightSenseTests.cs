using Swarmwright.Formats;

namespace Swarmwright.Tests;

public class LightSenseTests
{
    /// <summary>The sun stands in the south, 45° high.</summary>
    private const string Noon = """
        units: m
        place: { latitude: 54.9, longitude: 0 }
        sun: { when: { date: 04-15, from: "11:58", to: "12:02" }, on: SURFACE }
        """;

    private const string Square = "{ size: [2, 2] }";

    [Theory]
    [InlineData("in sun", "[0, 1, 0]", "", true)]
    [InlineData("in sun", "[0, 1, 0]", "{ sphere: 1, at: [0, 4, 3] }", false)]
    [InlineData("in shade 1", "[0, 1, 0]", "{ mesh: cube.obj, at: [0, 4, 3] }", true)]
    [InlineData("in shade", "[0, 1, 0]", "{ sphere: 1, at: [0, 4, 3], as: landmark }", false)]
    [InlineData("under sky 0.6", "[0, 0, 0]", "{ sphere: 3, at: [0, 5, 0] }", true)]
    [InlineData("under sky 0.7", "[0, 0, 0]", "{ sphere: 3, at: [0, 5, 0] }", false)]
    [InlineData("under cover 0.3", "[0, 0, 0]", "{ sphere: 3, at: [0, 5, 0] }", true)]
    [InlineData("would shade", "[0, 3, 3]", "", true)]
    [InlineData("would shade", "[0, 3, 0]", "", false)]
    [InlineData("would shade", "[0, 3, 3]", "{ sphere: 0.5, at: [0, 1, 1] }", false)]
    [InlineData("would shade", "[0, 3, 3]", "{ sphere: 0.5, at: [0, 5, 5] }", false)]
    [InlineData("would shade", "[0, 3, 3]", "{ name: a, box: [1, 1, 1] }", true, "{ site: a }")]
    [InlineData("would shade", "[2, 3, 3]", "{ name: a, box: [1, 1, 1] }", false, "{ site: a }")]
    public void A_condition_follows_the_shadows_of_the_site(
        string condition, string at, string site, bool holds, string on = Square)
    {
        var scene = Parse($"agents: {{ A: {{ max_speed: 0, rules: {{ when: {condition}, do: build body }} }} }}\n"
            + $"start: {{ agent: A, at: {at} }}\nsite: {site}", on);
        Assert.Equal(holds ? 1 : 0, new Simulation(scene).After(1).Structure.Elements.Count);
        Assert.Equal(condition, Condition.Parse(condition).ToString());
    }

    [Fact]
    public void A_floor_is_shaded_once_and_again_when_its_cover_is_gone()
    {
        var structure = new Simulation(Parse("""
            defaults: { max_speed: 0, trace_every: 0, rewrite_every: 0, view_angle: 3.2, sight: 1 }
            agents:
              Floor: { rules: { when: at 2, do: build layer } }
              Cover: { rules: [{ when: would shade, do: build body }, { when: at 6, do: remove body }] }
            start: [{ agent: Floor }, { agent: Cover, at: [0, 9, 9] }]
            """, "floors")).After(9).Structure;
        Assert.Equal(3, Assert.Single(structure.Removed).Element.Step);
        Assert.Equal([2, 7], structure.Elements.Select(element => element.Step));
    }

    [Fact]
    public void The_sense_finds_the_sky_that_testing_every_part_finds()
    {
        var (simulation, random) = (new Simulation(Source.Open("pavilion").ReadScene("site=[]")).After(102), new Random(1));
        simulation.Model.World.BeginStep();
        Caster[] casters = [.. Caster.AllOf(simulation.Structure)];
        for (var trial = 0; trial < 40; trial++)
        {
            var point = (random.Point(6) + new Vector3(6, 0, -4)) with { Y = -1 };
            var open = RayFan.OfSky.Directions.Count(direction =>
                casters.All(caster => caster.Blocks(Vectors8.All(point), Vectors8.All(direction))[0] == 0));
            Assert.Equal(open / 32.0, simulation.Model.World.Light.SkyAt(point));
        }
    }

    [Theory]
    [InlineData("tree")]
    [InlineData("graph-traces")]
    [InlineData("cube-tower")]
    public void In_every_model_the_urge_leads_up_to_the_sky_or_down_from_it(string example)
    {
        Assert.True(Height(5) > Height(-5));

        float Height(int weight)
        {
            var scene = Source.Open(example).ReadScene();
            scene = Source.Open(example).ReadScene(scene.Agents.Select(type => $"agents.{type.Name}.light={weight}"));
            return new Simulation(scene).After(20).Structure.Agents.Average(agent => agent.Position.Y);
        }
    }

    [Fact]
    public void The_canopy_shades_more_than_a_blind_one_with_about_as_many_leaves()
    {
        foreach (var seed in new[] { 11, 12, 13 })
        {
            var (sensing, blind) = (Grow(), Grow("agents.Twig.rules.0.when=[every 2, chance 0.1]"));
            Assert.InRange((double)sensing.Elements.Count / blind.Elements.Count, 0.8, 1.05);
            Assert.InRange(sensing.SunStudy!.Shaded - blind.SunStudy!.Shaded, 0.05, 1);

            Structure Grow(params string[] changes) =>
                Source.Open("sun-canopy").ReadScene([$"seed={seed}", .. changes]).Grown().Structure;
        }
    }

    [Fact]
    public void The_plant_leans_away_from_the_wall_only_by_its_urge_and_only_in_its_shade()
    {
        Assert.InRange(Northward(), 0.4, 2);
        Assert.Equal(0, Northward("defaults.light=0"), 1e-3);
        Assert.InRange(Northward("site.1.as=landmark"), -2, -0.2);

        // One stem with no other urge, which never forks.
        static double Northward(params string[] changes) => -0.3 - Source.Open("leaning-plant")
            .ReadScene(["steps=40", "start.0.count=1", "agents.Stem.random=0", "agents.Stem.rules=[]", .. changes])
            .Grown().Structure.Agents[0].Position.Z;
    }

    [Fact]
    public void Sensing_is_charged_to_the_work_budget_alike_on_any_number_of_threads()
    {
        var scene = Source.Open("leaning-plant").ReadScene("start.0.count=300", "limits.work=1000000");
        var (one, four) = (scene.Grown(threads: 1), scene.Grown(threads: 4));
        Assert.Equal(Limit.Work, one.LimitReached);
        Assert.Equal((one.Structure.Hash, one.LightWork), (four.Structure.Hash, four.LightWork));
    }

    [Theory]
    [InlineData("in sun", "needs a `place`")]
    [InlineData("would shade", "needs a `sun`")]
    [InlineData("in sun 50", "a share from 0 to 1")]
    [InlineData("under sun", "sky or cover")]
    public void A_mistake_is_named(string condition, string cause) => Assert.Contains(cause, Assert.Throws<InputException>(
        () => Scene.Parse($"agents: {{ A: {{ rules: {{ when: {condition}, do: die }} }} }}")).Message);

    private static Scene Parse(string yaml, string on) =>
        Scene.Parse($"seed: 1\n{Noon.Replace("SURFACE", on)}\n{yaml}", _ => SampleMeshes.Cube(2));
}
