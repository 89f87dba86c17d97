using SkiaSharp;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class PictureTests
{
    private static readonly PictureSettings Small = new() { Width = 160, Height = 160 };
    private static readonly PictureSettings Cutout = Small with { Transparent = true, Ground = false };
    private static readonly Element Cube = Handmade.Box(Vector3.Zero, new(2));

    [Theory]
    [InlineData(300, 100, 30, 15, 1, 0)]
    [InlineData(100, 300, -100, 90, 1e-3, 0)]
    [InlineData(157, 131, 200, -40, 1e3, 1e6)]
    public void A_structure_of_any_size_and_place_is_centered_and_fills_the_frame(
        int width, int height, int azimuth, int elevation, float size, float away)
    {
        var settings = Cutout with { Width = width, Height = height, Azimuth = azimuth, Elevation = elevation };
        Vector3[] points = [Vector3.Zero, new(0, 9, 0), new(7, 12, 2)];

        using var png = Png(
            Handmade.Trace(points.Select(point => point * size + new Vector3(away)), size, Handmade.Scene(settings)));

        var covered = Where(png, color => color.Alpha > 0);
        Assert.Equal(width / 2.0, covered.Center.X, 1.1);
        Assert.Equal(height / 2.0, covered.Center.Y, 1.1);
        Assert.InRange(Math.Max(covered.Size.X / width, covered.Size.Y / height), 0.85, 0.9);
    }

    [Fact]
    public void A_hair_stays_visible_in_a_thumbnail_whose_settings_override_the_scene()
    {
        var hair = Handmade.Trace([Vector3.Zero, new(0, 100, 0)], 1e-3f);

        using var thumbnail = Picture.Of(hair, Cutout).ToBitmap();

        Assert.All(Enumerable.Range(15, 130), y => Assert.InRange(Enumerable.Range(0, 160).Sum(x => Alpha(x, y)), 80, 200));

        int Alpha(int x, int y) => thumbnail.GetPixel(x, y).Alpha;
    }

    [Fact]
    public void Up_is_up_x_is_right_and_the_nearer_box_hides_the_farther()
    {
        Element[] boxes =
            [Cube, Handmade.Box(new(6, 6, 0), new(2), type: 1), Handmade.Box(new(-0.2f, -0.2f, -2), new(0.5f), type: 1)];

        using var png = Png(Boxes(Cutout with { Azimuth = 0, Elevation = 0 }, boxes));

        var (red, blue) = (Where(png, IsRed), Where(png, IsBlue));
        Assert.True(blue.Min.X > red.Max.X && blue.Max.Y < red.Min.Y, $"red {red}, blue {blue}");
    }

    [Fact]
    public void Edges_are_covered_in_proportion_and_keep_their_color()
    {
        var diamond = Handmade.Box(Vector3.Zero, new(2, 2, 1e-4f)) with
        {
            Rotation = Quaternion.CreateFromAxisAngle(Vector3.UnitZ, 0.3f),
        };

        using var png = Png(Boxes(Cutout with { Azimuth = 0, Elevation = 0 }, diamond));

        var side = 160 * 0.87 / (Math.Cos(0.3) + Math.Sin(0.3));
        Assert.Equal(1, png.Pixels.Sum(color => color.Alpha / 255.0) / (side * side), 0.001);
        Assert.InRange(png.Pixels.DistinctBy(color => color.Alpha).Count(), 16, 40);
        Assert.All(
            png.Pixels.Where(color => color.Alpha > 0), color => Assert.InRange(color.Red - png.GetPixel(80, 80).Red, -4, 4));
    }

    [Fact]
    public void An_open_face_has_no_acne_even_where_another_lies_in_its_plane()
    {
        var turned = Cube with { Rotation = Quaternion.CreateFromAxisAngle(Vector3.UnitY, 0.4f) };

        using var png = Png(Boxes(Cutout with { Elevation = 80 }, turned, turned with { Type = 1, Size = new(1.5f, 2, 1.5f) }));

        var reds = Enumerable.Range(0, 50 * 50).Select(i => (int)png.GetPixel(55 + i % 50, 50 + i / 50).Red).ToList();
        Assert.InRange(reds.Max() - reds.Min(), 0, 4);
        Assert.True(Where(png, IsBlue).IsEmpty);
    }

    [Fact]
    public void The_shadow_falls_to_the_right_and_fades_without_steps()
    {
        var settings = Small with { Width = 500, Elevation = 30, Background = new(255, 255, 255) };

        using var png = Png(Boxes(settings, Cube));
        using var bare = Png(Boxes(settings with { Ground = false }, Cube));

        var cube = Where(png, IsRed);
        var row = Enumerable.Range(0, 500).Select(x => (int)png.GetPixel(x, 100).Green).ToArray();
        var right = row[((int)cube.Max.X + 2)..];
        Assert.InRange(right[0], 80, row[(int)cube.Min.X - 2] - 40);
        Assert.InRange(right.Zip(right.Skip(1), (a, b) => b - a).Min(), -2, 0);
        Assert.InRange(right.Zip(right.Skip(1), (a, b) => b - a).Max(), 1, 14);
        Assert.Equal((255, 255), (row[0], row[^1]));
        Assert.Equal(SKColors.White, bare.GetPixel((int)cube.Max.X + 5, 100));
    }

    [Fact]
    public void The_floor_of_a_shaft_is_darker_than_its_rim()
    {
        var walls = Enumerable.Range(0, 9).Select(i => Handmade.Box(new(i % 3 - 1, i == 4 ? -2 : 0, i / 3 - 1), new(1, 3, 1)));

        using var png = Png(Boxes(Cutout with { Azimuth = 0, Elevation = 90 }, [.. walls]));

        Assert.InRange(png.GetPixel(80, 80).Red, 5, png.GetPixel(30, 80).Red / 2);
    }

    [Fact]
    public void A_clear_picture_has_a_veil_of_shadow_and_a_clear_rim()
    {
        using var png = Png(Boxes(Small with { Transparent = true }, Cube));

        Assert.Equal(255, png.GetPixel(80, 80).Alpha);
        Assert.InRange(png.Pixels.Count(color => color is { Alpha: > 20 and < 220, Red: < 40 }), 200, 8000);
        Assert.All(Enumerable.Range(0, 160), i => Assert.Equal(0, png.GetPixel(159, i).Alpha + png.GetPixel(i, 159).Alpha));
    }

    [Theory]
    [InlineData(SiteRole.Container, true)]
    [InlineData(SiteRole.Landmark, true)]
    [InlineData(SiteRole.Obstacle, false)]
    public void Only_a_solid_site_shape_hides_what_is_inside(SiteRole role, bool shows)
    {
        using var png = Png(new Structure(Handmade.Scene(Cutout with { Site = true }))
        {
            Elements = [Cube],
            Site = Handmade.Cube(6, role),
        });

        Assert.Equal(shows, IsRed(png.GetPixel(80, 80)));
        Assert.InRange(png.GetPixel(40, 80).Alpha, shows ? 10 : 255, shows ? 100 : 255);
    }

    [Fact]
    public void The_ground_of_the_site_hides_what_has_sunk_into_it()
    {
        var scene = Handmade.Scene(Small) with { Site = [new() { Ground = 0 }] };

        using var png = Png(new Structure(scene)
        {
            Elements = [Handmade.Box(new(0, 4, 0), new(3, 8, 3)), Handmade.Box(new(0, -1, 0), new(4, 1, 4), type: 1)],
        });

        Assert.False(Where(png, IsRed).IsEmpty);
        Assert.True(Where(png, IsBlue).IsEmpty);
    }

    [Fact]
    public void Agents_show_where_nothing_was_built_and_nothing_at_all_gives_the_background()
    {
        AgentState[] agents = [new(0, 1, new(3, 0, 0), Vector3.UnitX, 1)];

        using var flock = Png(new Structure(Handmade.Scene(Small)) { Agents = agents });
        using var dormant = Png(new Structure(Handmade.Scene(Small)) { Agents = [agents[0] with { Energy = 0 }] });
        using var built = Png(new Structure(Handmade.Scene(Small)) { Agents = agents, Elements = [Cube] });
        using var empty = Png(new Structure(Handmade.Scene(Small)));

        Assert.Equal([false, true, true], new[] { flock, dormant, built }.Select(png => Where(png, IsBlue).IsEmpty));
        Assert.Equal([new SKColor(0xf1, 0xed, 0xe6)], empty.Pixels.Distinct());
    }

    [Fact]
    public void Pixels_are_the_same_at_any_thread_count_and_in_any_strips()
    {
        var thicket = Handmade.Thicket(5, 400, Handmade.Scene(Small));
        var (whole, part) = (new byte[160 * 160 * 4], new byte[160 * 64 * 4]);

        Picture.Of(thicket, Small, new() { MaxDegreeOfParallelism = 1 }).Paint(0, 160, whole);
        var threaded = Picture.Of(thicket, Small, new() { MaxDegreeOfParallelism = 7 });
        threaded.Paint(96, 64, part);

        using var bitmap = threaded.ToBitmap();
        using var png = Png(thicket);
        Assert.Equal(whole, bitmap.Bytes);
        Assert.Equal(whole, png.Bytes);
        Assert.Equal(whole[^part.Length..], part);
    }

    [Fact]
    public void A_picture_of_several_strips_is_one_valid_file()
    {
        using var png = Png(Boxes(Cutout with { Width = 16384, Height = 300 }, Cube));

        Assert.Equal((16384, 300), (png.Width, png.Height));
        Assert.All(Enumerable.Range(50, 212), y => Assert.True(IsRed(png.GetPixel(8192, y))));
    }

    [Fact]
    public void A_pile_on_one_spot_is_thinned_and_what_stands_apart_is_kept()
    {
        var random = new Random(1);
        var pile = Enumerable.Range(0, 200_000).Select(_ => Cube with
        {
            Position = new(random.NextSingle(), random.NextSingle(), 0),
        });
        var structure = Boxes(Small, [.. pile, Handmade.Box(new(3, 0, 0), new(0.5f), type: 1)]);

        var (thinned, _) = new Thinning(structure).To(new DrawingCost(10_000, 100));

        Assert.InRange(thinned.Elements.Count, 50, 400);
        Assert.Equal(structure.Elements[^1], thinned.Elements[^1]);
        Assert.InRange(Vector3.Distance(structure.Bounds.Size, thinned.Bounds.Size), 0, 0.05);
        Assert.Equal([Thinning.Note], StructureFormat.Of(".png").Write(structure, Stream.Null, "pile.png"));
    }

    [Fact]
    public void A_thinned_trace_stays_one_unbroken_line()
    {
        var line = Handmade.Trace(Enumerable.Range(0, 10_000).Select(i => Vector3.UnitY * i), 0.3f);

        var (thinned, _) = new Thinning(line).To(new DrawingCost(200, 100));

        Assert.InRange(thinned.Nodes.Count, 100, 200);
        Assert.Single(TraceChains.Of(thinned));
        Assert.InRange(thinned.Bounds.Size.Y, 9900, 10_000);
    }

    internal static bool IsRed(SKColor color) => color.Alpha > 200 && color.Red > color.Blue + 50;

    internal static bool IsBlue(SKColor color) => color.Alpha > 200 && color.Blue > color.Red + 50;

    /// <summary>The box around the pixels that match.</summary>
    internal static Bounds Where(SKBitmap bitmap, Func<SKColor, bool> matches) =>
        bitmap.Pixels.Index().Where(pixel => matches(pixel.Item))
        .Select(pixel => new Vector3(pixel.Index % bitmap.Width + 0.5f, pixel.Index / bitmap.Width + 0.5f, 0))
        .Aggregate(Bounds.Empty, (bounds, point) => bounds.Include(point));

    private static Structure Boxes(PictureSettings settings, params Element[] boxes) => new(Handmade.Scene(settings))
    {
        Elements = boxes,
    };

    /// <summary>As libpng reads our file.</summary>
    private static SKBitmap Png(Structure structure)
    {
        using var file = new MemoryStream();
        StructureFormat.Of(".png").Write(structure, file, "test.png");
        var picture = structure.Scene.Picture;
        return SKBitmap.Decode(
            file.ToArray(), new SKImageInfo(picture.Width, picture.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul));
    }
}
