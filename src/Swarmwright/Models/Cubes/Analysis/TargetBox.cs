namespace Swarmwright;

/// <summary>One of the boxes that a target is put together from.</summary>
public sealed record TargetBox
{
    [Key("Its width, height and depth.", Min = 0.001, Max = 1000, Required = true, Vector = VectorKind.Size)]
    public Vector3 Box { get; init; } = Vector3.One;

    [Key("Its middle. Left out: it stands on the ground, at the origin.", Min = -1000, Max = 1000, Vector = VectorKind.Position)]
    public Vector3? At { get; init; }

    internal Vector3 Middle => At ?? new Vector3(0, Box.Y / 2, 0);

    internal Bounds Bounds => Bounds.Around(Middle, Box / 2);
}
