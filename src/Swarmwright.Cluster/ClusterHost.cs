using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Serialization;

namespace Swarmwright.Cluster;

/// <summary>Orleans as either side runs it: it reads no settings, logs nothing, and leaves signals to the command.</summary>
internal sealed class ClusterHost(Action<IHostBuilder> configure) : IDisposable
{
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(2);

    private readonly IHost host = Build(configure);

    public IServiceProvider Services => host.Services;

    public void Start(CancellationToken cancellation) => host.StartAsync(cancellation).GetAwaiter().GetResult();

    /// <summary>A shutdown that fails or is slow is abandoned: either side copes with the other's sudden end.</summary>
    public void Dispose() => Task.WaitAny([Task.Run(StopAsync)], LongestStop);

    private static IHost Build(Action<IHostBuilder> configure)
    {
        var builder = new HostBuilder();
        configure(builder);
        return builder.ConfigureServices(services => services
                .AddSingleton<IHostLifetime, NoSignals>()
                .AddSerializer(serializer => serializer.AddAssembly(typeof(IDispatcher).Assembly))
                .Configure<ClusterOptions>(cluster => cluster.ClusterId = cluster.ServiceId = "swarmwright"))
            .Build();
    }

    private async Task StopAsync()
    {
        using (host)
        {
            using var timeout = new CancellationTokenSource(LongestStop / 2);
            await host.StopAsync(timeout.Token);
        }
    }

    private sealed class NoSignals : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
