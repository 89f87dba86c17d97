using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>An integer of 48 bits in each lane, kept as its low 16 bits and the rest: enough for a sum over millions.</summary>
internal struct WideTotal<T> where T : struct, IWide<T>
{
    private T high;
    private T low;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T integers)
    {
        var sum = T.AddInt(low, integers);
        (high, low) = (T.AddInt(high, T.High(sum)), sum & T.AllInt(0xFFFF));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddWhere(T mask, in WideTotal<T> other)
    {
        high = T.AddInt(high, other.high & mask);
        Add(other.low & mask);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T ToFloat() => T.Fma(T.ToFloat(high), T.All(65536), T.ToFloat(low));
}

internal struct WideTotal3<T> where T : struct, IWide<T>
{
    public WideTotal<T> X;
    public WideTotal<T> Y;
    public WideTotal<T> Z;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddWhere(T mask, in WideTotal3<T> other)
    {
        X.AddWhere(mask, other.X);
        Y.AddWhere(mask, other.Y);
        Z.AddWhere(mask, other.Z);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Wide3<T> ToFloat() => new(X.ToFloat(), Y.ToFloat(), Z.ToFloat());
}

/// <summary>What the observer in each lane has sensed of one group, in integers.</summary>
internal struct NeighborSums<T> where T : struct, IWide<T>
{
    /// <summary>Counted only where there can be more than <see cref="Flock.FreeNeighbors"/>.</summary>
    public T InRange;
    public T Seen;
    public T Crowded;

    /// <summary>Those among the crowded who are at the very same point.</summary>
    public T Twins;
    public WideTotal3<T> Offsets;

    /// <summary>Less the observer's own.</summary>
    public WideTotal3<T> Velocities;
    public WideTotal3<T> CrowdedOffsets;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddWhere(T mask, in NeighborSums<T> other)
    {
        Seen = T.AddInt(Seen, other.Seen & mask);
        Crowded = T.AddInt(Crowded, other.Crowded & mask);
        Twins = T.AddInt(Twins, other.Twins & mask);
        Offsets.AddWhere(mask, other.Offsets);
        Velocities.AddWhere(mask, other.Velocities);
        CrowdedOffsets.AddWhere(mask, other.CrowdedOffsets);
    }
}
