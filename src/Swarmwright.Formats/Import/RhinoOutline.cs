using System.Buffers.Binary;
using static Swarmwright.Formats.ChunkType;

namespace Swarmwright.Formats;

/// <summary>
/// Checks a 3DM before openNURBS reads it, since damage makes that library return wrong meshes or hang. Damage to a mesh,
/// a surface or a block is an error. Any other record that is not known to be intact is left out, so a file still opens when
/// <see cref="RhinoChecksums"/> does not know the layout of such a record.
/// </summary>
internal sealed class RhinoOutline(MeshInput input, BinaryNumber length)
{
    private const int HeaderLength = 32;

    /// <summary>Deflate packs no better than this.</summary>
    private const int MaxPacking = 1032;

    private static readonly byte[] MeshClassId = new Guid("4ED7D4E4-E947-11d3-BFE5-0010830122F0").ToByteArray();

    private readonly RhinoChecksums checksums = new(input.Bytes, length);

    /// <returns>A file with the same geometry that is safe to give to openNURBS.</returns>
    public static byte[] Checked(MeshInput input)
    {
        var bytes = input.Bytes.AsSpan();
        if (bytes.Length < HeaderLength || !bytes.StartsWith("3D Geometry File Format "u8)
            || !int.TryParse(bytes[24..HeaderLength], out var version))
        {
            throw input.ErrorAt(0, "this is not how a Rhino file begins");
        }

        return version >= 2
            ? new RhinoOutline(input, new(version >= 50 ? 8 : 4, IsSigned: false)).Rebuild()
            : throw input.Error("this file is of Rhino 1; save it again in a later Rhino");
    }

    private byte[] Rebuild()
    {
        var parts = TopChunks();
        CheckMeshCounts();
        using var kept = new MemoryStream(input.Bytes.Length);
        kept.Write(input.Bytes, 0, HeaderLength);
        foreach (var part in parts.Where(part => part.Type != PlugInTable))
        {
            List<Range> body = part.Type == Comment
                ? [part.Body..part.End]
                : [.. RecordsToKeep(part).Select(record => record.Start..record.End)];
            WriteHead(part.Type, body.Sum(range => range.End.Value - range.Start.Value));
            body.ForEach(range => kept.Write(input.Bytes.AsSpan(range)));
        }

        // The end mark holds the length of the file.
        WriteHead(EndOfFile, length.Size);
        kept.Write(BitConverter.GetBytes(kept.Length + length.Size), 0, length.Size);
        return kept.Length == kept.Capacity ? kept.GetBuffer() : kept.ToArray();

        void WriteHead(ChunkType type, long size) =>
            kept.Write([.. BitConverter.GetBytes((uint)type), .. BitConverter.GetBytes(size)[..length.Size]]);
    }

    /// <summary>The chunks at the top level, without the end mark.</summary>
    private List<RhinoChunk> TopChunks()
    {
        var (parts, end) = (new List<RhinoChunk>(), input.Bytes.Length);
        for (var at = HeaderLength; ; at = parts[^1].End)
        {
            var part = RhinoChunk.At(input.Bytes, at, end, length)
                ?? throw input.ErrorAt(end, "the file is truncated or damaged: it ends before its end mark");
            if (part.Type == EndOfFile)
            {
                return parts;
            }

            parts.Add(part.Type is Comment or (>= FirstTable and <= LastTable) ? part : throw Damaged(at, "a table is expected"));
        }
    }

    private List<RhinoChunk> RecordsToKeep(RhinoChunk table)
    {
        var kept = new List<RhinoChunk>();
        for (var at = table.Body; at < table.End;)
        {
            var record = RhinoChunk.At(input.Bytes, at, table.End, length)
                ?? throw Damaged(at, "a record is longer than its table");
            var home = record.Type switch { ObjectRecord => ObjectTable, BlockRecord => BlockTable, _ => default(ChunkType?) };
            if (record.Type == EndOfTable ? record.End < table.End
                : (home is not null || table.Type is ObjectTable or BlockTable) && home != table.Type)
            {
                throw Damaged(at, "a record does not belong in its table");
            }

            if (checksums.IsIntact(record))
            {
                kept.Add(record);
            }
            else if (home == ObjectTable && DispensableKind(record) is { } kind)
            {
                input.Skip($"{kind} that seem damaged");
            }
            else if (table.Type == LayerTable)
            {
                // Leaving out just this layer would give its number, and so its objects, to the next one.
                input.Skip("layer tables that seem damaged, so every layer counts as on");
                return RhinoChunk.At(input.Bytes, table.End - 4 - length.Size, table.End, length) is { Type: EndOfTable } end
                    ? [end]
                    : throw Damaged(table.End, "the table of layers has no end mark");
            }
            else if (home is not null)
            {
                throw Damaged(at, $"{(home == BlockTable ? "a block" : "an object")} does not match its checksum");
            }

            at = record.End;
        }

        return kept;
    }

    /// <summary>What to call an object that the model may be read without; else null.</summary>
    private string? DispensableKind(RhinoChunk record)
    {
        // An object's record begins with one bit for its kind.
        const uint Brep = 0x10, Mesh = 0x20, Instance = 0x1000, SubD = 0x40000, Extrusion = 0x40000000;
        return RhinoChunk.At(input.Bytes, record.Body, record.End, length) is { Type: ObjectKind }
            && UInt32At(record.Body + 4) is var kind and not (Brep or Mesh or Instance or Extrusion) && uint.IsPow2(kind)
                ? kind == SubD ? "SubD objects" : "objects without faces"
                : null;
    }

    /// <summary>Meshes are found by the id of their class, since render meshes lie deep inside other objects.</summary>
    private void CheckMeshCounts()
    {
        var bytes = input.Bytes.AsSpan();
        var triangles = 0L;
        for (var offset = 0; bytes[offset..].IndexOf(MeshClassId) is var found and >= 0;)
        {
            // After the id: its checksum, the type and length of the data, a version byte, and the two counts.
            offset += found + MeshClassId.Length;
            var counts = offset + 8 + length.Size + 1;
            if (counts + 8 <= bytes.Length && (ChunkType)UInt32At(offset + 4) == ClassData)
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

    private InputException Damaged(int offset, string how) =>
        input.ErrorAt(offset, $"the file is damaged: {how}; if Rhino opens it, save it again from there");
}
