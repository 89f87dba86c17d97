using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using System.Runtime.CompilerServices;

namespace Swarmwright.Formats;

/// <summary>
/// Paints and compresses a picture strip by strip. Skia's encoder needs all pixels at once: 1 GB at the largest size.
/// </summary>
internal static class PngWriter
{
    private const int StripPixels = 1 << 22;

    /// <summary>libpng complains of a chunk of more than 8 MB.</summary>
    private const int MaxEnvelopeChunk = 1 << 20;

    public static void Write(Export export)
    {
        var settings = export.Structure.Scene.Picture;
        var legend = LegendOf(export);
        var picture = export.Painting is { } painting
            ? Picture.Of(painting, settings.Height - legend.Length / 4 / settings.Width, export.Parallel)
            : Picture.Of(export.Structure, settings, export.Parallel);
        if (picture.IsThinned)
        {
            export.Note(Thinning.Note);
        }

        if (picture.IsAtNight)
        {
            export.Note("the sun is down, so only the sky lights it; `picture.date` and `picture.time` set the moment");
        }

        Write(export.Stream, picture, settings.Transparent, legend, Envelope.For(export));
    }

    /// <param name="legend">Rows of RGBA below the picture.</param>
    public static void Write(Stream stream, Picture picture, bool isTransparent, byte[] legend, byte[] envelope)
    {
        byte[] header = [0, 0, 0, 0, 0, 0, 0, 0, 8, (byte)(isTransparent ? 6 : 2), 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, picture.Width);
        BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(4), picture.Height + legend.Length / 4 / picture.Width);
        stream.Write([0x89, .. "PNG\r\n\x1a\n"u8]);
        WriteChunk(stream, "IHDR"u8, header);
        WriteChunk(stream, "sRGB"u8, [0]);
        WritePixels(stream, picture, legend, channels: isTransparent ? 4 : 3);
        foreach (var part in envelope.Chunk(MaxEnvelopeChunk))
        {
            WriteChunk(stream, EnvelopeReaders.PngChunk, part);
        }

        WriteChunk(stream, "IEND"u8, []);
    }

    /// <summary>Rows of RGBA for the foot of the picture. Only these need Skia.</summary>
    private static byte[] LegendOf(Export export)
    {
        if (export.Painting is not { } painting)
        {
            return [];
        }

        NativeDependency.Skia.Require(export.Name);
        return LegendStrip.Draw(painting.Legend, export.Structure.Scene.Picture.Width, export.Structure.Scene.Picture.Height);
    }

    private static void WritePixels(Stream stream, Picture picture, byte[] legend, int channels)
    {
        var rows = Math.Min(StripPixels / picture.Width / Tile.Size * Tile.Size, picture.Height);
        var (strip, line) = (new byte[rows * picture.Width * 4], new byte[1 + picture.Width * channels]);
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            for (var top = 0; top < picture.Height; top += rows)
            {
                var count = Math.Min(rows, picture.Height - top);
                picture.Paint(top, count, strip);
                Compress(strip.AsSpan(0, count * picture.Width * 4));
                Drain();
            }

            Compress(legend);

            void Compress(ReadOnlySpan<byte> pixels)
            {
                for (var first = 0; first < pixels.Length; first += picture.Width * 4)
                {
                    Filter(pixels.Slice(first, picture.Width * 4), line, channels);
                    zlib.Write(line);
                }
            }
        }

        Drain();

        void Drain()
        {
            WriteChunk(stream, "IDAT"u8, packed.GetBuffer().AsSpan(0, (int)packed.Length));
            packed.SetLength(0);
        }
    }

    /// <summary>PNG's filter 1: each byte less that of the pixel to its left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Filter(ReadOnlySpan<byte> pixels, Span<byte> line, int channels)
    {
        line[0] = 1;
        for (int from = 0, to = 1; from < pixels.Length; from += 4)
        {
            for (var i = from; i < from + channels; i++)
            {
                line[to++] = (byte)(pixels[i] - (from > 0 ? pixels[i - 4] : 0));
            }
        }
    }

    private static void WriteChunk(Stream stream, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        Span<byte> number = stackalloc byte[4];
        BinaryPrimitives.WriteInt32BigEndian(number, data.Length);
        stream.Write(number);
        stream.Write(type);
        stream.Write(data);
        var crc = new Crc32();
        crc.Append(type);
        crc.Append(data);
        BinaryPrimitives.WriteUInt32BigEndian(number, crc.GetCurrentHashAsUInt32());
        stream.Write(number);
    }
}
