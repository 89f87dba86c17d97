using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>A vector for each slot, as three arrays.</summary>
internal sealed class Columns
{
    public float[] X = [];
    public float[] Y = [];
    public float[] Z = [];

    public Vector3 this[int slot]
    {
        get => new(X[slot], Y[slot], Z[slot]);
        set => (X[slot], Y[slot], Z[slot]) = (value.X, value.Y, value.Z);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expect(int slot)
    {
        Prefetch.Of(X, slot);
        Prefetch.Of(Y, slot);
        Prefetch.Of(Z, slot);
    }

    public void Reserve(int slots)
    {
        AgentArrays.Reserve(ref X, slots);
        AgentArrays.Reserve(ref Y, slots);
        AgentArrays.Reserve(ref Z, slots);
    }
}

/// <summary>
/// What flight needs of the active agents, one slot each. Slots are re-sorted by place in every step, so that neighbors are
/// near in memory; no result depends on their order.
/// </summary>
internal sealed class AgentArrays
{
    /// <summary>Every array has this many slots to spare, so that a kernel may read a whole register at the last agent.</summary>
    public const int Padding = 16;

    public int[] Type = [];
    public int[] Id = [];

    /// <summary>Where the simulation keeps the rest of this agent. Flight only carries it along.</summary>
    public int[] Owner = [];

    public Columns Position { get; } = new();

    public Columns Velocity { get; } = new();

    public int Count { get; set; }

    public static void Reserve<T>(ref T[] array, int slots)
    {
        if (array.Length < slots + Padding)
        {
            Array.Resize(ref array, Math.Max(slots + Padding, array.Length + array.Length / 2));
        }
    }

    public void Reserve(int slots)
    {
        Position.Reserve(slots);
        Velocity.Reserve(slots);
        Reserve(ref Type, slots);
        Reserve(ref Id, slots);
        Reserve(ref Owner, slots);
    }

    /// <returns>The new agent's slot.</returns>
    public int Add(int id, int type, int owner, Vector3 position, Vector3 velocity)
    {
        if (Count + Padding >= Id.Length)
        {
            Reserve(Count + 1);
        }

        (Position[Count], Velocity[Count], Id[Count], Type[Count], Owner[Count]) = (position, velocity, id, type, owner);
        return Count++;
    }

    /// <summary>Fills slots with the agents that <paramref name="order"/> lists, or with the same slots if it is empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyFrom(AgentArrays source, ReadOnlySpan<int> order, Slots slots)
    {
        Copy(source.Position.X, source.Position.Y, source.Position.Z, Position.X, Position.Y, Position.Z, order, slots);
        Copy(source.Velocity.X, source.Velocity.Y, source.Velocity.Z, Velocity.X, Velocity.Y, Velocity.Z, order, slots);
        Copy(source.Type, source.Id, source.Owner, Type, Id, Owner, order, slots);
    }

    /// <summary>Copies who is in each slot, and leaves positions and velocities for flight to write.</summary>
    public void CopyLabelsFrom(AgentArrays source, Slots slots) =>
        Copy(source.Type, source.Id, source.Owner, Type, Id, Owner, [], slots);

    /// <summary>The last agent moves into the freed slot.</summary>
    public void RemoveAt(int slot)
    {
        var last = --Count;
        (Position[slot], Velocity[slot]) = (Position[last], Velocity[last]);
        (Id[slot], Type[slot], Owner[slot]) = (Id[last], Type[last], Owner[last]);
    }

    /// <summary>Three columns at a time: they share the index, and their addresses still fit in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe void Copy<T>(T[] a, T[] b, T[] c, T[] toA, T[] toB, T[] toC, ReadOnlySpan<int> order, Slots slots)
        where T : unmanaged
    {
        if (order.IsEmpty)
        {
            a.AsSpan(slots.From..slots.To).CopyTo(toA.AsSpan(slots.From));
            b.AsSpan(slots.From..slots.To).CopyTo(toB.AsSpan(slots.From));
            c.AsSpan(slots.From..slots.To).CopyTo(toC.AsSpan(slots.From));
            return;
        }

        fixed (T* fromA = a, fromB = b, fromC = c, intoA = &toA[slots.From], intoB = &toB[slots.From], intoC = &toC[slots.From])
        {
            for (var i = 0; i < order.Length; i++)
            {
                nint old = order[i];
                intoA[i] = fromA[old];
                intoB[i] = fromB[old];
                intoC[i] = fromC[old];
            }
        }
    }
}
