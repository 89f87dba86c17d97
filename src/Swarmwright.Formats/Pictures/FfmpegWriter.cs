using System.Diagnostics;

namespace Swarmwright.Formats;

/// <summary>Writes films as MP4 and GIF, by handing their pixels to the <c>ffmpeg</c> on the PATH.</summary>
internal static class FfmpegWriter
{
    /// <summary>H.264 as every player takes it, which needs an even width and height.</summary>
    public static void WriteMp4(Export export) => Write(export,
        "-vf scale=ceil(iw/2)*2:ceil(ih/2)*2:out_color_matrix=bt709,format=yuv420p -colorspace bt709 -color_primaries bt709 "
        + "-color_trc iec61966-2-1 -crf 17 -threads 2 -movflags +faststart -f mp4");

    public static void WriteGif(Export export) =>
        Write(export, "-vf split[a][b];[a]palettegen[colors];[b][colors]paletteuse=dither=bayer:bayer_scale=4 -f gif");

    private static void Write(Export export, string encoding)
    {
        if (export.Grown.Scene.Picture.Transparent)
        {
            export.Note("it cannot be transparent, and has `picture.background`; a .webp and numbered frames can");
        }

        // An MP4's index is moved to its front at the end, which takes a file of its own.
        var (film, folder) = (Film.Of(export, isOpaque: true), Directory.CreateTempSubdirectory("swarmwright-"));
        try
        {
            var (path, rate) = (Path.Combine(folder.FullName, "film"), export.Grown.Scene.Film.Rate);
            var options = FormattableString.Invariant(
                $"-v error -f rawvideo -pix_fmt rgba -s {film.Width}x{film.Height} -r {rate} -i - {encoding}");
            Encode(export, film, [.. options.Split(' '), path]);
            using var file = File.OpenRead(path);
            file.CopyTo(export.Stream);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Encode(Export export, Film film, string[] arguments)
    {
        using var ffmpeg = Process.Start(new ProcessStartInfo(NativeDependency.FindFfmpeg()!, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardError = true,
        })!;
        var complaints = ffmpeg.StandardError.ReadToEndAsync(CancellationToken.None);
        var (settings, pixels, isFed) = (export.Grown.Scene.Film, new byte[film.Width * film.Height * 4], false);
        try
        {
            for (var frame = 0; frame < settings.Frames; frame++)
            {
                film.Frame(frame, export.Parallel).Paint(0, film.Height, pixels);
                for (var times = Math.Round(film.Duration(frame) * settings.Rate / 1000.0); times > 0; times--)
                {
                    ffmpeg.StandardInput.BaseStream.Write(pixels);
                }
            }

            ffmpeg.StandardInput.Close();
            ffmpeg.WaitForExitAsync(export.Cancellation).GetAwaiter().GetResult();
            isFed = true;
        }
        catch (IOException)
        {
            // It has closed its input, and says why below.
        }
        finally
        {
            ffmpeg.Kill();
            ffmpeg.WaitForExit();
        }

        export.Cancellation.ThrowIfCancellationRequested();
        if (!isFed || ffmpeg.ExitCode != 0)
        {
            throw new IOException($"ffmpeg failed: {complaints.GetAwaiter().GetResult().Split('\n')[0].Trim()}");
        }
    }
}
