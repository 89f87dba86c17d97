namespace Swarmwright;

/// <summary>A box that a rule built.</summary>
public readonly record struct Element
{
    internal Element(
        ElementKind kind, Vector3 position, Quaternion rotation, Vector3 size, int type, int agent, int rule, int step) =>
        (Kind, Position, Rotation, Size, Type, Agent, Rule, Step) = (kind, position, rotation, size, type, agent, rule, step);

    public ElementKind Kind { get; internal init; }

    /// <summary>Its middle.</summary>
    public Vector3 Position { get; internal init; }

    public Quaternion Rotation { get; internal init; }

    /// <summary>Its edges along its own x, y and z, before <see cref="Rotation"/>.</summary>
    public Vector3 Size { get; internal init; }

    /// <summary>The maker's index in <see cref="Structure.Types"/>.</summary>
    public int Type { get; internal init; }

    /// <summary>The maker's id; -1 for a first cube.</summary>
    public int Agent { get; internal init; }

    /// <summary>The index in the maker's <see cref="AgentType.Rules"/> or in <see cref="CubeSettings.Rules"/>, or -1.</summary>
    public int Rule { get; internal init; }

    /// <summary>The step that built it, counted from 1; 0 for a first cube.</summary>
    public int Step { get; internal init; }

    public Bounds Bounds => Bounds.Around(
        Position,
        Vector3.Abs(Portable.Rotate(new Vector3(Size.X / 2, 0, 0), Rotation))
        + Vector3.Abs(Portable.Rotate(new Vector3(0, Size.Y / 2, 0), Rotation))
        + Vector3.Abs(Portable.Rotate(new Vector3(0, 0, Size.Z / 2), Rotation)));
}
