using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Swarmwright.Cluster;

/// <summary>Scores designs for whichever coordinator of its cluster listens at one address, run after run.</summary>
/// <param name="threads">0 for one on each core.</param>
/// <param name="report">Takes a line of progress, on any thread.</param>
internal sealed class Worker(
    ClusterAddress address, Credentials credentials, MeshImporter importMesh, int threads, Action<string> report)
{
    private static readonly TimeSpan BetweenTries = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan ConnectTimeout = TimeSpan.FromSeconds(5);

    /// <summary>How long a batch should take: much longer than a round trip, much shorter than a generation.</summary>
    private static readonly TimeSpan BatchTime = TimeSpan.FromMilliseconds(50);

    /// <summary>The meshes of the last experiment by their hashes, so that a resumed run does not send them again.</summary>
    private Dictionary<string, byte[]> cachedMeshes = [];

    public string Engine { get; init; } = JoinReply.ThisEngine;

    /// <summary>Works until it is cancelled.</summary>
    /// <exception cref="InputException">The coordinator has other keys or another version.</exception>
    public void Run(CancellationToken cancellation)
    {
        var coordinator = address.Port > 0 ? address.Resolve() : throw new InputException(address.Place, "0 is no port to join");
        report($"waiting for the coordinator at {coordinator}");
        do
        {
            if (IsPortOpen(coordinator, cancellation))
            {
                Serve(coordinator, cancellation);
            }
        }
        while (!cancellation.WaitHandle.WaitOne(BetweenTries));
    }

    /// <summary>A plain TCP connect. It is far cheaper than starting a client, and a worker may poll for days.</summary>
    private static bool IsPortOpen(IPEndPoint coordinator, CancellationToken cancellation)
    {
        using var socket = new Socket(coordinator.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        var connecting = socket.ConnectAsync(coordinator).WaitAsync(ConnectTimeout, cancellation);
        connecting.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        return connecting.IsCompletedSuccessfully;
    }

    private static T Await<T>(Task<T?> call, CancellationToken cancellation) where T : class =>
        call.WaitAsync(cancellation).GetAwaiter().GetResult() ?? throw new IOException("The run has ended.");

    private void Serve(IPEndPoint coordinator, CancellationToken cancellation)
    {
        // Not disposed, because Orleans may still report the loss while it shuts down.
        var lost = new CancellationTokenSource();
        using var session = CancellationTokenSource.CreateLinkedTokenSource(cancellation, lost.Token);
        var (hasOtherKeys, hasJoined) = (false, false);
        using var connection = new Connection(coordinator, tls => credentials.Secure(tls, Credentials.Serving, Distrust), Lose);
        try
        {
            var dispatcher = connection.Open(session.Token);
            var ticket = Join(dispatcher, session.Token);
            hasJoined = true;
            var experiment = Fetch(dispatcher, ticket, session.Token);
            DedicatedThreads.Run(threads, stop => Work(dispatcher, ticket, experiment, stop), session.Token);
        }
        catch (Exception error) when (error is not InputException)
        {
            // A connection can break with an exception of Orleans, of sockets, of TLS or of a timer.
            if (hasOtherKeys)
            {
                throw new InputException(address.Place, "the coordinator has other keys; copy them from there", error);
            }

            if (!cancellation.IsCancellationRequested)
            {
                report(hasJoined
                    ? "the coordinator has gone; waiting for it"
                    : $"no coordinator is ready at {coordinator}, though the port is open; trying again");
                cancellation.WaitHandle.WaitOne(hasJoined ? TimeSpan.Zero : 4 * BetweenTries);
            }
        }

        void Lose() => _ = lost.CancelAsync();

        void Distrust()
        {
            hasOtherKeys = true;
            Lose();
        }
    }

    private Guid Join(IDispatcher dispatcher, CancellationToken cancellation)
    {
        var name = $"{Environment.MachineName}/{Environment.ProcessId}";
        var reply = Await<JoinReply>(dispatcher.Join(Engine, name, DedicatedThreads.Count(threads))!, cancellation);
        return reply.Ticket ?? throw new InputException(
            address.Place, $"the coordinator has version {reply.Engine} and this worker {Engine}; install the same on both");
    }

    private WorkerExperiment Fetch(IDispatcher dispatcher, Guid ticket, CancellationToken cancellation)
    {
        var manifest = Await(dispatcher.Describe(ticket), cancellation);
        var fetched = 0L;
        cachedMeshes = manifest.Files.DistinctBy(file => file.Sha256)
            .ToDictionary(file => file.Sha256, file => cachedMeshes.GetValueOrDefault(file.Sha256) ?? Download(file));
        report($"joined a run with {Wording.Count(DedicatedThreads.Count(threads), "thread")}, and fetched "
            + $"{Wording.Count(fetched, "byte")} of meshes");
        return new WorkerExperiment(
            manifest.Experiment, manifest.Files.ToDictionary(file => file.Name, file => cachedMeshes[file.Sha256]), importMesh);

        byte[] Download(ManifestFile file)
        {
            using var bytes = new MemoryStream();
            while (bytes.Length < Math.Min(file.Length, ImportedMesh.MaxFileBytes))
            {
                bytes.Write(Await(dispatcher.Read(ticket, file.Name, (int)bytes.Length), cancellation));
            }

            fetched += bytes.Length;
            return bytes.ToArray();
        }
    }

    private void Work(IDispatcher dispatcher, Guid ticket, WorkerExperiment experiment, CancellationToken cancellation)
    {
        var (scores, wanted) = (Array.Empty<JobScore>(), 1);
        while (true)
        {
            var batch = Await(dispatcher.Exchange(ticket, scores, wanted), cancellation);
            var start = Stopwatch.GetTimestamp();
            scores = [.. batch.Select(TryScore).OfType<JobScore>()];
            if (batch.Length > 0)
            {
                wanted = (int)Math.Clamp(batch.Length * (BatchTime / Stopwatch.GetElapsedTime(start)), 1, 2 * batch.Length);
            }
        }

        // What fails here is taken over by the coordinator, which then meets the error itself.
        JobScore? TryScore(Job job)
        {
            try
            {
                return experiment.Score(job, cancellation);
            }
            catch (Exception error) when (!cancellation.IsCancellationRequested)
            {
                report($"left design {job.Id} to the coordinator: {error.Message}");
                return null;
            }
        }
    }
}
