namespace Swarmwright;

/// <summary>The flocking weights of one type toward neighbors of the type <see cref="Name"/>.</summary>
public sealed record NeighborWeights : INamed
{
    public string Name { get; init; } = "A";

    [Key("Left out: the type's own `alignment`.", Min = -1e6, Max = 1e6, Dimension = Dimension.VelocityWeight)]
    public double? Alignment { get; init; }

    [Key("Left out: the type's own `cohesion`.", Min = -1e6, Max = 1e6, Dimension = Dimension.OffsetWeight)]
    public double? Cohesion { get; init; }

    [Key("Left out: the type's own `separation`.", Min = -1e6, Max = 1e6, Dimension = Dimension.OffsetWeight)]
    public double? Separation { get; init; }
}
