using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>
/// The model of "Evolving Swarms that Build 3D Structures": agents fly, and act when they come to touch a cube. An agent's slot
/// is its id.
/// </summary>
internal sealed class CubeSwarm : Swarm
{
    private readonly Growable<Agent> agents = new();
    private readonly AgentArrays motion = new();
    private readonly BuilderFlock flock;
    private readonly CubeStructure structure;

    /// <summary>The cube that each agent touched in the last step, or -1.</summary>
    private readonly int[] touching;

    /// <summary>Where each agent was before its move. Null where the site has nothing to meet.</summary>
    private readonly Vector3[]? before;

    private CubeSwarm(World world) : base(world)
    {
        structure = new CubeStructure(world);
        Sowing.Sow(this, world.Add(world.Scene));
        flock = BuilderFlock.Of(world.Scene, motion);
        flock.Pulls = world.Pulls.Exist ? new Columns() : null;
        flock.Pulls?.Reserve(motion.Count);
        touching = [.. Enumerable.Repeat(-1, motion.Count)];
        before = world.Site.HasBarriers ? new Vector3[motion.Count] : null;
    }

    public override Span<Agent> Agents => agents.Span;

    public override int AliveCount => agents.Count;

    public override int DormantCount => 0;

    /// <summary>The rules belong to the whole swarm, and are listed under its first type.</summary>
    public override IEnumerable<RuleCount> RuleCountsOf(int firstType) =>
        World.Scene.Cubes!.Rules.Zip(
            structure.Fired, (rule, fired) => new RuleCount(World.Types[0].Name, rule.TextIn(World.Scene), fired));

    /// <summary>A world of this scene, with its first cubes and agents.</summary>
    public static World Start(Scene scene) => new CubeSwarm(new World(scene, threads: 1)).World;

    /// <summary>Whoever is scattered past a wall starts on it. Cube builders spend no energy.</summary>
    public override void Plant(Agent agent, Vector3 velocity)
    {
        var slot = motion.Add(agent.Id, agent.Type, agent.Id, World.Scene.Cubes!.Bounds.Clamp(agent.Birthplace), velocity);
        agents.Add(agent with { Slot = slot, Energy = 1, FullEnergy = 1 });
    }

    public override Limit? Sense()
    {
        for (var id = 0; (before is not null || flock.Pulls is not null) && id < agents.Count; id++)
        {
            before?[id] = motion.Position[id];
            flock.Pulls?[id] = World.Pulls.On(agents[id], motion.Position[id], this);
        }

        var focus = structure.Leader >= 0 ? motion.Position[structure.Leader] : structure.Focus;
        flock.Fly(focus, World.Random.Stream(World.Step, Purpose.Wander));
        World.Work.Charge(Math.Max(0, flock.InRange - (long)Flock.FreeNeighbors * agents.Count));
        for (var id = 0; before is not null && id < agents.Count; id++)
        {
            var velocity = motion.Velocity[id];
            motion.Position[id] = World.Confine(ref agents[id], before[id], motion.Position[id], ref velocity);
            motion.Velocity[id] = velocity;
        }

        return null;
    }

    /// <summary>Agents fly through cubes. Each acts once as it meets one, oldest agent first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Sensed Act()
    {
        for (var id = 0; id < touching.Length; id++)
        {
            var cube = structure.Grid.CubeTouching(motion.Position[id]);
            if (cube != touching[id] && cube >= 0)
            {
                structure.Apply(cube, new CubeStructure.Touch(motion.Type[id], id, World.Step));
            }

            touching[id] = cube;
        }

        World.LimitReached ??= World.Work.IsExceeded ? Limit.Work : null;
        return new Sensed(touching.Length, flock.Seen);
    }

    public override AgentState[] Snapshot() =>
        [.. agents.SoFar.Select(agent => new AgentRecord(agent, PositionOf(agent), motion.Velocity[agent.Slot]).State)];

    public override Vector3 PositionOf(in Agent agent) => motion.Position[agent.Slot];

    public override View ViewOf(in Agent agent) => new(
        PositionOf(agent), motion.Velocity[agent.Slot], (float)World.Types[agent.Type].Sight,
        View.ConeOf(World.Types[agent.Type].ViewAngle));
}
