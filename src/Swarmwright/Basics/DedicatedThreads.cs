using System.Runtime.ExceptionServices;

namespace Swarmwright;

/// <summary>Threads of their own for long work, since a server's messages would wait behind it in the thread pool.</summary>
internal static class DedicatedThreads
{
    /// <param name="threads">0 for one on each core.</param>
    public static int Count(int threads) => Math.Min(threads > 0 ? threads : int.MaxValue, Environment.ProcessorCount);

    /// <summary>Runs the work once on each thread, the caller's among them. The first failure stops all, and is thrown.</summary>
    public static void Run(int threads, Action<CancellationToken> work, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        ExceptionDispatchInfo? failure = null;
        List<Thread> others = [.. Enumerable.Range(1, Count(threads) - 1).Select(_ => new Thread(Work) { IsBackground = true })];
        others.ForEach(thread => thread.Start());
        Work();
        others.ForEach(thread => thread.Join());
        failure?.Throw();

        void Work()
        {
            try
            {
                work(stop.Token);
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
                stop.Cancel();
            }
        }
    }
}
