using System.Collections.Concurrent;

namespace Swarmwright.Studio;

/// <summary>Where the simulations of all tabs run. Each has a thread of its own, so a slow one holds up no other.</summary>
internal sealed class Nursery(Uploads uploads)
{
    private const int MaxRunning = 96;

    private ConcurrentDictionary<string, Simulation> held = [];
    private int running;

    public int Running => Volatile.Read(ref running);

    public void Map(IEndpointRouteBuilder api, CancellationToken stopping) => api.MapGet("/growth", async context =>
    {
        using var socket = await Requests.AcceptSocketAsync(context);
        using var tab = new Tab(socket, this);
        await tab.ServeAsync(stopping);
    });

    /// <summary>Keeps grown tiles by their text: each until it is first ordered, and none past the next call.</summary>
    public void Hold(IEnumerable<(string Scene, Simulation Grown)> tiles) =>
        held = new(tiles.DistinctBy(tile => tile.Scene).ToDictionary());

    /// <param name="send">Returns when the packet is on its way.</param>
    public Task GrowAsync(Order order, Action<Packet> send, CancellationToken cancellation) => Task.Factory.StartNew(
        () => Grow(order, send, cancellation), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private void Grow(Order order, Action<Packet> send, CancellationToken cancellation)
    {
        var allocated = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            if (Interlocked.Increment(ref running) > MaxRunning)
            {
                throw new InputException("the studio is busy", "too many scenes are growing at once; close a tab");
            }

            var begun = order is { Tile: true, Agents: false } && held.TryRemove(order.Scene!, out var grown) ? grown : null;
            foreach (var packet in Growth.Of(order, uploads.SourceOf(order.Scene!), begun, cancellation))
            {
                send(packet);
            }
        }
        catch (OperationCanceledException)
        {
            // The page has moved on.
        }
        catch (Exception error)
        {
            send(Growth.Failure(order.Id, error));
        }
        finally
        {
            // An idle server collects nothing, and would sit on what a runaway took.
            if (Interlocked.Decrement(ref running) == 0 && GC.GetAllocatedBytesForCurrentThread() - allocated > 200 << 20)
            {
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            }
        }
    }
}
