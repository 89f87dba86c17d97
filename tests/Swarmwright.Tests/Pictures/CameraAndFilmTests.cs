using System.IO.Compression;
using SkiaSharp;
using Swarmwright.Formats;
using static Swarmwright.Tests.PictureTests;

namespace Swarmwright.Tests;

public sealed class CameraAndFilmTests : IDisposable
{
    /// <summary>One red agent that flies far along x, and builds nothing.</summary>
    private const string Bird = """
        seed: 1
        steps: 200
        agents: { A: { trace_every: 0, random: 0, drift: [5, 0, 0], color: "#c8281e" } }
        picture: { azimuth: 0, elevation: 0, ground: false, zoom: 3 }
        film: { motion: flight, size: 63, frames: 4, rate: 4 }
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Without_perspective_a_far_cube_is_as_large_as_a_near_one()
    {
        var scene = Handmade.Scene(new() { Width = 96, Height = 96, Azimuth = 0, Elevation = 0, Orthographic = true });
        using var picture = Draw(new Structure(scene)
        {
            Elements = [Handmade.Box(new(-2, 0, 30), new(2)), Handmade.Box(new(2, 0, -30), new(2), type: 1)],
        });

        var (near, far) = (Where(picture, IsRed), Where(picture, IsBlue));
        Assert.Equal(near.Size.Y, far.Size.Y, 1.1);
        Assert.Equal(2 * near.Size.X, far.Center.X - near.Center.X, 3.0);
    }

    [Fact]
    public void A_hidden_shape_is_left_out_and_an_unknown_name_is_refused()
    {
        const string Site = """
            steps: 1
            agents: { A: { color: "#808080" } }
            site:
              - { name: a, box: [2, 2, 2], at: [-4, 0, 0], color: "#c8281e" }
              - { name: b, sphere: 1, at: [4, 0, 0], color: "#1e3cc8" }
            picture: { width: 48, height: 48, site: true, hide: [
            """;
        using var picture = Draw(Scene.Parse(Site + "a] }").Grown().Structure);

        Assert.Equal((true, false), (Where(picture, IsRed).IsEmpty, Where(picture, IsBlue).IsEmpty));
        Assert.Contains("has the `name` 'c'", ReopeningTests.Refusal(() => Scene.Parse(Site + "c] }")));
    }

    [Fact]
    public void Gloss_adds_a_highlight_and_a_glow_spreads_beyond_its_outline()
    {
        var (matte, glossy, glowing) = (Ball(Finish.Matte), Ball(Finish.Glossy), Ball(Finish.Glowing));

        Assert.InRange(matte.Pixels.Max(color => color.Green), 1, 70);
        Assert.InRange(glossy.Pixels.Max(color => color.Green), 200, 255);
        Assert.True(Where(glowing, color => color.Red > 8).Size.X > Where(matte, color => color.Red > 8).Size.X + 3);

        SKBitmap Ball(Finish finish) => Draw(Handmade.Trace([Vector3.Zero], 1, new Scene
        {
            Agents = [new() { Color = Handmade.Red, Finish = finish }],
            Picture = new() { Width = 96, Height = 96, Zoom = 0.6, Ground = false, Background = new Rgb(0, 0, 0) },
        }));
    }

    [Theory]
    [InlineData("age")]
    [InlineData("lineage")]
    [InlineData("speed")]
    public void A_ramp_follows_the_maker_and_changes_no_hash(string by)
    {
        var plain = """
            seed: 1
            steps: 39
            defaults: { max_acceleration: 0.5 }
            agents:
              A: { trace_every: 1, rewrite_every: 10, random: 0, drift: [0, 1, 0], color: "#000000", late_color: "#ff0000" }
            grammar: [A -> A]
            """;
        var grown = Scene.Parse(plain.Replace("random", $"color_by: {by}, random", StringComparison.Ordinal)).Grown().Structure;

        Assert.Equal(Scene.Parse(plain).Grown().Structure.Hash, grown.Hash);
        var strides =
            grown.Nodes.Skip(1).Select(node => Vector3.Distance(node.Position, grown.Nodes[node.Parent].Position)).ToList();
        Assert.All(grown.Nodes.Skip(1).Zip(strides).Where(pair => pair.First.Step % 10 != 0), pair => Assert.Equal(
            255 * by switch
            {
                "age" => pair.First.Step % 10 / 9.0,
                "lineage" => pair.First.Step / 10 / 3.0,
                _ => pair.Second / strides.Max(),
            },
            ColorRamps.ColorOf(grown, 0, pair.First.Agent, pair.First.Step).R,
            1.0));
    }

    [Fact]
    public void The_camera_keeps_a_flying_agent_in_the_middle_of_numbered_frames()
    {
        var bird = Scene.Parse(Bird).Grown().Structure;
        folder.Write("b-005.png", "earlier");

        Assert.Contains("b-005.png is not of this film", Assert.Single(bird.Save(folder["b-###.png"])));
        bird.Save(folder["b.zip"]);

        using var zip = ZipFile.OpenRead(folder["b.zip"]);
        Assert.Equal(["0001.png", "0002.png", "0003.png", "0004.png"], zip.Entries.Select(entry => entry.Name));
        Assert.All(Enumerable.Range(1, 4), number =>
        {
            using var frame = SKBitmap.Decode(folder[$"b-00{number}.png"]);
            Assert.InRange(Vector3.Distance(Where(frame, IsRed).Center, new(31, 31, 0)), 0, 4);
        });
    }

    [Theory]
    [InlineData("b.mp4", "h264,64,64,4")]
    [InlineData("b.gif", "gif,63,63,4")]
    public void Ffmpeg_writes_every_frame(string name, string expected)
    {
        Assert.SkipWhen(NativeDependency.FindFfmpeg() is null, "ffmpeg is not installed.");
        Scene.Parse(Bird).Grown().Structure.Save(folder[name]);

        Assert.Equal(expected, Programs.Run("ffprobe", "-v", "error", "-count_frames", "-of", "csv=p=0",
            "-show_entries", "stream=codec_name,width,height,nb_read_frames", folder[name]).Output.Trim());
    }

    [Fact]
    public void Without_ffmpeg_the_command_says_so_before_the_run()
    {
        var outcome = Programs.Finish(Programs.StartSwarm(folder.Root, ["grow", "tree", "-o", "a.mp4"], ("PATH", folder.Root)));

        Assert.Matches(@"\Aerror: a.mp4: cannot be written: this format needs the program ffmpeg.*\n\z", outcome.Error);
        Assert.Empty(outcome.Output);
    }

    private SKBitmap Draw(Structure structure)
    {
        structure.Save(folder["a.png"]);
        return SKBitmap.Decode(folder["a.png"]);
    }
}
