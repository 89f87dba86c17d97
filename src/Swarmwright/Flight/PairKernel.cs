using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Swarmwright;

/// <summary>
/// The hot loops: tests candidates against all observers of a batch, and sums what each sees. Each of the three loops hands the
/// next only those that some observer sees, or is crowded by. One loop for it all is simpler, but waits on its own long chain of
/// results, and needs twice the registers that AVX2 has.
/// </summary>
internal sealed class PairKernel<T, TMask>(Flock flock, Batch<T> batch) where T : struct, IWide<T, TMask> where TMask : struct
{
    /// <summary>
    /// The most candidates in one call. Their distances fit in the first-level cache, and the sum of their differences in
    /// fixed-point velocity, each within ±2²¹, in 32 bits.
    /// </summary>
    public const int Capacity = 320;

    private const int CacheLine = 64;
    private const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    /// <summary>Slots that some observer sees.</summary>
    private readonly int[] seenSlots = new int[Capacity];

    /// <summary>The entries of <see cref="seenSlots"/> that crowd some observer.</summary>
    private readonly int[] closeEntries = new int[Capacity];

    /// <param name="countsInRange">Whether to count those in range too, for the work budget.</param>
    [SkipLocalsInit]
    [MethodImpl(Kernel)]
    public unsafe void Add(ReadOnlySpan<int> candidates, bool countsInRange, ref NeighborSums<T> sums)
    {
        var room = stackalloc byte[Capacity * CacheLine + CacheLine];
        var squares = new Span<T>(room + (-(nint)room & (CacheLine - 1)), Capacity);
        var seen = countsInRange ? Look<Crowd>(candidates, squares, ref sums) : Look<ValueTuple>(candidates, squares, ref sums);
        AddCrowded(closeEntries.AsSpan(0, AddSeen(squares[..seen], ref sums)), squares, ref sums);
    }

    /// <summary>
    /// Fills <see cref="seenSlots"/>, and for each its squared distance from the observers who have it in view.
    /// </summary>
    /// <typeparam name="TPlace"><see cref="Crowd"/> compiles the version that counts those in range.</typeparam>
    /// <returns>How many there are.</returns>
    [MethodImpl(Kernel)]
    private int Look<TPlace>(ReadOnlySpan<int> candidates, Span<T> squares, ref NeighborSums<T> sums) where TPlace : struct
    {
        var (position, velocity, own) = (flock.Frozen.Position, flock.Frozen.Velocity, batch.Slots.From);
        ref float xs = ref First(position.X), ys = ref First(position.Y), zs = ref First(position.Z);
        ref var distances = ref MemoryMarshal.GetReference(squares);
        ref var slots = ref First(seenSlots);
        T x = T.Load(ref xs, own), y = T.Load(ref ys, own), z = T.Load(ref zs, own);
        T u = T.Load(ref velocity.X[own], 0), v = T.Load(ref velocity.Y[own], 0), w = T.Load(ref velocity.Z[own], 0);
        T cone = batch[Trait.Cone] * T.Fma(w, w, T.Fma(v, v, u * u)), sight = batch[Trait.SightLimit];
        T inRange = default, one = T.AllInt(1);
        nint kept = 0;
        foreach (nint other in candidates)
        {
            T dx = At(ref xs, other) - x, dy = At(ref ys, other) - y, dz = At(ref zs, other) - z;
            T squared = T.Fma(dz, dz, T.Fma(dy, dy, dx * dx)), ahead = T.Fma(dz, w, T.Fma(dy, v, dx * u));
            if (typeof(TPlace) == typeof(Crowd))
            {
                inRange = T.AddIntWhere(T.WhereLess(squared, sight), inRange, one);
            }

            squared = T.OnlyWhereAtMost(squared * cone, ahead * T.Abs(ahead), squared);
            Unsafe.Add(ref distances, kept) = squared;
            Unsafe.Add(ref slots, kept) = (int)other;
            kept += T.Any(T.WhereLess(squared, sight));
        }

        sums.InRange = T.AddInt(sums.InRange, inRange);
        return (int)kept;
    }

    /// <summary>Sums offsets and velocities, and fills <see cref="closeEntries"/>.</summary>
    /// <returns>How many are close.</returns>
    [MethodImpl(Kernel)]
    private int AddSeen(ReadOnlySpan<T> squares, ref NeighborSums<T> sums)
    {
        var (position, rounded, own) = (flock.Frozen.Position, flock.RoundedVelocity, batch.Slots.From);
        ref float xs = ref First(position.X), ys = ref First(position.Y), zs = ref First(position.Z);
        ref float us = ref First(rounded.X), vs = ref First(rounded.Y), ws = ref First(rounded.Z);
        ref int slots = ref First(seenSlots), close = ref First(closeEntries);
        ref var distances = ref MemoryMarshal.GetReference(squares);
        T x = T.Load(ref xs, own), y = T.Load(ref ys, own), z = T.Load(ref zs, own);
        T sight = batch[Trait.SightLimit], crowding = batch[Trait.CrowdingSquared], scale = batch[Trait.OffsetScale];
        T rounder = T.All(Traits.Rounder), one = T.AllInt(1);
        T seen = default, offsetX = default, offsetY = default, offsetZ = default, sumU = default, sumV = default, sumW = default;
        nint kept = 0;
        for (nint entry = squares.Length - 1; entry >= 0; entry--)
        {
            nint other = Unsafe.Add(ref slots, entry);
            var squared = Unsafe.Add(ref distances, entry);
            var sees = T.WhereLess(squared, sight);
            seen = T.AddIntWhere(sees, seen, one);
            offsetX = T.AddIntWhere(sees, offsetX, T.Fma(At(ref xs, other) - x, scale, rounder));
            offsetY = T.AddIntWhere(sees, offsetY, T.Fma(At(ref ys, other) - y, scale, rounder));
            offsetZ = T.AddIntWhere(sees, offsetZ, T.Fma(At(ref zs, other) - z, scale, rounder));
            sumU = T.AddIntWhere(sees, sumU, At(ref us, other));
            sumV = T.AddIntWhere(sees, sumV, At(ref vs, other));
            sumW = T.AddIntWhere(sees, sumW, At(ref ws, other));
            Unsafe.Add(ref close, kept) = (int)entry;
            kept += T.Any(T.WhereLess(squared, crowding));
        }

        // Every term carried the rounder's bits along. Integers wrap, so taking them off at the end is exact.
        var bias = T.MultiplyInt(seen, rounder);
        sums.Seen = T.AddInt(sums.Seen, seen);
        sums.Offsets.X.Add(T.SubtractInt(offsetX, bias));
        sums.Offsets.Y.Add(T.SubtractInt(offsetY, bias));
        sums.Offsets.Z.Add(T.SubtractInt(offsetZ, bias));
        sums.Velocities.X.Add(T.SubtractInt(sumU, T.MultiplyInt(seen, T.Load(ref us, batch.Slots.From))));
        sums.Velocities.Y.Add(T.SubtractInt(sumV, T.MultiplyInt(seen, T.Load(ref vs, batch.Slots.From))));
        sums.Velocities.Z.Add(T.SubtractInt(sumW, T.MultiplyInt(seen, T.Load(ref ws, batch.Slots.From))));
        return (int)kept;
    }

    [MethodImpl(Kernel)]
    private void AddCrowded(ReadOnlySpan<int> entries, ReadOnlySpan<T> squares, ref NeighborSums<T> sums)
    {
        var (position, own) = (flock.Frozen.Position, batch.Slots.From);
        ref float xs = ref First(position.X), ys = ref First(position.Y), zs = ref First(position.Z);
        ref var distances = ref MemoryMarshal.GetReference(squares);
        ref var slots = ref First(seenSlots);
        T x = T.Load(ref xs, own), y = T.Load(ref ys, own), z = T.Load(ref zs, own);
        T crowding = batch[Trait.CrowdingSquared], scale = batch[Trait.CrowdScale];
        T rounder = T.All(Traits.Rounder), one = T.AllInt(1);
        T crowded = default, twins = default, offsetX = default, offsetY = default, offsetZ = default;
        foreach (nint entry in entries)
        {
            nint other = Unsafe.Add(ref slots, entry);
            var squared = Unsafe.Add(ref distances, entry);
            var close = T.WhereLess(squared, crowding);
            crowded = T.AddIntWhere(close, crowded, one);
            offsetX = T.AddIntWhere(close, offsetX, T.Fma(At(ref xs, other) - x, scale, rounder));
            offsetY = T.AddIntWhere(close, offsetY, T.Fma(At(ref ys, other) - y, scale, rounder));
            offsetZ = T.AddIntWhere(close, offsetZ, T.Fma(At(ref zs, other) - z, scale, rounder));
            twins = T.AddIntWhere(T.WhereLess(squared, one), twins, one);
        }

        var bias = T.MultiplyInt(crowded, rounder);
        sums.Crowded = T.AddInt(sums.Crowded, crowded);
        sums.Twins = T.AddInt(sums.Twins, T.Select(T.EqualInt(crowding, default), default, twins));
        sums.CrowdedOffsets.X.Add(T.SubtractInt(offsetX, bias));
        sums.CrowdedOffsets.Y.Add(T.SubtractInt(offsetY, bias));
        sums.CrowdedOffsets.Z.Add(T.SubtractInt(offsetZ, bias));
    }

    /// <summary>One agent's value in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T At(ref float column, nint slot) => T.All(Unsafe.Add(ref column, slot));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TItem First<TItem>(TItem[] column) => ref MemoryMarshal.GetArrayDataReference(column);

    private struct Crowd;
}
