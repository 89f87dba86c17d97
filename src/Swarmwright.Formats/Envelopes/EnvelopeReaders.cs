using System.Buffers;
using System.Buffers.Binary;
using System.Buffers.Text;
using System.IO.Compression;
using System.Text;
using System.Text.Json;

namespace Swarmwright.Formats;

/// <summary>Finds the envelope in a file, or gives null where the file is sound and has none.</summary>
/// <param name="file">It can seek.</param>
/// <param name="place">What errors call the file.</param>
internal delegate byte[]? EnvelopeReader(Stream file, string place);

/// <summary>
/// Where each format keeps an <see cref="Envelope"/>: in the place that it sets aside for other programs' data. Nothing else of
/// the file is decoded.
/// </summary>
internal static class EnvelopeReaders
{
    /// <summary>Of the GLB's <c>asset.extras</c>, and of the 3DM's document user text.</summary>
    public const string Key = "swarmwright";

    public const string ThreeMfPart = "Metadata/scene.swarmwright";

    /// <summary>Lets the text be found without Rhino's native library, which trusts the files that it reads.</summary>
    public const string RhinoPrefix = "swarmwright-envelope:";

    /// <summary>In the head of a page, before anything large.</summary>
    public const string PagePrefix = $"<meta name=\"{Key}\" content=\"";

    /// <summary>By its letter case: ancillary, private, and safe to copy when the picture is edited.</summary>
    public static ReadOnlySpan<byte> PngChunk => "swRm"u8;

    public static byte[]? FromPng(Stream file, string place)
    {
        Begins(file, [0x89, .. "PNG\r\n\x1a\n"u8], place, "PNG");
        using var envelope = new MemoryStream();
        while (true)
        {
            var head = Next(file, 8, place);
            var (length, type) = (BinaryPrimitives.ReadUInt32BigEndian(head), head[4..]);
            if (type.AsSpan().SequenceEqual("IEND"u8))
            {
                return envelope.Length > 0 ? envelope.ToArray() : null;
            }

            var end = file.Position + length + 4 <= file.Length ? file.Position + length + 4 : throw Envelope.Damaged(place);
            if (type.AsSpan().SequenceEqual(PngChunk))
            {
                envelope.Write(
                    envelope.Length + length <= Envelope.MaxBytes ? Next(file, length, place) : throw Envelope.TooLarge(place));
            }

            file.Position = end;
        }
    }

    public static byte[]? FromGlb(Stream file, string place)
    {
        Begins(file, "glTF"u8, place, "GLB");
        var json = new Utf8JsonReader(Next(file, BitConverter.ToUInt32(Next(file, 16, place), 8), place));
        try
        {
            return json.Read() && Enter(ref json, "asset") && Enter(ref json, "extras") && Enter(ref json, Key)
                ? json.ValueSpan.Length <= Envelope.MaxBytes ? json.GetBytesFromBase64() : throw Envelope.TooLarge(place)
                : null;
        }
        catch (Exception error) when (error is JsonException or FormatException or InvalidOperationException)
        {
            throw Envelope.Damaged(place, error);
        }
    }

    public static byte[]? FromThreeMf(Stream file, string place)
    {
        Begins(file, "PK"u8, place, "3MF");
        try
        {
            file.Position = 0;
            using var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            using var part = archive.GetEntry(ThreeMfPart)?.Open();
            return part is null ? null : Envelope.Unpack(part, place);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw Envelope.Damaged(place, error);
        }
    }

    /// <summary>Document user text is UTF-16, ends in a zero, and lies after all geometry.</summary>
    public static byte[]? FromRhino(Stream file, string place)
    {
        Begins(file, "3D Geometry File Format "u8, place, "3DM");
        file.Position = Math.Max(0, file.Length - Envelope.MaxBytes);
        var tail = Next(file, file.Length - file.Position, place).AsSpan();
        var start = tail.LastIndexOf(Encoding.Unicode.GetBytes(RhinoPrefix));
        if (start < 0)
        {
            // A whole file ends with its own length, in 8 bytes or, before Rhino 5, in 4.
            var isWhole = BitConverter.ToInt64(tail[^8..]) == file.Length || BitConverter.ToInt32(tail[^4..]) == file.Length;
            return isWhole ? null : throw Envelope.Damaged(place);
        }

        var text = Encoding.Unicode.GetString(tail[start..]).AsSpan(RhinoPrefix.Length);
        var (end, bytes) = (text.IndexOf('\0'), new byte[text.Length]);
        return end >= 0 && Convert.TryFromBase64Chars(text[..end], bytes, out var count)
            ? bytes[..count]
            : throw Envelope.Damaged(place);
    }

    public static byte[]? FromPage(Stream file, string place)
    {
        var page = Next(file, Math.Min(file.Length, Envelope.MaxBytes), place).AsSpan();
        var start = page.IndexOf(Encoding.ASCII.GetBytes(PagePrefix));
        if (start < 0)
        {
            return null;
        }

        var text = page[(start + PagePrefix.Length)..];
        return text.IndexOf((byte)'"') is var end and >= 0
            && Base64.DecodeFromUtf8InPlace(text[..end], out var count) == OperationStatus.Done
                ? text[..count].ToArray()
                : throw Envelope.Damaged(place);
    }

    /// <summary>Moves from the start of an object to the value of one of its keys.</summary>
    private static bool Enter(ref Utf8JsonReader json, string key)
    {
        if (json.TokenType != JsonTokenType.StartObject)
        {
            return false;
        }

        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            if (json.ValueTextEquals(key))
            {
                return json.Read();
            }

            json.Skip();
        }

        return false;
    }

    private static void Begins(Stream file, ReadOnlySpan<byte> signature, string place, string format)
    {
        if (file.Length < signature.Length || !signature.SequenceEqual(Next(file, signature.Length, place)))
        {
            throw new InputException(place, $"the file is damaged or misnamed: this is not how a {format} file begins");
        }
    }

    private static byte[] Next(Stream file, long count, string place)
    {
        var bytes = count <= Math.Min(file.Length - file.Position, Array.MaxLength)
            ? new byte[count]
            : throw Envelope.Damaged(place);
        file.ReadExactly(bytes);
        return bytes;
    }
}
