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
}

/// <summary>All there is to know of an agent, outside the flock.</summary>
internal struct AgentRecord(Agent agent, Vector3 position, Vector3 velocity)
{
    public Agent Agent = agent;
    public Vector3 Position = position;
    public Vector3 Velocity = velocity;

    public readonly AgentState State => new(Agent.Id, Agent.Type, Position, Velocity, (float)Agent.Energy);
}
