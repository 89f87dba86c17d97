namespace Swarmwright;

/// <summary>Cube builders in some order, with how each sees and the sums over the neighbors that it saw.</summary>
internal sealed class Observers
{
    public Observers(AgentArrays agents)
    {
        Agents = agents;
        agents.Reserve(agents.Count);
        Offsets.Reserve(agents.Count);
        Velocities.Reserve(agents.Count);
        (SightSquared, Cone, Seen, InRange, Weights) = (Column(), Column(), Column(), Column(), Column());

        float[] Column() => new float[agents.Count + AgentArrays.Padding];
    }

    public AgentArrays Agents { get; }

    public float[] SightSquared { get; }

    /// <summary>See <see cref="View.ConeOf"/>.</summary>
    public float[] Cone { get; }

    /// <summary>The bits of a whole number, as a register stores it.</summary>
    public float[] Seen { get; }

    /// <inheritdoc cref="Seen"/>
    public float[] InRange { get; }

    /// <summary>Σ 1/d².</summary>
    public float[] Weights { get; }

    /// <summary>Σ offset/d².</summary>
    public Columns Offsets { get; } = new();

    /// <summary>Σ velocity/d².</summary>
    public Columns Velocities { get; } = new();

    /// <summary>Fills each slot with the observer that <paramref name="order"/> names for it.</summary>
    public void Take(Observers source, ReadOnlySpan<int> order)
    {
        Agents.CopyFrom(source.Agents, order, new Slots(0, order.Length));
        for (var slot = 0; slot < order.Length; slot++)
        {
            (SightSquared[slot], Cone[slot]) = (source.SightSquared[order[slot]], source.Cone[order[slot]]);
        }
    }

    /// <summary>Hands the sums back to where <see cref="Take"/> found the observers.</summary>
    public void Report(Observers source, ReadOnlySpan<int> order)
    {
        for (var slot = 0; slot < order.Length; slot++)
        {
            var own = order[slot];
            (source.Seen[own], source.InRange[own], source.Weights[own]) = (Seen[slot], InRange[slot], Weights[slot]);
            (source.Offsets[own], source.Velocities[own]) = (Offsets[slot], Velocities[slot]);
        }
    }
}
