namespace Swarmwright;

/// <summary>An agent as it was at one moment.</summary>
/// <param name="Id">Agents are numbered from 0 in the order of their birth.</param>
/// <param name="Type">Its index in <see cref="Structure.Types"/>.</param>
public readonly record struct AgentState(int Id, int Type, Vector3 Position, Vector3 Velocity, float Energy)
{
    public bool IsDormant => Energy <= 0;
}
