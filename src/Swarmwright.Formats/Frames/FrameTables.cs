using Swarmwright.Formats;

namespace Swarmwright;

/// <summary>
/// A frame's members and joints as CSV. Positions and vectors are in the scene file's own axes, and positions in its units. A
/// result that there is not is an empty cell.
/// </summary>
public static class FrameTables
{
    /// <summary>Lengths are in m, sections and deflections in mm, masses in kg, forces in kN and moments in kN·m.</summary>
    public static string MembersAsCsv(this Frame frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        return Table(
            "id,from,to,length,type,shape,width,depth,wall,mass,supported,axial,shear,moment,torsion,utilization,deflection",
            frame.Members.Select(member => (string[])
            [
                .. Numbers(true, member.Id, member.From, member.To, member.Length),
                CsvText.Of(frame.Types[member.Type].Name),
                Wording.SnakeCase(member.Section.Shape.ToString()),
                .. Numbers(true, member.Section.Width * 1000, member.Section.Depth * 1000, member.Section.Wall * 1000,
                    member.Mass),
                member.IsSupported ? "true" : "false",
                .. Numbers(member.IsSupported && frame.Failure is null,
                    member.Axial, member.Shear, member.Moment, member.Torsion, member.Utilization, member.Deflection),
            ]));
    }

    /// <summary>Movements are in mm, reactions in kN and their moments in kN·m.</summary>
    public static string JointsAsCsv(this Frame frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        var coordinates = frame.Scene.Coordinates;
        return Table(
            "id,x,y,z,members,support,move_x,move_y,move_z,reaction_x,reaction_y,reaction_z,moment_x,moment_y,moment_z",
            frame.Joints.Select(joint => (string[])
            [
                Wording.Number(joint.Id),
                coordinates.PositionText(joint.Position, ","),
                Wording.Number(joint.MemberCount),
                joint.Restraint == Restraint.None ? "" : Wording.SnakeCase(joint.Restraint.ToString()),
                .. Vector(joint.HasResults, joint.Movement),
                .. Vector(joint.HasResults && joint.Restraint != Restraint.None, joint.Reaction),
                .. Vector(joint.HasResults && joint.Restraint != Restraint.None, joint.ReactionMoment),
            ]));

        IEnumerable<string> Vector(bool exists, Double3 v) =>
            coordinates.TurnToScene(v) is var (x, y, z) ? Numbers(exists, x, y, z) : [];
    }

    private static string Table(string header, IEnumerable<string[]> rows) =>
        string.Concat(rows.Select(row => string.Join(',', row)).Prepend(header).Select(line => line + "\n"));

    /// <summary>With the seven digits that the positions have.</summary>
    private static IEnumerable<string> Numbers(bool exist, params double[] values) =>
        values.Select(value => exist ? (value + 0.0).ToString("G7", System.Globalization.CultureInfo.InvariantCulture) : "");
}
