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

    public Packet(IPacketHeader header)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(header, header.GetType(), Responses.Json);
        Add(json.Length);
        bytes.Write(json);
        bytes.Write("   "u8[..(-json.Length & 3)]);
    }

    public ReadOnlyMemory<byte> Bytes => bytes.WrittenMemory;

    /// <summary>In the table of removals, an element has its own number, and a piece of trace a negative one.</summary>
    public static int NumberOfPiece(int node) => ~node;

    public void Add(params ReadOnlySpan<int> words) => bytes.Write(MemoryMarshal.AsBytes(words));

    public void Add(params ReadOnlySpan<float> words) => bytes.Write(MemoryMarshal.AsBytes(words));

    public void Add(Vector3 vector) => Add(vector.X, vector.Y, vector.Z);

    public void Add(in TraceNode node)
    {
        Add(node.Parent, node.Type, node.Agent, node.Step);
        Add(node.Position.X, node.Position.Y, node.Position.Z, node.Radius);
    }

    public void Add(in Element element)
    {
        Add(element.Type << 8 | (int)element.Kind, element.Agent, element.Rule, element.Step);
        Add(element.Position);
        Add(element.Size);
        Add(element.Rotation.X, element.Rotation.Y, element.Rotation.Z, element.Rotation.W);
    }
}
