namespace Swarmwright;

/// <summary>How a support holds a joint.</summary>
public enum Restraint
{
    None,

    /// <summary>It cannot move, but it can turn.</summary>
    Pinned,

    /// <summary>It can neither move nor turn.</summary>
    Fixed,
}

/// <param name="Across">About the direction of the section's width. It is made square to the axis, and unused if round.</param>
internal readonly record struct Beam(int From, int To, Double3 Across, Section Section);

/// <param name="Share">0 at the beam's first joint and 1 at its second.</param>
internal readonly record struct PointLoad(int Beam, double Share, Double3 Force, Double3 Moment);

/// <summary>
/// Straight beams between rigid joints, in m, N, Pa and kg, with Y up. Every beam has some length and a path to a restraint,
/// and every joint has a beam.
/// </summary>
internal sealed record BeamModel
{
    public const double Gravity = 9.81;

    public Double3[] Joints { get; init; } = [];

    /// <summary>One for each joint.</summary>
    public Restraint[] Restraints { get; init; } = [];

    public Beam[] Beams { get; init; } = [];

    /// <summary>One for each joint, or none at all.</summary>
    public Double3[] JointForces { get; init; } = [];

    public PointLoad[] PointLoads { get; init; } = [];

    public double Modulus { get; init; }

    public double ShearModulus { get; init; }

    public double Density { get; init; }

    public double Strength { get; init; }

    /// <summary>The wall of the sections that sizing makes from a range. 0: solid.</summary>
    public double Wall { get; init; }

    public bool SelfWeight { get; init; }

    /// <summary>Pressures. Each acts in its own direction, on the area that a beam shows to it.</summary>
    public Double3[] Winds { get; init; } = [];

    /// <summary>The load from a cubic meter of beam.</summary>
    public double UnitWeight => SelfWeight ? Gravity * Density : 0;

    public double LengthOf(in Beam beam) => (Joints[beam.To] - Joints[beam.From]).Length;
}

/// <summary>The largest values along one beam, in N, N·m and m.</summary>
/// <param name="Axial">The one of the largest size. Tension is positive.</param>
internal readonly record struct BeamResult(
    double Axial, double Shear, double Moment, double Torsion, double Utilization, double Deflection);
