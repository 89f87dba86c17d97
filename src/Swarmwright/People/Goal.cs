namespace Swarmwright;

/// <summary>A <see cref="Destination"/> in the structure as it stands: one foothold, or all floors of some region.</summary>
internal sealed class Goal
{
    private readonly Gait gait;
    private readonly (IShape Shape, bool IsSolid)[] shapes;

    /// <summary>All its footholds lie in here.</summary>
    private readonly Bounds bounds;

    public Goal(Destination place, Scene scene, Walker walker)
    {
        (Place, gait) = (place, walker.Gait);
        shapes =
        [
            .. scene.Site.Where(shape => place.Site is { } name && shape.Name == name)
                .Select(shape => (Shape.InSite(shape, scene.Coordinates), PeopleChecks.IsSolid(shape))),
        ];
        bounds = place switch
        {
            { At: { } point } => new(point, point),
            { Above: { } height } => new(new(float.MinValue, (float)height - gait.Slack, float.MinValue), new(float.MaxValue)),
            _ => shapes.Aggregate(Bounds.Empty, (all, entry) => all.Include(entry.Shape.Bounds)).Widened(gait.Width + gait.Knee),
        };
        if (place.At is not { } at)
        {
            return;
        }

        var isCovered = walker.Surroundings.Find(Bounds.Around(at + new Vector3(0, gait.Height / 2, 0), new(gait.Slack)))
            .Any(index => walker.Surroundings.Solids[index].Covers(at + new Vector3(0, gait.Height / 2, 0)));
        if (!walker.FindFloorAt(at, out var foot))
        {
            Flaw = isCovered ? Hindrance.Wall : Hindrance.NoFloor;
        }
        else if (!walker.Settle(ref foot))
        {
            Flaw = walker.Go(ref foot, foot.InPlan) ?? Hindrance.Wall;
        }
        else
        {
            (Point, bounds) = (foot, new(foot.At, foot.At));
        }
    }

    /// <summary>Where someone has arrived in a place.</summary>
    public Goal(Goal place, Foothold foot) =>
        (Place, gait, shapes, Point, bounds) = (place.Place, place.gait, [], foot, new(foot.At, foot.At));

    public Destination Place { get; }

    /// <summary>Null for a region, and for a point with a <see cref="Flaw"/>.</summary>
    public Foothold? Point { get; }

    /// <summary>Why nobody can stand at its point.</summary>
    public Hindrance? Flaw { get; }

    /// <summary>No walk from a point to the place is shorter.</summary>
    public float LeastDistance(Vector3 from) => Portable.Length(bounds.Clamp(from) - from);

    public Vector3 NearestTo(Vector3 from) =>
        shapes.Length == 0 ? bounds.Clamp(from)
        : shapes.Select(entry => entry.Shape.Bounds.Clamp(from)).MinBy(point => Portable.LengthSquared(point - from));

    /// <summary>Whether a foothold is in its region.</summary>
    public bool Holds(Vector3 foot) => Point is null && Flaw is null && bounds.Clamp(foot) == foot
        && (shapes.Length == 0 || IsAtShape(foot));

    private bool IsAtShape(Vector3 foot)
    {
        var (ankle, knee) = (foot + new Vector3(0, gait.Slack, 0), foot + new Vector3(0, gait.Knee, 0));
        foreach (var (shape, isSolid) in shapes)
        {
            if (isSolid ? Portable.Length(shape.Nearest(ankle).Position - ankle) <= gait.Width
                : shape.Contains(ankle) || shape.Contains(knee))
            {
                return true;
            }
        }

        return false;
    }
}
