namespace Swarmwright.Tests;

public class SunStudyTests
{
    /// <summary>On this day the clock agrees with the sun, which stands 9.9° north of the equator.</summary>
    private const string Noon = "{ date: 04-15, from: '11:58', to: '12:02' }";

    private const string Point = "{ size: [0.001, 0.001] }, points: 1";

    private static readonly Vector3 Up = Vector3.UnitY;

    [Theory]
    [InlineData(0, "03-20", 12)]
    [InlineData(50, "06-21", 16.15)]
    [InlineData(-50, "06-21", 7.85)]
    [InlineData(90, "06-01 to 06-10", 240)]
    [InlineData(0, "12-30 to 01-02", 48)]
    [InlineData(0, "02-28 to 03-01", 24)]
    [InlineData(0, "02-29", 12)]
    [InlineData(0, "01-01 to 12-31", 4380)]
    public void Open_ground_has_the_day_of_the_sunrise_equation(double latitude, string date, double hours)
    {
        var study = Study($"on: {Point}, when: {{ date: {date} }}", latitude: latitude);
        Assert.Equal(hours, study.SunHours, 0.002 * hours);
        Assert.Equal((0, 1, null, null), (study.Shaded, study.SkyView, study.Radiation, study.Problem));
    }

    [Fact]
    public void Hours_that_overlap_count_once() =>
        Assert.Equal(3, Study($"on: {Point}, when: [{{ date: 6-1, from: '9:00', to: '11:00' }}, "
            + "{ date: 06-01, from: '10:00', to: '12:00' }]").SunHours);

    [Theory]
    [InlineData("units: m\nsite: { box: [40, 2, 1], at: [0, 1, 2.5] }", "[0, 0, 0]", 54.9, 0.5)]
    [InlineData("units: m\nsite: { box: [1, 2, 40], at: [0, 1, 2.5], turn: 90, as: wall }", "[0, 0, 0]", 54.9, 0.5)]
    [InlineData("units: m\nsite: { box: [40, 2, 1], at: [0, 1, 2.5] }", "[0, 0, 0]", -35.1, 0)]
    [InlineData("units: m\nsite: { box: [40, 2, 1], at: [0, 1, -2.5] }", "[0, 0, 0]", -35.1, 0.5)]
    [InlineData("units: m\nsite: { box: [40, 2, 1], at: [0, 1, 2.5], as: landmark }", "[0, 0, 0]", 54.9, 0)]
    [InlineData("units: m\nsite: { box: [40, 40, 40], as: container }", "[0, 0, 0]", 54.9, 0)]
    [InlineData("units: m\nsite: { mesh: wall.obj }", "[0, 0, 0]", 54.9, 0.5)]
    [InlineData("units: m\nup: z\norigin: [2683000, 1247000, 400]\nsite: { box: [40, 1, 2], at: [2683000, 1246997.5, 401] }",
        "[2683000, 1247000, 400]", 54.9, 0.5)]
    public void With_the_sun_at_45_degrees_a_wall_shades_its_own_height(string site, string at, double latitude, double shaded) =>
        Assert.Equal(shaded, Study($"on: {{ at: {at}, size: [4, 4] }}, points: 1024, when: {Noon}", site, latitude).Shaded, 0.01);

    [Theory]
    [InlineData(0.5f, 0.5f, 4, 0, 4)]
    [InlineData(0.5f, 0, 4, 0, 2)]
    [InlineData(1, 1, 0, 0.1f, Math.PI)]
    [InlineData(1.5f, 0.5f, 0, 1, Math.PI * 2.25)]
    [InlineData(0.5f, 1.5f, 0, 1, Math.PI * 2.25)]
    public void Under_an_upright_sun_a_round_member_shades_its_outline(float from, float to, float run, float rise, double area)
    {
        var member = new Structure(SceneOf($"on: {{ size: [5, 5] }}, points: 20000, when: {Noon}", latitude: 9.9))
        {
            Nodes = [new(-1, new(-run / 2, 1, 0), from, 0, 0, 1), new(0, new(run / 2, 1 + rise, 0), to, 0, 0, 1)],
        };
        Assert.Equal(area, member.SunStudy!.Shaded * 25, 0.02 * area);
    }

    [Theory]
    [InlineData("{ sphere: 3, at: [0, 5, 0] }", 1 - 9.0 / 25)]
    [InlineData("{ box: [2, 0.001, 2], at: [0, 1, 0] }", 1 - 0.5541)]
    [InlineData("{ box: [9000, 1, 1], at: [0, 0.5, 1.5] }", 0.8536)]
    [InlineData("[{ box: [9000, 1, 1], at: [0, 0.5, 1.5] }, { box: [9000, 1, 1], at: [0, 0.5, -1.5] }]", 0.7071)]
    public void The_sky_at_a_point_is_that_of_the_known_view_factor(string site, double skyView) =>
        Assert.Equal(skyView, Study($"on: {Point}, when: {Noon}", $"units: m\nsite: {site}").SkyView, 0.015);

    [Fact]
    public void The_faces_of_a_block_have_their_own_normals_and_its_base_is_left_out()
    {
        var study = Study($"on: {{ site: block }}, when: {Noon}",
            "units: m\nsite: [{ ground: 0 }, { name: block, box: [4, 2, 6], at: [0, 1, 0] }]", latitude: 50);
        Assert.Equal(64, study.Samples.Sum(sample => sample.Area), 1e-3);
        Assert.Equal((24 + 40 / 2) / 64.0, study.SkyView, 1e-3);
        Assert.All(study.Samples.Where(sample => sample.Normal.X == 0), sample =>
            Assert.Equal(sample.Normal.Z < 0 ? 1 : 0, sample.Shaded));
    }

    [Fact]
    public void Half_of_a_sphere_is_in_the_sun()
    {
        var study = Study($"on: {{ site: ball }}, when: {Noon}", "units: m\nsite: { name: ball, sphere: 2 }", latitude: 50);
        Assert.Equal(16 * Math.PI, study.Samples.Sum(sample => sample.Area), 1.5);
        Assert.Equal(0.5, study.Shaded, 0.02);
        Assert.Equal(0.5, study.SkyView, 0.02);
    }

    [Fact]
    public void Floors_are_the_open_upper_faces_of_level_layers_and_bodies_each_once()
    {
        var (slab, tilt) = (new Vector3(4, 0.2f, 4), Quaternion.CreateFromAxisAngle(Vector3.UnitX, 0.5f));
        var study = new Structure(SceneOf($"on: floors, points: 4000, when: {Noon}", latitude: 9.9))
        {
            Elements =
            [
                Box(ElementKind.Layer, Up, slab), Box(ElementKind.Layer, new(2, 1, 0), slab),
                Box(ElementKind.Layer, 3 * Up, slab),
                Box(ElementKind.Body, new(10, 1, 0), new(2)), Box(ElementKind.Body, new(10, 3, 0), new(2)),
                Box(ElementKind.Rod, new(10, 1, 5), slab), Box(ElementKind.Layer, new(0, 1, 9), slab) with { Rotation = tilt },
            ],
        }.SunStudy!;
        Assert.Equal(24 + 16 + 4, study.Samples.Sum(sample => sample.Area), 1.0);
        Assert.Equal(16 / 44.0, study.Shaded, 0.015);

        static Element Box(ElementKind kind, Vector3 at, Vector3 size) => Handmade.Box(at, size) with { Kind = kind };
    }

    [Fact]
    public void The_grid_finds_the_shadows_that_testing_every_box_finds()
    {
        var random = new Random(1);
        Element[] boxes =
        [
            .. Enumerable.Range(0, 60).Select(_ => Handmade.Box(random.Point(5), Vector3.Abs(random.Point(2))) with
            {
                Rotation = Quaternion.CreateFromAxisAngle(Vector3.Normalize(random.Point(1)), random.NextSingle() * 3),
            }),
        ];
        Vector3[] points = [.. Enumerable.Range(0, 300).Select(_ => random.Point(6))];
        var (grid, parts) = (new ShadowGrid(points, [.. boxes.Select(Caster.Of)]), Array.ConvertAll(boxes, Part.Of));
        foreach (var direction in Sky.ByCosine(20).Append(Up))
        {
            grid.Cast(direction);
            Assert.Equal(
                points.Select(point => parts.Any(part => part.Blocks(point, direction))),
                Enumerable.Range(0, points.Length).Select(grid.IsShaded));
        }
    }

    [Theory]
    [InlineData($"on: {Point}, when: {{ date: 12-21 }}", "", 1, 1, "never up")]
    [InlineData("on: floors, when: { date: 06-21 }", "", 0, 0, "no level floor")]
    [InlineData($"on: {Point}, when: {{ date: 06-21 }}", "{ ground: 1 }", 1, 0, "below the ground")]
    [InlineData("on: { site: a }, when: { date: 06-21 }", "[{ ground: 9 }, { name: a, sphere: 1 }]", 0, 0, "lies in the ground")]
    public void No_sun_or_no_surface_is_a_result_with_its_reason(
        string sun, string site, double shaded, double sky, string reason)
    {
        var study = Study(sun, $"units: m\nsite: {site}", latitude: 80);
        Assert.Equal((0, shaded, sky), (study.SunHours, study.Shaded, study.SkyView));
        Assert.Contains(reason, study.Problem);
    }

    [Theory]
    [InlineData("on: floors", "", "give it `units`")]
    [InlineData("when: []", "units: m", "the key 'on' is missing")]
    [InlineData("on: roof", "units: m", "write floors, { site: NAME }")]
    [InlineData("on: { at: [0, 0, 0] }", "units: m", "either `size` or `site`")]
    [InlineData("on: { size: [1, 0.1, 1] }", "units: m", "two sides, found 3")]
    [InlineData("on: { site: hose }", "units: m\nsite: { name: house, sphere: 1 }", "'house'")]
    [InlineData("on: { site: lawn }", "units: m\nsite: { name: lawn, ground: 0 }", "a ground has no end")]
    [InlineData("on: floors, when: { date: 21-06 }", "units: m", "sun.when.0.date: expected month and day")]
    [InlineData("on: floors, when: { from: '24:01' }", "units: m", "expected a time")]
    [InlineData("on: floors, when: { from: '22:00', to: '02:00' }", "units: m", "give two entries")]
    public void A_mistake_is_named(string sun, string more, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => SceneOf(sun, more)).Message);

    [Theory]
    [InlineData("on: floors")]
    [InlineData($"on: {{ at: [1, 2, 3], size: [4, 5] }}, when: {Noon}")]
    public void The_scene_reads_back(string sun)
    {
        var scene = SceneOf(sun, "units: m\nup: z");
        var (written, read) = (scene.Sun!, Scene.Parse(scene.ToYaml()).Sun!);
        Assert.Equivalent(written, read, strict: true);
        Assert.Equal(written.On.IsFloors, read.On.IsFloors);
    }

    private static Scene SceneOf(string sun, string more = "units: m", double latitude = 0) => Scene.Parse(
        $"agents: {{ A: {{}} }}\nplace: {{ latitude: {Wording.Number(latitude)}, longitude: 0 }}\nsun: {{ {sun} }}\n{more}",
        _ => SampleMeshes.Box(new(0, 1, 2.5f), new(40, 2, 1)));

    private static SunStudy Study(string sun, string more = "units: m", double latitude = 0) =>
        new Structure(SceneOf(sun, more, latitude)).SunStudy!;
}
