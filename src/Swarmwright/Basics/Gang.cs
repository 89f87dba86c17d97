using System.Runtime.ExceptionServices;

namespace Swarmwright;

/// <summary>
/// Shares a range of items among threads without allocating, which <c>Parallel.For</c> cannot. The caller works too and never
/// waits for a member to start, so a busy thread pool costs speed and nothing else. There is nothing to dispose.
/// </summary>
internal sealed class Gang
{
    private readonly Member[] members;
    private Work? work;
    private int items;
    private int chunkSize;
    private int unclaimed;
    private int unfinished;
    private ExceptionDispatchInfo? failure;

    public Gang(int threads) => members = [.. Enumerable.Range(1, threads - 1).Select(worker => new Member(this, worker))];

    /// <param name="worker">From 0 to <see cref="Threads"/> - 1. No two calls with the same number run at once.</param>
    public delegate void Work(int worker, int from, int to);

    public int Threads => members.Length + 1;

    /// <summary>Calls <paramref name="work"/> for chunks of the items, and returns when all are done.</summary>
    public void Run(Work work, int items, int chunkSize)
    {
        var chunks = (items + chunkSize - 1) / chunkSize;
        if (chunks <= 1 || members.Length == 0)
        {
            work(0, 0, items);
            return;
        }

        (this.work, this.items, this.chunkSize, unfinished) = (work, items, chunkSize, chunks);
        Volatile.Write(ref unclaimed, chunks);
        foreach (var member in members.AsSpan(0, Math.Min(members.Length, chunks - 1)))
        {
            member.Wake();
        }

        Help(0);
        for (var wait = default(SpinWait); Volatile.Read(ref unfinished) > 0;)
        {
            wait.SpinOnce(sleep1Threshold: -1);
        }

        Interlocked.Exchange(ref failure, null)?.Throw();
    }

    /// <summary>
    /// The job's fields are read only after a chunk is claimed, so a member that comes late joins the next job.
    /// </summary>
    private void Help(int worker)
    {
        for (int left; (left = Volatile.Read(ref unclaimed)) > 0;)
        {
            if (Interlocked.CompareExchange(ref unclaimed, left - 1, left) != left)
            {
                continue;
            }

            try
            {
                var from = ((items + chunkSize - 1) / chunkSize - left) * chunkSize;
                work!(worker, from, Math.Min(from + chunkSize, items));
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }

            Interlocked.Decrement(ref unfinished);
        }
    }

    private sealed class Member(Gang gang, int worker) : IThreadPoolWorkItem
    {
        private int awake;

        public void Wake()
        {
            if (Interlocked.Exchange(ref awake, 1) == 0)
            {
                ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
            }
        }

        public void Execute()
        {
            // Looks once more after signing off, or a job posted in between would go without this member.
            do
            {
                gang.Help(worker);
                Interlocked.Exchange(ref awake, 0);
            }
            while (Volatile.Read(ref gang.unclaimed) > 0 && Interlocked.Exchange(ref awake, 1) == 0);
        }
    }
}
