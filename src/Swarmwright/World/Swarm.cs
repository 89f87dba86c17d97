namespace Swarmwright;

/// <summary>
/// The agents of a world that one integrator moves. It knows where they are; the rest is in <see cref="Agent"/>.
/// </summary>
internal abstract class Swarm
{
    protected Swarm(World world)
    {
        World = world;
        world.Swarms.Add(this);
    }

    public World World { get; }

    /// <summary>By id. It has every active agent, and may have dormant ones.</summary>
    public abstract Span<Agent> Agents { get; }

    /// <inheritdoc cref="World.AliveCount"/>
    public abstract int AliveCount { get; }

    public abstract int DormantCount { get; }

    /// <summary>Of the grammar whose types begin here: its productions, and then its other rules.</summary>
    public abstract IEnumerable<RuleCount> RuleCountsOf(int firstType);

    public abstract Vector3 PositionOf(in Agent agent);

    /// <summary>What an agent can see, from where it senses in this step.</summary>
    public abstract View ViewOf(in Agent agent);

    /// <summary>Adds a first agent at its birthplace, between steps.</summary>
    public abstract void Plant(Agent agent, Vector3 velocity);

    /// <summary>The first part of a step, which builds nothing and changes no agent but for its motion.</summary>
    /// <returns>The limit that forbids the step, if one does. Nobody has moved then.</returns>
    public abstract Limit? Sense();

    /// <summary>The rest of the step.</summary>
    public abstract Sensed Act();

    /// <summary>Lets the births and deaths since the last call take effect.</summary>
    public virtual void Commit()
    {
    }

    /// <summary>Makes room for so many agents, which saves growing in many small steps.</summary>
    public virtual void Reserve(int agents)
    {
    }

    /// <summary>Everyone alive, by id.</summary>
    public abstract AgentState[] Snapshot();
}

/// <summary>A swarm whose agents follow the catalog's conditions and actions.</summary>
internal abstract class RuledSwarm : Swarm
{
    protected RuledSwarm(World world) : base(world) => Actions = new AgentActions(this);

    public AgentActions Actions { get; }

    /// <summary>
    /// Whether the trace of a first agent starts at its type's full radius, and not at that of its first point.
    /// </summary>
    public abstract bool StartsTracesAtFullRadius { get; }

    public abstract Vector3 VelocityOf(in Agent agent);

    public abstract void SetPosition(in Agent agent, Vector3 position);

    public abstract void SetVelocity(in Agent agent, Vector3 velocity);

    /// <summary>The number that decides a <c>chance</c>: uniform in [0, 1).</summary>
    /// <param name="draw">Tells apart the conditions of one type.</param>
    public abstract double Chance(in Agent agent, int draw);

    /// <param name="type">-1 for any.</param>
    public abstract bool SeesAgents(in Agent agent, int type, int count);

    /// <inheritdoc cref="SeesAgents"/>
    /// <returns>The id of the nearest that it sees, the oldest among equals; -1 if it sees none.</returns>
    public abstract int FindNearestAgent(in Agent agent, int type, out Vector3 position);

    /// <summary>Adds a child at its birthplace. It takes part from the next <see cref="Swarm.Commit"/>.</summary>
    public abstract void AddChild(Agent child, Vector3 velocity);

    public abstract void Remove(ref Agent agent);

    /// <summary>Notes that an agent's energy has run out.</summary>
    public abstract void NoteDormant();
}

/// <summary>How many agents sensed in a step, and how many neighbors they saw in all.</summary>
/// <param name="Pairs">How many that would be if each saw every agent that it could, itself included.</param>
internal readonly record struct Sensed(int Agents, long Neighbors, double Pairs)
{
    public Sensed(int agents, long neighbors) : this(agents, neighbors, (double)agents * agents)
    {
    }

    public static Sensed operator +(Sensed a, Sensed b) => new(a.Agents + b.Agents, a.Neighbors + b.Neighbors, a.Pairs + b.Pairs);
}
