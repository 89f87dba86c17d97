using Swarmwright.Formats;

namespace Swarmwright.Tests;

public class CubeSceneTests
{
    private const string First = "first: [[0, 1, 0]]";

    [Theory]
    [InlineData("cubes: { rules: [{ do: [build above] }] }", "cubes.first: agents act only when they touch a cube")]
    [InlineData("cubes:", "need a first one")]
    [InlineData("cubes: { first: [[0, 0, 0]] }", "cubes.first.0: this cube is not wholly in the world")]
    [InlineData("cubes: { first: [[0, 1, 0], [0.1, 1, 0]] }", "cubes.first.1: this cube is too near")]
    [InlineData($"cubes: {{ {First}, rules: [{{ do: [paint above] }}] }}", "expected build, remove or focus, found 'paint'")]
    [InlineData($"cubes: {{ {First}, rules: [{{ do: [build up] }}] }}", "expected above, below, north")]
    [InlineData($"cubes: {{ {First}, rules: [{{ do: [build at 0 1] }}] }}", "expected three numbers")]
    [InlineData($"cubes: {{ {First}, rules: [{{ when: [sees agent], do: [remove it] }}] }}", "expected cube")]
    [InlineData($"cubes: {{ {First}, world: [1000, 1000, 1000] }}", "cubes.world: has room for more than")]
    [InlineData($"cubes: {{ {First}, reach: 1 }}", "cubes.reach")]
    [InlineData($"cubes: {{ {First} }}\ngrammar: [A -> A A]", "grammar: does not apply to cube builders")]
    [InlineData($"cubes: {{ {First} }}\nstart: [{{ agent: A, at: [0, 11, 0] }}]", "start.0.at: lies outside the world")]
    public void A_bad_scene_gets_one_clear_line(string yaml, string message)
    {
        var error = Assert.Throws<InputException>(() => Scene.Parse($"agents: {{ A: }}\n{yaml}"));

        Assert.Contains(message, error.Message);
        Assert.True(error.Line > 1, error.Message);
    }

    [Theory]
    [InlineData("target.boxes=[{ box: [1, 1, 1] }, { box: [1, 4, 1], at: [5, 2, 0] }]", "target.boxes.1: lies outside the world")]
    [InlineData("target.boxes=[{ box: [1, 4, 1], at: [0, 0, 0] }]", "partly below the ground")]
    [InlineData("target={ sphere: 6 }", "target: lies outside the world")]
    [InlineData("target.sphere=1", "does not go with")]
    [InlineData("cubes.first=[[9, 1, 0]]", "cubes.first.0")]
    [InlineData("objectives.fit=1", "use 'objectives: { match: 1 }'")]
    [InlineData("genome=filling", "applies only to the genome 'cubes'")]
    public void A_bad_experiment_gets_one_clear_line(string change, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Source.Open("tower").ReadExperiment(change)).Message);

    [Theory]
    [InlineData("crowding: 2", "build above", "'crowding' of 'A' has no effect")]
    [InlineData("max_speed: 9", "build above", "can pass through a cube")]
    [InlineData("trace_every: 0", "focus above", "no effect while 'centering' is 0")]
    [InlineData("centering: 1", "build at 0 0.15 0", "the touched cube is in the way")]
    public void What_has_no_effect_is_a_warning(string key, string action, string warning) => Assert.Contains(
        warning, Assert.Single(
            Scene.Parse($"agents: {{ A: {{ {key} }} }}\ncubes: {{ {First}, rules: [{{ do: [{action}] }}] }}").FindWarnings()));

    [Fact]
    public void The_tower_prints_as_one_solid_with_the_volume_of_its_cubes()
    {
        using var folder = new TempFolder();
        var tower = Source.Open("cube-tower").ReadScene().Grown().Structure;
        tower.Save(folder["tower.stl"]);

        var stl = new WeldedStl(File.ReadAllBytes(folder["tower.stl"]));
        stl.AssertPrintable(100);
        var volume = tower.Elements.Count * Math.Pow(0.151 * 100 / tower.Bounds.LongestSide, 3);
        Assert.Equal(1, Assert.Single(stl.ShellVolumes()) / volume, 0.04);
    }

    [Theory]
    [InlineData("BUILD East 2 above east", "build 2 above 2 east")]
    [InlineData("build above below", "build here")]
    [InlineData("focus on 1 north", "focus north")]
    [InlineData("focus me", "focus on me")]
    [InlineData("remove at -0 1e-2 3", "remove at 0 0.01 3")]
    public void Phrases_are_written_in_one_way(string text, string written) => Assert.Equal(written, $"{CubeAction.Parse(text)}");
}
