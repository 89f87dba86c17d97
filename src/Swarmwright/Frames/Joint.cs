namespace Swarmwright;

/// <summary>A point where members meet or end. Its vectors are in the engine's axes, with Y up.</summary>
public sealed class Joint
{
    private readonly BeamAnalysis? analysis;

    /// <param name="analysis">Null if the joint has no results.</param>
    internal Joint(int id, BeamAnalysis? analysis) => (Id, this.analysis) = (id, analysis);

    /// <summary>Its index in <see cref="Frame.Joints"/>.</summary>
    public int Id { get; }

    /// <summary>In the scene's units, like the positions of a <see cref="Structure"/>.</summary>
    public Vector3 Position { get; internal init; }

    public Restraint Restraint { get; internal init; }

    /// <summary>How many members meet in it.</summary>
    public int MemberCount { get; internal init; }

    /// <summary>The forces of the scene's loads that act at it, in kN.</summary>
    public Double3 Load { get; internal init; }

    internal bool HasResults => analysis is not null;

    /// <summary>In mm.</summary>
    public Double3 Movement => analysis?.MovementOf(Id) * 1000 ?? default;

    /// <summary>The force of its support on the frame, in kN.</summary>
    public Double3 Reaction => analysis?.ReactionOf(Id) * 0.001 ?? default;

    /// <summary>The moment of its support on the frame, in kN·m.</summary>
    public Double3 ReactionMoment => analysis?.ReactionMomentOf(Id) * 0.001 ?? default;
}
