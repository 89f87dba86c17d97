using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>
/// A stable counting sort of slots by small keys, on any number of threads. Each thread sorts one range of keys, so none shares
/// a counter with another. Slots come nearly sorted from the last step, so a thread can pass over most blocks of them unread.
/// </summary>
internal sealed class CountingSort
{
    /// <summary>Keys are noted, and passed over, this many at a time.</summary>
    public const int Block = 256;

    /// <summary>Fewer slots are not worth a thread.</summary>
    private const int LeastPart = 2048;

    private const int SamplesPerPart = 32;

    public int[] Keys = [];

    /// <summary>For each slot of the sorted order, the slot that it had before.</summary>
    public int[] Order = [];

    /// <summary>For each key, its first slot in the sorted order; after the last key, the number of slots.</summary>
    public int[] Starts = [];

    private readonly WorkerPool.Work sortParts;
    private (int Least, int Greatest)[] blocks = [];
    private int[] borders = [];
    private int[] samples = [];
    private int count;

    public CountingSort() => sortParts = SortParts;

    /// <summary>Makes room. The caller then fills <see cref="Keys"/>, and calls <see cref="Note"/> for all of them.</summary>
    public void Reserve(int slots, int keys)
    {
        count = slots;
        AgentArrays.Reserve(ref Keys, slots);
        AgentArrays.Reserve(ref Order, slots);
        AgentArrays.Reserve(ref Starts, keys + 1);
        AgentArrays.Reserve(ref blocks, slots / Block + 1);
    }

    /// <summary>Takes note of keys that are filled in. <paramref name="from"/> is the start of a block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Note(int from, int to)
    {
        for (; from < to; from += Block)
        {
            // A last block that is not whole is never passed over.
            var (least, greatest) = (0, int.MaxValue);
            if (from + Block <= to)
            {
                Vector<int> low = new(Keys, from), high = low;
                for (var slot = from; slot < from + Block; slot += Vector<int>.Count)
                {
                    var keys = new Vector<int>(Keys, slot);
                    (low, high) = (Vector.Min(low, keys), Vector.Max(high, keys));
                }

                (least, greatest) = (low[0], high[0]);
                for (var lane = 1; lane < Vector<int>.Count; lane++)
                {
                    (least, greatest) = (Math.Min(least, low[lane]), Math.Max(greatest, high[lane]));
                }
            }

            blocks[from / Block] = (least, greatest);
        }
    }

    /// <param name="keys">Every key is less than this.</param>
    public void Sort(int keys, WorkerPool pool)
    {
        var parts = Math.Clamp(count / LeastPart, 1, pool.Threads);
        AgentArrays.Reserve(ref borders, parts + 1);
        if (parts > 1)
        {
            FindBorders(parts);
        }

        (borders[parts], Starts[keys]) = (keys, count);
        pool.Run(sortParts, parts, 1);
    }

    /// <summary>Any rising borders are correct; these give the parts about as many slots each.</summary>
    private void FindBorders(int parts)
    {
        AgentArrays.Reserve(ref samples, parts * SamplesPerPart);
        var sample = samples.AsSpan(0, parts * SamplesPerPart);
        for (var i = 0; i < sample.Length; i++)
        {
            sample[i] = Keys[(int)((long)i * count / sample.Length)];
        }

        sample.Sort();
        for (var part = 1; part < parts; part++)
        {
            borders[part] = sample[part * SamplesPerPart];
        }
    }

    /// <summary>Counts become the ends of the keys' runs. Placing the slots from last to first leaves their starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortParts(int worker, int from, int to)
    {
        var (first, end) = (borders[from], borders[to]);
        var table = Starts.AsSpan(first..end);
        var lastBlock = (count - 1) / Block;
        table.Clear();
        var total = 0;
        for (var block = 0; block <= lastBlock; block++)
        {
            var (least, greatest) = blocks[block];
            total += greatest < first ? Block : least < end ? Count(KeysOf(block), first, table) : 0;
        }

        foreach (ref var entry in table)
        {
            entry = total += entry;
        }

        for (var block = lastBlock; block >= 0; block--)
        {
            if (blocks[block].Greatest >= first && blocks[block].Least < end)
            {
                Place(KeysOf(block), block * Block, first, table, Order);
            }
        }
    }

    private Span<int> KeysOf(int block) => Keys.AsSpan(block * Block, Math.Min(Block, count - block * Block));

    /// <returns>How many of the keys come before the table's.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static int Count(ReadOnlySpan<int> keys, int first, Span<int> table)
    {
        var before = 0;
        foreach (var key in keys)
        {
            var entry = key - first;
            if ((uint)entry < (uint)table.Length)
            {
                table[entry]++;
            }
            else
            {
                before += entry >>> 31;
            }
        }

        return before;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Place(ReadOnlySpan<int> keys, int firstSlot, int first, Span<int> table, int[] order)
    {
        for (var i = keys.Length - 1; i >= 0; i--)
        {
            var entry = keys[i] - first;
            if ((uint)entry < (uint)table.Length)
            {
                order[--table[entry]] = firstSlot + i;
            }
        }
    }
}
