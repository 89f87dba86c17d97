namespace Swarmwright.Studio;

/// <summary>The agents in one step. The page moves them from frame to frame.</summary>
internal sealed record AgentFrame(int Step, IReadOnlyList<AgentState> Agents)
{
    private const int MaxFrames = 2000, BytesPerAgent = 24;
    private const long BytesForAllFrames = 48 << 20;

    /// <summary>A large swarm gets fewer frames, so that all frames of a run together stay within a fixed size.</summary>
    public int StepsToNext(int totalSteps) =>
        (int)Math.Min(1 + Math.Max(totalSteps / MaxFrames, (long)totalSteps * Agents.Count * BytesPerAgent / BytesForAllFrames),
            totalSteps);

    public void AddTo(Packet packet)
    {
        packet.Add(Step, Agents.Count);
        foreach (var agent in Agents)
        {
            var heading = agent.Velocity.Or(Vector3.UnitY) * 127;
            packet.Add(agent.Id, agent.Type << 1 | (agent.IsDormant ? 1 : 0),
                Byte(heading.X) | Byte(heading.Y) << 8 | Byte(heading.Z) << 16);
            packet.Add(agent.Position);
        }

        static int Byte(float value) => (int)MathF.Round(value) & 0xff;
    }
}
