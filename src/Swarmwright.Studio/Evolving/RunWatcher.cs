namespace Swarmwright.Studio;

/// <summary>
/// Reads stored runs, whichever process writes them. The last few are kept open, so a read costs only the generations that
/// are new. Any thread may use it.
/// </summary>
internal sealed class RunWatcher(string storePlace) : IDisposable
{
    private const int RunsKept = 3;

    private readonly Store store = Store.Open(storePlace, MeshFile.Import);

    /// <summary>The latest last.</summary>
    private readonly OrderedDictionary<long, StoredRun> recent = [];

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
            if (!recent.Remove(id, out var run) || !run.CatchUp())
            {
                run = StoredRun.Open(store, Get(id).Name);
            }

            recent[id] = run;
            if (recent.Count > RunsKept)
            {
                recent.RemoveAt(0);
            }

            return read(run);
        }
    }

    public void Remove(long id, Action remove)
    {
        lock (recent)
        {
            recent.Remove(Get(id).Id);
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
