namespace Swarmwright;

/// <summary>An agent of any model. Its <see cref="Swarm"/> keeps its place and velocity, at <see cref="Slot"/>.</summary>
internal struct Agent
{
    public const int OwnCenter = -1;
    public const int FixedPoint = -2;

    public int Id;
    public int Type;

    public int Slot;

    /// <summary>The id of the agent that made it, or -1.</summary>
    public int Parent;

    /// <summary>The step from which its age counts; 0 for a scene's first agents.</summary>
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
    /// <summary>The element that a node of a graph grammar stands as, or -1.</summary>
    public int Element;

    /// <summary>By the columns of <see cref="AgentValues"/>. Those past its end are 0.</summary>
    public double[]? Values;

    public bool IsGone;

    /// <summary>It or a forebear was given energy, so its trace swells toward its radius and does not jump there.</summary>
    public bool IsRevived;

    /// <summary>
    /// In a garden, a bit for each sphere that it is linked to, and for each that it is inside of. Children inherit both.
    /// </summary>
    public ushort LinkedTo;
    public ushort InsideOf;

    /// <summary>In a garden, the step in which it goes dormant whatever energy it has left.</summary>
    public int RestsAt;

    public readonly bool IsActive => !IsGone && Energy > 0;

    /// <summary>One that has no parent, no trace and no focus.</summary>
    public static Agent New(int id, int type, int born, Vector3 birthplace) => new()
    {
        Id = id,
        Type = type,
        Born = born,
        Birthplace = birthplace,
        Parent = -1,
        Tip = -1,
        Focus = OwnCenter,
        Surface = -1,
        Element = -1,
    };

    /// <summary>Finds an id among agents that are in the order of their ids. Negative if it is not there.</summary>
    public static int IndexOf(ReadOnlySpan<Agent> agents, int id) => agents.BinarySearch(new IdSearch(id));

    /// <summary>A copy that shares no values with this one.</summary>
    public readonly Agent Copy() => Values is null ? this : this with { Values = [.. Values] };

    private readonly struct IdSearch(int id) : IComparable<Agent>
    {
        public int CompareTo(Agent other) => id.CompareTo(other.Id);
    }
}

/// <summary>All there is to know of an agent, outside its swarm. Its values are never changed, so they can be shared.</summary>
internal struct AgentRecord(Agent agent, Vector3 position, Vector3 velocity)
{
    public Agent Agent = agent;
    public Vector3 Position = position;
    public Vector3 Velocity = velocity;

    public readonly AgentState State => new(Agent.Id, Agent.Type, Position, Velocity, (float)Agent.Energy);
}
