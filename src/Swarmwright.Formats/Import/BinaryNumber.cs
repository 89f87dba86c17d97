using System.Buffers.Binary;

namespace Swarmwright.Formats;

/// <summary>A way in which PLY and glTF store a number.</summary>
internal readonly record struct BinaryNumber(int Size, bool IsSigned, bool IsFloat = false)
{
    public double Read(ReadOnlySpan<byte> bytes, bool isBigEndian = false)
    {
        var bits = Size switch
        {
            1 => bytes[0],
            2 => BinaryPrimitives.ReadUInt16LittleEndian(bytes),
            4 => BinaryPrimitives.ReadUInt32LittleEndian(bytes),
            _ => BinaryPrimitives.ReadUInt64LittleEndian(bytes),
        };
        var unused = 64 - 8 * Size;
        bits = isBigEndian ? BinaryPrimitives.ReverseEndianness(bits) >> unused : bits;
        return IsFloat ? Size == 4 ? BitConverter.UInt32BitsToSingle((uint)bits) : BitConverter.UInt64BitsToDouble(bits)
            : IsSigned ? (long)(bits << unused) >> unused : (double)bits;
    }
}
