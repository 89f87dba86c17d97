using SkiaSharp;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class SunAndPeoplePictureTests : IDisposable
{
    /// <summary>The lens is 2/3 of the width, so from 2 km a zoom of 100 shows 10 pixels to a meter. North is up.</summary>
    private const string Plan = "width: 300, height: 300, eye: [0, 2000, 0], target: [0, 0, 0], zoom: 100, figure: false";

    private const string Place = "place: { latitude: 45, longitude: 0, zone: 0 }";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>
    /// At the equinox the sun is 7.5 minutes late. At an hour angle h and 45° north, the shadow of a post of 6 m ends 6 m to the
    /// north and 6 m × √2 × tan h to the east.
    /// </summary>
    [Theory]
    [InlineData("12:07", 0)]
    [InlineData("15:07", 8.49)]
    [InlineData("10:07", -4.9)]
    public void The_shadow_of_a_post_has_its_analytic_length_and_direction_and_a_sharp_end(string time, double east)
    {
        var post = Handmade.Box(new(0, 3, 0), new(0.4f, 6, 0.4f));
        var rows = Draw($"{Place}\npicture: {{ {Plan}, date: 03-20, time: '{time}' }}", post);

        var end = Where(rows, IsShadow).MaxBy(pixel => OnPlan(pixel).Length());
        Assert.InRange(Vector2.Distance(OnPlan(end), new((float)east, 6)), 0, 0.4);
        var beyond = end + Vector2.Normalize(end - new Vector2(150)) * 3;
        Assert.Equal(rows[290][10].G, rows[(int)beyond.Y][(int)beyond.X].G, 3.0);
    }

    [Fact]
    public void A_site_that_is_not_shown_still_casts_its_shadow_at_the_middle_of_when()
    {
        var rows = Draw(
            $$"""
            {{Place}}
            sun: { on: floors, when: [{ date: 03-10 to 03-30, from: "11:07", to: "13:07" }] }
            site: [{ ground: 0 }, { box: [4, 16, 1], at: [3, 8, 16.5] }]
            picture: { {{Plan}} }
            """,
            Handmade.Box(new(-12, 0.1f, 0), new(0.2f)), Handmade.Box(new(12, 0.1f, 0), new(0.2f)));

        var shadow = Where(rows, IsShadow).Select(OnPlan).Where(at => Math.Abs(at.X) < 10 && at.Y > -8).ToList();
        Assert.Equal([1, 5, 0], [shadow.Min(at => at.X), shadow.Max(at => at.X), shadow.Max(at => at.Y)], Near(0.4f));
    }

    [Theory]
    [InlineData("m", 1)]
    [InlineData("mm", 1000)]
    public void A_figure_is_as_tall_as_a_person(string units, float meter)
    {
        var rows = Draw(
            "picture: { width: 200, height: 200, azimuth: 0, elevation: 0, ground: false, figure: true }", units,
            Handmade.Box(new Vector3(0, 1.75f, 0) * meter, new Vector3(0.3f, 3.5f, 0.3f) * meter));

        Assert.Equal(0.5, HeightOf(Where(rows, color => color.B > color.R)) / HeightOf(Where(rows, IsRed)), 0.03);
    }

    [Fact]
    public void From_an_eye_what_passes_behind_it_is_cut_off_and_sizes_follow_the_lens()
    {
        var wall = Handmade.Box(new(-1.1f, 1.5f, 0), new(0.2f, 3, 20));
        var rows = Draw("picture: { width: 300, height: 300, eye: [0, 1.5, 0], target: [0, 1.5, -1] }", wall);

        // With a focal length of 200 pixels, the far end of the wall is 20 pixels left of the middle and 60 high.
        var red = Where(rows, IsRed);
        Assert.Equal([0, 130], [red.Min(pixel => pixel.X), red.Max(pixel => pixel.X)], Near(1.5f));
        Assert.Equal(60, HeightOf([.. red.Where(pixel => pixel.X == 129.5f)]), 3.0);
    }

    [Fact]
    public void A_map_of_the_sun_is_seen_through_the_roof_that_shades_it()
    {
        var rows = Draw(
            $$"""
            {{Place}}
            sun: { on: { size: [20, 10] }, when: [{ date: 06-21, from: "11:00", to: "13:00" }], points: 200 }
            picture: { {{Plan}}, color: sun_hours }
            """,
            Handmade.Box(new(-6, 1, 0), new(12, 0.1f, 14)));

        var scale = ColorScale.Holding("sun_hours", "h", 2);
        var paper = new Rgb(Theme.Paper.Red, Theme.Paper.Green, Theme.Paper.Blue);
        var middle = rows[Array.FindIndex(rows, row => row[0] == paper) / 2];
        Assert.Equal([0, scale.Bands - 1], new[] { middle[100], middle[200] }.Select(seen => Enumerable.Range(0, scale.Bands)
            .MinBy(band => Vector3.Distance(scale.ColorOf(band).ToVector(), seen.ToVector()))));
    }

    [Fact]
    public void A_map_of_visits_counts_people_and_pins_where_a_trip_is_blocked()
    {
        var structure = Build(
            """
            people:
              places: { gate: [0, 0, 0], bench: [0, 0, 6], roof: [6, 1, 0] }
              routines: [{ count: 3, visit: [gate, bench] }, { visit: [gate, roof] }]
            picture: { color: visits }
            """, "m", Handmade.Box(new(6, 0.5f, 0), new(2, 1, 2)));

        var (painted, _, legend) = Painting.Of(structure, structure.Scene.Picture, marks: true);

        Assert.Equal(["visits 2 to 3"], painted.Elements.Select(tile => painted.Types[tile.Type].Name).Distinct());
        Assert.InRange(painted.Elements.Count, 10, 12);
        var head = painted.Nodes.MaxBy(node => node.Radius);
        Assert.Equal("blocked", painted.Types[head.Type].Name);
        Assert.InRange(Math.Max(Math.Abs(head.Position.X - 6), Math.Abs(head.Position.Z)), 0.6, 1.5);
        Assert.Contains("roof", Assert.Single(legend.Remarks));
    }

    [Theory]
    [InlineData("picture: { color: sun_hours }", "no `sun`")]
    [InlineData("picture: { color: visits }", "no `people`")]
    [InlineData($"units: m\n{Place}\nsun: {{ on: floors }}\npicture: {{ color: radiation }}", "no `place.weather`")]
    [InlineData("picture: { time: '12:00' }", "give it a `place`")]
    [InlineData($"{Place}\npicture: {{ date: 06-01 to 06-03 }}", "expected month and day")]
    [InlineData($"{Place}\npicture: {{ time: noon }}", "expected a time")]
    [InlineData("picture: { figure: true }", "give it `units`")]
    [InlineData("picture: { target: [0, 1, 0] }", "needs an `eye`")]
    [InlineData("picture: { eye: [0, 1, 0], target: [0, 1, 0] }", "must differ")]
    public void What_cannot_be_shown_is_refused(string keys, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => SceneOf(keys)).Message);

    private static Scene SceneOf(string keys) =>
        Scene.Parse($"agents: {{ A: {{ color: '#c8281e' }} }}\nstart: {{ agent: A }}\n{keys}");

    private static Structure Build(string keys, string units, params Element[] boxes)
    {
        var scene = SceneOf($"seed: 1\nunits: {units}\n{keys}");
        return new(scene) { Elements = boxes, Site = new Site(scene).Meshes() };
    }

    private static bool IsRed(Rgb color) => color.R > 1.5 * color.G;

    private static bool IsShadow(Rgb color) => color.G < 180 && !IsRed(color);

    private static Vector2 OnPlan(Vector2 pixel) => new Vector2(pixel.X - 150, 150 - pixel.Y) / 10;

    private static double HeightOf(List<Vector2> pixels) => pixels.Max(pixel => pixel.Y) - pixels.Min(pixel => pixel.Y) + 1;

    private static Func<float, float, bool> Near(float slack) => (a, b) => Math.Abs(a - b) <= slack;

    private static List<Vector2> Where(Rgb[][] rows, Func<Rgb, bool> test) =>
    [
        .. from row in rows.Index()
           from pixel in row.Item.Index()
           where test(pixel.Item)
           select new Vector2(pixel.Index + 0.5f, row.Index + 0.5f),
    ];

    private Rgb[][] Draw(string keys, params Element[] boxes) => Draw(keys, "m", boxes);

    private Rgb[][] Draw(string keys, string units, params Element[] boxes)
    {
        Build(keys, units, boxes).Save(folder["picture.png"]);
        using var bitmap = SKBitmap.Decode(folder["picture.png"]);
        return [.. bitmap.Pixels.Select(pixel => new Rgb(pixel.Red, pixel.Green, pixel.Blue)).Chunk(bitmap.Width)];
    }
}
