using Swarmwright.Storage;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

/// <summary>A studio in this process, on a free port, with a store of its own.</summary>
internal sealed class RunningStudio : IAsyncDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("swarmwright-studio-");
    private readonly ClientFiles client;
    private Store? store;
    private StudioHost? host;

    private RunningStudio(ClientFiles client) => this.client = client;

    public Uri Address { get; private set; } = new("http://127.0.0.1:0/");

    /// <summary>It waits for "100 Continue" however busy the machine is. By default it would send the body after 1 s.</summary>
    public HttpClient Http { get; } =
        new(new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = Timeout.InfiniteTimeSpan })
        {
            Timeout = TimeSpan.FromMinutes(5),
        };

    public string StoreFile => Path.Combine(folder.FullName, "store.db");

    public int Running => host!.SimulationHost.Running;

    /// <param name="client">Left out: one empty page.</param>
    public static async Task<RunningStudio> StartAsync(ClientFiles? client = null)
    {
        var studio = new RunningStudio(client ?? new ClientFiles(new() { ["index.html"] = [] }));
        await studio.StartAgainAsync();
        studio.Http.BaseAddress = studio.Address;
        return studio;
    }

    /// <summary>On the same port, with the same store.</summary>
    public async Task StartAgainAsync()
    {
        store = Store.Open(StoreFile, MeshFile.Import);
        host = await StudioHost.StartAsync(Address.Port, new StudioStore(store), client);
        Address = host.Address;
    }

    public async Task StopAsync()
    {
        await (host?.DisposeAsync() ?? ValueTask.CompletedTask);
        store?.Dispose();
        (host, store) = (null, null);
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        Http.Dispose();
        folder.Delete(recursive: true);
    }
}
