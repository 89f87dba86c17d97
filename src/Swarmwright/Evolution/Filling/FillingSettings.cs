namespace Swarmwright;

/// <summary>What the swarms that fill a shape know of it.</summary>
public sealed record FillingSettings
{
    [Key("With `container` agents cannot leave the target, and see its surface. With `landmark` they only sense it: they see it, "
        + "and know whether they are inside. With `hidden` they are blind to it, and only their score tells of its shape.",
        AlwaysWritten = true)]
    public TargetRole TargetAs { get; init; }
}

public enum TargetRole
{
    Container,
    Landmark,
    Hidden,
}
