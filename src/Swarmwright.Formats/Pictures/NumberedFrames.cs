using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Swarmwright.Formats;

/// <summary>A film as a PNG for each frame, counted from 1: in files named like <c>frames/####.png</c>, or in one zip.</summary>
internal static partial class NumberedFrames
{
    public static bool AreNamedBy(string path) => Digits().IsMatch(path);

    public static string PathOf(string pattern, int number) =>
        Digits().Replace(pattern, digits => number.ToString(CultureInfo.InvariantCulture).PadLeft(digits.Length, '0'));

    /// <summary>Each frame is written whole or not at all. The export's name is the pattern.</summary>
    public static void WriteFiles(Export export)
    {
        Write(export, (number, write) => OutputFile.Write(PathOf(export.Name, number), write, export.Cancellation));
        if (PathOf(export.Name, export.Grown.Scene.Film.Frames + 1) is var next && File.Exists(next))
        {
            export.Note($"{next} is not of this film, and was left as it is");
        }
    }

    public static void WriteZip(Export export)
    {
        using var zip = new ZipArchive(export.Stream, ZipArchiveMode.Create, leaveOpen: true);
        Write(export, (number, write) =>
        {
            var entry = zip.CreateEntry(PathOf("####.png", number), CompressionLevel.NoCompression);
            entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
            using var stream = entry.Open();
            write(stream);
        });
    }

    private static void Write(Export export, Action<int, Action<Stream>> store)
    {
        var (film, scene) = (Film.Of(export), export.Grown.Scene);
        for (var frame = 0; frame < scene.Film.Frames; frame++)
        {
            var picture = film.Frame(frame, export.Parallel);
            store(frame + 1, stream => PngWriter.Write(stream, picture, scene.Picture.Transparent, legend: [], envelope: []));
        }
    }

    /// <summary>The last run of three or more in the name of a PNG.</summary>
    [GeneratedRegex(@"#{3,}(?=[^#/\\]*\.png$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Digits();
}
