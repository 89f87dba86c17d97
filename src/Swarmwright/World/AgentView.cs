namespace Swarmwright;

/// <summary>An agent of any model, as an urge or a condition gets it. It can be read, and neither changed nor kept.</summary>
public readonly ref struct AgentView
{
    private readonly ref readonly Agent agent;
    private readonly Swarm swarm;
    private readonly int salt;

    /// <param name="salt">Gives each urge and each phrase of a rule random numbers of its own.</param>
    internal AgentView(in Agent agent, Swarm swarm, int salt)
    {
        this.agent = ref agent;
        (this.swarm, this.salt) = (swarm, salt);
    }

    internal World World => swarm.World;

    public int Id => agent.Id;

    public AgentType Type => swarm.World.Types[agent.Type];

    /// <summary>In steps. An agent's first step is at age 1.</summary>
    public int Age => swarm.World.Step - agent.Born;

    public double Energy => agent.Energy;

    /// <summary>Where it senses from. In a swarm grammar that is where it was when the step began.</summary>
    public Vector3 Position => swarm.ViewOf(agent).Position;

    /// <summary>At the same moment as <see cref="Position"/>.</summary>
    public Vector3 Velocity => swarm.ViewOf(agent).Velocity;

    /// <summary>One of its <see cref="AgentType.Data"/>; 0 where it has never been given that value.</summary>
    /// <exception cref="InputException">No type has it.</exception>
    public double this[string name] => AgentValues.Get(agent, swarm.World.Values.ColumnOf(name));

    /// <summary>
    /// Uniform in [0, 1), and decided by the seed, the agent, the step, the caller and <paramref name="draw"/>.
    /// </summary>
    public double Random(int draw = 0) => swarm.World.Random.Uniform(
        agent.Id, swarm.World.Step, Purpose.Extension, (int)KeyedRandom.Mix((ulong)(uint)salt << 32 | (uint)draw));
}
