using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>The flight of cube builders, whose urges are weighted by 1/d². An agent's slot is its id.</summary>
internal abstract class BuilderFlock(AgentArrays agents)
{
    public AgentArrays Agents { get; } = agents;

    /// <summary>The neighbors that all agents together saw in the last step.</summary>
    public long Seen { get; protected set; }

    /// <summary>The same with those behind them.</summary>
    public long InRange { get; protected set; }

    /// <summary>Where set, a further urge for each agent. Filled before flying.</summary>
    public Columns? Pulls { get; set; }

    public static BuilderFlock Of(Scene scene, AgentArrays agents) =>
        Flock.UsesAvx512 ? new BuilderFlock<Wide512>(scene, agents) : new BuilderFlock<WideNative>(scene, agents);

    /// <summary>Everyone senses the same state, then steers and moves.</summary>
    /// <param name="wander">The step's key of <see cref="KeyedRandom.Stream"/>.</param>
    public abstract void Fly(Vector3? focus, ulong wander);
}

/// <summary>
/// One agent in each lane. Weights of 1/d² span too wide a range for fixed point, so sums are floats, and each agent adds its
/// neighbors in the order of their ids. Neither the width of a register nor the layout of the grid can then show in a result.
/// </summary>
internal sealed class BuilderFlock<T> : BuilderFlock where T : struct, IWide<T>
{
    /// <summary>The weight of a neighbor grows no further below this squared distance.</summary>
    private const float Closest = 1e-8f;

    private readonly Scene scene;
    private readonly Bounds world;
    private readonly NeighborGrid grid;
    private readonly WorkerPool alone = new(1);
    private readonly Growable<Slots> runs = new();
    private readonly Observers everyone, sorted;
    private readonly int[] candidates;
    private readonly ulong[] marks;
    private readonly float[] alignment, cohesion, separation, centering, random, maxSpeed, maxAcceleration;

    public BuilderFlock(Scene scene, AgentArrays agents) : base(agents)
    {
        (this.scene, world) = (scene, scene.Cubes!.Bounds);
        grid = new NeighborGrid([.. Enumerable.Repeat((float)scene.Agents.Max(type => type.Sight), scene.Agents.Count)]);
        (everyone, sorted) = (new Observers(agents), new Observers(new AgentArrays { Count = agents.Count }));
        (candidates, marks) = ([.. Enumerable.Range(0, agents.Count)], new ulong[agents.Count / 64 + 1]);
        Column(type => (float)type.Sight * (float)type.Sight).CopyTo(everyone.SightSquared, 0);
        Column(type => View.ConeOf(type.ViewAngle)).CopyTo(everyone.Cone, 0);
        (alignment, cohesion) = (Column(type => type.Alignment), Column(type => type.Cohesion));
        (separation, centering) = (Column(type => type.Separation), Column(type => type.Centering));
        (random, maxSpeed) = (Column(type => type.Random), Column(type => type.MaxSpeed));
        maxAcceleration = Column(type => type.MaxAcceleration);

        float[] Column(Func<AgentType, double> trait)
        {
            float[] ofType = [.. scene.Agents.Select(type => (float)trait(type))];
            return [.. agents.Type.Take(agents.Count).Select(type => ofType[type]), .. new float[AgentArrays.Padding]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Fly(Vector3? focus, ulong wander)
    {
        grid.Sort(Agents, alone);
        if (grid.IsSorted)
        {
            SenseByGrid();
        }

        for (var slot = 0; !grid.IsSorted && slot < Agents.Count; slot += T.Count)
        {
            Sense(everyone, slot, candidates);
        }

        for (var slot = 0; slot < Agents.Count; slot += T.Count)
        {
            Move(slot, focus, wander);
        }

        long seen = 0, inRange = 0;
        for (var slot = 0; slot < Agents.Count; slot++)
        {
            seen += BitConverter.SingleToInt32Bits(everyone.Seen[slot]);
            inRange += BitConverter.SingleToInt32Bits(everyone.InRange[slot]);
        }

        (Seen, InRange) = (seen, inRange);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T At(float[] column, int slot) => T.Load(ref column[slot], 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(in Wide3<T> value, Columns columns, int slot)
    {
        T.Store(value.X, ref columns.X[slot], 0);
        T.Store(value.Y, ref columns.Y[slot], 0);
        T.Store(value.Z, ref columns.Z[slot], 0);
    }

    /// <summary>The factor that cuts a vector to a length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Cut(in Wide3<T> vector, T longest) =>
        T.Min(T.All(1), longest / T.Max(T.Sqrt(vector.LengthSquared()), T.All(1e-20f)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Reflect(ref T position, ref T velocity, float min, float max)
    {
        var wall = T.Min(T.Max(position, T.All(min)), T.All(max));
        velocity ^= T.Less(T.All(0), T.Abs(position - wall)) & T.AllInt(int.MinValue);
        position = T.Min(T.Max(wall + (wall - position), T.All(min)), T.All(max));
    }

    /// <summary>Observers that are near each other share a register, and their sums are put back in the order of ids.</summary>
    private void SenseByGrid()
    {
        var order = grid.Order.AsSpan(0, Agents.Count);
        sorted.Take(everyone, order);
        for (var slot = 0; slot < order.Length; slot += T.Count)
        {
            grid.FindRuns(new Slots(slot, Math.Min(slot + T.Count, order.Length)), runs);
            foreach (var run in runs.Span)
            {
                foreach (var id in order[run.From..run.To])
                {
                    marks[id >> 6] |= 1UL << id;
                }
            }

            var count = 0;
            for (var word = 0; word < marks.Length; word++)
            {
                for (; marks[word] != 0; marks[word] &= marks[word] - 1)
                {
                    candidates[count++] = word * 64 + BitOperations.TrailingZeroCount(marks[word]);
                }
            }

            Sense(sorted, slot, candidates.AsSpan(0, count));
        }

        sorted.Report(everyone, order);
    }

    /// <summary>
    /// The test of <see cref="View.Sees"/>, but that nobody sees what is at its very own place, itself included.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Sense(Observers observers, int slot, ReadOnlySpan<int> others)
    {
        var (own, heading) = (Wide3<T>.Load(observers.Agents.Position, slot), Wide3<T>.Load(observers.Agents.Velocity, slot));
        T sightSquared = At(observers.SightSquared, slot), cone = At(observers.Cone, slot) * heading.LengthSquared();
        T zero = T.All(0), seen = zero, inRange = zero, weights = zero;
        T offsetX = zero, offsetY = zero, offsetZ = zero, velocityX = zero, velocityY = zero, velocityZ = zero;
        float[] xs = Agents.Position.X, ys = Agents.Position.Y, zs = Agents.Position.Z;
        float[] us = Agents.Velocity.X, vs = Agents.Velocity.Y, ws = Agents.Velocity.Z;
        foreach (var other in others)
        {
            T x = T.All(xs[other]) - own.X, y = T.All(ys[other]) - own.Y, z = T.All(zs[other]) - own.Z;
            var squared = T.Fma(z, z, T.Fma(y, y, x * x));
            var ahead = T.Fma(z, heading.Z, T.Fma(y, heading.Y, x * heading.X));
            var near = T.AtMost(squared, sightSquared) & T.Less(zero, squared);
            var sees = near & T.AtMost(squared * cone, ahead * T.Abs(ahead));
            var weight = sees & (T.All(1) / T.Max(squared, T.All(Closest)));
            seen = T.SubtractInt(seen, sees);
            inRange = T.SubtractInt(inRange, near);
            weights += weight;
            offsetX = T.Fma(weight, x, offsetX);
            offsetY = T.Fma(weight, y, offsetY);
            offsetZ = T.Fma(weight, z, offsetZ);
            velocityX = T.Fma(weight, T.All(us[other]), velocityX);
            velocityY = T.Fma(weight, T.All(vs[other]), velocityY);
            velocityZ = T.Fma(weight, T.All(ws[other]), velocityZ);
        }

        T.Store(seen, ref observers.Seen[slot], 0);
        T.Store(inRange, ref observers.InRange[slot], 0);
        T.Store(weights, ref observers.Weights[slot], 0);
        Store(new Wide3<T>(offsetX, offsetY, offsetZ), observers.Offsets, slot);
        Store(new Wide3<T>(velocityX, velocityY, velocityZ), observers.Velocities, slot);
    }

    /// <summary>
    /// Equations 2 to 6. Alignment and cohesion are means weighted by 1/d², so they do not depend on the origin.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Move(int slot, Vector3? focus, ulong wander)
    {
        var position = Wide3<T>.Load(Agents.Position, slot);
        var velocity = Wide3<T>.Load(Agents.Velocity, slot);
        var seen = T.ToFloat(At(everyone.Seen, slot));
        var any = T.Less(T.All(0), seen);
        T perWeight = any & (T.All(1) / At(everyone.Weights, slot)), perNeighbor = any & (T.All(1) / seen);
        WideDirections<T>.Draw(T.Load(ref Agents.Id[slot], 0), wander, out var direction);
        var urge = Wide3<T>.Load(everyone.Offsets, slot) * (At(cohesion, slot) * perWeight - At(separation, slot) * perNeighbor)
            + (Wide3<T>.Load(everyone.Velocities, slot) * perWeight - velocity) * (any & At(alignment, slot))
            + direction * At(random, slot);
        if (focus is { } point)
        {
            urge += (new Wide3<T>(T.All(point.X), T.All(point.Y), T.All(point.Z)) - position) * At(centering, slot);
        }

        if (Pulls is { } pulls)
        {
            urge += Wide3<T>.Load(pulls, slot);
        }

        urge.Y -= position.Y * T.All((float)(scene.Cubes!.Ground / (2 * world.Max.Y)));
        var dt = T.All((float)scene.Dt);
        velocity += urge * (Cut(urge, At(maxAcceleration, slot)) * dt);
        velocity *= Cut(velocity, At(maxSpeed, slot));
        position += velocity * dt;
        Reflect(ref position.X, ref velocity.X, world.Min.X, world.Max.X);
        Reflect(ref position.Y, ref velocity.Y, world.Min.Y, world.Max.Y);
        Reflect(ref position.Z, ref velocity.Z, world.Min.Z, world.Max.Z);
        Store(position, Agents.Position, slot);
        Store(velocity, Agents.Velocity, slot);
    }
}
