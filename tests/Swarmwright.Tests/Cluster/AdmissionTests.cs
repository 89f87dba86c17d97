using System.Collections.Concurrent;
using Orleans.Connections.Security;
using Orleans.Runtime;
using Swarmwright.Cluster;

namespace Swarmwright.Tests;

/// <summary>Who gets as far as the dispatcher of a real coordinator, and who gets a ticket there.</summary>
public sealed class AdmissionTests(AdmissionTests.Listening cluster) : IClassFixture<AdmissionTests.Listening>
{
    [Fact]
    public async Task The_clusters_keys_get_a_ticket_and_nothing_is_given_without_one()
    {
        using var connection = Connect(cluster.Ours, _ => { });
        var dispatcher = connection.Open(default);

        var ticket = (await dispatcher.Join(JoinReply.ThisEngine, "ours", 1)).Ticket;

        Assert.Equal(Experiments.SmallText, (await dispatcher.Describe(ticket!.Value))!.Experiment);
        Assert.Null(await dispatcher.Describe(Guid.NewGuid()));
        Assert.Null(await dispatcher.Exchange(Guid.NewGuid(), [], 1));
    }

    [Fact]
    public void Another_clusters_certificate_opens_no_connection()
    {
        using var connection = Connect(cluster.Ours with { Own = cluster.Theirs.Own }, _ => { });

        Assert.ThrowsAny<OrleansException>(() => connection.Open(default));
        Assert.Contains("refused a worker with other keys", cluster.Lines);
    }

    [Fact]
    public void No_certificate_opens_no_connection()
    {
        using var connection = Connect(
            cluster.Ours, tls => (tls.LocalCertificate, tls.ClientCertificateMode) = (null, RemoteCertificateMode.NoCertificate));

        Assert.ThrowsAny<OrleansException>(() => connection.Open(default));
    }

    [Fact]
    public void A_worker_refuses_a_coordinator_with_other_keys() =>
        Assert.Contains("the coordinator has other keys", Refusal(cluster.Theirs, JoinReply.ThisEngine));

    [Fact]
    public void A_worker_of_another_version_is_refused_and_both_sides_say_so()
    {
        Assert.Contains($"has version {JoinReply.ThisEngine} and this worker 0.0.1", Refusal(cluster.Ours, "0.0.1"));
        Assert.Contains(cluster.Lines, line => line.Contains("its version is '0.0.1'", StringComparison.Ordinal));
    }

    private Connection Connect(Credentials credentials, Action<TlsOptions> change) => new(
        cluster.Coordinator.Address,
        tls =>
        {
            credentials.Secure(tls, Credentials.Serving, () => { });
            change(tls);
        },
        () => { });

    private string Refusal(Credentials credentials, string engine)
    {
        using var timeout = new CancellationTokenSource(RunningSwarm.Patience);
        var address = ClusterAddress.Parse("--join", $"{cluster.Coordinator.Address}");
        var worker = new Worker(address, credentials, MeshFile.Import, 1, _ => { }) { Engine = engine };
        return Assert.Throws<InputException>(() => worker.Run(timeout.Token)).Message;
    }

    public sealed class Listening : IDisposable
    {
        public Listening()
        {
            using var folder = new TempFolder();
            KeyFolder.Create(folder["ours"]);
            KeyFolder.Create(folder["theirs"]);
            Ours = KeyFolder.Load(folder["ours"], KeyFolder.WorkerFile);
            Theirs = KeyFolder.Load(folder["theirs"], KeyFolder.WorkerFile);
            var own = KeyFolder.Load(folder["ours"], KeyFolder.CoordinatorFile);
            Coordinator = new Coordinator(ClusterAddress.Parse("--listen", "127.0.0.1:0"), own, Lines.Enqueue);
            Coordinator.OpenAsync(new SharedExperiment(Experiments.SmallText, new Dictionary<string, byte[]>())).Wait();
        }

        internal ConcurrentQueue<string> Lines { get; } = [];

        internal Credentials Ours { get; }

        internal Credentials Theirs { get; }

        internal Coordinator Coordinator { get; }

        public void Dispose() => Coordinator.Dispose();
    }
}
