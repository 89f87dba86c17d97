using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>A run of slots, from <paramref name="From"/> up to but without <paramref name="To"/>.</summary>
internal readonly record struct Slots(int From, int To);

/// <summary>
/// Sorts agents by cell, so that those who may be near a place lie in a few runs of slots.
/// <para>
/// The world is unbounded, so the grid winds around a table: cell (x, y, z) is entry x + y·row + z·slab, modulo the table's
/// size. The strides fit the bulk of the swarm. Outliers and distant flocks fall onto the same entries as others, which costs a
/// few rejected candidates and never a wrong result. Cells are short along x, so a run can end close to where sight does.
/// </para>
/// <para>
/// Types of much different sight are kept in layers, each a table of its own with the same cells. Agents that are sensed
/// together then have about the same reach, and a few far-sighted ones do not widen the search for all.
/// </para>
/// </summary>
internal sealed class NeighborGrid
{
    /// <summary>Up to this many agents, testing all pairs is cheaper than sorting.</summary>
    public const int AllPairsUpTo = 128;

    private const int CellsPerEdge = 4;
    private const int MaxLayers = 6;
    private const int Samples = 64;

    /// <summary>
    /// Slots are searched in order, and change little from step to step, so what lies this far on is needed soon.
    /// </summary>
    public const int Ahead = 48;

    /// <summary>Cells are this much larger than sight, so that rounding never puts a neighbor one cell too far.</summary>
    private const double Slack = 1.002;

    private readonly int[] layerOfType;
    private readonly float[] layerSight;
    private readonly int[] layerEnd;
    private readonly WorkerPool.Work findKeys;
    private readonly CountingSort sort = new();
    private AgentArrays agents = new();
    private double edge;
    private int tableSize;
    private int row;
    private int slab;

    public NeighborGrid(float[] sights)
    {
        var layers = new List<float>();
        foreach (var sight in sights.OrderDescending())
        {
            if (layers.Count == 0 || (sight < layers[^1] / 2 && layers.Count < MaxLayers))
            {
                layers.Add(sight);
            }
        }

        layerSight = [.. layers];
        layerOfType = [.. sights.Select(sight => layers.FindLastIndex(widest => widest >= sight))];
        layerEnd = new int[layers.Count];
        findKeys = FindKeys;
    }

    public bool IsSorted { get; private set; }

    /// <summary>For each slot of the sorted order, the slot that its agent had before.</summary>
    public int[] Order => sort.Order;

    /// <summary>The end of the slots that share a layer with this one.</summary>
    public int LayerEnd(int slot)
    {
        var layer = 0;
        while (IsSorted && layerEnd[layer] <= slot)
        {
            layer++;
        }

        return IsSorted ? layerEnd[layer] : agents.Count;
    }

    /// <summary>Finds <see cref="Order"/>, unless the swarm is small enough to stay as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sort(AgentArrays unsorted, WorkerPool pool)
    {
        agents = unsorted;
        var count = unsorted.Count;
        IsSorted = count > AllPairsUpTo;
        if (!IsSorted)
        {
            return;
        }

        FitCells();
        sort.Reserve(count, layerSight.Length * LargestTable(count));
        pool.Run(findKeys, count, 8 * CountingSort.Block);
        sort.Sort(layerSight.Length * tableSize, pool);
        for (var layer = 0; layer < layerEnd.Length; layer++)
        {
            layerEnd[layer] = sort.Starts[(layer + 1) * tableSize];
        }
    }

    /// <summary>
    /// Lists runs that hold everyone in sight of the sorted slots given, which share a layer. No slot is listed twice.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindRuns(Slots observers, Growable<Slots> runs)
    {
        runs.Truncate(0);
        if (!IsSorted)
        {
            runs.Add(new Slots(0, agents.Count));
            return;
        }

        var (keys, starts) = (sort.Keys, sort.Starts);
        Prefetch.Of(Order, observers.To + Ahead);
        Prefetch.Of(keys, observers.To + Ahead);
        var (firstKey, lastKey) = (keys[Order[observers.From]], keys[Order[observers.To - 1]]);
        var (mask, shift) = (tableSize - 1, BitOperations.Log2((uint)tableSize));
        var edges = Math.Min(layerSight[firstKey >> shift] * Slack / edge, 1e4);
        var (reach, reachX) = ((int)Math.Ceiling(edges), (int)Math.Ceiling(edges * CellsPerEdge));
        var (low, high) = ((firstKey & mask) - reachX, (lastKey & mask) + reachX + 1);
        var wrapsOntoItself = 2L * reach * (slab + row) + high - low >= tableSize;
        var rows = (2L * reach + 1) * (2 * reach + 1);
        for (var layer = 0; layer < layerEnd.Length; layer++)
        {
            var (from, to) = (layer == 0 ? 0 : layerEnd[layer - 1], layerEnd[layer]);
            if (wrapsOntoItself || rows * 8 > to - from)
            {
                runs.Add(new Slots(from, to));
                continue;
            }

            var table = starts.AsSpan(layer * tableSize, tableSize + 1);
            var covered = int.MinValue;
            Prefetch.Of(starts, layer * tableSize + ((high + reach * (slab + row) + 2 * Ahead) & mask));
            for (var z = -reach; z <= reach; z++)
            {
                for (var y = -reach; y <= reach; y++)
                {
                    var offset = z * slab + y * row;
                    var (first, end) = (Math.Max(low + offset, covered), high + offset);
                    if (first >= end)
                    {
                        continue;
                    }

                    covered = end;
                    (first, end) = (first & mask, (first & mask) + end - first);
                    runs.Add(new Slots(table[first], table[Math.Min(end, tableSize)]));
                    if (end > tableSize)
                    {
                        runs.Add(new Slots(from, table[end - tableSize]));
                    }
                }
            }
        }
    }

    private static int LargestTable(int count) =>
        (int)BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(count * 3L, 1024, 1 << 26));

    /// <summary>Chooses the cell's edge and the strides from a sample. Any choice is correct; a good one is fast.</summary>
    private void FitCells()
    {
        Span<float> x = stackalloc float[Samples], y = stackalloc float[Samples], z = stackalloc float[Samples];
        var sightBits = 0L;
        for (var i = 0; i < Samples; i++)
        {
            var slot = (int)((i * 2L + 1) * agents.Count / (2 * Samples));
            (x[i], y[i], z[i]) = (agents.Position.X[slot], agents.Position.Y[slot], agents.Position.Z[slot]);
            sightBits += BitConverter.SingleToInt32Bits(Math.Max(layerSight[layerOfType[agents.Type[slot]]], 1e-3f));
        }

        // The mean of floats' bits is close to their geometric mean, which a few extreme sights barely move.
        edge = BitConverter.Int32BitsToSingle((int)(sightBits / Samples)) * Slack;
        var largest = LargestTable(agents.Count);
        var least = 2 * Math.Min(Math.Ceiling(layerSight[0] * Slack / edge), largest >= 1 << 16 ? 8 : 1) + 2;
        Span<double> sides = [Side(x), Side(y), Side(z)];
        while (sides[0] * sides[1] * sides[2] * CellsPerEdge > largest)
        {
            ref var longest = ref sides[sides[0] >= Math.Max(sides[1], sides[2]) ? 0 : sides[1] >= sides[2] ? 1 : 2];
            longest = Math.Floor(longest * 0.8);
        }

        row = (int)sides[0] * CellsPerEdge;
        slab = row * (int)sides[1];
        tableSize = (int)BitOperations.RoundUpToPowerOf2((uint)(slab * (int)sides[2]));

        double Side(Span<float> values)
        {
            // The second least and second greatest: one stray in the sample changes nothing.
            float low = float.MaxValue, nextLow = low, high = float.MinValue, nextHigh = high;
            foreach (var value in values)
            {
                (low, nextLow) = (float.MinNative(low, value), float.MinNative(nextLow, float.MaxNative(low, value)));
                (high, nextHigh) = (float.MaxNative(high, value), float.MaxNative(nextHigh, float.MinNative(high, value)));
            }

            return Math.Clamp(Math.Ceiling(((double)nextHigh - nextLow) * 1.12 / edge) + 3, least, Math.Max(least, largest / 64));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindKeys(int worker, int from, int to)
    {
        var (position, keys) = (agents.Position, sort.Keys);
        var (across, along) = (new Vector<double>(1 / edge), new Vector<double>(CellsPerEdge / edge));
        for (var slot = from; slot < to; slot += Vector<int>.Count)
        {
            var key = Cell(position.X, slot, along) + Cell(position.Y, slot, across) * row
                + Cell(position.Z, slot, across) * slab;
            (key & new Vector<int>(tableSize - 1)).CopyTo(keys, slot);
        }

        for (var slot = from; layerEnd.Length > 1 && slot < to; slot++)
        {
            keys[slot] += layerOfType[agents.Type[slot]] * tableSize;
        }

        sort.Note(from, to);
    }

    /// <summary>The low 32 bits of each cell's number. In doubles, so that it is exact far from the origin too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Cell(float[] coordinates, int slot, Vector<double> cellsPerUnit)
    {
        var (limit, rounder) = (new Vector<double>(1e12), new Vector<double>(3L << 51));
        Vector.Widen(new Vector<float>(coordinates, slot), out var lower, out var upper);
        return Vector.Narrow(
            Vector.AsVectorInt64(Vector.ClampNative(lower * cellsPerUnit, -limit, limit) + rounder),
            Vector.AsVectorInt64(Vector.ClampNative(upper * cellsPerUnit, -limit, limit) + rounder));
    }
}
