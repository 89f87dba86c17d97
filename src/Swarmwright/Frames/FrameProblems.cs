namespace Swarmwright;

/// <summary>Says in plain words what is wrong with a frame.</summary>
internal static class FrameProblems
{
    /// <summary>A smaller share of the loads is rounding.</summary>
    private const double Negligible = 1e-6;

    public static IEnumerable<string> Of(Frame frame) =>
        ((string?[])[Failure(frame), .. frame.IdleSupports, Hanging(frame), Overstress(frame), Buckling(frame),
            frame.SizingProblem, Uplift(frame), Overturning(frame)]).OfType<string>();

    public static string? Failure(Frame frame) => frame.Failure is { } cause ? $"the frame fails: {cause}" : null;

    public static string? Hanging(Frame frame)
    {
        Member[] members = [.. frame.Members.Where(member => !member.IsSupported)];
        var (panels, count) = (frame.LoosePanels, members.Length + frame.LoosePanels.Count);
        string?[] kinds =
        [
            members.Length > 0 ? Wording.Count(members.Length, "member") : null,
            panels.Count > 0 ? $"{Wording.Count(panels.Count)} of the layers and bodies" : null,
        ];
        return count == 0 || frame.IsTooLarge ? null
            : $"{string.Join(" and ", kinds.OfType<string>())} {(count == 1 ? "hangs" : "hang")} in the air, such as "
                + (members is [var first, ..]
                    ? Name(frame, first)
                    : $"the one at {frame.Scene.Coordinates.Describe(panels[0].Center)}");
    }

    public static string? Overstress(Frame frame) => frame.Members.Count(member => member.Utilization > 1) is > 0 and var count
        ? $"{Wording.Count(count, "member")} {(count == 1 ? "is" : "are")} stressed past the strength; the worst is "
            + $"{Name(frame, frame.Members.MaxBy(member => member.Utilization)!)}, at {Wording.Figure(frame.Utilization)} times"
        : null;

    public static string? Buckling(Frame frame) => frame is { Failure: null, Buckling: < 1 }
        ? $"it buckles under {Wording.Figure(100 * frame.Buckling, 2)}% of its loads"
        : null;

    public static string? Uplift(Frame frame)
    {
        var least = Negligible * frame.Joints.Sum(joint => joint.Reaction.Length);
        Joint[] pulled = [.. frame.Joints.Where(joint => joint.Reaction.Y < -least)];
        return pulled.MinBy(joint => joint.Reaction.Y) is { } worst
            ? $"uplift: {Wording.Count(pulled.Length, "support")} must be anchored; the one at "
                + $"{frame.Scene.Coordinates.Describe(worst.Position)} is pulled up with {Wording.Figure(-worst.Reaction.Y)} kN"
            : null;
    }

    /// <summary>
    /// For a frame whose feet are about level: whether the resultant of its loads meets the ground outside them. A frame on a
    /// wall is held in any case, and gets no such warning.
    /// </summary>
    public static string? Overturning(Frame frame)
    {
        var meters = frame.Scene.Coordinates.MetersPerUnit;
        Joint[] feet = [.. frame.Joints.Where(joint => joint.Restraint != Restraint.None)];
        if (frame.Failure is not null || Height(feet) > Height(frame.Joints) / 10)
        {
            return null;
        }

        var (force, moment, origin) = (default(Double3), default(Double3), (Double3)feet[0].Position);
        foreach (var foot in feet)
        {
            force += foot.Reaction;
            moment += Double3.Cross((foot.Position - origin) * meters, foot.Reaction) + foot.ReactionMoment;
        }

        var resultant = new Double3(moment.Z, 0, -moment.X) * (1 / force.Y);
        var width = frame.Members.Where(member => frame.Joints[member.From].Restraint != Restraint.None
            || frame.Joints[member.To].Restraint != Restraint.None).Max(member => member.Section.Width / 2);
        var isTipped = force.Y > Negligible * force.Length
            ? IsOutside([.. feet.Select(foot => (((foot.Position - origin) * meters) with { Y = 0 }) - resultant)], width)
            : force.Length > 0;
        return isTipped ? "overturning: it would tip over or lift off if its feet were not anchored" : null;

        static float Height(IEnumerable<Joint> joints) =>
            joints.Max(joint => joint.Position.Y) - joints.Min(joint => joint.Position.Y);
    }

    /// <summary>Whether zero is farther than a margin from the hull of some points, by Gilbert's method.</summary>
    private static bool IsOutside(Double3[] points, double margin)
    {
        var nearest = points[0];
        for (var round = 0; round < 100 && nearest.Length > margin; round++)
        {
            var next = points.MinBy(point => Double3.Dot(point, nearest));
            if (Double3.Dot(next, nearest.Unit) > margin)
            {
                return true;
            }

            var step = next - nearest;
            nearest += step * Math.Clamp(-Double3.Dot(nearest, step) / step.LengthSquared, 0, 1);
        }

        return false;
    }

    private static string Name(Frame frame, Member member) => $"member {member.Id} at "
        + frame.Scene.Coordinates.Describe((frame.Joints[member.From].Position + frame.Joints[member.To].Position) / 2);
}
