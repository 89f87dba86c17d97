namespace Swarmwright.Studio;

/// <summary>
/// Reads stored runs, whichever process writes them. The last few are kept open, so a read costs only the generations that
/// are new. Any thread may use it.
/// </summary>
internal sealed class RunWatcher(string storePlace) : IDisposable
{
    private readonly Store store = Store.Open(storePlace, MeshFile.Import);

    /// <summary>Room for the runs that the studio works on at once, and for others that tabs show.</summary>
    private readonly RecentCache<long, StoredRun> recent = new(capacity: 12);

    public IReadOnlyList<RunEntry> List()
    {
        lock (recent)
        {
            return store.ListRuns();
        }
    }

    public RunEntry Get(long id) => List().FirstOrDefault(run => run.Id == id) ?? throw Requests.NotInStore("run");

    /// <param name="read">Runs under the lock. It may return designs, but not the run itself.</param>
    public T Read<T>(long id, Func<StoredRun, T> read)
    {
        lock (recent)
        {
            if (!recent.TryTake(id, out var run) || !run.CatchUp())
            {
                run = StoredRun.Open(store, Get(id).Name);
            }

            return read(recent.Put(id, run));
        }
    }

    public void Remove(long id, Action remove)
    {
        lock (recent)
        {
            recent.TryTake(Get(id).Id, out _);
            remove();
        }
    }

    public void Dispose()
    {
        lock (recent)
        {
            store.Dispose();
        }
    }
}
