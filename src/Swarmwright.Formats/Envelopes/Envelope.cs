using System.Buffers.Binary;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Swarmwright.Formats;

/// <summary>What an export carries so that it can be grown again. docs/exports.md describes its bytes.</summary>
/// <param name="Scene">As YAML, with the seed and the steps that were run.</param>
/// <param name="Meshes">Every mesh that the scene names.</param>
internal sealed record Envelope(string Hash, string Scene, IReadOnlyList<PackedMesh> Meshes)
{
    public const int Version = 1;

    /// <summary>Packed or unpacked. The largest scene and meshes fit, however their text is escaped.</summary>
    public const int MaxBytes = 64 << 20;

    /// <summary>All embedded meshes together.</summary>
    public const int MaxMeshBytes = 16 << 20;

    private const int HeadLength = 8 + SHA256.HashSizeInBytes;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public PackedWeather? Weather { get; init; }

    /// <summary>The bytes for a writer to embed. Notes on the export say what else is needed to reopen it.</summary>
    public static byte[] For(Export export)
    {
        var (envelope, leftOut) = Of(export.Grown.Scene, export.Grown.Hash);
        foreach (var (name, path) in leftOut)
        {
            export.Note($"the mesh {Wording.Quote(path)} is not embedded; to reopen this file, keep it beside it as '{name}'");
        }

        if (Encoding.UTF8.GetByteCount(envelope.Scene) > YamlReader.MaxBytes)
        {
            export.Note("written out in full, the scene is too long to be read again; keep the scene file");
        }

        return envelope.ToBytes();
    }

    /// <returns>Also, for each mesh that is not embedded, the path under which the given scene names it.</returns>
    public static (Envelope Envelope, IReadOnlyDictionary<string, string> LeftOut) Of(Scene scene, string hash)
    {
        var (meshes, leftOut) = (new List<PackedMesh>(), new OrderedDictionary<string, string>());
        var weather = scene.Place?.Weather is { } named ? PackedWeather.Of(named) : null;
        var packed = scene with
        {
            Site = [.. scene.Site.Select(Pack)],
            Place = weather is null ? scene.Place : scene.WithFileNames(_ => weather.Name).Place,
        };
        return (new Envelope(hash, packed.ToYaml(), meshes) { Weather = weather }, leftOut);

        SiteShape Pack(SiteShape shape)
        {
            if (shape.Mesh is not { } source)
            {
                return shape;
            }

            var mesh = PackedMesh.Among(meshes, source, room: MaxMeshBytes - meshes.Sum(other => other.Ply?.Length ?? 0));
            if (mesh.Ply is null)
            {
                leftOut.TryAdd(mesh.Name, source.Path);
            }

            // An embedded mesh has become a PLY, which tells neither the up axis nor the unit of the original.
            return shape with
            {
                Mesh = source with { Path = mesh.Name },
                Up = Shape.UpOf(shape, scene.Coordinates),
                Scale = mesh.Ply is null ? shape.Scale : Shape.ScaleOf(shape, scene.Coordinates),
            };
        }
    }

    /// <summary>Trusts nothing in <paramref name="bytes"/>. <paramref name="place"/> is what errors call the export.</summary>
    public static Envelope Read(byte[] bytes, string place)
    {
        if (bytes.Length < 8 || !bytes.AsSpan().StartsWith("SWRM"u8))
        {
            throw Damaged(place);
        }

        var version = BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(4));
        if (version > Version)
        {
            throw new InputException(place,
                $"its envelope has version {version}, which needs a newer Swarmwright; this one reads version {Version}");
        }

        if (version < 1 || bytes.Length < HeadLength
            || !SHA256.HashData(bytes.AsSpan(HeadLength)).AsSpan().SequenceEqual(bytes.AsSpan(8..HeadLength)))
        {
            throw Damaged(place);
        }

        try
        {
            using var zlib = new ZLibStream(new MemoryStream(bytes[HeadLength..]), CompressionMode.Decompress);
            return JsonSerializer.Deserialize<Envelope>(Unpack(zlib, place), Json) is { } envelope && envelope.IsSound()
                ? envelope
                : throw Damaged(place);
        }
        catch (Exception error) when (error is JsonException or InvalidDataException or IOException)
        {
            throw Damaged(place, error);
        }
    }

    /// <summary>Reads to the end, which must come within <see cref="MaxBytes"/>.</summary>
    public static byte[] Unpack(Stream packed, string place)
    {
        using var bytes = new MemoryStream();
        var chunk = new byte[1 << 16];
        for (int count; (count = packed.Read(chunk)) > 0;)
        {
            bytes.Write(chunk, 0, bytes.Length + count <= MaxBytes ? count : throw TooLarge(place));
        }

        return bytes.ToArray();
    }

    public static InputException Damaged(string place, Exception? inner = null) =>
        new(place, "the file is damaged or cut short, so its scene cannot be read", inner);

    public static InputException TooLarge(string place) =>
        new(place, $"its scene would unpack to more than {MaxBytes >> 20} MB, which no export of Swarmwright does");

    public byte[] ToBytes()
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            zlib.Write(JsonSerializer.SerializeToUtf8Bytes(this, Json));
        }

        var body = packed.ToArray();
        return [.. "SWRM"u8, Version, 0, 0, 0, .. SHA256.HashData(body), .. body];
    }

    private bool IsSound() => Hash.Length == 16 && Hash.All(char.IsAsciiHexDigitLower)
        && Encoding.UTF8.GetByteCount(Scene) <= YamlReader.MaxBytes
        && Meshes.All(mesh => mesh is not null && mesh.HasPlainName())
        && Weather?.HasPlainName() != false
        && Meshes.DistinctBy(mesh => mesh.Name).Count() == Meshes.Count
        && Meshes.Sum(mesh => mesh.Ply?.Length ?? 0) <= MaxMeshBytes;
}
