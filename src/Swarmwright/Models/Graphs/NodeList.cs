namespace Swarmwright;

/// <summary>What is read of a node for every edge that leads to it: half a cache line.</summary>
internal struct NodeState
{
    /// <summary>In place of a type, until the node's initializer has been performed.</summary>
    public const int Unborn = -1;

    public Vector3 Position;
    public Vector3 Velocity;
    public int Id;

    /// <summary>Its position among the types of its own grammar.</summary>
    public int Type;
}

/// <summary>The nodes of a graph grammar by id. An index holds until <see cref="DropGone"/>, and is the agent's slot.</summary>
/// <param name="firstType">Where the grammar's types begin among the world's.</param>
internal sealed class NodeList(int firstType)
{
    public Growable<NodeState> States { get; } = new();

    public Growable<Agent> Agents { get; } = new();

    public Bonds Bonds { get; private set; } = new();

    /// <summary>Each bond once, as the ids of its two nodes.</summary>
    public IEnumerable<(int, int)> BondedIds => Enumerable.Range(0, States.Count).SelectMany(
        node => Bonds.Of(node).ToArray().Where(other => other > node).Select(other => (States[node].Id, States[other].Id)));

    /// <returns>Its index. Its id must be the highest so far.</returns>
    public int Add(Agent agent, Vector3 position, Vector3 velocity)
    {
        Agents.Add(agent with { Slot = Agents.Count });
        var type = agent.Type == NodeState.Unborn ? NodeState.Unborn : agent.Type - firstType;
        return States.Add(new NodeState { Id = agent.Id, Type = type, Position = position, Velocity = velocity });
    }

    public void DropGone()
    {
        var (moves, kept) = (new int[States.Count], 0);
        for (var node = 0; node < moves.Length; node++)
        {
            moves[node] = Agents[node].IsGone ? -1 : kept;
            if (moves[node] >= 0)
            {
                (States[kept], Agents[kept]) = (States[node], Agents[node] with { Slot = kept });
                kept++;
            }
        }

        States.Truncate(kept);
        Agents.Truncate(kept);
        Bonds.Renumber(moves);
    }

    /// <param name="bonds">Pairs of ids. Those with an end that is not among the records are dropped.</param>
    public void Replace(IEnumerable<AgentRecord> records, IEnumerable<(int, int)> bonds)
    {
        States.Truncate(0);
        Agents.Truncate(0);
        Bonds = new();
        foreach (var record in records.Where(record => !record.Agent.IsGone).OrderBy(record => record.Agent.Id))
        {
            Add(record.Agent.Copy(), record.Position, record.Velocity);
        }

        foreach (var (one, other) in bonds)
        {
            if ((Agent.IndexOf(Agents.Span, one), Agent.IndexOf(Agents.Span, other))
                is ( >= 0 and var first, >= 0 and var second))
            {
                Bonds.Bond(first, second);
            }
        }
    }

    public IEnumerable<AgentRecord> Records() =>
        States.SoFar.Select((node, index) => new AgentRecord(Agents[index].Copy(), node.Position, node.Velocity));
}
