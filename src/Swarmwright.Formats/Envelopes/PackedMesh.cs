using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Swarmwright.Formats;

/// <summary>
/// A site mesh in an envelope. Its triangles are embedded and not its file, which may hold the user's paths, need other files,
/// or not exist at all.
/// </summary>
/// <param name="Name">A file name with no folder.</param>
/// <param name="Checksum">See <see cref="ChecksumOf"/>.</param>
/// <param name="Ply">Null for a mesh that is to be found beside the export.</param>
internal sealed record PackedMesh(string Name, string Checksum, byte[]? Ply = null)
{
    private const int MaxStemLength = 48;

    private static readonly ConditionalWeakTable<TriangleMesh, string> Checksums = [];
    private static readonly ConditionalWeakTable<TriangleMesh, StrongBox<byte[]?>> Plies = [];

    /// <summary>Finds the mesh in <paramref name="packed"/>, or adds it under a name of its own.</summary>
    /// <param name="room">The most bytes to embed.</param>
    public static PackedMesh Among(List<PackedMesh> packed, MeshSource source, int room)
    {
        var checksum = ChecksumOf(source.Triangles);
        if (packed.Find(mesh => mesh.Checksum == checksum) is { } known)
        {
            return known;
        }

        var ply = Plies.GetValue(source.Triangles, mesh => new(ExactPly(mesh))).Value is { } exact && exact.Length <= room
            ? exact
            : null;
        var name = ply is null ? PlainName(source.Path) : TaggedName(source.Path, checksum, ".ply");
        while (name.Trim('.').Length == 0 || packed.Exists(mesh => mesh.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            name = $"other-{name}";
        }

        packed.Add(new PackedMesh(name, checksum, ply));
        return packed[^1];
    }

    /// <summary>A SHA-256 of all that a simulation sees of a mesh. Saving the same triangles anew does not change it.</summary>
    public static string ChecksumOf(TriangleMesh mesh) => Checksums.GetValue(mesh, static mesh =>
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(MemoryMarshal.AsBytes<Double3>([mesh.Anchor]));
        hash.AppendData(MemoryMarshal.AsBytes(mesh.Mended.Vertices.AsSpan()));
        hash.AppendData(MemoryMarshal.AsBytes(mesh.Mended.Corners.AsSpan()));
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    });

    /// <summary>Whether the name stays in its folder on every system, and an embedded mesh can only become a PLY file.</summary>
    public bool HasPlainName() =>
        Name.Trim('.').Length > 0 && Name.All(IsPlain) && (Ply is null || Name.EndsWith(".ply", StringComparison.Ordinal));

    /// <summary>The tag keeps a file that is unpacked beside its original from clashing with it. No name gets it twice.</summary>
    public static string TaggedName(string path, string checksum, string extension)
    {
        var (stem, tag) = (Path.GetFileNameWithoutExtension(PlainName(path)), $"-{checksum[..8]}");
        return $"{string.Concat(stem.Replace(tag, "").EnumerateRunes().Take(MaxStemLength))}{tag}{extension}";
    }

    public static bool IsPlain(char letter) => !char.IsControl(letter) && !"/\\:*?\"<>|".Contains(letter);

    private static string PlainName(string path) =>
        string.Concat(path.Split('/', '\\')[^1].Select(letter => IsPlain(letter) ? letter : '_'));

    /// <summary>A PLY that is checked to read back to the same checksum, or null if none is small enough.</summary>
    private static byte[]? ExactPly(TriangleMesh mesh) => Candidates(mesh)
        .FirstOrDefault(ply => ply is not null && ChecksumOf(MeshFile.Import(ply, "mesh.ply").Mesh) == ChecksumOf(mesh));

    private static IEnumerable<byte[]?> Candidates(TriangleMesh mesh)
    {
        // Welded, an STL takes less than half the room. And far from the origin, only the mended mesh has all the digits.
        var (vertices, corners) = (mesh.Mended.Vertices, mesh.Mended.Corners);
        yield return ToPly(mesh.Anchor, vertices, corners);
        if (mesh.Anchor == default)
        {
            yield return ToPly(default, mesh.Vertices.Span, mesh.Corners.Span);
        }
        else if (vertices.Length < Envelope.MaxMeshBytes / 24)
        {
            // Mending numbers the vertices as triangles first use them, and then drops triangles that are points.
            yield return ToPly(
                mesh.Anchor, vertices, [.. Enumerable.Range(0, 3 * vertices.Length).Select(i => i / 3), .. corners]);
        }
    }

    private static byte[]? ToPly(Double3 anchor, ReadOnlySpan<Vector3> offsets, ReadOnlySpan<int> corners)
    {
        var (number, size) = anchor == default ? ("float", 12L) : ("double", 24L);
        if (corners.IsEmpty || size * offsets.Length + 13L * corners.Length / 3 > Envelope.MaxMeshBytes)
        {
            return null;
        }

        using var bytes = new MemoryStream();
        BinaryPly.WriteHeader(bytes, offsets.Length, corners.Length / 3, $"{number} x", $"{number} y", $"{number} z");
        if (anchor == default)
        {
            bytes.Write(MemoryMarshal.AsBytes(offsets));
        }
        else
        {
            bytes.Write(MemoryMarshal.AsBytes(Array.ConvertAll(offsets.ToArray(), offset => anchor + offset).AsSpan()));
        }

        BinaryPly.WriteFaces(bytes, corners, first: 0);
        return bytes.ToArray();
    }
}
