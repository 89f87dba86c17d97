using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>The report on the fused solid and the estimate behind the terms, both held to shapes with known answers.</summary>
public sealed class PrintReportTests
{
    internal static readonly PrintSettings TrueSize =
        Scene.Parse("{ units: mm, agents: { A: {} }, print: { scale: '1:1', detail: 0.25, min_thickness: 0.8 } }").Print;

    [Fact]
    public void A_table_overhangs_by_its_top_less_its_leg_and_has_no_island() => AssertBoth(
        new Sketch(TrueSize).Box(new(0, 5, 0), new(6, 10, 4)).Box(new(0, 11, 0), new(20, 2, 10)), [], 200 - 24, 24);

    [Fact]
    public void Each_post_that_hangs_from_a_beam_is_an_island_though_all_is_one_part() => AssertBoth(
        new Sketch(TrueSize).Box(new(0, 5, 0), new(4, 10, 4)).Box(new(0, 11, 0), new(20, 2, 4))
            .Box(new(8, 7, 0), new(4, 6, 4)).Box(new(-8, 8.5f, 0), new(4, 3, 4)),
        [4, 7], 80 - 16, 16);

    [Fact]
    public void The_floor_of_a_cup_is_no_island() => AssertBoth(
        new Sketch(TrueSize).Box(new(0, 1, 0), new(10, 2, 10)).Box(new(4, 4, 0), new(2, 4, 10)).Box(new(-4, 4, 0), new(2, 4, 10))
            .Box(new(0, 4, 4), new(6, 4, 2)).Box(new(0, 4, -4), new(6, 4, 2)),
        [], 0, 100);

    [Theory]
    [InlineData(30)]
    [InlineData(45)]
    public void A_ball_in_the_air_is_an_island_and_overhangs_by_a_cap(double angle) => AssertBoth(
        new Sketch(TrueSize with { OverhangAngle = angle }).Box(new(10, 1, 0), new(5, 2, 5)).Trace(6, new Vector3(0, 9, 0)),
        [3], Math.Tau * 36 * (1 - Math.Sin(double.DegreesToRadians(angle))), 25);

    [Theory]
    [InlineData(35)]
    [InlineData(70)]
    public void A_leaning_rod_with_a_cut_foot_stands_on_an_ellipse_and_overhangs_by_a_strip(double degrees)
    {
        // Its axis meets the cut 8 mm above its start, and its round end is far below.
        var (sine, cosine) = Math.SinCos(double.DegreesToRadians(degrees));
        var end = new Vector3((float)(sine * 0.8), (float)cosine, (float)(sine * 0.6)) * 45;
        var halfStrip = Math.Acos(Math.Min(Math.Sqrt(0.5) / sine, 1));
        var underside = 2 * 2 * (halfStrip * (45 - 8.1 / cosine) - 2 * sine / cosine * Math.Sin(halfStrip));

        // Of the round tip, the part of the lower cap that lies beyond the end of the rod, by the midpoint rule.
        var tip = Enumerable.Range(0, 1000).Select(i => Math.Sqrt(0.5) + (1 - Math.Sqrt(0.5)) * (i + 0.5) / 1000).Sum(depth =>
            2 * Math.Acos(Math.Min(depth * cosine / (sine * Math.Sqrt(1 - depth * depth)), 1)) * 4 * (1 - Math.Sqrt(0.5)) / 1000);
        AssertBoth(new Sketch(TrueSize with { Foot = 10 }).Trace(2, default, end), [], underside + tip, Math.PI * 4 / cosine);
    }

    [Fact]
    public void A_box_that_hangs_by_a_corner_is_an_island_however_small_it_begins()
    {
        var onCorner = Quaternion.CreateFromYawPitchRoll(0, MathF.Atan(MathF.Sqrt(0.5f)), MathF.PI / 4);
        var structure = new Sketch(TrueSize).Box(new(0, 5, 0), new(2, 10, 2)).Box(new(3, 11, 0), new(8, 2, 2))
            .Box(new(6, 9, 0), new(4), onCorner).Structure;
        var fused = SolidSlicer.Measure(PrintableSolid.Fuse(structure, colored: false), TrueSize);

        Assert.All([fused, PrintEstimate.Of(structure)], report => Assert.Equal(9 - Math.Sqrt(12), report.Islands.Single(), 0.3));
    }

    [Fact]
    public void A_step_that_is_lower_than_a_layer_makes_no_island()
    {
        AssertBoth(Bridge(0.2), [1], 40 - 16, 16);
        AssertBoth(Bridge(3), [], 8, 32);

        static Sketch Bridge(double layer) => new Sketch(TrueSize with { LayerHeight = layer })
            .Box(new(0, 3, 0), new(4, 6, 4)).Box(new(6, 3.5f, 0), new(4, 5, 4)).Box(new(3, 5, 0), new(2, 2, 4));
    }

    [Fact]
    public void The_command_line_reports_on_a_print_and_scores_it_by_the_same_figures()
    {
        using var folder = new TempFolder();
        folder.Write("drop.yaml", """
            { seed: 1, steps: 1, units: mm, print: { scale: "1:1", detail: 0.25, shapes: [post] },
              agents: { A: { max_speed: 0, trace_every: 0, body_size: [4, 4, 4], rules: [{ do: [build body] }] } },
              start: [{ agent: A, at: [10, 7, 0] }], site: [{ name: post, box: [5, 9, 5], at: [0, 4.5, 0] }] }
            """);
        Assert.Matches(
            @"1 floating island, 5 mm above the bed; 16(\.\d)? mm² overhang by more than 45°; the first layer has 25(\.\d)? mm²",
            Programs.Swarm(folder.Root, "grow", "drop.yaml", "-o", "drop.stl").Error);

        var card = Scorecard.Of(new Simulation(Scene.Load(folder["drop.yaml"])));
        Assert.Equal(1, card.Terms["floating_islands"]);
        Assert.Equal(16, card.Terms["overhang"], 1.0);
        Assert.Equal(25, card.Terms["first_layer"], 1.5);
        Assert.Contains("the print has 1 floating island, 5 mm above the bed", card.Problems);
    }

    private static void AssertBoth(Sketch sketch, double[] islands, double overhang, double firstLayer)
    {
        var structure = sketch.Structure;
        var fused = SolidSlicer.Measure(PrintableSolid.Fuse(structure, colored: false), structure.Scene.Print);
        Assert.All([fused, PrintEstimate.Of(structure)], report =>
        {
            Assert.Equal(islands, report.Islands, (a, b) => Math.Abs(a - b) < 0.21);
            Assert.Equal(overhang, report.Overhang, 0.5 + 0.1 * overhang);
            Assert.Equal(firstLayer, report.FirstLayer, 0.06 * firstLayer);
        });
    }
}
