namespace Swarmwright;

/// <summary>
/// A frame while it is being made. Lengths are in the scene's units, and a joint that no bar uses is left over.
/// </summary>
internal sealed class Skeleton
{
    public List<Double3> Joints { get; } = [];

    public List<SkeletonBar> Bars { get; set; } = [];

    public Dictionary<int, Restraint> Restraints { get; } = [];

    /// <summary>In kN, by joint.</summary>
    public Dictionary<int, Double3> Forces { get; } = [];

    /// <summary>Ends this close together are one joint.</summary>
    public double Weld { get; set; }

    /// <summary>Every piece of trace and every rod as a bar with two joints of its own.</summary>
    /// <param name="wall">In the scene's units.</param>
    public static Skeleton Of(Structure structure, double wall)
    {
        var (skeleton, meters) = (new Skeleton(), structure.Scene.Coordinates.MetersPerUnit);
        foreach (var (index, node) in structure.Nodes.Index())
        {
            // A trace whose energy has run out ends in a point.
            if (node.Parent >= 0 && structure.Nodes[node.Parent] is var parent
                && (node.Radius > 0 ? node.Radius : parent.Radius / 2) is > 0 and var radius)
            {
                var section = Section.Round(2 * radius * meters, wall < radius ? wall * meters : 0);
                skeleton.Bars.Add(new(skeleton.Add(parent.Position), skeleton.Add(node.Position), section, default, radius,
                    node.Type, node.Step)
                { Pieces = [new(IsRod: false, index)] });
            }
        }

        foreach (var (index, rod) in structure.Elements.Index().Where(element => element.Item.Kind == ElementKind.Rod))
        {
            // A rod runs along its longest edge.
            var (part, size) = (Part.Of(rod), rod.Size);
            var (along, across, width, depth) =
                size.Z >= Math.Max(size.X, size.Y) ? (part.W * part.Half.Z, part.U, size.X, size.Y)
                : size.Y >= size.X ? (part.V * part.Half.Y, part.U, size.X, size.Z)
                : (part.U * part.Half.X, part.W, size.Z, size.Y);
            var section =
                Section.Rectangle(width * meters, depth * meters, 2 * wall < Math.Min(width, depth) ? wall * meters : 0);
            skeleton.Bars.Add(new(skeleton.Add(part.Center - along), skeleton.Add(part.Center + along), section, across,
                Math.Max(width, depth) / 2, rod.Type, rod.Step)
            { Pieces = [new(IsRod: true, index)] });
        }

        return skeleton;
    }

    public int Add(Double3 joint)
    {
        Joints.Add(joint);
        return Joints.Count - 1;
    }

    public double LengthOf(SkeletonBar bar) => (Joints[bar.To] - Joints[bar.From]).Length;

    public Double3 PointOn(SkeletonBar bar, double share) => Joints[bar.From] + (Joints[bar.To] - Joints[bar.From]) * share;

    /// <summary>Where the point of a bar that is nearest to a point lies, from 0 to 1.</summary>
    public double ShareNearest(SkeletonBar bar, Double3 point) =>
        Joints[bar.To] - Joints[bar.From] is { LengthSquared: > 0 } along
            ? Math.Clamp(Double3.Dot(point - Joints[bar.From], along) / along.LengthSquared, 0, 1)
            : 0;

    public Bounds BoundsOf(SkeletonBar bar) => Bounds.Empty.Include((Vector3)Joints[bar.From]).Include((Vector3)Joints[bar.To]);

    /// <summary>Whether a support or a force is at a joint, which must then stay.</summary>
    public bool IsInUse(int joint) => Restraints.ContainsKey(joint) || Forces.ContainsKey(joint);

    /// <summary>Cuts a bar in two.</summary>
    /// <returns>The new joint.</returns>
    public int Cut(int index, double share)
    {
        var (bar, joint) = (Bars[index], Add(PointOn(Bars[index], share)));
        Bars[index] = bar with { To = joint };
        Bars.Add(bar with { From = joint });
        return joint;
    }

    /// <summary>For each joint, the indices of the bars that meet in it.</summary>
    public ArraySegment<int>[] BarsByJoint()
    {
        var ends = new int[Joints.Count + 1];
        foreach (var bar in Bars)
        {
            (ends[bar.From + 1], ends[bar.To + 1]) = (ends[bar.From + 1] + 1, ends[bar.To + 1] + 1);
        }

        var (all, byJoint) = (new int[2 * Bars.Count], new ArraySegment<int>[Joints.Count]);
        for (var joint = 0; joint < Joints.Count; joint++)
        {
            byJoint[joint] = new(all, ends[joint], ends[joint + 1]);
            ends[joint + 1] += ends[joint];
        }

        for (var index = 0; index < Bars.Count; index++)
        {
            (all[ends[Bars[index].From]++], all[ends[Bars[index].To]++]) = (index, index);
        }

        return byJoint;
    }

    /// <summary>For each joint, whether bars lead from it to a support.</summary>
    public bool[] FindSupported()
    {
        var sets = new DisjointSets(Joints.Count);
        Bars.ForEach(bar => sets.Join(bar.From, bar.To));
        var isSupported = new bool[Joints.Count];
        foreach (var joint in Restraints.Keys)
        {
            isSupported[sets.Root(joint)] = true;
        }

        for (var joint = 0; joint < isSupported.Length; joint++)
        {
            isSupported[joint] = isSupported[sets.Root(joint)];
        }

        return isSupported;
    }
}
