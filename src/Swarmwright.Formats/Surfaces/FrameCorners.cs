namespace Swarmwright.Formats;

/// <summary>Closes the notch that square ends would leave where a frame's rectangular members meet at an angle.</summary>
internal static class FrameCorners
{
    /// <summary>An end stays just inside the face that it reaches, or their colors would flicker.</summary>
    private const float Inside = 0.98f;

    /// <summary>The structure as built, with each rod run on past its joints as far as a miter would be.</summary>
    public static Structure AsDrawn(this Structure structure) =>
        structure.Frame is { IsTooLarge: false, RectangularMembers.Length: > 0 }
            ? structure.Grown.Derived(Close)
            : structure.AsBuilt;

    private static Structure Close(Structure grown)
    {
        var (built, frame) = (grown.AsBuilt, grown.Frame!);
        var rods = frame.RectangularMembers.Index().ToDictionary(entry => entry.Item, entry => built.Elements[entry.Index]);
        var meeting = frame.Members.SelectMany(member => new[] { (Joint: member.From, member), (Joint: member.To, member) })
            .ToLookup(end => end.Joint, end => end.member);
        return new Structure(built)
        {
            Grown = grown,
            Nodes = built.Nodes,
            Elements = [.. built.Elements.Select((element, index) =>
                frame.MemberOfElement(index) is var id and >= 0 ? Lengthen(element, frame.Members[id]) : element)],
            Agents = built.Agents,
            Site = built.Site,
        };

        Element Lengthen(Element rod, Member member)
        {
            var (before, after) = (Overhang(member, member.From), Overhang(member, member.To));
            return rod with
            {
                Position = rod.Position + Leaving(member, member.From) * ((after - before) / 2),
                Size = rod.Size with { Z = rod.Size.Z + before + after },
            };
        }

        // To the far face of the member that goes on straightest.
        float Overhang(Member member, int joint)
        {
            var axis = Leaving(member, joint);
            if (frame.Joints[joint].Restraint != Restraint.None
                || meeting[joint].Where(other => other != member).MinBy(other => Vector3.Dot(axis, Leaving(other, joint)))
                    is not { } next)
            {
                return 0;
            }

            var onward = Leaving(next, joint);
            var (sine, cosine) = (Vector3.Cross(axis, onward).Length(), Math.Abs(Vector3.Dot(axis, onward)));
            var (own, theirs) = (HalfDepth(member, onward.Across(axis)), HalfDepth(next, axis.Across(onward)));
            return sine < 1e-3f ? 0 : Inside * Math.Clamp((theirs - own * cosine) / sine, 0, theirs);
        }

        Vector3 Leaving(Member member, int joint) =>
            (frame.Joints[member.From + member.To - joint].Position - frame.Joints[joint].Position).Or(Vector3.UnitY);

        float HalfDepth(Member member, Vector3 toward) => rods.TryGetValue(member.Id, out var rod)
            ? Vector3.Dot(Vector3.Abs(Vector3.Transform(toward.Or(default), Quaternion.Conjugate(rod.Rotation))), rod.Size) / 2
            : (float)(member.Section.Width / 2 / grown.Scene.Coordinates.MetersPerUnit);
    }
}
