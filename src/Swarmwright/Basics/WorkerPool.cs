using System.Diagnostics;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace Swarmwright;

/// <summary>
/// Shares a range of items among threads without allocating, which <c>Parallel.For</c> cannot. The caller works too and never
/// waits for a member to start, so a busy thread pool costs speed and nothing else. There is nothing to dispose.
/// <para>
/// Each worker has the same part of the range in every job, and takes from the others only when that is done. What it wrote in
/// one job is then in its own core's cache for the next. Dealing chunks to whoever asks made two threads slower than one at
/// everything but the neighbor sums.
/// </para>
/// </summary>
internal sealed class WorkerPool
{
    /// <summary>The jobs of a step follow each other faster than a sleeping thread wakes, so members wait this long.</summary>
    private static readonly long Linger = Stopwatch.Frequency / 5000;

    private readonly Member[] members;
    private readonly Share[] shares;
    private Work? work;
    private int items;
    private int chunkSize;
    private int jobs;
    private int unfinished;
    private ExceptionDispatchInfo? failure;

    public WorkerPool(int threads)
    {
        members = [.. Enumerable.Range(1, threads - 1).Select(worker => new Member(this, worker))];
        shares = new Share[threads];
    }

    /// <param name="worker">From 0 to <see cref="Threads"/> - 1. No two calls with the same number run at once.</param>
    public delegate void Work(int worker, int from, int to);

    public int Threads => shares.Length;

    /// <summary>Calls <paramref name="work"/> for chunks of the items, in any order, and returns when all are done.</summary>
    public void Run(Work work, int items, int chunkSize)
    {
        var chunks = (items + chunkSize - 1) / chunkSize;
        var workers = Math.Min(Threads, chunks);
        if (workers <= 1)
        {
            work(0, 0, items);
            return;
        }

        (this.work, this.items, this.chunkSize, unfinished) = (work, items, chunkSize, chunks);
        for (var worker = 0; worker < workers; worker++)
        {
            shares[worker].Set((int)((long)chunks * worker / workers), (int)(chunks * (worker + 1L) / workers));
        }

        Interlocked.Increment(ref jobs);
        foreach (var member in members.AsSpan(0, workers - 1))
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
        var done = 0;
        for (var turn = 0; turn < shares.Length; turn++)
        {
            for (; shares[(worker + turn) % shares.Length].TryTake(isOwn: turn == 0, out var chunk); done++)
            {
                try
                {
                    work!(worker, chunk * chunkSize, (int)Math.Min((chunk + 1L) * chunkSize, items));
                }
                catch (Exception error)
                {
                    failure = ExceptionDispatchInfo.Capture(error);
                }
            }
        }

        if (done > 0)
        {
            Interlocked.Add(ref unfinished, -done);
        }
    }

    /// <summary>The chunks of one worker that nobody has claimed, alone in their cache line.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 128)]
    private struct Share
    {
        [FieldOffset(64)]
        private long range;

        public void Set(int first, int end) => Volatile.Write(ref range, (long)end << 32 | (uint)first);

        /// <summary>The owner takes from the front, and the others from the back.</summary>
        public bool TryTake(bool isOwn, out int chunk)
        {
            while (true)
            {
                var seen = Volatile.Read(ref range);
                var (first, end) = ((int)seen, (int)(seen >> 32));
                chunk = isOwn ? first : end - 1;
                if (first >= end || Interlocked.CompareExchange(ref range, isOwn ? seen + 1 : seen - (1L << 32), seen) == seen)
                {
                    return first < end;
                }
            }
        }
    }

    private sealed class Member(WorkerPool pool, int worker) : IThreadPoolWorkItem
    {
        private int awake;

        public void Wake()
        {
            if (Volatile.Read(ref awake) == 0 && Interlocked.Exchange(ref awake, 1) == 0)
            {
                ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
            }
        }

        public void Execute()
        {
            int job;
            do
            {
                job = Volatile.Read(ref pool.jobs);
                pool.Help(worker);
            }
            while (AwaitJobAfter(job));
        }

        private bool AwaitJobAfter(int job)
        {
            // Gives the thread back at once if the pool has other work for it.
            var until = Stopwatch.GetTimestamp() + (ThreadPool.PendingWorkItemCount > 0 ? 0 : Linger);
            while (Stopwatch.GetTimestamp() < until)
            {
                if (Volatile.Read(ref pool.jobs) != job)
                {
                    return true;
                }

                Thread.SpinWait(4);
            }

            // Looks once more after signing off, or a job posted in between would go without this member.
            Interlocked.Exchange(ref awake, 0);
            return Volatile.Read(ref pool.jobs) != job && Interlocked.Exchange(ref awake, 1) == 0;
        }
    }
}
