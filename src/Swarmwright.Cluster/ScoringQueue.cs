using System.Collections.Concurrent;

namespace Swarmwright.Cluster;

/// <summary>
/// The generation under way, shared between the coordinator's threads and the workers. The coordinator never waits: when the
/// queue is empty it scores what is still leased, and the first score counts. So a dead or slow worker needs no timeout, and
/// since a score is a pure function, who made it changes nothing.
/// </summary>
internal sealed class ScoringQueue
{
    private readonly Lock gate = new();
    private readonly Queue<Entry> waiting = [];
    private readonly Dictionary<int, (Guid Ticket, Entry Entry)> leased = [];
    private readonly Stack<Entry> takeovers = [];
    private TaskCompletionSource posted = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int localThreads;

    public bool IsClosed { get; private set; }

    /// <summary>How many scores of finished generations came from workers.</summary>
    public int RemoteEvaluations { get; private set; }

    /// <summary>Completes when there is something to lease.</summary>
    public Task Posted
    {
        get
        {
            lock (gate)
            {
                return waiting.Count > 0 ? Task.CompletedTask : posted.Task;
            }
        }
    }

    /// <summary>Ends the run, and wakes every worker that waits for work.</summary>
    public void Close()
    {
        lock (gate)
        {
            IsClosed = true;
            posted.TrySetResult();
        }
    }

    /// <summary>Does what <see cref="Evaluator.ScoreAll"/> does, helped by any workers.</summary>
    public IReadOnlyDictionary<int, Score> ScoreAll(
        Evaluator evaluator, IReadOnlyList<(int Id, Scene Scene)> scenes, IEnumerable<Action> sideWork, int threads,
        CancellationToken cancellation)
    {
        var sideJobs = new ConcurrentQueue<Action>(sideWork);
        Entry[] entries = [.. scenes.Select(asked => new Entry(asked.Id, asked.Scene))];
        Post(entries, DedicatedThreads.Count(threads));
        try
        {
            DedicatedThreads.Run(threads, Work, cancellation);
        }
        finally
        {
            Post([], 0);
        }

        RemoteEvaluations += entries.Count(entry => entry.IsRemote);
        return entries.ToDictionary(entry => entry.Id, entry => entry.Score!);

        void Work(CancellationToken stop)
        {
            ScoreHere(evaluator, takesOver: false, stop);
            while (sideJobs.TryDequeue(out var job))
            {
                job();
            }

            ScoreHere(evaluator, takesOver: true, stop);
        }
    }

    /// <summary>Batches shrink toward the end of a generation, so that all threads finish at about the same time.</summary>
    public List<(int Id, Scene Scene)> Lease(Guid ticket, int wanted, int remoteThreads)
    {
        lock (gate)
        {
            var size = Math.Clamp(waiting.Count / (2 * Math.Max(1, localThreads + remoteThreads)), 1, wanted);
            List<(int, Scene)> batch = [];
            while (batch.Count < size && waiting.TryDequeue(out var entry))
            {
                leased[entry.Id] = (ticket, entry);
                takeovers.Push(entry);
                batch.Add((entry.Id, entry.Scene));
            }

            return batch;
        }
    }

    /// <returns>False if it comes too late, or was not leased to this ticket.</returns>
    public bool Submit(Guid ticket, int id, Score score)
    {
        lock (gate)
        {
            if (!leased.TryGetValue(id, out var lease) || lease.Ticket != ticket || lease.Entry.Score is not null)
            {
                return false;
            }

            (lease.Entry.Score, lease.Entry.IsRemote) = (score, true);
            lease.Entry.Attempt?.Cancel();
            return true;
        }
    }

    private void Post(Entry[] entries, int threads)
    {
        lock (gate)
        {
            waiting.Clear();
            leased.Clear();
            takeovers.Clear();
            Array.ForEach(entries, waiting.Enqueue);
            localThreads = threads;
            if (entries.Length > 0)
            {
                posted.SetResult();
                posted = new(TaskCreationOptions.RunContinuationsAsynchronously);
            }
        }
    }

    private void ScoreHere(Evaluator evaluator, bool takesOver, CancellationToken cancellation)
    {
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            using var attempt = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            if (Take(attempt, takesOver) is not { } entry)
            {
                return;
            }

            Score? score = null;
            try
            {
                score = evaluator.Score(entry.Scene, attempt.Token);
            }
            catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
            {
                // The worker was faster.
            }
            finally
            {
                lock (gate)
                {
                    (entry.Score, entry.Attempt) = (entry.Score ?? score, null);
                }
            }
        }
    }

    /// <summary>The next design to score here. Of leased ones it takes the newest, which is furthest from done.</summary>
    private Entry? Take(CancellationTokenSource attempt, bool takesOver)
    {
        lock (gate)
        {
            while (waiting.TryDequeue(out var entry) || (takesOver && takeovers.TryPop(out entry)))
            {
                if (entry.Score is null)
                {
                    entry.Attempt = attempt;
                    return entry;
                }
            }

            return null;
        }
    }

    private sealed record Entry(int Id, Scene Scene)
    {
        public Score? Score { get; set; }

        public bool IsRemote { get; set; }

        /// <summary>Stops the coordinator's own work on it.</summary>
        public CancellationTokenSource? Attempt { get; set; }
    }
}
