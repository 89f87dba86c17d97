using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace Swarmwright.Cluster;

/// <summary>The cluster's one silo. Workers are its clients, so they open no port and need no membership protocol.</summary>
internal sealed class Coordinator : IDisposable
{
    private readonly ClusterHost host;

    /// <param name="report">Takes a line about a worker, on any thread.</param>
    /// <exception cref="InputException">It cannot listen there.</exception>
    public Coordinator(ClusterAddress address, Credentials credentials, Action<string> report)
    {
        Address = Claim(address);
        host = new ClusterHost(builder => builder.UseOrleans(silo => silo
            .UseDevelopmentClustering(Address)
            .Configure<EndpointOptions>(endpoints =>
            {
                (endpoints.AdvertisedIPAddress, endpoints.SiloPort, endpoints.GatewayPort) =
                    (Address.Address, Address.Port, Address.Port);

                // Orleans insists on a port for other silos. There are none, so it stays off the network.
                endpoints.SiloListeningEndpoint = new IPEndPoint(IPAddress.Loopback, 0);
            })
            .UseTls(tls => credentials.Secure(tls, Credentials.Joining, () => report("refused a worker with other keys")))
            .ConfigureServices(services => services.AddSingleton(Backlog).AddSingleton(new Roster(report)))));
        host.Start(CancellationToken.None);
    }

    /// <summary>With the port that was chosen, if 0 was asked for.</summary>
    public IPEndPoint Address { get; }

    public Backlog Backlog { get; } = new();

    public void Dispose()
    {
        Backlog.Close();
        host.Dispose();
    }

    /// <summary>Orleans would share a port with another coordinator in silence, so it is tried here first.</summary>
    private static IPEndPoint Claim(ClusterAddress address)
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
}
