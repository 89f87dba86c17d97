using System.Buffers.Binary;
using System.Text;
using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>
/// Writes a film as an animated WebP. Skia compresses each frame as a still, and the container is put together here, because
/// Skia's own animation encoder needs the pixels of all frames at once.
/// </summary>
internal static class WebpWriter
{
    private const int Quality = 96;

    public static void Write(Export export)
    {
        var (film, scene) = (Film.Of(export), export.Grown.Scene);
        const byte Animated = 0x02, HasAlpha = 0x10, ReplacesCanvas = 0x02;
        var (background, isClear) = (scene.Picture.Background, scene.Picture.Transparent);
        byte[] size = [.. ThreeBytes(film.Width - 1), .. ThreeBytes(film.Height - 1)];
        List<(string Type, byte[] Data)> chunks =
        [
            ("VP8X", [isClear ? (byte)(Animated | HasAlpha) : Animated, 0, 0, 0, .. size]),

            // The canvas as BGRA, and a loop count of 0: for ever.
            ("ANIM", [background.B, background.G, background.R, isClear ? byte.MinValue : byte.MaxValue, 0, 0]),
        ];
        var threads = export.Parallel;
        for (var frame = 0; frame < scene.Film.Frames; frame++)
        {
            using var bitmap = film.Frame(frame, threads).ToBitmap();
            using var still = bitmap.Encode(SKEncodedImageFormat.Webp, Quality);
            byte[] header = [.. ThreeBytes(0), .. ThreeBytes(0), .. size, .. ThreeBytes(film.Duration(frame)), ReplacesCanvas];
            chunks.Add(("ANMF", [.. header, .. ImageChunks(still.AsSpan())]));
        }

        // Every chunk here has an even length, so none needs padding.
        var length = 4 + chunks.Sum(chunk => 8L + chunk.Data.Length);
        if (length > int.MaxValue)
        {
            throw new InputException(export.Name, "the film would pass 2 GB; lower film.size or film.frames");
        }

        using var file = new BinaryWriter(export.Stream, Encoding.ASCII, leaveOpen: true);
        file.Write("RIFF"u8);
        file.Write((int)length);
        file.Write("WEBP"u8);
        foreach (var (type, data) in chunks)
        {
            file.Write(type.AsSpan());
            file.Write(data.Length);
            file.Write(data);
        }
    }

    private static byte[] ThreeBytes(int value) => [(byte)value, (byte)(value >> 8), (byte)(value >> 16)];

    /// <summary>The chunks of a still that hold its pixels, without its header and color profile.</summary>
    private static List<byte> ImageChunks(ReadOnlySpan<byte> still)
    {
        var kept = new List<byte>();
        for (var rest = still[12..]; !rest.IsEmpty;)
        {
            var length = 8 + ((BinaryPrimitives.ReadInt32LittleEndian(rest[4..]) + 1) & ~1);
            if (Encoding.ASCII.GetString(rest[..4]) is "ALPH" or "VP8 " or "VP8L")
            {
                kept.AddRange(rest[..length]);
            }

            rest = rest[length..];
        }

        return kept;
    }
}
