using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace Swarmwright.Cluster;

/// <summary>The cluster's one silo. Workers are its clients, so they open no port and need no membership protocol.</summary>
/// <param name="report">Takes a line about a worker, on any thread.</param>
/// <exception cref="InputException">It cannot listen at the address.</exception>
internal sealed class Coordinator(ClusterAddress address, Credentials credentials, Action<string> report) : IDisposable
{
    private Task<ClusterHost?> opening = Task.FromResult<ClusterHost?>(null);

    /// <summary>With the port that was chosen, if 0 was asked for.</summary>
    public IPEndPoint Address { get; } = CheckPortIsFree(address);

    public ScoringQueue ScoringQueue { get; } = new();

    /// <summary>Starts to listen. That takes a second or two, for which the run need not wait.</summary>
    public Task OpenAsync(SharedExperiment shared) => opening = Task.Factory.StartNew(
        () => Listen(shared), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public void Dispose()
    {
        ScoringQueue.Close();
        opening.GetAwaiter().GetResult()?.Dispose();
    }

    /// <summary>Orleans would share a port with another coordinator in silence, so it is tried here first.</summary>
    private static IPEndPoint CheckPortIsFree(ClusterAddress address)
    {
        var wanted = address.Resolve();
        try
        {
            using var socket = new Socket(wanted.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(wanted);
            return (IPEndPoint)socket.LocalEndPoint!;
        }
        catch (SocketException error)
        {
            var cause = error.SocketErrorCode switch
            {
                SocketError.AddressAlreadyInUse => $"port {wanted.Port} is in use, perhaps by another run; give another port",
                SocketError.AddressNotAvailable => "this is not an address of this machine",
                _ => $"cannot listen there: {error.Message}",
            };
            throw new InputException(address.Place, cause, error);
        }
    }

    private ClusterHost? Listen(SharedExperiment shared)
    {
        ClusterHost? host = null;
        try
        {
            host = new ClusterHost(builder => builder.UseOrleans(silo => Configure(silo, shared)));
            host.Start(CancellationToken.None);
        }
        catch (Exception error)
        {
            report($"warning: cannot listen at {Address}, so the run goes on alone: {error.Message.ReplaceLineEndings(" ")}");
        }

        return host;
    }

    private void Configure(ISiloBuilder silo, SharedExperiment shared) => silo
        .UseDevelopmentClustering(Address)
        .Configure<EndpointOptions>(endpoints =>
        {
            endpoints.AdvertisedIPAddress = Address.Address;
            endpoints.SiloPort = endpoints.GatewayPort = Address.Port;

            // Orleans insists on a port for other silos. There are none, so it stays off the network.
            endpoints.SiloListeningEndpoint = new IPEndPoint(IPAddress.Loopback, 0);
        })
        .UseTls(tls => credentials.Secure(tls, Credentials.Joining, () => report("refused a worker with other keys")))
        .ConfigureServices(services => services
            .AddSingleton(shared).AddSingleton(ScoringQueue).AddSingleton(new WorkerRegistry(report)));
}
