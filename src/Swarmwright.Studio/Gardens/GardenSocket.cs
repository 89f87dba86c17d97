using System.Net.WebSockets;

namespace Swarmwright.Studio;

/// <summary>
/// Streams one garden to one page. The page answers each packet when it has shown it, and only then gets the next.
/// </summary>
internal static class GardenSocket
{
    private static readonly TimeSpan BetweenPackets = TimeSpan.FromMilliseconds(33);

    public static async Task ServeAsync(HttpContext context, GardenSession session, CancellationToken stopping)
    {
        using var socket = await Requests.AcceptSocketAsync(context);
        var feed = new GardenFeed();
        try
        {
            await session.AttachAsync(feed);
            try
            {
                await SendAllAsync(socket, session, feed, stopping);
            }
            finally
            {
                await session.DetachAsync(feed);
            }
        }
        catch (Exception error) when (error is WebSocketException or OperationCanceledException or BadHttpRequestException)
        {
            // The page, the studio or the garden is gone.
        }
    }

    private static async Task SendAllAsync(WebSocket socket, GardenSession session, GardenFeed feed, CancellationToken stopping)
    {
        var opening = await session.ReadAsync(
            () => OpeningPacket.Pack(new GrowthRequest(0), session.Gardener.Present, session.Gardener.Structure));
        await socket.SendAsync(opening.Bytes, WebSocketMessageType.Binary, endOfMessage: true, stopping);
        var (ignored, news) = (new byte[256], Task.CompletedTask);
        while (true)
        {
            // Listening starts before the wait, so that a page which leaves a still garden is noticed.
            var answer = socket.ReceiveAsync(ignored, stopping);
            if (await Task.WhenAny(answer, news) == news)
            {
                var pause = Task.Delay(BetweenPackets, stopping);
                (var packet, news) =
                    await session.ReadAsync(() => (feed.Pack(session), feed.IsBehind ? Task.CompletedTask : session.Changed));
                await socket.SendAsync(packet.Bytes, WebSocketMessageType.Binary, endOfMessage: true, stopping);
                await pause;
            }

            if ((await answer).MessageType == WebSocketMessageType.Close)
            {
                await socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, stopping);
                return;
            }
        }
    }
}
