using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Swarmwright;

/// <summary>Flies a share of the flock. Each thread has one.</summary>
internal abstract class FlightKernel
{
    /// <summary>The neighbors that its agents have seen since this was last set.</summary>
    public long Seen { get; set; }

    public abstract void Fly(Slots slots);
}

/// <summary>
/// Senses, steers and moves agents a register at a time. The tests hold it, bit for bit, to a plain scalar version.
/// </summary>
internal sealed class FlightKernel<T, TMask> : FlightKernel where T : struct, IWide<T, TMask> where TMask : struct
{
    private const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    private readonly Flock flock;
    private readonly Traits traits;
    private readonly Batch<T> batch;
    private readonly Sensing<T, TMask> sensing;
    private NeighborSums<T> ofGroup;
    private NeighborSums<T> pooled;
    private Wide3<T> acceleration;

    public FlightKernel(Flock flock)
    {
        this.flock = flock;
        traits = flock.Traits;
        batch = new Batch<T>(traits);
        sensing = new Sensing<T, TMask>(flock, batch);
    }

    [MethodImpl(Kernel)]
    public override void Fly(Slots slots)
    {
        if (traits.HasOrbit)
        {
            batch.Forget();
        }

        for (var slot = slots.From; slot < slots.To && !flock.IsOverBudget; slot = batch.Slots.To)
        {
            batch.Take(flock.Frozen, new Slots(slot, Math.Min(Math.Min(slot + T.Count, slots.To), flock.Grid.LayerEnd(slot))));
            Expect(slot + NeighborGrid.Ahead);
            acceleration = default;
            FollowNeighbors();
            FollowOwnUrges();
            Move();
        }
    }

    /// <summary>
    /// A batch touches more arrays than the processor follows by itself, which tells once a swarm outgrows the cache.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Expect(int slot)
    {
        flock.Frozen.Velocity.Expect(slot);
        flock.Agents.Position.Expect(slot);
        flock.Agents.Velocity.Expect(slot);
        Prefetch.Of(flock.Frozen.Type, slot);
        Prefetch.Of(flock.SeenOfGroup[0], slot);
    }

    /// <summary>Groups that a lane's <c>toward</c> names steer it at once; the rest are pooled and steer it last.</summary>
    [MethodImpl(Kernel)]
    private void FollowNeighbors()
    {
        sensing.Aim();
        sensing.Sense(0, out pooled);
        T inRange = pooled.InRange, seen = pooled.Seen;
        for (var group = 1; group < traits.Groups; group++)
        {
            sensing.Sense(group, out ofGroup);
            (inRange, seen) = (T.AddInt(inRange, ofGroup.InRange), T.AddInt(seen, ofGroup.Seen));
            batch.Store(T.ToFloat(ofGroup.Seen), flock.SeenOfGroup[group]);

            var named = Trait.GroupWeights + 4 * (group - 1);
            pooled.AddWhere(batch[named] ^ T.AllInt(-1), ofGroup);
            if (T.Bits(batch[named]) != 0)
            {
                FollowGroup(ofGroup, named + 1);
            }
        }

        FollowGroup(pooled, Trait.Weights);
        batch.Store(T.ToFloat(seen), flock.SeenOfGroup[0]);
        Seen += Total(seen & batch.Filled);

        var crowd = T.Less(T.All(Flock.FreeNeighbors), T.ToFloat(inRange)) & batch.Filled;
        if (T.Bits(crowd) != 0)
        {
            flock.Charge(Total(T.SubtractInt(inRange, T.AllInt(Flock.FreeNeighbors)) & crowd));
        }
    }

    /// <summary>Adds alignment, cohesion and separation.</summary>
    [MethodImpl(Kernel)]
    private void FollowGroup(in NeighborSums<T> sums, Trait weights)
    {
        var one = T.All(1);
        T seen = T.Max(T.ToFloat(sums.Seen), one), crowded = T.Max(T.ToFloat(sums.Crowded), one);
        Follow(sums.Velocities.ToFloat() * (one / (seen * T.All(traits.VelocityScale))), batch[weights]);
        Follow(sums.Offsets.ToFloat() * (one / (seen * batch[Trait.OffsetScale])), batch[weights + 1]);

        var away = sums.CrowdedOffsets.ToFloat() * (T.All(-1) / (crowded * batch[Trait.CrowdScale]));
        var twins = T.ToFloat(sums.Twins);
        if (T.Bits(T.Less(default, twins) & batch.Filled) != 0)
        {
            WideDirections<T>.Draw(T.Load(ref flock.Frozen.Id[batch.Slots.From], 0), flock.PartingStream, out var parting);
            away += parting * (twins * batch[Trait.Crowding] / crowded);
        }

        Follow(away, batch[weights + 2]);
    }

    /// <summary>Adds centering, the random urge, the drift and the attractors' pull.</summary>
    [MethodImpl(Kernel)]
    private void FollowOwnUrges()
    {
        var slot = batch.Slots.From;
        if (T.Bits(T.Less(default, T.Abs(batch[Trait.Centering]))) != 0)
        {
            var center = flock.Centers is { } centers ? Wide3<T>.Load(centers, slot) : batch.Vector(Trait.CenterX);
            var toCenter = center - Wide3<T>.Load(flock.Frozen.Position, slot);
            Follow(toCenter, batch[Trait.Centering] & T.Less(batch[Trait.CenterRadiusSquared], toCenter.LengthSquared()));
        }

        if (T.Bits(T.Less(default, T.Abs(batch[Trait.Random]))) != 0)
        {
            WideDirections<T>.Draw(T.Load(ref flock.Frozen.Id[slot], 0), flock.WanderStream, out var wander);
            acceleration += wander * batch[Trait.Random];
        }

        acceleration += batch.Vector(Trait.DriftX);
        if (flock.Pulls is { } pulls)
        {
            acceleration += Wide3<T>.Load(pulls, slot);
        }
    }

    /// <summary>A sum that starts at +0 is not changed by a term of weight 0, so such terms can be skipped or not.</summary>
    [MethodImpl(Kernel)]
    private void Follow(in Wide3<T> urge, T weight)
    {
        var length = T.Sqrt(urge.LengthSquared());
        acceleration += urge * T.Select(batch[Trait.IsLinear], weight, (weight / length) & T.Less(default, length));
    }

    [MethodImpl(Kernel)]
    private void Move()
    {
        T one = T.All(1), strength = T.Sqrt(acceleration.LengthSquared()), strongest = batch[Trait.MaxAcceleration];
        var rescaled = T.Less(T.Select(batch[Trait.IsThrust], default, strongest), strength);
        var push = acceleration * T.Select(rescaled, strongest / strength, one);

        var velocity = Wide3<T>.Load(flock.Frozen.Velocity, batch.Slots.From);
        T speed = T.Sqrt(velocity.LengthSquared()), fastest = batch[Trait.MaxSpeed];
        velocity *= T.Select(T.Less(fastest, speed), fastest / speed, one);

        var stride = velocity * T.All(traits.Dt) + push * T.All(0.5f * traits.Dt * traits.Dt);
        Store(Wide3<T>.Load(flock.Frozen.Position, batch.Slots.From) + stride, flock.Agents.Position);
        Store(velocity + push * T.All(traits.Dt), flock.Agents.Velocity);
    }

    [MethodImpl(Kernel)]
    private void Store(in Wide3<T> value, Columns columns)
    {
        batch.Store(value.X, columns.X);
        batch.Store(value.Y, columns.Y);
        batch.Store(value.Z, columns.Z);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Total(T integers)
    {
        var total = 0L;
        foreach (var lane in MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<T, int>(ref integers), T.Count))
        {
            total += lane;
        }

        return total;
    }
}
