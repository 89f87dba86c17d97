namespace Swarmwright;

/// <summary>Finds the members that run into one another although they share no joint.</summary>
internal static class Clashes
{
    /// <returns>Pairs of ids, the lower first, in order.</returns>
    /// <exception cref="InputException">Too many members overlap.</exception>
    public static List<(int One, int Other)> Of(Structure structure)
    {
        var (built, frame) = (structure.AsBuilt, structure.Frame!);
        var (parts, clashes, near) = (new Part[frame.Members.Count], new List<(int, int)>(), new List<int>());
        foreach (var (index, id) in (frame.IsTooLarge ? throw TooMany() : frame.RoundMembers).Index())
        {
            parts[id] = Part.Of(built.Nodes[2 * index], built.Nodes[2 * index + 1]);
        }

        foreach (var (index, id) in frame.RectangularMembers.Index())
        {
            parts[id] = Part.Of(built.Elements[index]);
        }

        var meters = structure.Scene.Coordinates.MetersPerUnit;
        Bounds[] boxes = [.. frame.Members.Select(member => parts[member.Id].Bounds.Widened((float)RadiusOf(member)))];
        var tree = new ShrinkingBoxTree(boxes, Enumerable.Range(0, boxes.Length));
        foreach (var one in frame.Members)
        {
            tree.Find(tree.BoxesTested < FrameWelding.MostBoxTests / 4 ? boxes[one.Id] : throw TooMany(), near);
            clashes.AddRange(near.Where(other => other > one.Id && Clash(one, frame.Members[other])).Order()
                .Select(other => (one.Id, other)));
        }

        return clashes;

        double RadiusOf(Member member) => member.Section.Width / 2 / meters;

        // Beside a rectangular member, a round one counts as a square bar of its girth. Faces that only touch are no clash.
        bool Clash(Member one, Member other) =>
            one.From != other.From && one.From != other.To && one.To != other.From && one.To != other.To
            && (one.Section.Shape == SectionShape.Round && other.Section.Shape == SectionShape.Round
                ? DistanceBetween(At(one.From), At(one.To), At(other.From), At(other.To))
                    < 0.999 * (RadiusOf(one) + RadiusOf(other))
                : Shrunk(parts[one.Id]).Touches(Shrunk(parts[other.Id]), gap: 0));

        Double3 At(int joint) => frame.Joints[joint].Position;

        static Part Shrunk(Part part) => part with { Half = part.Half * 0.999f };

        static InputException TooMany() => new("frame", "it has too many members that overlap to look for clashes");
    }

    /// <summary>Between the segments from a to b and from c to d. Both have some length.</summary>
    internal static double DistanceBetween(Double3 a, Double3 b, Double3 c, Double3 d)
    {
        var (u, v, w) = (b - a, d - c, a - c);
        var (uv, uw, vw) = (Double3.Dot(u, v), Double3.Dot(u, w), Double3.Dot(v, w));
        var skew = u.LengthSquared * v.LengthSquared - uv * uv;
        var onFirst = skew > 0 ? Math.Clamp((uv * vw - uw * v.LengthSquared) / skew, 0, 1) : 0;
        var onSecond = Math.Clamp((uv * onFirst + vw) / v.LengthSquared, 0, 1);
        onFirst = Math.Clamp((uv * onSecond - uw) / u.LengthSquared, 0, 1);
        return (w + u * onFirst - v * onSecond).Length;
    }
}
