using static Swarmwright.ExactDecimal;

namespace Swarmwright.Formats;

/// <summary>A member, a layer or a body as a section that is pushed along a line. All is in the engine's coordinates.</summary>
/// <param name="Across">The direction of the width, square to the line.</param>
/// <param name="Member">Null for a layer or a body.</param>
/// <param name="Id">That of the member, or the place of a layer or a body among those.</param>
internal sealed record Prism(
    Double3 Start, Double3 End, Double3 Across, double Width, double Depth, int Id, int Type, Rgb Color, Member? Member)
{
    /// <summary>Null for a member.</summary>
    public ElementKind? Kind { get; private init; }

    public double Wall { get; private init; }

    public bool IsRound => Member?.Section.Shape == SectionShape.Round;

    public string Name => $"{Kind?.ToString() ?? "Member"} {Wording.Number(Id)}";

    /// <summary>The members from joint to joint, and then the layers and bodies from bottom to top.</summary>
    public static IEnumerable<Prism> AllOf(Structure grown)
    {
        var (frame, meters) = (grown.Frame!, grown.Scene.Coordinates.MetersPerUnit);
        foreach (var member in frame.Members)
        {
            var (start, end) = (Widen(frame.Joints[member.From].Position), Widen(frame.Joints[member.To].Position));
            var (along, section) = ((end - start).Unit, member.Section);
            var across = ((Double3[])[member.Across, Vector3.UnitX, Vector3.UnitZ])
                .Select(side => side - along * Double3.Dot(side, along)).First(side => side.Length > 1e-3).Unit;
            yield return new(start, end, across, section.Width / meters, section.Depth / meters, member.Id, member.Type,
                grown.ColorOf(member.Type, member.Step), member)
            { Wall = section.Wall / meters };
        }

        foreach (var (id, panel) in grown.Elements.Where(element => element.Kind != ElementKind.Rod).Index())
        {
            var (part, size) = (Part.Of(panel), Widen(panel.Size));
            var half = ((Double3)part.V).Unit * (size.Y / 2);
            yield return new(Widen(part.Center) - half, Widen(part.Center) + half, part.U, size.X, size.Z, id, panel.Type,
                grown.ColorOf(panel.Type, panel.Step), null)
            { Kind = panel.Kind };
        }
    }
}
