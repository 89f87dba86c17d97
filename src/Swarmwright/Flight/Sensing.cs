using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Swarmwright;

/// <summary>
/// Sums what a batch of observers sees. Candidates are first sifted against the batch's bounding box, a register at a time;
/// each one left is then tested against all observers at once. With one observer in each lane, no sum crosses lanes.
/// </summary>
internal sealed class Sensing<T, TMask>(Flock flock, Batch<T> batch) where T : struct, IWide<T, TMask> where TMask : struct
{
    /// <summary>This many differences of fixed-point velocities, each within ±2²¹, fit in 32 bits.</summary>
    private const int MaxCandidates = 1000;

    private readonly int[] candidates = new int[MaxCandidates + T.Count];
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
            var count = Sift(group, ref run, ref slot);
            if (mayBeCrowd)
            {
                Accumulate<Crowd>(count, ref sums);
            }
            else
            {
                Accumulate<ValueTuple>(count, ref sums);
            }
        }

        // Each observer has met itself, and added zero to every sum but the counts. A set mask is the integer -1.
        var self = T.EqualInt(batch[Trait.Group], T.AllInt(group));
        var crowdsItself = self & T.Less(default, batch[Trait.CrowdingSquared]);
        (sums.InRange, sums.Seen) = (T.AddInt(sums.InRange, self), T.AddInt(sums.Seen, self));
        (sums.Crowded, sums.Twins) = (T.AddInt(sums.Crowded, crowdsItself), T.AddInt(sums.Twins, crowdsItself));
    }

    /// <summary>
    /// Fills <see cref="candidates"/> from the runs, going on from where the last call stopped. Rounding is monotonic, so the
    /// distance to the box never exceeds the distance that <see cref="Accumulate"/> finds to an observer in it.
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

    /// <summary>The hot loop. Everything is a local, so that it all stays in registers.</summary>
    /// <typeparam name="TPlace">
    /// <see cref="Crowd"/> compiles a version that also counts those in range, for the work budget.
    /// </typeparam>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Accumulate<TPlace>(int count, ref NeighborSums<T> sums) where TPlace : struct
    {
        var (position, velocity, rounded) = (flock.Frozen.Position, flock.Frozen.Velocity, flock.RoundedVelocity);
        ref float xs = ref First(position.X), ys = ref First(position.Y), zs = ref First(position.Z);
        ref float us = ref First(rounded.X), vs = ref First(rounded.Y), ws = ref First(rounded.Z);
        var own = batch.Slots.From;
        T x = T.Load(ref xs, own), y = T.Load(ref ys, own), z = T.Load(ref zs, own);
        T u = T.Load(ref velocity.X[own], 0), v = T.Load(ref velocity.Y[own], 0), w = T.Load(ref velocity.Z[own], 0);
        T cone = batch[Trait.Cone] * T.Fma(w, w, T.Fma(v, v, u * u));
        T sight = batch[Trait.SightLimit], crowding = batch[Trait.CrowdingSquared];
        T offsetScale = batch[Trait.OffsetScale], crowdScale = batch[Trait.CrowdScale], rounder = T.All(Traits.Rounder),
            one = T.AllInt(1);
        T inRange = default, seen = default, crowded = default, twins = default;
        T offsetX = default, offsetY = default, offsetZ = default, crowdX = default, crowdY = default, crowdZ = default;
        T sumU = default, sumV = default, sumW = default;

        foreach (nint other in candidates.AsSpan(0, count))
        {
            T dx = T.All(Unsafe.Add(ref xs, other)) - x, dy = T.All(Unsafe.Add(ref ys, other)) - y,
                dz = T.All(Unsafe.Add(ref zs, other)) - z;
            T squared = T.Fma(dz, dz, T.Fma(dy, dy, dx * dx)), ahead = T.Fma(dz, w, T.Fma(dy, v, dx * u));
            if (typeof(TPlace) == typeof(Crowd))
            {
                inRange = T.AddIntWhere(T.WhereLess(squared, sight), inRange, one);
            }

            squared = T.OnlyWhereAtMost(squared * cone, ahead * T.Abs(ahead), squared);
            var sees = T.WhereLess(squared, sight);
            seen = T.AddIntWhere(sees, seen, one);
            offsetX = T.AddIntWhere(sees, offsetX, T.Fma(dx, offsetScale, rounder));
            offsetY = T.AddIntWhere(sees, offsetY, T.Fma(dy, offsetScale, rounder));
            offsetZ = T.AddIntWhere(sees, offsetZ, T.Fma(dz, offsetScale, rounder));
            sumU = T.AddIntWhere(sees, sumU, T.All(Unsafe.Add(ref us, other)));
            sumV = T.AddIntWhere(sees, sumV, T.All(Unsafe.Add(ref vs, other)));
            sumW = T.AddIntWhere(sees, sumW, T.All(Unsafe.Add(ref ws, other)));

            var close = T.WhereLess(squared, crowding);
            crowded = T.AddIntWhere(close, crowded, one);
            crowdX = T.AddIntWhere(close, crowdX, T.Fma(dx, crowdScale, rounder));
            crowdY = T.AddIntWhere(close, crowdY, T.Fma(dy, crowdScale, rounder));
            crowdZ = T.AddIntWhere(close, crowdZ, T.Fma(dz, crowdScale, rounder));
            twins = T.AddIntWhere(T.WhereLess(squared, one), twins, one);
        }

        // Every term carried the rounder's bits along. Integers wrap, so taking them off at the end is exact.
        T seenBias = T.MultiplyInt(seen, rounder), crowdBias = T.MultiplyInt(crowded, rounder);
        sums.InRange = T.AddInt(sums.InRange, inRange);
        sums.Seen = T.AddInt(sums.Seen, seen);
        sums.Crowded = T.AddInt(sums.Crowded, crowded);
        sums.Twins = T.AddInt(sums.Twins, T.Select(T.EqualInt(crowding, default), default, twins));
        sums.Offsets.X.Add(T.SubtractInt(offsetX, seenBias));
        sums.Offsets.Y.Add(T.SubtractInt(offsetY, seenBias));
        sums.Offsets.Z.Add(T.SubtractInt(offsetZ, seenBias));
        sums.CrowdedOffsets.X.Add(T.SubtractInt(crowdX, crowdBias));
        sums.CrowdedOffsets.Y.Add(T.SubtractInt(crowdY, crowdBias));
        sums.CrowdedOffsets.Z.Add(T.SubtractInt(crowdZ, crowdBias));
        sums.Velocities.X.Add(T.SubtractInt(sumU, T.MultiplyInt(seen, T.Load(ref us, own))));
        sums.Velocities.Y.Add(T.SubtractInt(sumV, T.MultiplyInt(seen, T.Load(ref vs, own))));
        sums.Velocities.Z.Add(T.SubtractInt(sumW, T.MultiplyInt(seen, T.Load(ref ws, own))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref float First(float[] column) => ref MemoryMarshal.GetArrayDataReference(column);

    private struct Crowd;
}
