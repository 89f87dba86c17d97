using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class PrintSettingsTests
{
    private static readonly PrintSettings Small = new() { Size = 30, Detail = 0.4 };

    [Fact]
    public void Thin_parts_are_thickened_and_the_size_still_holds()
    {
        var settings = new PrintSettings { MinThickness = 3 };
        var wire = WeldedStl.Of(new Sketch(settings).Trace(0.001f, default, new(0, 10, 0)));
        Assert.Equal(1, wire.Volume / (Math.PI * 1.5 * 1.5 * (97 + 2)), 0.04);
        Assert.Equal(3, WeldedStl.Of(new Sketch(settings).Box(default, new(10, 0.001f, 2))).Max.Z, 0.03);
    }

    [Fact]
    public void Loose_parts_are_kept_and_reported()
    {
        Assert.Equal(3, WeldedStl.Of(Scattered(Small), out var solid).ShellVolumes().Count);
        Assert.StartsWith("2 loose parts", Assert.Single(solid.Notes));
    }

    [Fact]
    public void What_remains_after_dropping_has_the_size_and_the_minimum_thickness()
    {
        var stl = WeldedStl.Of(Scattered(Small with { LooseParts = LooseParts.Drop }), out var solid);
        Assert.Equal(30 * 15 * 1, Assert.Single(stl.ShellVolumes()), 10.0);
        Assert.StartsWith("dropped 2 loose parts", Assert.Single(solid.Notes));
    }

    [Fact]
    public void A_low_crumb_does_not_take_the_plate_from_the_main_part()
    {
        var stl = WeldedStl.Of(Scattered(Small with { LooseParts = LooseParts.Drop, Plate = 2 }));
        Assert.Equal(30 * 17 * 2 + 26 * 13 * 0.5, Assert.Single(stl.ShellVolumes()), 30.0);
    }

    [Fact]
    public void Struts_join_loose_parts_the_short_way()
    {
        var stl = WeldedStl.Of(Scattered(Small with { LooseParts = LooseParts.Join }), out var solid);
        Assert.Equal("joined 2 loose parts with 2 struts", Assert.Single(solid.Notes));

        // The two gaps are about 7 and 9 mm wide, and a strut is 1.5 mm thick.
        Assert.InRange(Assert.Single(stl.ShellVolumes()) - WeldedStl.Of(Scattered(Small)).Volume, 20, 36);
    }

    [Fact]
    public void A_plate_carries_all_that_stands_on_it()
    {
        var sketch = new Sketch(Small with { Plate = 2, PlateMargin = 3 }).Trace(0.5f, default, new(0, 4, 0))
            .Trace(0.5f, new(9, 0, 4), new(9, 3, 4));
        var stl = WeldedStl.Of(sketch, out var solid);
        var underside = stl.Triangles.Where(t => t.All(vertex => stl.Points[vertex].Z < 0.01)).Sum(t => -stl.AreaNormal(t).Z);
        Assert.Equal(30 * (12 + 6), underside, 5.0);
        Assert.Equal((1, 0), (stl.ShellVolumes().Count, solid.LooseParts));
    }

    [Fact]
    public void A_print_too_large_for_its_thinnest_parts_is_coarsened_with_a_note()
    {
        WeldedStl.Of(new Sketch(new() { Size = 1e6 }).Trace(1e-6f, new(1e4f, 0, 0), new(1.1e4f, 300, 200)), out var solid);
        Assert.Contains("at least 250 mm thick", Assert.Single(solid.Notes));
    }

    [Theory]
    [InlineData("print.detail", 0.005, 1, 0)]
    [InlineData("print.detail", 50, 1, 0)]
    [InlineData("print.min_thickness", 1, 60, 0)]
    [InlineData("print.plate", 1, 1, 99)]
    public void Settings_that_cannot_work_are_refused_with_advice(string key, double detail, double thickness, double plate)
    {
        var cube = new Sketch(new() { Detail = detail, MinThickness = thickness, Plate = plate })
            .Box(default, Vector3.One).Structure;
        var error = Assert.Throws<InputException>(() => PrintableSolid.Fuse(cube, colored: false));
        Assert.Equal(key, error.Place);
        Assert.Contains("; use ", error.Cause);
    }

    [Theory]
    [InlineData(6, 1, "print.plate_margin is 0.75 mm")]
    [InlineData(2, 0, "print.min_thickness is 0.5 mm")]
    public void A_small_print_shrinks_the_defaults_that_would_not_fit_and_says_so(double size, double plate, string note)
    {
        var stl = WeldedStl.Of(new Sketch(new() { Size = size, Plate = plate }).Box(default, Vector3.One), out var solid);

        Assert.StartsWith(note, Assert.Single(solid.Notes));
        Assert.Equal(size, stl.Points.Max(point => Math.Max(point.X, point.Z)), 0.01);
    }

    [Fact]
    public void A_margin_that_the_user_set_too_wide_is_refused() => Assert.Equal(
        "print.plate_margin",
        Assert.Throws<InputException>(
            () => PrintResolution.Check(new Scene { Print = new() { Size = 6, Plate = 1, PlateMargin = 1.5 } })).Place);

    [Fact]
    public void Too_many_pieces_are_refused()
    {
        var heap = new Structure(Handmade.Scene()) { Nodes = new TraceNode[2_000_001] };
        Assert.Contains("2,000,000", Assert.Throws<InputException>(() => PrintableSolid.Fuse(heap, colored: false)).Cause);
    }

    /// <summary>A thin sheet, with one crumb beside it and one below. The scene is 15 long.</summary>
    private static Sketch Scattered(PrintSettings settings) => new Sketch(settings)
        .Box(new(5, 0, 0), new(10, 0.01f, 5)).Box(new(14.5f, 0, 0), Vector3.One).Box(new(5, -5, 0), Vector3.One);
}
