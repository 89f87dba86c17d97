using System.Collections.Concurrent;

namespace Swarmwright.Cluster;

/// <summary>The workers that have joined. Any thread may use it.</summary>
internal sealed class WorkerRegistry(Action<string> report)
{
    private const int ActiveMilliseconds = 30_000;

    private readonly ConcurrentDictionary<Guid, JoinedWorker> workers = new();

    /// <summary>Of the workers that have called lately. Only the size of batches depends on it.</summary>
    public int ActiveThreads =>
        workers.Sum(entry => Environment.TickCount64 - entry.Value.LastSeen < ActiveMilliseconds ? entry.Value.Threads : 0);

    /// <returns>A ticket, or null for another engine, whose scores might differ.</returns>
    public Guid? Admit(string engine, string name, int threads)
    {
        if (engine != JoinReply.ThisEngine)
        {
            report($"refused the worker {Wording.Quote(name)}: its version is {Wording.Quote(engine)}, "
                + $"not {JoinReply.ThisEngine}");
            return null;
        }

        var ticket = Guid.NewGuid();
        workers[ticket] = new JoinedWorker(name, Math.Clamp(threads, 1, ushort.MaxValue));
        return ticket;
    }

    public JoinedWorker? Find(Guid ticket)
    {
        var worker = workers.GetValueOrDefault(ticket);
        worker?.LastSeen = Environment.TickCount64;
        return worker;
    }

    public void NoteScores(JoinedWorker worker)
    {
        if (!Interlocked.Exchange(ref worker.HasScored, true))
        {
            report($"the worker {Wording.Quote(worker.Name)} is scoring designs on {Wording.Count(worker.Threads, "thread")}");
        }
    }

    internal sealed record JoinedWorker(string Name, int Threads)
    {
        internal bool HasScored;

        public long LastSeen { get; set; }
    }
}
