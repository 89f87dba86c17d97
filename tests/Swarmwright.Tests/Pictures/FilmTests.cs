using SkiaSharp;
using Swarmwright.Formats;
using static Swarmwright.Tests.PictureTests;

namespace Swarmwright.Tests;

public sealed class FilmTests
{
    [Fact]
    public void A_trace_grows_evenly_from_a_foot_that_stays_put_and_the_film_pauses_at_the_end()
    {
        var pole = new Structure(SceneOf(FilmMotion.Growth))
        {
            Nodes = [new(-1, Vector3.Zero, 1, 0, 0, 1), new(0, new(0, 20, 0), 1, 0, 0, 60)],
        };

        var frames = Play(pole);

        Assert.Equal([33, 33, 34, 33, 33, 1534], frames.Select(frame => frame.Duration));
        Assert.All(frames, frame => Assert.Equal(frames[0].Red.Max.Y, frame.Red.Max.Y, 1.1));
        Assert.All(frames.Zip(frames.Skip(1), (before, after) => before.Red.Min.Y - after.Red.Min.Y),
            rise => Assert.InRange(rise, 10, 16));
    }

    [Fact]
    public void A_removed_element_appears_and_vanishes_even_in_a_clear_film()
    {
        var scene = SceneOf(FilmMotion.Growth);
        var structure = new Structure(scene with { Picture = scene.Picture with { Transparent = true } })
        {
            Elements = [Handmade.Box(Vector3.Zero, Vector3.One, step: 55), Handmade.Box(Vector3.UnitY, Vector3.One, step: 60)],
            Removed = [(Handmade.Box(new(3, 0, 0), Vector3.One, type: 1, step: 15), 45)],
        };

        var frames = Play(structure);

        Assert.Equal([false, true, true, true, false, false], frames.Select(frame => !frame.Blue.IsEmpty));
        Assert.Equal([false, false, false, false, false, true], frames.Select(frame => !frame.Red.IsEmpty));
        Assert.All(frames, frame => Assert.Equal(0, frame.Corner.Alpha));
    }

    [Fact]
    public void A_removed_piece_of_trace_vanishes_and_the_piece_beyond_it_stays()
    {
        var history = new TraceHistory(
            [
                new(-1, new(3, 0, 0), 0.5f, 1, 0, 15), new(0, new(3, 2, 0), 0.5f, 1, 0, 15), new(1, new(0, 2, 0), 0.5f, 0, 1, 15),
                new(2, new(0, 4, 0), 0.5f, 0, 1, 60),
            ],
            [(1, 45)]);

        var frames = Play(new Structure(SceneOf(FilmMotion.Growth)) { Nodes = history.Standing(), History = history });

        Assert.Equal([false, true, true, true, false, false], frames.Select(frame => !frame.Blue.IsEmpty));
        Assert.Equal([false, true, true, true, true, true], frames.Select(frame => !frame.Red.IsEmpty));
    }

    [Theory]
    [InlineData(FilmMotion.Turntable, 0, 34)]
    [InlineData(FilmMotion.Both, 5, 1534)]
    public void A_turntable_goes_once_around_and_nothing_leaves_the_frame(FilmMotion motion, int front, int lastDuration)
    {
        Element[] boxes = [Handmade.Box(new(-4, 0, 0), new(1.5f)), Handmade.Box(new(4, 0, 0), new(1.5f), type: 1)];

        var frames = Play(new Structure(SceneOf(motion)) { Elements = [.. boxes.Select(box => box with { Step = 0 })] });

        Assert.InRange(frames[front].Red.Center.X, 8, 30);
        Assert.InRange(frames[(front + 3) % 6].Red.Center.X, 98, 120);
        Assert.All(
            frames.Select(frame => frame.Red.Include(frame.Blue)), both => Assert.True(both.Min.X > 4 && both.Max.X < 124));
        Assert.Equal(lastDuration, frames[^1].Duration);
    }

    private static Scene SceneOf(FilmMotion motion) => Handmade.Scene(new() { Width = 400, Height = 300, Azimuth = 0 }) with
    {
        Film = new() { Motion = motion, Size = 128, Frames = 6, Rate = 30 },
    };

    /// <summary>The frames as libwebp plays them.</summary>
    private static List<(Bounds Red, Bounds Blue, SKColor Corner, int Duration)> Play(Structure structure)
    {
        using var file = new MemoryStream();
        StructureFormat.Of(".webp").Write(structure, file, "test.webp");
        using var codec = SKCodec.Create(SKData.CreateCopy(file.ToArray()));
        Assert.Equal((128, 96, -1), (codec.Info.Width, codec.Info.Height, codec.RepetitionCount));
        using var bitmap = new SKBitmap(128, 96, SKColorType.Rgba8888, SKAlphaType.Premul);
        return [.. codec.FrameInfo.Select((frame, i) =>
        {
            Assert.Equal(SKCodecResult.Success, codec.GetPixels(bitmap.Info, bitmap.GetPixels(), new SKCodecOptions(i)));
            return (Where(bitmap, IsRed), Where(bitmap, IsBlue), bitmap.GetPixel(0, 0), frame.Duration);
        })];
    }
}
