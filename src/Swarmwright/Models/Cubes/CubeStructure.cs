using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>The cubes, the swarm's focus, and the rules that change them. Whatever a rule does is seen at once.</summary>
internal sealed class CubeStructure
{
    private readonly Growable<Cube> cubes = new();
    private readonly CompiledRule[] rules;
    private readonly ulong allRules;
    private readonly Vector3 size;
    private readonly World world;

    public CubeStructure(World world)
    {
        var settings = world.Scene.Cubes!;
        (this.world, Grid, Construction) = (world, settings.EmptyGrid(), world.Construction);
        size = new Vector3((float)settings.Size);
        rules =
        [
            .. settings.Rules.Select(rule => new CompiledRule(
                [.. rule.When.Select(probe => (probe.Place.TicksIn(Grid), probe.Empty))],
                [.. rule.Do.Select(action => (action.Verb, action.Place.TicksIn(Grid)))],
                rule.Do.All(action => action.Verb == CubeVerb.Build))),
        ];
        allRules = rules.Length == 0 ? 0 : ulong.MaxValue >> (CubeChecks.MaxRules - rules.Length);
        Fired = new long[rules.Length];
        foreach (var position in settings.First)
        {
            Build(Grid.PlaceOf(position), new Touch(Type: 0, Agent: -1, Step: 0), rule: -1);
        }

        Focus = Grid.PositionOf(cubes[0].Place);
    }

    public CubeGrid Grid { get; }

    private Construction Construction { get; }

    /// <summary>How often each rule has built, removed or set the focus.</summary>
    public long[] Fired { get; }

    /// <summary>The agent on which the swarm is focused, or -1.</summary>
    public int Leader { get; private set; } = -1;

    /// <summary>The place on which it is focused, if there is no leader.</summary>
    public Vector3? Focus { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(int touched, Touch touch)
    {
        var cube = cubes[touched];
        cube.Forget(cubes.Count, Construction.ElementsRemoved);
        for (var later = allRules; (later & ~(cube.Spent | cube.Failed)) is var left and not 0;)
        {
            var index = BitOperations.TrailingZeroCount(left);
            var (rule, bit, changed) = (rules[index], 1UL << index, false);
            later &= ~(bit | (bit - 1));
            if (!Holds(rule, cube.Place))
            {
                cube.Failed |= bit;
                continue;
            }

            foreach (var (verb, offset) in rule.Actions)
            {
                changed |= Do(verb, cube.Place + offset, touched, touch, index);
            }

            Fired[index] += changed ? 1 : 0;
            cube.Spent |= rule.OnlyBuilds ? bit : 0;
            cube.Forget(cubes.Count, Construction.ElementsRemoved);
        }

        cubes[touched] = cube with { IsGone = cubes[touched].IsGone };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Holds(CompiledRule rule, Vector3 place)
    {
        foreach (var (offset, empty) in rule.Probes)
        {
            if (Grid.CubeAt(place + offset) < 0 != empty)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Do(CubeVerb verb, Vector3 place, int touched, Touch touch, int rule)
    {
        switch (verb)
        {
            case CubeVerb.Build:
                return Grid.HasRoomAt(place) && (!world.Site.HasBarriers || world.Site.Allows(Grid.PositionOf(place)))
                    && Build(place, touch, rule);
            case CubeVerb.RemoveTouched or CubeVerb.Remove:
                return Remove(verb == CubeVerb.Remove ? Grid.CubeAt(place) : touched, touch.Step);
            default:
                Leader = verb == CubeVerb.Lead ? touch.Agent : -1;
                Focus = verb == CubeVerb.Focus ? Grid.PositionOf(place) : null;
                return true;
        }
    }

    private bool Build(Vector3 place, Touch touch, int rule)
    {
        if (cubes.Count >= world.Scene.Limits.Elements)
        {
            world.LimitReached = Limit.Elements;
            return false;
        }

        Grid.Add(place, cubes.Add(new Cube { Place = place }));
        Construction.Add(new Element(
            ElementKind.Body, Grid.PositionOf(place), Quaternion.Identity, size, touch.Type, touch.Agent, rule, touch.Step));
        return true;
    }

    private bool Remove(int cube, int step)
    {
        if (cube < 0 || cubes[cube].IsGone)
        {
            return false;
        }

        cubes[cube].IsGone = true;
        Grid.Remove(cubes[cube].Place);
        Construction.Remove(cube, step);
        return true;
    }

    /// <summary>Who touches a cube, and when.</summary>
    public readonly record struct Touch(int Type, int Agent, int Step);

    /// <summary>
    /// A cube remembers, a bit for each, which rules can do nothing from it. In a finished wall that is nearly all.
    /// </summary>
    private struct Cube
    {
        public Vector3 Place;
        public bool IsGone;

        /// <summary>Rules that only build and have been done. Their places stay taken until a cube is removed.</summary>
        public ulong Spent;

        /// <summary>Rules whose probes did not hold. They will not until a cube is built or removed.</summary>
        public ulong Failed;
        private int built, removed;

        /// <summary>Drops what may no longer be true after so many cubes have been built and removed.</summary>
        public void Forget(int builtNow, int removedNow)
        {
            Spent = removedNow == removed ? Spent : 0;
            Failed = removedNow == removed && builtNow == built ? Failed : 0;
            (built, removed) = (builtNow, removedNow);
        }
    }

    private sealed record CompiledRule(
        (Vector3 Offset, bool Empty)[] Probes, (CubeVerb Verb, Vector3 Offset)[] Actions, bool OnlyBuilds);
}
