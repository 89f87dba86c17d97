namespace Swarmwright;

/// <summary>The basic and the extended swarm grammar: agents fly, then act on their rules.</summary>
internal sealed class GrammarSwarm : RuledSwarm
{
    private readonly Flock flock;
    private readonly RuleRunner rules;
    private readonly Guidance guidance;
    private int typesTuned;

    public GrammarSwarm(World world) : base(world)
    {
        (flock, typesTuned) = (new Flock(world.Scene, world.Random, world.Pool, world.Work), world.Scene.Agents.Count);
        Population = new Population(flock);
        (rules, guidance) = (new RuleRunner(this), new Guidance(this, flock));
    }

    public Population Population { get; }

    public override Span<Agent> Agents
    {
        get
        {
            Population.Locate();
            return Population.Active;
        }
    }

    public override int AliveCount => Population.AliveCount;

    public override int DormantCount => Population.DormantCount;

    public override bool StartsTracesAtFullRadius => true;

    /// <summary>A world of this scene alone, with its first agents.</summary>
    public static World Start(Scene scene, int threads)
    {
        var swarm = new GrammarSwarm(new World(scene, threads));
        Sowing.Sow(swarm, swarm.Add(scene));
        return swarm.World;
    }

    /// <summary>Takes in the types and rules of a grammar, between steps. It has no agents yet.</summary>
    public GrammarInstance Add(Scene grammar)
    {
        var instance = World.Add(grammar);
        rules.Add(instance);
        guidance.Add(grammar);
        return instance;
    }

    /// <summary>To be called after agents were added or changed between steps.</summary>
    public void Wake() => rules.Wake();

    /// <summary>Every agent senses the same frozen state, steers and moves.</summary>
    public override Limit? Sense()
    {
        if (Population.Active.IsEmpty)
        {
            return null;
        }

        // Once before a step, however many types were added.
        if (typesTuned != World.Types.Count)
        {
            flock.Tune(World.Scene with { Agents = [.. World.Types], Start = World.Starts });
            typesTuned = World.Types.Count;
        }

        flock.Freeze(World.StepsDone);
        Population.NoteSorted();
        guidance.Aim();
        if (!flock.Fly())
        {
            return Limit.Work;
        }

        guidance.Confine();
        return null;
    }

    public override Sensed Act()
    {
        var sensed = Population.Active.IsEmpty ? default : new Sensed(Population.Active.Length, flock.Seen);
        rules.Apply();
        return sensed;
    }

    public override IEnumerable<RuleCount> RuleCountsOf(int firstType) => rules.CountsOf(firstType);

    public override void Commit() => Population.Commit();

    public override void Reserve(int agents) => Population.Reserve(agents);

    public override AgentState[] Snapshot() => Population.Snapshot();

    public override void Plant(Agent agent, Vector3 velocity)
    {
        Population.Add(agent, velocity);
        Population.Commit();
    }

    public override void AddChild(Agent child, Vector3 velocity) => Population.Add(child, velocity);

    public override void Remove(ref Agent agent) => Population.Remove(ref agent);

    public override void NoteDormant() => Population.NoteDormant();

    public override Vector3 PositionOf(in Agent agent) => flock.Agents.Position[agent.Slot];

    public override Vector3 VelocityOf(in Agent agent) => flock.Agents.Velocity[agent.Slot];

    public override void SetPosition(in Agent agent, Vector3 position) => flock.Agents.Position[agent.Slot] = position;

    public override void SetVelocity(in Agent agent, Vector3 velocity) => flock.Agents.Velocity[agent.Slot] = velocity;

    /// <summary>From where it was when the step began.</summary>
    public override View ViewOf(in Agent agent) => flock.ViewOf(agent.Slot);

    public override double Chance(in Agent agent, int draw) => World.Random.Uniform(agent.Id, World.Step, Purpose.Chance, draw);

    public override bool SeesAgents(in Agent agent, int type, int count) =>
        flock.SeenOfGroup[type < 0 ? 0 : flock.Traits.GroupOf[type]][agent.Slot] >= count;

    public override int FindNearestAgent(in Agent agent, int type, out Vector3 position)
    {
        var examined = 0L;
        var nearest = flock.SeenOfGroup[0][agent.Slot] > 0 ? flock.FindNearest(agent.Slot, type, ref examined) : -1;
        World.Perception.Charge(examined);
        position = nearest < 0 ? default : flock.Frozen.Position[nearest];
        return nearest < 0 ? -1 : flock.Frozen.Id[nearest];
    }
}
