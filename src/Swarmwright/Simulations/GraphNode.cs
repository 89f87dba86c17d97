namespace Swarmwright;

/// <summary>A node of both graphs.</summary>
public readonly record struct GraphNode
{
    internal GraphNode(
        int id, int type, int parent, Vector3 position, Vector3 velocity, bool isNew, IReadOnlyList<double> values) =>
        (Id, Type, Parent, Position, Velocity, IsNew, Values) = (id, type, parent, position, velocity, isNew, values);

    /// <summary>That of its <see cref="AgentState"/>.</summary>
    public int Id { get; internal init; }

    /// <summary>Its index in <see cref="Structure.Types"/>.</summary>
    public int Type { get; internal init; }

    /// <summary>The id of the node that initialized it, or -1.</summary>
    public int Parent { get; internal init; }

    public Vector3 Position { get; internal init; }

    public Vector3 Velocity { get; internal init; }

    /// <summary>It is only in the performance graph, which is about to make it. It is given its maker's place.</summary>
    public bool IsNew { get; internal init; }

    /// <summary>In the order of <see cref="GraphSnapshot.ValueNames"/>. A new node has none yet.</summary>
    public IReadOnlyList<double> Values { get; internal init; }
}
