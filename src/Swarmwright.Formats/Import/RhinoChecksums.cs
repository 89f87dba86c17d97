using System.Buffers.Binary;
using System.IO.Hashing;
using System.Runtime.CompilerServices;
using static Swarmwright.Formats.ChunkType;

namespace Swarmwright.Formats;

/// <summary>
/// Checks the records of a 3DM against their checksums. openNURBS looks at a checksum only after it has acted on the data, and
/// reads on if it is wrong.
/// </summary>
/// <remarks>
/// A checksum covers a chunk's own bytes and not the chunks among them, and only the class that wrote it knows where those lie.
/// So they are searched for: bytes count as an inner chunk if they look like one and are intact themselves. Numbers that merely
/// look like one fail that test, and so does a damaged chunk, whose bytes then spoil the checksum of its parent.
/// </remarks>
internal sealed class RhinoChecksums(byte[] file, BinaryNumber length)
{
    private const int MaxDepth = 64;

    /// <summary>In the header of user data, after two ids, a count and a transform.</summary>
    private const int OwnerOffset = 164;

    /// <summary>openNURBS 4 to 8 keep data of their own, such as render meshes, as user data with these owners.</summary>
    private static readonly Guid[] OpenNurbs =
    [
        new("17B3ECDA-17BA-4E45-9E67-A2B8D9BE520D"), new("C8CDA597-D957-4625-A4B3-A0B510FC30D4"),
        new("7B0B585D-7A31-45D0-925E-BDD7DDF3E4E3"), new("523BFE6E-EF49-4B75-A8D6-253FAF5044D3"),
        new("50EDE5C9-1487-4B4C-B3AA-6840B460E3CF"),
    ];

    /// <summary>The bytes left to look at. A sound record takes its length; damage doubles that with each level.</summary>
    private long budget;

    public bool IsIntact(RhinoChunk record)
    {
        budget = 4096 + 16L * (record.End - record.Start);
        return IsIntact(record, depth: 0);
    }

    private static bool MayHold(ChunkType outer, ChunkType inner) => outer switch
    {
        ObjectRecord => inner is ObjectKind or Class or Attributes or AttributesUserData or History or EndOfObject,
        Class => inner is ClassId or ClassData or UserData or EndOfClass,
        AttributesUserData => inner is UserData or EndOfClass,
        History => inner is HistoryHeader or HistoryData,
        Dictionary => inner is DictionaryId or DictionaryEntry or EndOfDictionary,
        _ => inner is Class or Anonymous or Utf8Text or ComponentAttributes or Dictionary || IsViewSetting(inner, hasBody: true),
    };

    /// <summary>A view, such as a detail on a layout, is a list of chunks with such types, and an end mark.</summary>
    private static bool IsViewSetting(ChunkType type, bool hasBody) =>
        ((uint)type & 0xFFFFF0FF) is var family && (hasBody ? family is 0x2000803B or 0x2000804B : family == 0xA000003B);

    private bool IsIntact(RhinoChunk chunk, int depth) => depth < MaxDepth && budget > 0 && chunk.Type switch
    {
        Class => Inner(chunk.Body, chunk.End)?.Type == ClassId && HoldsOnlyIntactChunks(chunk, depth),
        AttributesUserData => HoldsOnlyIntactChunks(chunk, depth),
        UserData => IsIntactUserData(chunk, depth),
        _ => !chunk.HasBody || (chunk.HasChecksum && chunk.End - chunk.Body >= 4 && HasItsChecksum(chunk, depth)),
    };

    private bool HoldsOnlyIntactChunks(RhinoChunk chunk, int depth)
    {
        var at = chunk.Body;
        while (Inner(at, chunk.End) is { } inner && MayHold(chunk.Type, inner.Type) && IsIntact(inner, depth + 1))
        {
            at = inner.End;
        }

        return at == chunk.End;
    }

    /// <summary>A plug-in may lay its data out in any way. openNURBS passes over it, and so does this.</summary>
    private bool IsIntactUserData(RhinoChunk chunk, int depth)
    {
        // Its first byte is a version. The first version has no header.
        if (Inner(chunk.Body + 1, chunk.End) is not { Type: UserDataHeader } header)
        {
            return chunk.End > chunk.Body && file[chunk.Body] >> 4 == 1;
        }

        var owner = header.Body + OwnerOffset;
        return IsIntact(header, depth + 1)
            && (owner + 16 > header.End || !OpenNurbs.Contains(new Guid(file.AsSpan(owner, 16)))
                || (Inner(header.End, chunk.End) is { Type: Anonymous } data && IsIntact(data, depth + 1)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasItsChecksum(RhinoChunk chunk, int depth)
    {
        var (end, own, crc) = (chunk.End - 4, chunk.Body, new Crc32());
        var isInView = false;
        for (var at = own; at + 4 < end && budget-- > 0;)
        {
            // A chunk without a body has no checksum to tell it from plain data, so it counts only among other settings.
            var type = (ChunkType)UInt32At(at);
            if ((MayHold(chunk.Type, type) || (isInView && (type == EndOfTable || IsViewSetting(type, hasBody: false))))
                && Inner(at, end) is { } inner && IsIntact(inner, depth + 1))
            {
                isInView = IsViewSetting(type, inner.HasBody);
                crc.Append(file.AsSpan(own..at));
                at = own = inner.End;
            }
            else
            {
                at++;
            }
        }

        // What looks like chunks may be plain data, such as another 3DM that is embedded here.
        crc.Append(file.AsSpan(own..end));
        return budget > 0 && (crc.GetCurrentHashAsUInt32() == UInt32At(end)
            || (own > chunk.Body && (budget -= end - chunk.Body) > 0
                && Crc32.HashToUInt32(file.AsSpan(chunk.Body..end)) == UInt32At(end)));
    }

    private RhinoChunk? Inner(int start, int limit) => RhinoChunk.At(file, start, limit, length);

    private uint UInt32At(int offset) => BinaryPrimitives.ReadUInt32LittleEndian(file.AsSpan(offset));
}
