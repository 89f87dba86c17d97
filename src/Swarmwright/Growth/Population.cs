namespace Swarmwright;

/// <summary>What rules know of an active agent. Its place and velocity are in the flock, at <see cref="Slot"/>.</summary>
internal struct Agent
{
    public const int OwnCenter = -1;
    public const int FixedPoint = -2;

    public int Id;
    public int Type;

    /// <summary>Valid after <see cref="Population.Locate"/>.</summary>
    public int Slot;

    /// <summary>The step that made it; 0 for the first agents.</summary>
    public int Born;

    /// <summary>The next step in which one of its rules can fire.</summary>
    public int Due;

    public double Energy;

    /// <summary>The energy with which the first of its line started.</summary>
    public double FullEnergy;

    /// <summary>The last node of its trace, or -1 if the trace is yet to start at <see cref="Birthplace"/>.</summary>
    public int Tip;
    public Vector3 Birthplace;

    /// <summary>The id of the agent that it follows, <see cref="OwnCenter"/> or <see cref="FixedPoint"/>.</summary>
    public int Focus;
    public Vector3 FocusPoint;

    /// <summary>The site shape that it crawls on, or -1.</summary>
    public int Surface;
    public bool IsGone;

    public readonly bool IsActive => !IsGone && Energy > 0;
}

/// <summary>The living agents in the order of their birth, which is the order in which they act. Changes wait for <see cref="Commit"/>.</summary>
internal sealed class Population(Flock flock)
{
    private readonly Growable<Agent> active = new();
    private readonly Growable<(Agent Agent, Vector3 Velocity)> newborn = new();
    private readonly Growable<AgentState> dormant = new();
    private bool isLocated = true;
    private int leaving;
    private int gone;

    public Span<Agent> Active => active.Span;

    public int DormantCount => dormant.Count;

    /// <summary>Active and dormant, with this step's births and deaths already counted.</summary>
    public int AliveCount => active.Count + dormant.Count + newborn.Count - gone;

    public int Created { get; private set; }

    public void Reserve(int agents)
    {
        active.Reserve(agents);
        flock.Agents.Reserve(agents);
    }

    /// <summary>Gives the agent its id. It starts at its birthplace.</summary>
    public void Add(Agent agent, Vector3 velocity)
    {
        agent.Id = Created++;
        newborn.Add((agent, velocity));
    }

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

    /// <summary>The index in <see cref="Active"/> of the agent with this id; negative if it is not active.</summary>
    public int IndexOf(int id) => active.Span.BinarySearch(new IdSearch(id));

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
                dormant.Add(new AgentState(agent.Id, agent.Type, agent.Birthplace, birth.Velocity, 0));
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
            states[i] = StateOf(active[i]);
        }

        dormant.Span.CopyTo(states.AsSpan(active.Count));
        if (dormant.Count > 0)
        {
            Array.Sort(Array.ConvertAll(states, state => state.Id), states);
        }

        return states;
    }

    private AgentState StateOf(in Agent agent) =>
        new(agent.Id, agent.Type, flock.Agents.Position[agent.Slot], flock.Agents.Velocity[agent.Slot], (float)agent.Energy);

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
                dormant.Add(StateOf(agent));
            }

            // The owner of the agent that fills the gap is right whether or not that agent has been moved down yet.
            var slot = agent.Slot;
            arrays.RemoveAt(slot);
            active[arrays.Owner[slot]].Slot = slot;
        }

        active.Truncate(kept);
    }

    private readonly struct IdSearch(int id) : IComparable<Agent>
    {
        public int CompareTo(Agent other) => id.CompareTo(other.Id);
    }
}
