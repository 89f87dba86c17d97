using Swarmwright.Formats;
using static Swarmwright.Formats.Table;

namespace Swarmwright;

/// <summary>
/// A frame's members and joints as tables. Positions and vectors are in the scene file's own axes, and positions in its units. A
/// result that there is not is an empty cell.
/// </summary>
public static class FrameTables
{
    /// <summary>What every table and model says of a member.</summary>
    internal static Column[] MemberColumns { get; } =
    [
        new("id"), new("from"), new("to"), new("length", "m"), new("type"), new("shape"), new("width", "mm"), new("depth", "mm"),
        new("wall", "mm"), new("mass", "kg"), new("supported"), new("axial", "kN"), new("shear", "kN"), new("moment", "kN·m"),
        new("torsion", "kN·m"), new("utilization"), new("deflection", "mm"),
    ];

    /// <summary>Lengths are in m, sections and deflections in mm, masses in kg, forces in kN and moments in kN·m.</summary>
    public static string MembersAsCsv(this Frame frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        return MembersOf(frame).ToCsv();
    }

    /// <summary>Movements are in mm, reactions in kN and their moments in kN·m.</summary>
    public static string JointsAsCsv(this Frame frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        return JointsOf(frame).ToCsv();
    }

    internal static Table MembersOf(Frame frame) =>
        new("Forces", MemberColumns, frame.Members.Select(member => CellsOf(frame, member)));

    internal static Table JointsOf(Frame frame) => new(
        "Joints",
        [
            new("id"), .. PositionColumns(frame.Scene), new("members"), new("support"), .. VectorColumns("move_", "mm"),
            .. VectorColumns("reaction_", "kN"), .. VectorColumns("moment_", "kN·m"),
        ],
        frame.Joints.Select(joint => (object?[])
        [
            joint.Id, .. CellsOf(frame.Scene, joint.Position), joint.MemberCount,
            joint.Restraint == Restraint.None ? null : Wording.SnakeCase(joint.Restraint.ToString()),
            .. CellsOf(frame.Scene, joint.Movement, joint.HasResults),
            .. CellsOf(frame.Scene, joint.Reaction, joint.HasResults && joint.Restraint != Restraint.None),
            .. CellsOf(frame.Scene, joint.ReactionMoment, joint.HasResults && joint.Restraint != Restraint.None),
        ]));

    /// <summary>Under <see cref="MemberColumns"/>.</summary>
    internal static object?[] CellsOf(Frame frame, Member member) =>
    [
        member.Id, member.From, member.To, Figure(member.Length), frame.Types[member.Type].Name,
        Wording.SnakeCase(member.Section.Shape.ToString()),
        Figure(member.Section.Width * 1000), Figure(member.Section.Depth * 1000), Figure(member.Section.Wall * 1000),
        Figure(member.Mass), member.IsSupported,
        .. new[] { member.Axial, member.Shear, member.Moment, member.Torsion, member.Utilization, member.Deflection }
            .Select(result => Figure(result, member.IsSupported && frame.Failure is null)),
    ];

    internal static Column[] PositionColumns(Scene scene) => VectorColumns("", Wording.SnakeCase($"{scene.Units}"));

    internal static object?[] CellsOf(Scene scene, Vector3 position) =>
        scene.Coordinates.PositionToScene(position) is var (x, y, z) ? [x + 0.0, y + 0.0, z + 0.0] : [];

    private static object?[] CellsOf(Scene scene, Double3 vector, bool exists) =>
        scene.Coordinates.TurnToScene(vector) is var (x, y, z) ? [Figure(x, exists), Figure(y, exists), Figure(z, exists)] : [];

    private static Column[] VectorColumns(string prefix, string unit) =>
        [.. "xyz".Select(axis => new Column(prefix + axis, unit))];
}
