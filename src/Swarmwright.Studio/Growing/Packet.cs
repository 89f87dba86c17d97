using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace Swarmwright.Studio;

/// <summary>
/// One binary message to the page: the length of a JSON header, the header padded to four bytes, then the tables that it counts.
/// Every number is a little-endian word of 32 bits. web/src/growth/packet.ts reads it.
/// </summary>
internal sealed class Packet
{
    private readonly ArrayBufferWriter<byte> bytes = new();

    public Packet(object header)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(header, StudioHost.Json);
        Add(json.Length);
        bytes.Write(json);
        bytes.Write("   "u8[..(-json.Length & 3)]);
    }

    public ReadOnlyMemory<byte> Bytes => bytes.WrittenMemory;

    public void Add(params ReadOnlySpan<int> words) => bytes.Write(MemoryMarshal.AsBytes(words));

    public void Add(params ReadOnlySpan<float> words) => bytes.Write(MemoryMarshal.AsBytes(words));

    public void Add(Vector3 vector) => Add(vector.X, vector.Y, vector.Z);
}
