namespace Swarmwright;

/// <summary>
/// The living agents in the order of their birth, which is the order in which they act. Changes wait for <see cref="Commit"/>.
/// </summary>
internal sealed class Population(Flock flock)
{
    private readonly Growable<Agent> active = new();
    private readonly Growable<(Agent Agent, Vector3 Velocity)> newborn = new();
    private Growable<AgentRecord> dormant = new();
    private bool isLocated = true;
    private int leaving;
    private int gone;

    public Span<Agent> Active => active.Span;

    public int DormantCount => dormant.Count;

    /// <summary>
    /// Later steps and edits do not change it. Until <see cref="DormantEdits"/> rises, they only add to the list.
    /// </summary>
    public ArraySegment<AgentRecord> Dormant => dormant.SoFar;

    public int DormantEdits { get; private set; }

    /// <summary>Active and dormant, with this step's births and deaths already counted.</summary>
    public int AliveCount => active.Count + dormant.Count + newborn.Count - gone;

    public void Reserve(int agents)
    {
        active.Reserve(agents);
        flock.Agents.Reserve(agents);
    }

    /// <summary>It starts at its birthplace.</summary>
    public void Add(Agent agent, Vector3 velocity) => newborn.Add((agent, velocity));

    public void Remove(ref Agent agent)
    {
        agent.IsGone = true;
        gone++;
        leaving++;
    }

    /// <summary>Notes that an agent's energy has run out.</summary>
    public void NoteDormant() => leaving++;

    /// <summary>Notes that the flock has given its agents other slots.</summary>
    public void NoteSorted() => isLocated &= !flock.Grid.IsSorted;

    /// <summary>Brings <see cref="Agent.Slot"/> up to date. A flock that only flies never pays for this.</summary>
    public void Locate()
    {
        var owners = flock.Agents.Owner.AsSpan(0, isLocated ? 0 : active.Count);
        for (var slot = 0; slot < owners.Length; slot++)
        {
            active[owners[slot]].Slot = slot;
        }

        isLocated = true;
    }

    public void Commit()
    {
        if (leaving > 0)
        {
            DropLeavers();
        }

        foreach (ref var birth in newborn.Span)
        {
            ref var agent = ref birth.Agent;
            if (agent.Energy > 0)
            {
                agent.Slot = flock.Agents.Add(agent.Id, agent.Type, active.Count, agent.Birthplace, birth.Velocity);
                active.Add(agent);
            }
            else
            {
                dormant.Add(new AgentRecord(agent, agent.Birthplace, birth.Velocity));
            }
        }

        newborn.Truncate(0);
        leaving = gone = 0;
    }

    /// <summary>Everyone alive, by id.</summary>
    public AgentState[] Snapshot()
    {
        Locate();
        var states = new AgentState[active.Count + dormant.Count];
        for (var i = 0; i < active.Count; i++)
        {
            states[i] = RecordOf(active[i]).State;
        }

        for (var i = 0; i < dormant.Count; i++)
        {
            states[active.Count + i] = dormant[i].State;
        }

        if (dormant.Count > 0)
        {
            Array.Sort(Array.ConvertAll(states, state => state.Id), states);
        }

        return states;
    }

    public Growable<AgentRecord> CopyActive()
    {
        Locate();
        var copies = new Growable<AgentRecord>();
        copies.Reserve(active.Count);
        foreach (ref var agent in active.Span)
        {
            copies.Add(RecordOf(agent.Copy()));
        }

        return copies;
    }

    /// <summary>Forgets the dormant agents, without changing the list that <see cref="Dormant"/> has given out.</summary>
    public void ClearDormant() => (dormant, DormantEdits) = (new(), DormantEdits + 1);

    /// <summary>
    /// Between steps, replaces the active agents. Dormant records are added to the dormant, and gone ones are dropped.
    /// </summary>
    public void Replace(ReadOnlySpan<AgentRecord> records)
    {
        var order = new List<long>(records.Length);
        for (var i = 0; i < records.Length; i++)
        {
            if (records[i].Agent.IsActive)
            {
                order.Add((long)records[i].Agent.Id << 32 | (uint)i);
            }
            else if (!records[i].Agent.IsGone)
            {
                dormant.Add(records[i]);
            }
        }

        order.Sort();
        active.Truncate(flock.Agents.Count = 0);
        foreach (var entry in order)
        {
            var record = records[(int)entry];
            ref var agent = ref record.Agent;
            agent.Slot = flock.Agents.Add(agent.Id, agent.Type, active.Count, record.Position, record.Velocity);
            active.Add(agent.Copy());
        }

        isLocated = true;
    }

    private AgentRecord RecordOf(in Agent agent) =>
        new(agent, flock.Agents.Position[agent.Slot], flock.Agents.Velocity[agent.Slot]);

    private void DropLeavers()
    {
        var (arrays, kept) = (flock.Agents, 0);
        foreach (ref var agent in active.Span)
        {
            if (agent.IsActive)
            {
                arrays.Owner[agent.Slot] = kept;
                active[kept++] = agent;
                continue;
            }

            if (!agent.IsGone)
            {
                dormant.Add(RecordOf(agent));
            }

            // The owner of the agent that fills the gap is right whether or not that agent has been moved down yet.
            var slot = agent.Slot;
            arrays.RemoveAt(slot);
            active[arrays.Owner[slot]].Slot = slot;
        }

        active.Truncate(kept);
    }
}
