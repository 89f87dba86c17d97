namespace Swarmwright;

/// <summary>A length for each axis. One number stands for all three.</summary>
public readonly record struct Extent(Vector3 PerAxis)
{
    public static implicit operator Extent(double length) => new(new Vector3((float)length));
}
