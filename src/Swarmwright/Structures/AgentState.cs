namespace Swarmwright;

/// <summary>An agent as it was at one moment.</summary>
public readonly record struct AgentState
{
    internal AgentState(int id, int type, Vector3 position, Vector3 velocity, float energy) =>
        (Id, Type, Position, Velocity, Energy) = (id, type, position, velocity, energy);

    /// <summary>Agents are numbered from 0 in the order of their birth.</summary>
    public int Id { get; internal init; }

    /// <summary>Its index in <see cref="Structure.Types"/>.</summary>
    public int Type { get; internal init; }

    public Vector3 Position { get; internal init; }

    public Vector3 Velocity { get; internal init; }

    public float Energy { get; internal init; }

    public bool IsDormant => Energy <= 0;
}
