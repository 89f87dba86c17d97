namespace Swarmwright;

/// <summary>A box that a rule built.</summary>
/// <param name="Position">Its middle.</param>
/// <param name="Size">Its edges along its own x, y and z, before <paramref name="Rotation"/>.</param>
/// <param name="Type">The maker's index in <see cref="Structure.Types"/>.</param>
/// <param name="Agent">The maker's id; -1 for a first cube.</param>
/// <param name="Rule">
/// The index in the maker's <see cref="AgentType.Rules"/> or in <see cref="CubeSettings.Rules"/>, or -1.
/// </param>
/// <param name="Step">The step that built it, counted from 1; 0 for a first cube.</param>
public readonly record struct Element(
    ElementKind Kind, Vector3 Position, Quaternion Rotation, Vector3 Size, int Type, int Agent, int Rule, int Step)
{
    public Bounds Bounds => Bounds.Around(
        Position,
        Vector3.Abs(Portable.Rotate(new Vector3(Size.X / 2, 0, 0), Rotation))
        + Vector3.Abs(Portable.Rotate(new Vector3(0, Size.Y / 2, 0), Rotation))
        + Vector3.Abs(Portable.Rotate(new Vector3(0, 0, Size.Z / 2), Rotation)));
}
