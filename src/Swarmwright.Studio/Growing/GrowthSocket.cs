using System.Buffers;
using System.Net.WebSockets;
using System.Text.Json;

namespace Swarmwright.Studio;

/// <summary>The socket of one browser tab. All its growths share it, and end with it.</summary>
internal sealed class GrowthSocket(WebSocket socket, SimulationHost simulations) : IDisposable
{
    private readonly Dictionary<int, (Task Done, CancellationTokenSource Stop)> growths = [];
    private readonly Lock sending = new();

    public async Task ServeAsync(CancellationToken stopping)
    {
        try
        {
            while (await ReceiveAsync(stopping) is { } request)
            {
                Take(request);
            }
        }
        catch (Exception error) when (error is WebSocketException or OperationCanceledException or JsonException)
        {
            // The tab is gone, or is not one of ours.
        }
    }

    public void Dispose() => growths.Keys.ToList().ForEach(Stop);

    private void Take(GrowthRequest request)
    {
        growths.Where(growth => growth.Key == request.Id || growth.Value.Done.IsCompleted).Select(growth => growth.Key).ToList()
            .ForEach(Stop);
        if (request.Scene is not null)
        {
            var stop = new CancellationTokenSource();
            growths[request.Id] = (simulations.GrowAsync(request, Send, stop.Token), stop);
        }
    }

    private void Stop(int id)
    {
        growths.Remove(id, out var growth);
        growth.Stop.Cancel();
        growth.Stop.Dispose();
    }

    /// <summary>
    /// Called on the growths' own threads. A send is never cancelled, since that would close the socket for all.
    /// </summary>
    private void Send(Packet packet)
    {
        try
        {
            lock (sending)
            {
                socket.SendAsync(packet.Bytes, WebSocketMessageType.Binary, endOfMessage: true, default).AsTask().GetAwaiter()
                    .GetResult();
            }
        }
        catch (Exception error)
            when (error is WebSocketException or ObjectDisposedException or OperationCanceledException or IOException)
        {
            // The receiving side learns of it too, and stops every growth.
        }
    }

    /// <returns>Null when the socket is closed.</returns>
    private async Task<GrowthRequest?> ReceiveAsync(CancellationToken stopping)
    {
        var message = new ArrayBufferWriter<byte>();
        while (true)
        {
            var part = await socket.ReceiveAsync(message.GetMemory(4096), stopping);
            message.Advance(part.Count);
            if (part.MessageType == WebSocketMessageType.Close || message.WrittenCount > Requests.MaxBytes)
            {
                var status = part.Count == 0 ? WebSocketCloseStatus.NormalClosure : WebSocketCloseStatus.MessageTooBig;
                await socket.CloseOutputAsync(status, null, stopping);
                return null;
            }

            if (part.EndOfMessage)
            {
                return JsonSerializer.Deserialize<GrowthRequest>(message.WrittenSpan, Responses.Json);
            }
        }
    }
}
