using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Swarmwright;

/// <summary>
/// The agents that a kernel works on at once, one in each lane, with the traits of their types laid out by lane.
/// </summary>
internal sealed class Batch<T>(Traits traits) where T : struct, IWide<T>
{
    private readonly float[] laneTraits = new float[traits.Stride * T.Count];
    private readonly int[] laneTypes = [.. Enumerable.Repeat(-1, T.Count)];

    public Slots Slots;

    /// <summary>A mask of the lanes that hold an agent. The others compute on leftovers, and are not stored.</summary>
    public T Filled;

    public T this[Trait trait]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.Load(ref MemoryMarshal.GetArrayDataReference(laneTraits), (int)trait * T.Count);
    }

    /// <summary>Forgets what is laid out, because the traits have changed.</summary>
    public void Forget() => Array.Fill(laneTypes, -1);

    /// <summary>
    /// Only lanes whose type differs from the last batch are laid out again, so a swarm of one type pays nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(AgentArrays agents, Slots slots)
    {
        Slots = slots;
        var count = slots.To - slots.From;
        Filled = T.Less(T.ToFloat(T.LaneNumbers), T.All(count));
        var same = T.Bits(T.EqualInt(T.Load(ref agents.Type[slots.From], 0), T.Load(ref laneTypes[0], 0)));
        for (var changed = ~same & ((1u << count) - 1); changed != 0; changed &= changed - 1)
        {
            var lane = BitOperations.TrailingZeroCount(changed);
            laneTypes[lane] = agents.Type[slots.From + lane];
            var row = traits.Rows.AsSpan(laneTypes[lane] * traits.Stride, traits.Stride);
            ref var column = ref laneTraits[lane];
            for (var trait = 0; trait < row.Length; trait++)
            {
                Unsafe.Add(ref column, trait * T.Count) = row[trait];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide3<T> Vector(Trait x) => new(this[x], this[x + 1], this[x + 2]);

    /// <summary>Writes the filled lanes alone: the slots after them may belong to another thread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(T value, float[] column)
    {
        if (Slots.To - Slots.From == T.Count)
        {
            T.Store(value, ref column[Slots.From], 0);
        }
        else
        {
            StorePart(value, column);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private void StorePart(T value, float[] column) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<T, float>(ref value), Slots.To - Slots.From)
            .CopyTo(column.AsSpan(Slots.From));
}
