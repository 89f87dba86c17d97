using System.Buffers.Binary;

namespace Swarmwright.Formats;

/// <summary>The kinds of chunk that matter here, by their numbers in openNURBS.</summary>
internal enum ChunkType : uint
{
    Comment = 1,
    EndOfFile = 0x7FFF,
    FirstTable = 0x10000010,
    LayerTable = 0x10000011,
    ObjectTable = 0x10000013,
    PlugInTable = 0x10000017,
    BlockTable = 0x10000021,
    LastTable = 0x100000FF,
    EndOfTable = 0xFFFFFFFF,
    BlockRecord = 0x20008076,
    ObjectRecord = 0x20008070,
    ObjectKind = 0x82000071,
    Attributes = 0x02008072,
    AttributesUserData = 0x02000073,
    History = 0x02008074,
    HistoryHeader = 0x02008075,
    HistoryData = 0x02008076,
    EndOfObject = 0x8200007F,
    Class = 0x27FFA,
    ClassId = 0x2FFFB,
    ClassData = 0x2FFFC,
    UserData = 0x27FFD,
    UserDataHeader = 0x2FFF9,
    EndOfClass = 0x80027FFF,
    Anonymous = 0x40008000,
    Utf8Text = 0x40008001,
    ComponentAttributes = 0x40008002,
    Dictionary = 0x40008010,
    DictionaryId = 0x40008011,
    DictionaryEntry = 0x40008012,
    EndOfDictionary = 0xC0000013,
}

/// <summary>A part of a 3DM: a type, a length, and a body that may hold more chunks and end in a checksum.</summary>
/// <param name="Start">Like <paramref name="Body"/> and <paramref name="End"/>, an offset in the file.</param>
internal readonly record struct RhinoChunk(ChunkType Type, int Start, int Body, int End)
{
    /// <summary>Such a chunk has a value in place of its length.</summary>
    private const uint HasNoBody = 0x80000000;

    public bool HasChecksum => ((uint)Type & (HasNoBody | 0x8000)) == 0x8000;

    public bool HasBody => ((uint)Type & HasNoBody) == 0;

    /// <summary>Null where no chunk fits between <paramref name="start"/> and <paramref name="limit"/>.</summary>
    public static RhinoChunk? At(byte[] file, int start, int limit, BinaryNumber length)
    {
        var body = start + 4 + length.Size;
        if (body > limit)
        {
            return null;
        }

        var type = BinaryPrimitives.ReadUInt32LittleEndian(file.AsSpan(start));
        var size = (type & HasNoBody) == 0 ? length.Read(file.AsSpan(start + 4)) : 0;
        return body + size <= limit ? new((ChunkType)type, start, body, body + (int)size) : null;
    }
}
