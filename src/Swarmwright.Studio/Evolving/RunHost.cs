using System.Collections.Concurrent;

namespace Swarmwright.Studio;

/// <summary>
/// Steps the runs that were started in the studio, each with a thread and a connection of its own. A run belongs to no tab: it
/// goes on until it is finished or stopped, or the studio ends.
/// </summary>
internal sealed class RunHost(string storePlace) : IAsyncDisposable
{
    public const int MaxRuns = 4;

    /// <summary>One core is left for pictures and for Edit.</summary>
    private static readonly int Threads = Math.Max(1, Environment.ProcessorCount - 1);

    private readonly ConcurrentDictionary<long, Job> jobs = [];
    private readonly Lock starting = new();

    /// <summary>"running" here, running "elsewhere", or "stopped".</summary>
    public string StateOf(long id) => jobs.TryGetValue(id, out var job) && !job.Work.IsCompleted ? "running"
        : RunLock.IsHeld(storePlace, id) ? "elsewhere"
        : "stopped";

    /// <summary>Why a run ended before its time, if it did.</summary>
    public string? FailureOf(long id) => jobs.GetValueOrDefault(id)?.Work is { IsCompleted: true } work ? work.Result : null;

    /// <param name="open">Starts or opens the run in the given store, with the given number of threads.</param>
    /// <returns>The run's id.</returns>
    public long Start(Func<Store, int, StoredRun> open)
    {
        lock (starting)
        {
            Requests.RefuseIf(
                jobs.Values.Count(job => !job.Work.IsCompleted) >= MaxRuns,
                $"The studio works on at most {MaxRuns} runs at once. Stop one first.");
            var store = Store.Open(storePlace, MeshFile.Import);
            try
            {
                var (run, stop) = (open(store, Threads), new CancellationTokenSource());
                jobs[run.Id] = new Job(stop, Task.Factory.StartNew(
                    () => Work(store, run, stop.Token),
                    CancellationToken.None,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default));
                return run.Id;
            }
            catch
            {
                store.Dispose();
                throw;
            }
        }
    }

    /// <summary>Ends when the run stands still. Only the generation under way is lost.</summary>
    public async Task StopAsync(long id)
    {
        if (jobs.TryGetValue(id, out var job))
        {
            await job.Stop.CancelAsync();
            await job.Work;
            jobs.TryRemove(KeyValuePair.Create(id, job));
        }
    }

    public async ValueTask DisposeAsync() => await Task.WhenAll(jobs.Keys.Select(StopAsync));

    private static string? Work(Store store, StoredRun run, CancellationToken cancellation)
    {
        using (store)
        {
            try
            {
                using var running = run.MarkRunning();
                run.Run(cancellation: cancellation);
                return null;
            }
            catch (Exception error)
            {
                return Guards.Explain(error);
            }
        }
    }

    /// <param name="Work">Gives the failure, or null.</param>
    private sealed record Job(CancellationTokenSource Stop, Task<string?> Work);
}
