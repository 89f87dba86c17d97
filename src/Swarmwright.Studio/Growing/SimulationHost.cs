namespace Swarmwright.Studio;

/// <summary>Runs the simulations of all tabs. Each has a thread of its own, so a slow one holds up no other.</summary>
internal sealed class SimulationHost(Uploads uploads)
{
    private const int MaxRunning = 96;

    /// <summary>Two generations of the largest size.</summary>
    private readonly RecentCache<string, Simulation> held = new(capacity: 30);

    private int running;

    public int Running => Volatile.Read(ref running);

    public void Map(IEndpointRouteBuilder api, CancellationToken stopping) => api.MapGet("/growth", async context =>
    {
        using var socket = await Requests.AcceptSocketAsync(context);
        using var tab = new GrowthSocket(socket, this);
        await tab.ServeAsync(stopping);
    });

    /// <summary>Keeps a grown tile for the first page that asks for its scene.</summary>
    public void Hold(string scene, Simulation grown) => held.Put(scene, grown);

    /// <param name="send">Returns when the packet is on its way.</param>
    public Task GrowAsync(GrowthRequest request, Action<Packet> send, CancellationToken cancellation) => Task.Factory.StartNew(
        () => Grow(request, send, cancellation), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private void Grow(GrowthRequest request, Action<Packet> send, CancellationToken cancellation)
    {
        var allocated = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            if (Interlocked.Increment(ref running) > MaxRunning)
            {
                throw new InputException("the studio is busy", "too many scenes are growing at once; close a tab");
            }

            var begun = request is { Tile: true, Agents: false } && held.TryTake(request.Scene!, out var grown) ? grown : null;
            foreach (var packet in GrowthPackets.Of(request, uploads.SourceOf(request.Scene!), begun, cancellation))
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
            send(new Packet(new FailedHeader(request.Id, TextFault.Of(error))));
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
