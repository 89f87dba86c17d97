using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Swarmwright;

/// <summary>
/// All active agents in flight. A step is <see cref="Freeze"/>, then <see cref="Fly"/>. In between and afterwards,
/// <see cref="Frozen"/> is what everyone senses, and a slot means the same agent there and in <see cref="Agents"/>.
/// </summary>
internal sealed class Flock
{
    /// <summary>How many others an agent may have in range before they count against <see cref="Limits.Work"/>.</summary>
    public const int FreeNeighbors = 1000;

    /// <summary>About this many agents and neighbors make a chunk that is worth handing to another thread.</summary>
    private const int ChunkWork = 16_000;

    private const int CopyChunk = 2048;

    private readonly WorkerPool pool;
    private readonly FlightKernel?[] kernels;
    private readonly WorkerPool.Work copy;
    private readonly WorkerPool.Work relabel;
    private readonly WorkerPool.Work fly;
    private readonly KeyedRandom random;
    private readonly WorkBudget work;
    private readonly Growable<Slots> runs = new();

    public Flock(Scene scene, KeyedRandom random, WorkerPool pool, WorkBudget work)
    {
        (this.random, this.pool, this.work) = (random, pool, work);
        kernels = new FlightKernel?[pool.Threads];
        Tune(scene);
        copy = Copy;
        relabel = (_, from, to) => Agents.CopyLabelsFrom(Frozen, new Slots(from, to));
        fly = (worker, from, to) => (kernels[worker] ??= NewKernel()).Fly(new Slots(from, to));
    }

    public static int Lanes => UsesAvx512 ? Wide512.Count : WideNative.Count;

    public Traits Traits { get; private set; }

    public NeighborGrid Grid { get; private set; }

    public AgentArrays Agents { get; private set; } = new();

    public AgentArrays Frozen { get; private set; } = new();

    /// <summary>The frozen velocities in fixed point, in the low bits of <see cref="Traits.Rounder"/>.</summary>
    public Columns RoundedVelocity { get; } = new();

    /// <summary>Null where there is only one group.</summary>
    public int[]? GroupOfSlot;

    /// <summary>By slot, how many of each named group were seen. Entry 0 counts everyone.</summary>
    public float[][] SeenOfGroup { get; private set; }

    /// <summary>Where set, each slot's center in place of its type's. Filled between freezing and flying.</summary>
    public Columns? Centers { get; set; }

    /// <summary>Where set, a further urge for each slot. Filled between freezing and flying.</summary>
    public Columns? Pulls { get; set; }

    public ulong WanderStream { get; private set; }

    public ulong PartingStream { get; private set; }

    /// <summary>The neighbors that all agents together saw in the last step.</summary>
    public long Seen { get; private set; }

    public bool IsOverBudget => work.IsExceeded;

    public static bool UsesAvx512 => Avx512F.IsSupported && (Vector512.IsHardwareAccelerated || Vector<float>.Count > 8);

    public void Charge(long amount) => work.Charge(amount);

    /// <summary>Takes the flight values of a scene whose types begin with those that it had. Only between steps.</summary>
    [MemberNotNull(nameof(Traits), nameof(Grid), nameof(SeenOfGroup))]
    public void Tune(Scene scene)
    {
        Traits = new Traits(scene);
        Grid = new NeighborGrid(Traits.Sight);
        SeenOfGroup = [.. Enumerable.Repeat(Array.Empty<float>(), Traits.Groups)];
        GroupOfSlot = Traits.Groups > 1 ? [] : null;
        Array.Clear(kernels);
    }

    public void Freeze(int stepsDone)
    {
        var count = Agents.Count;
        Frozen.Reserve(count);
        Frozen.Count = count;
        RoundedVelocity.Reserve(count);
        Centers?.Reserve(count);
        Pulls?.Reserve(count);
        foreach (ref var seen in SeenOfGroup.AsSpan())
        {
            AgentArrays.Reserve(ref seen, count);
        }

        if (GroupOfSlot is not null)
        {
            AgentArrays.Reserve(ref GroupOfSlot, count);
        }

        Grid.Sort(Agents, pool);
        pool.Run(copy, count, CopyChunk);
        if (Grid.IsSorted)
        {
            pool.Run(relabel, count, CopyChunk);
        }

        if (Traits.HasOrbit)
        {
            Traits.MoveCenters(stepsDone);
        }

        WanderStream = random.Stream(stepsDone + 1, Purpose.Wander);
        PartingStream = random.Stream(stepsDone + 1, Purpose.Parting);
    }

    /// <returns>False if the work budget ran out. Nobody has moved then, however far the threads had come.</returns>
    public bool Fly()
    {
        var workPerAgent = 10 + Seen / Math.Max(Frozen.Count, 1);
        pool.Run(fly, Frozen.Count, (int)(ChunkWork / workPerAgent / AgentArrays.Padding + 1) * AgentArrays.Padding);
        Seen = 0;
        foreach (var kernel in kernels)
        {
            Seen += kernel?.Seen ?? 0;
            kernel?.Seen = 0;
        }

        if (IsOverBudget)
        {
            (Agents, Frozen) = (Frozen, Agents);
        }

        return !IsOverBudget;
    }

    public View ViewOf(int slot)
    {
        var type = Frozen.Type[slot];
        return new View(Frozen.Position[slot], Frozen.Velocity[slot], Traits.Sight[type], Traits[type, Trait.Cone]);
    }

    /// <summary>
    /// The slot of the nearest seen agent of a type (or of any, for -1), the oldest among equals; -1 if none is seen.
    /// </summary>
    public int FindNearest(int slot, int type, ref long examined)
    {
        var view = ViewOf(slot);
        var (nearest, least) = (-1, float.PositiveInfinity);
        Grid.FindRuns(new Slots(slot, slot + 1), runs);
        foreach (var run in runs.Span)
        {
            examined += run.To - run.From;
            for (var other = run.From; other < run.To; other++)
            {
                if (other != slot && (type < 0 || Traits.Namesake[Frozen.Type[other]] == Traits.Namesake[type])
                    && view.Sees(Frozen.Position[other], out var squared)
                    && (squared < least || (squared == least && Frozen.Id[other] < Frozen.Id[nearest])))
                {
                    (nearest, least) = (other, squared);
                }
            }
        }

        return nearest;
    }

    private FlightKernel NewKernel() =>
        UsesAvx512 ? new FlightKernel<Wide512, Vector512<int>>(this) : new FlightKernel<WideNative, Vector<int>>(this);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Copy(int worker, int from, int to)
    {
        var order = Grid.IsSorted ? Grid.Order.AsSpan(from, to - from) : [];
        Frozen.CopyFrom(Agents, order, new Slots(from, to));
        Round(Frozen.Velocity.X, RoundedVelocity.X, from, to);
        Round(Frozen.Velocity.Y, RoundedVelocity.Y, from, to);
        Round(Frozen.Velocity.Z, RoundedVelocity.Z, from, to);
        for (var slot = from; GroupOfSlot is not null && slot < to; slot++)
        {
            GroupOfSlot[slot] = Traits.GroupOf[Frozen.Type[slot]];
        }
    }

    /// <summary>The scale is a power of two, so only the addition rounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Round(float[] velocities, float[] rounded, int from, int to)
    {
        for (var slot = from; slot < to; slot += Vector<float>.Count)
        {
            (new Vector<float>(velocities, slot) * Traits.VelocityScale + new Vector<float>(Traits.Rounder))
                .CopyTo(rounded, slot);
        }
    }
}
