using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Swarmwright;

/// <summary>
/// Sums what a batch of observers sees. Candidates are first sifted against the batch's bounding box, a register at a time;
/// each one left is then tested against all observers at once. With one observer in each lane, no sum crosses lanes.
/// </summary>
internal sealed class Sensing<T, TMask>(Flock flock, Batch<T> batch) where T : struct, IWide<T, TMask> where TMask : struct
{
    private const int MaxCandidates = PairKernel<T, TMask>.Capacity;

    private readonly PairKernel<T, TMask> pairs = new(flock, batch);
    private readonly int[] candidates = new int[MaxCandidates];
    private readonly Growable<Slots> runs = new();
    private Wide3<T> low;
    private Wide3<T> high;
    private T reachSquared;
    private bool mayBeCrowd;

    /// <summary>Prepares for the batch's present agents.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Aim()
    {
        flock.Grid.FindRuns(batch.Slots, runs);
        var listed = 0;
        foreach (var run in runs.Span)
        {
            listed += run.To - run.From;
        }

        mayBeCrowd = listed > Flock.FreeNeighbors;
        var position = Wide3<T>.Load(flock.Frozen.Position, batch.Slots.From);
        T filled = batch.Filled, most = T.All(float.MaxValue), least = T.All(float.MinValue);
        low.X = T.All(T.Least(T.Select(filled, position.X, most)));
        low.Y = T.All(T.Least(T.Select(filled, position.Y, most)));
        low.Z = T.All(T.Least(T.Select(filled, position.Z, most)));
        high.X = T.All(T.Greatest(T.Select(filled, position.X, least)));
        high.Y = T.All(T.Greatest(T.Select(filled, position.Y, least)));
        high.Z = T.All(T.Greatest(T.Select(filled, position.Z, least)));
        reachSquared = T.All(T.Greatest(batch[Trait.SightLimit] & filled));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sense(int group, out NeighborSums<T> sums)
    {
        sums = default;
        var (run, slot) = (0, 0);
        while (run < runs.Count)
        {
            pairs.Add(candidates.AsSpan(0, Sift(group, ref run, ref slot)), mayBeCrowd, ref sums);
        }

        // Each observer has met itself, and added zero to every sum but the counts. A set mask is the integer -1.
        var self = T.EqualInt(batch[Trait.Group], T.AllInt(group));
        var crowdsItself = self & T.Less(default, batch[Trait.CrowdingSquared]);
        (sums.InRange, sums.Seen) = (T.AddInt(sums.InRange, self), T.AddInt(sums.Seen, self));
        (sums.Crowded, sums.Twins) = (T.AddInt(sums.Crowded, crowdsItself), T.AddInt(sums.Twins, crowdsItself));
    }

    /// <summary>
    /// Fills <see cref="candidates"/> from the runs, going on from where the last call stopped. Rounding is monotonic, so the
    /// distance to the box never exceeds the distance that <see cref="PairKernel{T, TMask}"/> finds to an observer in it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int Sift(int group, ref int nextRun, ref int doneOfRun)
    {
        var position = flock.Frozen.Position;
        ref float xs = ref First(position.X), ys = ref First(position.Y), zs = ref First(position.Z);
        ref var list = ref MemoryMarshal.GetArrayDataReference(candidates);
        T lowX = low.X, lowY = low.Y, lowZ = low.Z, highX = high.X, highY = high.Y, highZ = high.Z, reach = reachSquared;
        var groups = flock.GroupOfSlot;
        var all = runs.Span;
        var (count, skip) = (0, doneOfRun);
        for (var run = nextRun; run < all.Length; run++, skip = 0)
        {
            var end = all[run].To;
            for (var slot = all[run].From + skip; slot < end; slot += T.Count)
            {
                if (count > MaxCandidates - T.Count)
                {
                    (nextRun, doneOfRun) = (run, slot - all[run].From);
                    return count;
                }

                T x = T.Load(ref xs, slot), y = T.Load(ref ys, slot), z = T.Load(ref zs, slot);
                x -= T.Min(T.Max(x, lowX), highX);
                y -= T.Min(T.Max(y, lowY), highY);
                z -= T.Min(T.Max(z, lowZ), highZ);
                var slots = T.AddInt(T.LaneNumbers, T.AllInt(slot));
                var squared = T.Only(T.WhereLess(slots, T.AllInt(end)), T.Fma(z, z, T.Fma(y, y, x * x)));
                if (groups is not null)
                {
                    squared = T.Only(T.WhereEqual(T.Load(ref groups[slot], 0), T.AllInt(group)), squared);
                }

                count += T.Pack(T.WhereLess(squared, reach), slots, slot, ref Unsafe.Add(ref list, count));
            }
        }

        nextRun = all.Length;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref float First(float[] column) => ref MemoryMarshal.GetArrayDataReference(column);
}
