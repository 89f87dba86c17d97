using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Connections.Security;

namespace Swarmwright.Cluster;

/// <summary>A worker's connection to one coordinator. Once it is lost, a new one is made.</summary>
internal sealed class Connection : IDisposable
{
    private readonly ClusterHost host;

    /// <param name="lost">Called when the coordinator has gone, long before the calls under way would time out.</param>
    public Connection(IPEndPoint coordinator, Action<TlsOptions> secure, Action lost) =>
        host = new ClusterHost(builder => builder.UseOrleansClient(client => client
            .UseStaticClustering(coordinator)
            .UseTls(secure)
            .UseConnectionRetryFilter((_, _) => Task.FromResult(false))
            .AddClusterConnectionLostHandler((_, _) => lost())));

    public IDispatcher Open(CancellationToken cancellation)
    {
        host.Start(cancellation);
        return host.Services.GetRequiredService<IGrainFactory>().GetGrain<IDispatcher>(0);
    }

    public void Dispose() => host.Dispose();
}
