using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Swarmwright.Studio;

/// <summary>
/// The studio's web server. It reads no settings from files or the environment, so it listens on loopback only.
/// </summary>
internal sealed class StudioHost : IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly StudioApi api;

    private StudioHost(int port, StudioStore store, ClientFiles client)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.Limits.MaxRequestBodySize = Requests.MaxBytes;
        });
        builder.Services.AddRoutingCore()
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2))
            .ConfigureHttpJsonOptions(json =>
            {
                json.SerializerOptions.RespectNullableAnnotations = true;
                json.SerializerOptions.RespectRequiredConstructorParameters = true;
            });
        app = builder.Build();
        app.Use(Guards.RefuseStrangers).Use(Guards.ExplainFailures);
        app.UseWebSockets(new WebSocketOptions { KeepAliveInterval = TimeSpan.FromSeconds(20) });

        api = new StudioApi(app, store);
        client.Map(app);
    }

    public Uri Address => new(app.Urls.Single());

    public SimulationHost SimulationHost => api.Simulations;

    /// <param name="port">0 for any that is free.</param>
    /// <exception cref="InputException">The port cannot be had.</exception>
    public static async Task<StudioHost> StartAsync(int port, StudioStore store, ClientFiles client)
    {
        var host = new StudioHost(port, store, client);
        try
        {
            await host.app.StartAsync();
            return host;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await host.api.DisposeAsync();
            await host.app.DisposeAsync();
            var cause = error is IOException ? "it is in use, perhaps by another studio" : "this user may not listen on it";
            throw new InputException(
                $"port {Wording.Number(port)}", $"{cause}; choose another with --port, or leave --port out", error);
        }
    }

    /// <summary>Ends at Ctrl-C or a request to terminate.</summary>
    public Task WaitForShutdownAsync() => app.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await api.DisposeAsync();
        await app.DisposeAsync();
    }
}
