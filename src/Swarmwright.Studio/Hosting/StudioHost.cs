using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Swarmwright.Studio;

/// <summary>
/// The studio's web server. It reads no settings from files or the environment, so it listens on loopback only.
/// </summary>
internal sealed class StudioHost : IAsyncDisposable
{
    /// <summary>A scene at its limit, with room for the escapes of JSON.</summary>
    public const int MaxRequestBytes = 3 * YamlReader.MaxBytes;

    private readonly WebApplication app;
    private readonly Runs runs;

    private StudioHost(int port, Shelf shelf, ClientFiles client)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.Limits.MaxRequestBodySize = MaxRequestBytes;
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

        var (uploads, thumbnails) = (new Uploads(shelf), new Thumbnails(shelf));
        var api = app.MapGroup("/api");
        Nursery = new Nursery(uploads);
        Nursery.Map(api, app.Lifetime.ApplicationStopping);
        uploads.Map(api);
        runs = new Runs(shelf.Place, uploads);
        runs.Map(api);
        SceneKeys.Map(api);
        new Gallery(shelf, uploads, thumbnails).Map(api);
        new GraphWatch(uploads).Map(api);
        Downloads.Map(api, uploads);
        CurveRoutes.Map(api);
        GardenRoutes.Map(api, new GardenShelf(shelf), uploads, thumbnails, app.Lifetime.ApplicationStopping);
        new Families(new Pedigrees(shelf), uploads, Nursery, thumbnails).Map(api);
        client.Map(app);
    }

    /// <summary>How the page and the server spell JSON.</summary>
    public static JsonSerializerOptions Json { get; } =
        new(JsonSerializerDefaults.Web) { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };

    public Uri Address => new(app.Urls.Single());

    public Nursery Nursery { get; }

    /// <param name="port">0 for any that is free.</param>
    /// <exception cref="InputException">The port cannot be had.</exception>
    public static async Task<StudioHost> StartAsync(int port, Shelf shelf, ClientFiles client)
    {
        var host = new StudioHost(port, shelf, client);
        try
        {
            await host.app.StartAsync();
            return host;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await host.runs.DisposeAsync();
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
        await runs.DisposeAsync();
        await app.DisposeAsync();
    }
}
