namespace Swarmwright;

/// <summary>Finds the joints that a scene's supports hold and its forces act on.</summary>
internal sealed class Footing
{
    private readonly Skeleton skeleton;
    private readonly Scene scene;
    private readonly List<(Load Load, int Joint)> forces = [];
    private readonly double usualReach;

    public Footing(Skeleton skeleton, Scene scene, FrameSettings settings)
    {
        (this.skeleton, this.scene, usualReach) = (skeleton, scene, Math.Max(SizeOf(skeleton) / 10, skeleton.Weld));
        if (settings.Supports.Count == 0 || scene.Site.Any(shape => shape.Ground is not null))
        {
            Solids.Add(new GroundShape(Shape.GroundOf(scene)));
        }

        if (settings.Supports.Count == 0)
        {
            Hold(Solids[0], Restraint.Fixed);
        }

        foreach (var support in settings.Supports)
        {
            Hold(support);
        }

        foreach (var load in settings.Loads.Where(load => load.Force is not null))
        {
            var joint = JointAt(load.At!.Value, load.Within);
            forces.Add((load, joint));
            if (joint >= 0)
            {
                skeleton.Forces[joint] = skeleton.Forces.GetValueOrDefault(joint) + ExactDecimal.Widen(load.Force!.Value);
            }
        }
    }

    /// <summary>What a layer or a body can lie on: the ground, and the shapes that supports name.</summary>
    public List<IShape> Solids { get; } = [];

    /// <summary>A line for each support that holds nothing.</summary>
    public List<string> IdleSupports { get; } = [];

    /// <summary>Why the first force that reaches no support does not; null if all do.</summary>
    public string? FindMissedLoad(bool[] isSupported) => forces.Where(force => force.Joint < 0 || !isSupported[force.Joint])
        .Select(force => $"the load at {scene.Coordinates.Describe(force.Load.At!.Value)} " + (force.Joint < 0
            ? Misses(force.Load.At.Value, force.Load.Within)
            : "acts on members that hang in the air"))
        .FirstOrDefault();

    /// <summary>
    /// The largest distance from a force's point to a supported joint. With none, it is measured from the origin.
    /// </summary>
    public double FindLoadGap(bool[] isSupported) => forces.Select(force => (Double3)force.Load.At!.Value)
        .Select(at => skeleton.Joints.Where((_, joint) => isSupported[joint]).DefaultIfEmpty().Min(point => (point - at).Length))
        .DefaultIfEmpty().Max();

    /// <summary>
    /// Twice the largest distance from the middle of the bars' ends. Unlike a box, it does not change in a turn.
    /// </summary>
    private static double SizeOf(Skeleton skeleton)
    {
        var middle = skeleton.Bars.Aggregate(default(Double3), (sum, bar) => sum + skeleton.PointOn(bar, 0.5))
            * (1.0 / Math.Max(skeleton.Bars.Count, 1));
        return 2 * Math.Sqrt(skeleton.Bars.Select(bar => Math.Max(
            (skeleton.Joints[bar.From] - middle).LengthSquared, (skeleton.Joints[bar.To] - middle).LengthSquared))
            .DefaultIfEmpty().Max());
    }

    private void Hold(Support support)
    {
        var restraint = support.Pinned ? Restraint.Pinned : Restraint.Fixed;
        if (support.At is { } at)
        {
            if (JointAt(at, support.Within) is >= 0 and var joint)
            {
                Hold(joint, restraint);
            }
            else
            {
                IdleSupports.Add($"the support at {scene.Coordinates.Describe(at)} {Misses(at, support.Within)}");
            }

            return;
        }

        var held = 0;
        foreach (var named in scene.Site.Where(shape => shape.Name == support.Site))
        {
            // What a container holds is inside it, and touches it only at its surface.
            var shape = Shape.InSite(named, scene.Coordinates);
            held += Hold(shape, restraint, isHollow: named.As == SiteRole.Container);
            Solids.AddRange(named.As == SiteRole.Container ? [] : [shape]);
        }

        if (held == 0)
        {
            IdleSupports.Add($"no member touches the support {Wording.Quote(support.Site!)}");
        }
    }

    /// <summary>Holds the ends that touch a shape or are in it. A bar that runs into it is cut at the surface.</summary>
    /// <returns>How many joints.</returns>
    private int Hold(IShape shape, Restraint restraint, bool isHollow = false)
    {
        var (touching, raised) = (new HashSet<int>(), new HashSet<int>());
        for (int index = 0, count = skeleton.Bars.Count; index < count; index++)
        {
            var bar = skeleton.Bars[index];
            var (from, to) = ((Vector3)skeleton.Joints[bar.From], (Vector3)skeleton.Joints[bar.To]);
            var reach = bar.Radius + skeleton.Weld;
            if (shape.Mesh is not null && !shape.Bounds.Overlaps(skeleton.BoundsOf(bar).Widened((float)reach)))
            {
                continue;
            }

            var (fromGap, toGap) = (GapOf(from), GapOf(to));
            if (Math.Min(fromGap, toGap) < -skeleton.Weld && Math.Max(fromGap, toGap) > skeleton.Weld
                && shape.Cast(from, to, out var hit) && hit.Share is > 0 and < 1)
            {
                touching.Add(skeleton.Cut(index, hit.Share));
            }

            Sort(bar.From, fromGap, toGap);
            Sort(bar.To, toGap, fromGap);

            // A joint near the surface is not held if a bar leads from it steeply toward the surface: it is a post's second
            // joint.
            void Sort(int joint, double gap, double otherGap)
            {
                if (gap <= reach)
                {
                    touching.Add(joint);
                    raised.UnionWith(gap > 0 && gap - otherGap > skeleton.LengthOf(bar) / 2 ? [joint] : []);
                }
            }
        }

        touching.ExceptWith(raised);
        foreach (var joint in touching)
        {
            Hold(joint, restraint);
        }

        return touching.Count;

        double GapOf(Vector3 point) =>
            Portable.Length(shape.Nearest(point).Position - point) * (!isHollow && shape.Contains(point) ? -1 : 1);
    }

    private void Hold(int joint, Restraint restraint) =>
        skeleton.Restraints[joint] =
            skeleton.Restraints.GetValueOrDefault(joint) == Restraint.Fixed ? Restraint.Fixed : restraint;

    /// <summary>
    /// The nearest joint in reach, or -1. A point that lies on a bar, away from its ends, gets a joint of its own.
    /// </summary>
    private int JointAt(Double3 point, double? within)
    {
        var (joint, distance) = NearestJoint(point);
        var under = distance <= skeleton.Weld ? -1 : skeleton.Bars.FindIndex(bar =>
            skeleton.ShareNearest(bar, point) is var share && (skeleton.PointOn(bar, share) - point).Length <= skeleton.Weld
            && Math.Min(share, 1 - share) * skeleton.LengthOf(bar) > skeleton.Weld);
        return under >= 0 ? skeleton.Cut(under, skeleton.ShareNearest(skeleton.Bars[under], point))
            : distance <= Math.Max(within ?? usualReach, skeleton.Weld) ? joint
            : -1;
    }

    private (int Joint, double Distance) NearestJoint(Double3 point)
    {
        var (nearest, least) = (-1, double.PositiveInfinity);
        foreach (var bar in skeleton.Bars)
        {
            foreach (var joint in (ReadOnlySpan<int>)[bar.From, bar.To])
            {
                var distance = (skeleton.Joints[joint] - point).LengthSquared;
                (nearest, least) = distance < least ? (joint, distance) : (nearest, least);
            }
        }

        return (nearest, Math.Sqrt(least));
    }

    private string Misses(Vector3 point, double? within)
    {
        var unit = Wording.SnakeCase(scene.Units.ToString()!);
        return $"is {Wording.Figure(NearestJoint(point).Distance)} {unit} from the nearest joint, "
            + $"and reaches only {Wording.Figure(within ?? usualReach)} {unit}; see its `within`";
    }
}
