namespace Swarmwright;

/// <summary>The site's shapes, and what they do to an agent's move. Safe to use from many threads.</summary>
internal sealed class Site
{
    private const int MaxDeflections = 3;
    private const float FarthestSearch = 1e6f;

    private static readonly Vector3[] Axes =
        [Vector3.UnitX, -Vector3.UnitX, Vector3.UnitZ, -Vector3.UnitZ, Vector3.UnitY, -Vector3.UnitY];

    private readonly (SiteShape Description, IShape Shape)[] shapes;

    /// <summary>The indices of the shapes that agents cannot fly through.</summary>
    private readonly int[] barriers;

    public Site(Scene scene)
    {
        shapes = [.. scene.Site.Select(description => (description, Shape.InSite(description, scene.Coordinates)))];
        barriers = [.. Enumerable.Range(0, shapes.Length).Where(index => RoleOf(index) != SiteRole.Landmark)];
    }

    public bool HasBarriers => barriers.Length > 0;

    public IReadOnlyList<(SiteShape Shape, TriangleMesh Mesh)> Meshes() =>
        [.. shapes.Where(entry => entry.Shape.Mesh is not null).Select(entry => (entry.Description, entry.Shape.Mesh!))];

    /// <summary>Outside every solid, and inside one of the containers if there are any.</summary>
    public bool Allows(Vector3 point)
    {
        bool? contained = null;
        foreach (var index in barriers)
        {
            if (RoleOf(index) == SiteRole.Container)
            {
                contained = contained == true || shapes[index].Shape.Contains(point);
            }
            else if (shapes[index].Shape.Contains(point))
            {
                return false;
            }
        }

        return contained != false;
    }

    public bool Contains(string? name, Vector3 point)
    {
        foreach (var (description, shape) in shapes)
        {
            if ((name is null || description.Name == name) && shape.Contains(point))
            {
                return true;
            }
        }

        return false;
    }

    public void Look(string? name, ref SightQuery query)
    {
        var eye = query.View.Position;
        var ahead = Portable.Unit(query.View.Velocity) * query.View.Sight;
        for (var index = 0; index < shapes.Length; index++)
        {
            var (description, shape) = shapes[index];
            if ((name is null || description.Name == name)
                && Portable.Length(shape.Bounds.Clamp(eye) - eye) <= query.View.Sight
                && !query.Consider(index, shape.Nearest(eye).Position)
                && shape.Cast(eye, eye + ahead, out var hit))
            {
                query.Consider(index, eye + ahead * hit.Share);
            }
        }
    }

    public TriangleMesh[] MeshesNamed(string name) =>
        [.. shapes.Where(entry => entry.Description.Name == name).Select(entry => entry.Shape.Mesh).OfType<TriangleMesh>()];

    /// <summary>One for each shape of this name, or with none, for every shape.</summary>
    public IEnumerable<Vector3> NearestPoints(string? name, Vector3 point) =>
        shapes.Where(entry => name is null || entry.Description.Name == name)
            .Select(entry => entry.Shape.Nearest(point).Position);

    /// <summary>Whether no barrier stands between an allowed place and a point, which may lie on a surface.</summary>
    public bool IsClear(Vector3 from, Vector3 to)
    {
        var length = Portable.Length(to - from);
        return !HasBarriers || length <= Gap(to) || FirstHit(from, to + (from - to) * (Gap(to) / length), out _) < 0;
    }

    /// <summary>Whether an agent can move straight from an allowed place to a point.</summary>
    public bool IsOpen(Vector3 from, Vector3 to) => FirstHit(from, to, out _) < 0 && Allows(to);

    /// <summary>The nearest place to start from that is allowed and clear of every surface, if one is found.</summary>
    public Vector3? Admit(Vector3 point) => PushOut(point) ?? SearchAround(point);

    /// <summary>
    /// Where a move from an allowed place really ends. The whole path is tested, so no speed gets through a wall.
    /// </summary>
    /// <param name="surface">The shape that the agent crawls on, or -1. The first surface that it touches holds it.</param>
    /// <param name="standoff">How far above a surface it crawls.</param>
    public Vector3 Move(Vector3 from, Vector3 to, ref Vector3 velocity, ref int surface, float standoff)
    {
        var end = Slide(from, to, ref velocity, ref surface);
        if (surface >= 0)
        {
            var foot = shapes[surface].Shape.Nearest(end).Position;
            var up = Portable.Unit(end - foot);
            velocity -= up * Portable.Dot(velocity, up);
            var unchanged = velocity;
            end = Slide(end, foot + up * Math.Max(standoff, Gap(foot)), ref unchanged, ref surface);
        }

        // An open mesh has holes where no face stops the move, and there only the inside test can.
        if (Allows(end))
        {
            return end;
        }

        velocity = -velocity;
        return from;
    }

    /// <summary>A distance that is safely above rounding at this place.</summary>
    private static float Gap(Vector3 point) => 1e-3f + 4e-6f * Portable.Length(point);

    private static Vector3 Along(Vector3 move, Vector3 normal) => move - normal * Math.Min(Portable.Dot(move, normal), 0);

    private SiteRole RoleOf(int index) => shapes[index].Description.As;

    /// <summary>Leaves each forbidden shape by its nearest face.</summary>
    private Vector3? PushOut(Vector3 point)
    {
        for (var attempt = 1; attempt <= 8; attempt++)
        {
            var (allowed, before) = (Allows(point), point);
            foreach (var index in barriers)
            {
                var (shape, isContainer) = (shapes[index].Shape, RoleOf(index) == SiteRole.Container);
                var (nearest, gap) = (shape.Nearest(point), Gap(point) * attempt);
                if (Portable.Length(nearest.Position - point) < Gap(point) / 2
                    || (!allowed && shape.Contains(point) != isContainer))
                {
                    var through = Portable.Length(nearest.Position - point) > gap
                        ? Portable.Unit(nearest.Position - point) : default;
                    point = nearest.Position
                        + (through != default ? through : isContainer ? -nearest.Normal : nearest.Normal) * gap;
                    allowed = Allows(point);
                }
            }

            if (point == before)
            {
                break;
            }
        }

        return Allows(point) ? point : null;
    }

    /// <summary>
    /// Where shapes touch, as a building and the ground do, the nearest way out of one leads into the other. This looks along
    /// the axes instead, by doubling a distance and then halving it.
    /// </summary>
    private Vector3? SearchAround(Vector3 point)
    {
        var (best, least) = ((Vector3?)null, FarthestSearch);
        foreach (var way in Axes)
        {
            var (blocked, free) = (0f, 16 * Gap(point));
            while (blocked < least && !Reaches(way * free))
            {
                (blocked, free) = (free, 2 * free);
            }

            for (var halving = 0; halving < 12 && blocked < least; halving++)
            {
                var middle = (blocked + free) / 2;
                (blocked, free) = Reaches(way * middle) ? (blocked, middle) : (middle, free);
            }
        }

        return best;

        bool Reaches(Vector3 offset)
        {
            var found = PushOut(point + offset);
            if (found is { } place && Portable.Length(place - point) < least)
            {
                (best, least) = (place, Portable.Length(place - point));
            }

            return found is not null;
        }
    }

    private Vector3 Slide(Vector3 from, Vector3 to, ref Vector3 velocity, ref int surface)
    {
        for (var deflection = 0; deflection < MaxDeflections; deflection++)
        {
            if (FirstHit(from, to, out var hit) is not (var index and >= 0))
            {
                return to;
            }

            var (touch, role) = (from + (to - from) * hit.Share, RoleOf(index));
            var clear = touch + hit.Normal * Gap(touch);
            from = FirstHit(from, clear, out _) < 0 ? clear : from;
            to = role == SiteRole.Wall ? from : from + Along(to - touch, hit.Normal);
            velocity = Along(role == SiteRole.Wall ? new Vector3(-velocity.X, velocity.Y, -velocity.Z) : velocity, hit.Normal);
            surface = role == SiteRole.Surface && surface < 0 ? index : surface;
        }

        return from;
    }

    private int FirstHit(Vector3 from, Vector3 to, out SurfaceHit first)
    {
        first = default;
        var found = -1;
        foreach (var index in barriers)
        {
            if (Blocks(index, from, to, out var hit) && (found < 0 || hit.Share < first.Share))
            {
                (found, first) = (index, hit);
            }
        }

        return found;
    }

    /// <summary>Where containers or the parts of one overlap, the faces inside are no barrier.</summary>
    private bool Blocks(int index, Vector3 from, Vector3 to, out SurfaceHit hit)
    {
        var (path, passed) = (to - from, 0f);
        for (var crossings = 0; shapes[index].Shape.Cast(from + path * passed, to, out hit); crossings++)
        {
            hit = hit with { Share = passed + (1 - passed) * hit.Share };
            passed = hit.Share + Gap(to) / Portable.Length(path);
            if (RoleOf(index) != SiteRole.Container || crossings == 16 || !float.IsFinite(passed)
                || !Allows(from + path * passed))
            {
                return true;
            }

            if (passed >= 1)
            {
                break;
            }
        }

        return false;
    }
}
