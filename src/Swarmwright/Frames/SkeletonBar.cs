namespace Swarmwright;

/// <summary>A piece of trace, by the node that ends it, or a rod: an index into the structure's nodes or elements.</summary>
internal readonly record struct PieceId(bool IsRod, int Index);

/// <summary>A point of a member's axis on which a layer or a body bears.</summary>
/// <param name="Panel">An index into <see cref="Panels.Parts"/>.</param>
/// <param name="Length">How much of the axis the point stands for.</param>
internal readonly record struct Bearing(int Panel, Double3 Point, double Length);

/// <summary>A member of a <see cref="Skeleton"/>.</summary>
/// <param name="Across">The direction of its section's width.</param>
/// <param name="Radius">Half of its thickness as it grew, in the scene's units.</param>
internal sealed record SkeletonBar(int From, int To, Section Section, Vector3 Across, double Radius, int Type, int Step)
{
    public required PieceId[] Pieces { get; init; }

    public Bearing[] Bearings { get; init; } = [];

    public int OtherEnd(int joint) => joint == From ? To : From;
}
