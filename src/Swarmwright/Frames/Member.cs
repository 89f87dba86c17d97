namespace Swarmwright;

/// <summary>A straight member between two joints. Its results are 0 if it is not supported, or its frame has failed.</summary>
public sealed class Member
{
    private readonly SkeletonBar bar;
    private readonly BeamAnalysis? analysis;

    /// <param name="analysis">Null if the member has no results.</param>
    internal Member(int id, SkeletonBar bar, BeamAnalysis? analysis) => (Id, this.bar, this.analysis) = (id, bar, analysis);

    /// <summary>Its index in <see cref="Frame.Members"/>.</summary>
    public int Id { get; }

    /// <summary>The id of the joint where it starts.</summary>
    public int From { get; internal init; }

    /// <summary>The id of the joint where it ends.</summary>
    public int To { get; internal init; }

    /// <summary>From joint to joint, in m.</summary>
    public double Length { get; internal init; }

    /// <summary>As it was sized, or else as it grew.</summary>
    public Section Section { get; internal init; }

    /// <summary>In kg.</summary>
    public double Mass { get; internal init; }

    /// <summary>Its maker's index in <see cref="Structure.Types"/>.</summary>
    public int Type => bar.Type;

    /// <summary>The step that built it.</summary>
    public int Step => bar.Step;

    /// <summary>Whether members lead from it to a support.</summary>
    public bool IsSupported { get; internal init; }

    /// <summary>The largest force along it, in kN. Tension is positive.</summary>
    public double Axial => Result.Axial / 1000;

    /// <summary>The largest force across it, in kN.</summary>
    public double Shear => Result.Shear / 1000;

    /// <summary>The largest bending moment, in kN·m.</summary>
    public double Moment => Result.Moment / 1000;

    /// <summary>The largest twisting moment, in kN·m.</summary>
    public double Torsion => Result.Torsion / 1000;

    /// <summary>Its largest stress as a share of the material's strength.</summary>
    public double Utilization => Result.Utilization;

    /// <summary>The largest movement of any of its points, in mm.</summary>
    public double Deflection => Result.Deflection * 1000;

    /// <summary>What it was made from.</summary>
    internal IReadOnlyList<PieceId> Pieces => bar.Pieces;

    /// <summary>Roughly the direction of a rectangular section's width.</summary>
    internal Vector3 Across => bar.Across;

    private BeamResult Result => analysis?.ResultOf(Id) ?? default;

    /// <summary>How a point of its axis moves, in mm and in the engine's axes.</summary>
    /// <param name="share">From 0 at <see cref="From"/> to 1 at <see cref="To"/>.</param>
    public Double3 MovementAt(double share) => analysis?.MovementAt(Id, share) * 1000 ?? default;
}
