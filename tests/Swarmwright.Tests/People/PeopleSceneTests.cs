namespace Swarmwright.Tests;

public sealed class PeopleSceneTests : IDisposable
{
    private const string Still = "seed: 1\nsteps: 1\nagents: { A: { rewrite_every: 0, trace_every: 0, max_speed: 0 } }\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Score_gives_the_terms_in_meters_and_problems_in_the_scenes_coordinates()
    {
        folder.Write("yard.yaml", Still + """
            units: mm
            up: z
            origin: [2683000000, 1247000000, 400000]
            site: [{ name: lawn, box: [2000, 2000, 1000], at: [2683000000, 1247009000, 400000], as: landmark }]
            people:
              places:
                gate: [2683000000, 1247000000, 400000]
                lawn: { site: lawn }
                loft: { at: [2683002000, 1247000000, 403000] }
              routines: [{ count: 3, visit: [gate, lawn] }, { visit: [gate, loft] }]
            """);

        var scored = folder.Json("score", "yard.yaml");

        var terms = scored["terms"]!;
        Assert.Equal((0.75, 1, 0, 0),
            ((double)terms["reach"]!, (int)terms["detour"]!, (int)terms["floor_area"]!, (int)terms["shelter"]!));
        Assert.Equal(3.0 / 4, (double)terms["reach_gap"]!, 0.01);
        Assert.Contains(
            "the place 'loft' at [2683002000, 1247000000, 403000] is in mid-air: it has no floor",
            scored["problems"]!.AsArray().Select(line => (string)line!));
        var scene = Scene.Load(folder["yard.yaml"]);
        Assert.Equal(scene.People!.Places, Scene.Parse(scene.ToYaml()).People!.Places);
    }

    [Theory]
    [InlineData("", "places: { a: [0, 0, 0] }", "give it `units`")]
    [InlineData("units: m", "places: { gate: [0, 0, 0] }, routines: [{ visit: [gate, gat] }]", "no place named 'gat'")]
    [InlineData("units: m", "places: { a: [0, 0, 0] }, routines: [{ visit: [] }]", "needs at least one entry")]
    [InlineData("units: m", "places: { a: [0, 0, 0] }, routines: [{ visit: [a] }]", "two or more places")]
    [InlineData("units: m", "places: { a: [0, 0, 0] }, routines: [{ visit: [a, a] }]", "'a' follows itself")]
    [InlineData("units: m", "places: { a: [0, -2, 0] }", "the place 'a' at [0, -2, 0] is under the ground")]
    [InlineData("units: m\nsite: [{ name: wall, box: [1, 4, 1] }]", "places: { a: [0, 0, 0] }",
        "'a' at [0, 0, 0] is inside the site's shape 'wall'")]
    [InlineData("units: m", "places: { a: { site: lawn } }", "no shape named 'lawn'")]
    [InlineData("units: m", "places: { a: { above: 1, at: [0, 0, 0] } }", "'a' needs exactly one of")]
    [InlineData("units: m", "places: { a: [0, 0, 0], b: [900, 0, 900] }", "more than the 360,000 m²")]
    [InlineData("units: mm", "height: 2.1, places: { a: [0, 0, 0] }", "in the scene's units")]
    public void Bad_input_is_refused_with_its_line(string keys, string people, string cause)
    {
        var error = Assert.Throws<InputException>(() => Scene.Parse($"{Still}{keys}\npeople: {{ {people} }}"));

        Assert.Contains(cause, error.Cause);
        Assert.True(error.Line > 3);
    }

    [Fact]
    public void A_design_that_covers_a_place_or_is_too_large_scores_poorly_and_says_why()
    {
        var covered = new DrawnBuilding().Box(-1, 1, 0, 3, -1, 1).Walk(default, new(5, 0, 0));
        var vast = new DrawnBuilding().Box(-1e6f, 1e6f, 5, 6, -1e6f, 1e6f).Walk(default, new(5, 0, 0));

        Assert.Equal((0, 0, 0, 0), (covered.Reach, covered.FloorArea, covered.Shelter, covered.Crowding));
        Assert.Equal(1.3, covered.ReachGap, 0.2);
        Assert.Equal(["the place 'a' at [0, 0, 0] is inside a wall, or has no room to stand"], covered.Problems);
        Assert.Equal((0, 0, 0, double.PositiveInfinity), (vast.Reach, vast.FloorArea, vast.Crowding, vast.ReachGap));
        Assert.Contains("more than the 360,000 m²", Assert.Single(vast.Problems));
    }

    [Fact]
    public void They_walk_over_a_terrain_mesh()
    {
        var hill = new TriangleMesh(
            [new(0, 0, -4), new(0, 0, 4), new(8, 4, 4), new(8, 4, -4), new(16, 0, 4), new(16, 0, -4)],
            [0, 1, 2, 0, 2, 3, 3, 2, 4, 3, 4, 5]);
        var scene = Scene.Parse(
            Still + "units: m\nsite: [{ mesh: hill.obj }]\n"
                + "people: { places: { a: [-2, 0, 0], b: [8, 4, 0] }, routines: [{ visit: [a, b] }] }",
            _ => hill);

        Assert.Equal(2 + Math.Sqrt(80), new Structure(scene).Walks!.Trips[0].Length, 0.1);
    }
}
