using System.Globalization;
using SkiaSharp;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class PaintingTests : IDisposable
{
    /// <summary>
    /// A steel post of 3 m and Ø100 yields at its foot under 235 MPa × 98,175 mm³ / 3 m = 7.69 kN. Its tip moves by
    /// F L³ / 3 E I = 8.73 mm for each kN. So these posts are used to 0.15, 0.85 and 1.30, and move by 10, 57 and 87 mm.
    /// </summary>
    private const string Loads = """
        { material: steel, self_weight: false, loads: [
          { at: [0, 3, 0], force: [1.15, 0, 0] }, { at: [2, 3, 0], force: [6.5, 0, 0] }, { at: [4, 3, 0], force: [10, 0, 0] } ] }
        """;

    private static readonly ColorScale Utilization = ColorScale.UpToLimit("utilization", null, 1);
    private static readonly Rgb Paper = new(Theme.Paper.Red, Theme.Paper.Green, Theme.Paper.Blue);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Each_member_has_the_color_of_its_band_even_behind_layers()
    {
        var posts = Posts("color: utilization");
        for (var i = 0; i < 30; i++)
        {
            posts.Box(ElementKind.Layer, new(3, 1.5f, 0.5f + i * 0.02f), new(7, 2, 0.001f));
        }

        var (scene, legend) = Draw(posts);

        Rgb[] expected = [Utilization.ColorOf(1), Utilization.ColorOf(8), ColorScale.OverLimit, ColorScale.NoValue];
        Rgb[] palette = [.. Enumerable.Range(0, 11).Select(Utilization.ColorOf), ColorScale.NoValue];
        var seen = Crossings(scene[scene.Length / 2]);
        Assert.Equal(expected, seen.Select(post => palette.MinBy(color => Distance(color, post.Color))));
        Assert.All(palette, color => Assert.Contains(legend, row => row.Contains(color)));
    }

    [Fact]
    public void A_deflected_post_leans_by_the_stated_factor()
    {
        var posts = Posts("color: utilization, deflected: true, exaggeration: 10");
        var (scene, _) = Draw(posts);

        var rows = scene.Select(Crossings).Where(row => row.Count == 4).ToList();
        var meter = (rows[^1][1].X - rows[^1][0].X) / 2;

        // The fourth hangs in the air, and so stays at rest. At its top, 2.5 m, a post has 0.752 of its tip's movement.
        Assert.Equal(0.752 * 0.873, (rows[0][2].X - rows[0][3].X) / meter + 2, 0.03);
        var legend = Painting.Of(posts.Structure, posts.Structure.Scene.Picture, marks: true).Legend;
        Assert.Contains(legend.Remarks, remark => remark.Contains("10 times"));
        Assert.Contains(legend.Remarks, remark => remark.Contains("early design"));
        Assert.Equal(
            ["over the limit", "unsupported", "3 fixed supports", "1.15 to 10 kN at 3 joints"],
            legend.Keys.Select(key => key.Label));
    }

    [Fact]
    public void Supports_and_loads_are_drawn_where_they_are()
    {
        var (scene, _) = Draw(Posts("color: deflection"));

        var inked = scene.Index().Where(row => row.Item.Any(pixel => Math.Max(pixel.R, pixel.B) < 70))
            .Select(row => row.Index).ToList();
        var posts = scene.Index().Where(row => Crossings(row.Item).Count >= 3).Select(row => row.Index).ToList();
        Assert.All(inked, row => Assert.True(Math.Min(Math.Abs(row - posts[0]), Math.Abs(row - posts[^1])) < 16));
        Assert.True(inked[0] <= posts[0] + 1 && inked[^1] >= posts[^1]);
    }

    [Fact]
    public void A_failed_frame_gives_its_reason_and_no_colors_of_results()
    {
        var posts = Posts("color: utilization, deflected: true", "{ supports: [{ at: [0, 0, 0], pinned: true }] }");

        var (scene, legend) = Draw(posts);

        Assert.DoesNotContain(scene.Concat(legend).SelectMany(row => row), pixel => Distance(pixel, Utilization.ColorOf(0)) < 20);
        Assert.InRange(legend.Sum(row => row.Count(pixel => pixel.R > pixel.G + 80)), 100, int.MaxValue);
        Assert.Contains(posts.Frame.Failure!, Assert.Single(posts.Structure.Save(folder["failed.ply"])));
    }

    [Theory]
    [InlineData(16, 16)]
    [InlineData(2000, 40)]
    [InlineData(40, 900)]
    public void A_picture_keeps_its_size_with_a_legend(int width, int height)
    {
        new DrawnFrame(more: $"units: m\npicture: {{ color: deflection, width: {width}, height: {height}, transparent: true }}")
            .Trace(0, 0, 0, 0, 3, 0, 1, 3, 0).Structure.Save(folder["small.png"]);

        using var bitmap = SKBitmap.Decode(folder["small.png"]);
        Assert.Equal((width, height), (bitmap.Width, bitmap.Height));
    }

    [Fact]
    public void Models_are_painted_and_say_their_scale()
    {
        var structure = Posts("color: deflection, deflected: true")
            .Box(ElementKind.Layer, new(0, 3, 0), new(1, 0.01f, 1)).Structure;

        var notes = structure.Save(folder["posts.obj"]);
        structure.Save(folder["posts.3dm"]);
        structure.Save(folder["posts.glb"]);

        Assert.Contains(
            "from deflection 0 to 10 mm (blue, #414487) to deflection 80 to 90 mm (yellow, #fde725)", Assert.Single(notes));
        var tips = File.ReadLines(folder["posts.obj"]).Where(line => line.StartsWith("v ", StringComparison.Ordinal))
            .Select(line => line.Split(' ')[1..].Select(word => double.Parse(word, CultureInfo.InvariantCulture)).ToArray())
            .Where(v => v[1] > 2.99 && v[0] > 3.5).ToList();
        Assert.All(tips, v => Assert.Equal((4, 0xfd, 0xe7), (Math.Round(v[0]), Math.Round(v[3] * 255), Math.Round(v[4] * 255))));
        Assert.InRange(tips.Max(v => v[0]), 4.04, 4.051);
        Assert.Matches(@"newmtl layers_and_bodies\n(.*\n){3}d 0\.2", File.ReadAllText(folder["posts.mtl"]));
        using var rhino = Rhino.FileIO.File3dm.Read(folder["posts.3dm"]);
        Assert.Equal(0xfde725, rhino.AllLayers.Single(layer => layer.Name == "deflection 80 to 90 mm").Color.ToArgb() & 0xffffff);
        Assert.Contains("\"deflection 80 to 90 mm traces\"", File.ReadAllText(folder["posts.glb"]));
        Assert.Contains(structure.Save(folder["posts.ply"]), note => note.Contains("layers and bodies are left out"));
        Assert.Contains("not painted by deflection", Assert.Single(structure.Save(folder["posts.csv"])));
    }

    [Fact]
    public void A_frame_is_exported_as_its_sized_straight_members_and_filmed_as_it_grew()
    {
        const string Frame = "{ merge: 20, sizing: { stock: [{ diameter: 0.3 }] } }";
        var drawn = new DrawnFrame(Frame, "units: m\nfilm: { frames: 2, size: 64 }")
            .Trace(0, 0, 0, 0.1f, 1.5f, 0, 0, 3, 0).Structure;
        var plain = new Structure(drawn.Scene with { Frame = null }) { Nodes = drawn.Nodes };

        foreach (var name in new[] { "post.glb", "post.ply", "post.obj", "post.3dm", "post.stl" })
        {
            drawn.Save(folder[name]);
            var size = MeshFile.Read(folder[name]).Bounds.Size;
            float[] sides = [.. new[] { size.X, size.Y, size.Z }.Order()];
            Assert.InRange(sides[1] / sides[2], 0.3 / 3.31, 0.3 / 2.99);
        }

        Assert.Equal(plain.Hash, Source.Open(folder["post.glb"]).Hash);
        drawn.Save(folder["frame.webp"]);
        plain.Save(folder["plain.webp"]);
        Assert.Equal(File.ReadAllBytes(folder["plain.webp"]), File.ReadAllBytes(folder["frame.webp"]));
    }

    [Fact]
    public void Rods_close_their_corner_in_a_model_and_keep_their_length_in_the_table()
    {
        var structure = new DrawnFrame()
            .Box(ElementKind.Rod, new(0, 1, 0), new(0.2f, 2, 0.2f))
            .Box(ElementKind.Rod, new(1, 2, 0), new(2, 0.2f, 0.2f)).Structure;

        structure.Save(folder["corner.ply"]);
        structure.Save(folder["corner.csv"]);

        var corners = MeshFile.Read(folder["corner.ply"]).Vertices.ToArray();
        Assert.Contains(corners, corner => Vector3.Distance(corner, new(-0.1f, 2.1f, 0.1f)) < 0.005f);
        Assert.All(corners, corner => Assert.True(corner is { X: > -0.101f and < 2.001f, Y: > -0.001f and < 2.101f }));
        Assert.Equal(["2", "2"], File.ReadLines(folder["corner.csv"]).Skip(1).Select(row => row.Split(',')[12]));
    }

    [Fact]
    public void Every_value_lies_in_the_band_that_names_it()
    {
        var random = new Random(3);
        for (var i = 0; i < 500; i++)
        {
            var largest = Math.Pow(10, random.NextDouble() * 10 - 5);
            var (scale, value) = (ColorScale.Holding("x", "mm", largest), i % 2 == 0 ? largest : largest * random.NextDouble());
            var ticks = scale.Ticks.Select(tick => double.Parse(tick, CultureInfo.InvariantCulture)).ToList();

            Assert.InRange(scale.Bands, 4, 10);
            Assert.InRange(value, ticks[scale.BandOf(value)], ticks[scale.BandOf(value) + 1]);
        }

        Assert.Equal((0, 9, 10), (Utilization.BandOf(0), Utilization.BandOf(1), Utilization.BandOf(1.000001)));
    }

    /// <summary>Full protanopia and deuteranopia on linear light, by the method of Viénot, Brettel and Mollon.</summary>
    [Theory]
    [InlineData(0.1124f, 0.004f)]
    [InlineData(0.2928f, -0.0223f)]
    public void The_colors_can_be_told_apart_without_seeing_red_and_green(float redShare, float redInBlue)
    {
        var ramp = Enumerable.Range(0, 10).Select(band => Seen(Utilization.ColorOf(band))).ToList();

        Assert.All(ramp.Zip(ramp.Skip(1)), pair => Assert.True(pair.Second.Y > pair.First.Y + 0.03f));
        Assert.All(ramp, band => Assert.True(Vector3.Distance(band, Seen(ColorScale.OverLimit)) > 0.2f));
        Assert.All(ramp, band => Assert.True(Vector3.Distance(band, Seen(ColorScale.NoValue)) > 0.2f));

        Vector3 Seen(Rgb color)
        {
            var light = color.ToLinear();
            var yellow = float.Lerp(light.Y, light.X, redShare);
            return Srgb.FromLinear(new Vector3(yellow, yellow, light.Z + redInBlue * (light.X - light.Y)));
        }
    }

    private static DrawnFrame Posts(string picture, string frame = Loads) => new DrawnFrame(
            frame.ReplaceLineEndings(" "),
            $"units: m\npicture: {{ width: 700, height: 480, azimuth: 0, elevation: 0, ground: false, {picture} }}")
        .Trace(0, 0, 0, 0, 3, 0).Trace(2, 0, 0, 2, 3, 0).Trace(4, 0, 0, 4, 3, 0).Trace(6, 0.5f, 0, 6, 2.5f, 0);

    private static float Distance(Rgb a, Rgb b) => Vector3.Distance(a.ToVector(), b.ToVector()) * 255;

    /// <summary>The middle of each run of colorful pixels in a row.</summary>
    private static List<(double X, Rgb Color)> Crossings(Rgb[] row)
    {
        var runs = new List<(double, Rgb)>();
        for (int x = 0, start = 0; x < row.Length; x++)
        {
            var (r, g, b) = row[x];
            if (Math.Max(r, Math.Max(g, b)) - Math.Min(r, Math.Min(g, b)) < 30)
            {
                if (x - start > 3)
                {
                    runs.Add(((start + x) / 2.0, row[(start + x) / 2]));
                }

                start = x + 1;
            }
        }

        return runs;
    }

    /// <summary>The rows of the saved picture, above the legend and in it.</summary>
    private (Rgb[][] Scene, Rgb[][] Legend) Draw(DrawnFrame frame)
    {
        frame.Structure.Save(folder["posts.png"]);
        using var bitmap = SKBitmap.Decode(folder["posts.png"]);
        Rgb[][] rows = [.. bitmap.Pixels.Select(pixel => new Rgb(pixel.Red, pixel.Green, pixel.Blue)).Chunk(bitmap.Width)];
        var top = Array.FindIndex(rows, row => row[0] == Paper);
        return (rows[..top], rows[top..]);
    }
}
