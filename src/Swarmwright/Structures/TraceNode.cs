namespace Swarmwright;

/// <summary>A point of a trace. The piece of trace that it ends runs from its parent to it, and has this node's type.</summary>
public readonly record struct TraceNode
{
    internal TraceNode(int parent, Vector3 position, float radius, int type, int agent, int step) =>
        (Parent, Position, Radius, Type, Agent, Step) = (parent, position, radius, type, agent, step);

    /// <summary>The index of an earlier node, or -1 where a trace starts. Several nodes with one parent are a fork.</summary>
    public int Parent { get; internal init; }

    public Vector3 Position { get; internal init; }

    /// <summary>0 at a tip where the energy ran out.</summary>
    public float Radius { get; internal init; }

    /// <summary>The maker's index in <see cref="Structure.Types"/>.</summary>
    public int Type { get; internal init; }

    /// <summary>The maker's id.</summary>
    public int Agent { get; internal init; }

    /// <summary>The step that built it, counted from 1.</summary>
    public int Step { get; internal init; }
}
