namespace Swarmwright.Studio;

/// <summary>
/// Looks at stored runs, whichever process writes them. The last few are kept open, so a look costs only the generations that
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

    /// <param name="look">Runs under the lock. Of the run, only designs may be kept beyond it.</param>
    public T Look<T>(long id, Func<StoredRun, T> look)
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

            return look(run);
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
