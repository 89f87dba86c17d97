using System.Buffers.Binary;

namespace Swarmwright.Formats;

/// <summary>
/// Checks that the chunks of a 3DM nest, down to each object's data, and that its meshes can be as large as they say.
/// openNURBS trusts both, and a false size keeps it busy for many seconds. The rest of an object's data is left to it.
/// </summary>
internal sealed class RhinoOutline(MeshInput input, BinaryNumber length)
{
    private const uint HasNoBody = 0x80000000;
    private const uint HasChecksum = 0x8000;
    private const uint EndOfFile = 0x7FFF;
    private const uint Table = 0x10000000;
    private const uint ObjectRecord = 0x20008070;
    private const uint BlockRecord = 0x20008076;
    private const uint Class = 0x27FFA;
    private const uint UserTable = 0x10000017;

    /// <summary>Deflate packs no better than this.</summary>
    private const int MaxPacking = 1032;

    private static readonly byte[] MeshClassId = new Guid("4ED7D4E4-E947-11d3-BFE5-0010830122F0").ToByteArray();

    private int? plugInData;

    /// <returns>The file without the data of plug-ins, which holds no geometry.</returns>
    public static byte[] Checked(MeshInput input)
    {
        var bytes = input.Bytes.AsSpan();
        if (bytes.Length < 32 || !bytes.StartsWith("3D Geometry File Format "u8) || !int.TryParse(bytes[24..32], out var version))
        {
            throw input.ErrorAt(0, "this is not how a Rhino file begins");
        }

        var size = version >= 50 ? 8 : 4;
        var outline = new RhinoOutline(input, new(size, IsSigned: false));
        outline.Walk(32, bytes.Length, depth: 0);
        outline.CheckMeshCounts();

        // The end mark holds the length of the file.
        return outline.plugInData is { } end
            ? [.. bytes[..end], .. Number(EndOfFile, 4), .. Number(size, size), .. Number(end + 4 + 2 * size, size)]
            : input.Bytes;

        static byte[] Number(long value, int size) => BitConverter.GetBytes(value)[..size];
    }

    /// <summary>Meshes are found by the id of their class, since render meshes lie deep inside other objects.</summary>
    private void CheckMeshCounts()
    {
        const uint ClassData = 0x2FFFC;
        var bytes = input.Bytes.AsSpan();
        var triangles = 0L;
        for (var offset = 0; bytes[offset..].IndexOf(MeshClassId) is var found and >= 0;)
        {
            // After the id: its checksum, the type and length of the data, a version byte, and the two counts.
            offset += found + MeshClassId.Length;
            var counts = offset + 8 + length.Size + 1;
            if (counts + 8 <= bytes.Length && UInt32At(offset + 4) == ClassData)
            {
                var size = Math.Min(length.Read(bytes[(offset + 8)..]), bytes.Length - counts);
                var (vertices, faces) = (UInt32At(counts), UInt32At(counts + 4));
                if (12.0 * vertices > size * MaxPacking || vertices > MeshBuilder.MaxVertices || 4.0 * faces > size)
                {
                    throw input.ErrorAt(
                        counts, $"a mesh declares {vertices} vertices and {faces} faces, more than its data can hold");
                }

                triangles = triangles + faces <= MeshFile.MaxTriangles ? triangles + faces : throw input.TooManyTriangles();
            }
        }
    }

    private uint UInt32At(int offset) => BinaryPrimitives.ReadUInt32LittleEndian(input.Bytes.AsSpan(offset));

    private void Walk(int offset, int end, int depth)
    {
        while (offset < end || depth == 0)
        {
            var body = offset + 4 + length.Size;
            var type = body <= end ? UInt32At(offset) : HasNoBody;
            var size = (type & HasNoBody) == 0 ? length.Read(input.Bytes.AsSpan(offset + 4)) : 0;
            if (body + size > end)
            {
                throw depth == 0
                    ? input.ErrorAt(end, "the file is truncated or damaged: it ends before its end mark")
                    : input.ErrorAt(offset, "the file is damaged: a chunk is longer than what holds it");
            }

            plugInData ??= depth == 0 && type == UserTable ? offset : null;
            offset = body + (int)size;
            if (depth == 0 && type == EndOfFile)
            {
                return;
            }

            if ((depth, type) is (0, >= Table and < Table + 0x100 and not UserTable) or (1, ObjectRecord or BlockRecord) or (2,
                Class))
            {
                Walk(body, offset - ((type & HasChecksum) != 0 ? 4 : 0), depth + 1);
            }
        }
    }
}
