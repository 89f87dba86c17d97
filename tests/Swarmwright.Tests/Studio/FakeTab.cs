using System.Buffers;
using System.Net.WebSockets;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

/// <summary>A packet as the page reads it.</summary>
internal sealed record Received(JsonNode Header, int[] Words)
{
    public int Id => (int)Header["id"]!;

    public JsonNode? Fault => Header["fault"];

    public JsonNode? End => Header["progress"]?["end"];

    public static Received Of(ReadOnlySpan<byte> bytes)
    {
        var length = BitConverter.ToInt32(bytes);
        return new(
            JsonNode.Parse(bytes.Slice(4, length))!, MemoryMarshal.Cast<byte, int>(bytes[((length + 7) & ~3)..]).ToArray());
    }
}

/// <summary>Talks to a studio's socket as a page would.</summary>
internal sealed class FakeTab : IDisposable
{
    private readonly ClientWebSocket socket = new() { Options = { Proxy = null } };
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(5));
    private int lastId;

    public static async Task<FakeTab> OpenAsync(Uri studio, params (string Name, string Value)[] headers)
    {
        var tab = new FakeTab();
        Array.ForEach(headers, header => tab.socket.Options.SetRequestHeader(header.Name, header.Value));
        await tab.socket.ConnectAsync(new Uri($"ws://{studio.Authority}/api/growth"), tab.patience.Token);
        return tab;
    }

    /// <summary>
    /// Watches a garden. Its first packet is waiting, and each further one is asked for with <see cref="NextAsync"/>.
    /// </summary>
    public static async Task<FakeTab> WatchAsync(Uri studio, string garden)
    {
        var tab = new FakeTab();
        await tab.socket.ConnectAsync(new Uri($"ws://{studio.Authority}/api/gardens/{garden}/watch"), tab.patience.Token);
        await tab.ReceiveAsync();
        return tab;
    }

    public async Task<Received> NextAsync()
    {
        await socket.SendAsync("next"u8.ToArray(), WebSocketMessageType.Text, true, patience.Token);
        return await ReceiveAsync();
    }

    public Task SendAsync(GrowthRequest order) =>
        socket.SendAsync(
            JsonSerializer.SerializeToUtf8Bytes(order, Responses.Json), WebSocketMessageType.Text, true, patience.Token);

    public async Task<Received> ReceiveAsync()
    {
        var bytes = new ArrayBufferWriter<byte>();
        for (var ended = false; !ended;)
        {
            var part = await socket.ReceiveAsync(bytes.GetMemory(1 << 14), patience.Token);
            bytes.Advance(part.Count);
            ended = part.EndOfMessage;
        }

        return Received.Of(bytes.WrittenSpan);
    }

    /// <summary>The packets of one order, up to its end or its fault. Those of other orders are dropped.</summary>
    public async Task<List<Received>> GrowAsync(string scene, Func<GrowthRequest, GrowthRequest>? change = null)
    {
        var order = new GrowthRequest(--lastId, scene);
        await SendAsync(change?.Invoke(order) ?? order);
        var packets = new List<Received>();
        while (packets is not [.., { End: not null } or { Fault: not null }])
        {
            packets.AddRange(await ReceiveAsync() is var packet && packet.Id == order.Id ? [packet] : []);
        }

        return packets;
    }

    public void Dispose()
    {
        socket.Dispose();
        patience.Dispose();
    }
}
