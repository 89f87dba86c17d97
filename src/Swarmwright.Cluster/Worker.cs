using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Swarmwright.Cluster;

/// <summary>Scores designs for whichever coordinator of its cluster listens at one address, run after run.</summary>
/// <param name="threads">0 for one on each core.</param>
/// <param name="report">Takes a line of progress, on any thread.</param>
internal sealed class Worker(ClusterAddress address, Credentials credentials, int threads, Action<string> report)
{
    private static readonly TimeSpan BetweenTries = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan LongestKnock = TimeSpan.FromSeconds(5);

    /// <summary>Long beside a round trip, and short beside a generation.</summary>
    private static readonly TimeSpan BatchTime = TimeSpan.FromMilliseconds(50);

    /// <summary>The meshes of the last experiment by their hashes, so that a resumed run does not send them again.</summary>
    private Dictionary<string, byte[]> held = [];

    public string Engine { get; init; } = Admission.ThisEngine;

    /// <summary>Works until it is cancelled.</summary>
    /// <exception cref="InputException">The coordinator has other keys or another version.</exception>
    public void Run(CancellationToken cancellation)
    {
        var coordinator = address.Port > 0 ? address.Resolve() : throw new InputException(address.Place, "0 is no port to join");
        report($"waiting for the coordinator at {coordinator}");
        do
        {
            if (Answers(coordinator, cancellation))
            {
                Serve(coordinator, cancellation);
            }
        }
        while (!cancellation.WaitHandle.WaitOne(BetweenTries));
    }

    /// <summary>Far cheaper than starting a client, for a worker that waits for days.</summary>
    private static bool Answers(IPEndPoint coordinator, CancellationToken cancellation)
    {
        using var socket = new Socket(coordinator.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        var knock = socket.ConnectAsync(coordinator).WaitAsync(LongestKnock, cancellation);
        knock.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        return knock.IsCompletedSuccessfully;
    }

    private static T Await<T>(Task<T?> call, CancellationToken cancellation) where T : class =>
        call.WaitAsync(cancellation).GetAwaiter().GetResult() ?? throw new IOException("The run has ended.");

    private void Serve(IPEndPoint coordinator, CancellationToken cancellation)
    {
        // Not disposed, because Orleans may still report the loss while it shuts down.
        var lost = new CancellationTokenSource();
        using var session = CancellationTokenSource.CreateLinkedTokenSource(cancellation, lost.Token);
        var (isStranger, hasJoined) = (false, false);
        using var connection = new Connection(coordinator, tls => credentials.Secure(tls, Credentials.Serving, Distrust), Lose);
        try
        {
            var dispatcher = connection.Open(session.Token);
            var ticket = Join(dispatcher, session.Token);
            hasJoined = true;
            var assignment = Fetch(dispatcher, ticket, session.Token);
            DedicatedThreads.Run(threads, stop => Work(dispatcher, ticket, assignment, stop), session.Token);
        }
        catch (Exception error) when (error is not InputException)
        {
            // A line can break with an exception of Orleans, of sockets, of TLS or of a timer.
            if (isStranger)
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
            isStranger = true;
            Lose();
        }
    }

    private Guid Join(IDispatcher dispatcher, CancellationToken cancellation)
    {
        var name = $"{Environment.MachineName}/{Environment.ProcessId}";
        var admission = Await<Admission>(dispatcher.Join(Engine, name, DedicatedThreads.Count(threads))!, cancellation);
        return admission.Ticket ?? throw new InputException(
            address.Place, $"the coordinator has version {admission.Engine} and this worker {Engine}; install the same on both");
    }

    private Assignment Fetch(IDispatcher dispatcher, Guid ticket, CancellationToken cancellation)
    {
        var briefing = Await(dispatcher.Describe(ticket), cancellation);
        var fetched = 0L;
        held = briefing.Files.DistinctBy(file => file.Sha256)
            .ToDictionary(file => file.Sha256, file => held.GetValueOrDefault(file.Sha256) ?? Download(file));
        report($"joined a run with {Wording.Count(DedicatedThreads.Count(threads), "thread")}, and fetched {Wording.Count(fetched, "byte")} "
            + "of meshes");
        return new Assignment(briefing.Experiment, briefing.Files.ToDictionary(file => file.Name, file => held[file.Sha256]));

        byte[] Download(BriefingFile file)
        {
            using var bytes = new MemoryStream();
            while (bytes.Length < Math.Min(file.Length, MeshFile.MaxBytes))
            {
                bytes.Write(Await(dispatcher.Read(ticket, file.Name, (int)bytes.Length), cancellation));
            }

            fetched += bytes.Length;
            return bytes.ToArray();
        }
    }

    private void Work(IDispatcher dispatcher, Guid ticket, Assignment assignment, CancellationToken cancellation)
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
                return assignment.Score(job, cancellation);
            }
            catch (Exception error) when (!cancellation.IsCancellationRequested)
            {
                report($"left design {job.Id} to the coordinator: {error.Message}");
                return null;
            }
        }
    }
}
