namespace Swarmwright;

/// <summary>
/// Each node's edges, packed one list after another. Every thread fills an array of its own, so nothing is locked or merged,
/// and which thread it was shows in no result.
/// </summary>
internal sealed class EdgeLists<T>(int threads, long limit)
{
    /// <summary>A thread reports this many edges at a time, which keeps the threads off the shared count.</summary>
    private const int Batch = 4096;

    private readonly Writer?[] writers = new Writer?[threads];
    private (int Worker, int Start, int Count)[] lists = [];
    private long reported;

    /// <summary>Exact once all threads are done. Before that it may come late, but never wrongly.</summary>
    public bool IsOverLimit => Volatile.Read(ref reported) > limit;

    public ReadOnlySpan<T> this[int node] =>
        lists[node] is (var worker, var start, > 0 and var count) ? writers[worker]!.Edges.Span.Slice(start, count) : [];

    public void Clear(int nodes)
    {
        AgentArrays.Reserve(ref lists, nodes);
        Array.Clear(lists, 0, nodes);
        Array.ForEach(writers, writer => writer?.Edges.Truncate(0));
        reported = 0;
    }

    /// <summary>Made by the thread that uses it, so that two writers share no cache line.</summary>
    public Writer WriterOf(int worker) => writers[worker] ??= new Writer(this, worker);

    /// <summary>Dispose it after each chunk of work, so that all is counted.</summary>
    public sealed class Writer(EdgeLists<T> owner, int worker) : IDisposable
    {
        private long unreported;

        public Growable<T> Edges { get; } = new();

        /// <summary>Gives the node what has been added from <paramref name="start"/> on.</summary>
        /// <param name="counted">How many edges those entries stand for.</param>
        public void Close(int node, int start, long counted)
        {
            owner.lists[node] = (worker, start, Edges.Count - start);
            if ((unreported += counted) >= Batch)
            {
                Dispose();
            }
        }

        public void Dispose()
        {
            Interlocked.Add(ref owner.reported, unreported);
            unreported = 0;
        }
    }
}
