namespace Swarmwright;

/// <summary>
/// The light that agents sense, in the shadows of the site and of what stood when the step began. It costs nothing until it is
/// asked. Safe to use from many threads.
/// </summary>
internal sealed class Light(World world)
{
    /// <summary>In units of the work budget: eight rays against one box, and one ray against one mesh.</summary>
    private const int CostOfBox = 20, CostOfMesh = 200;

    private readonly CasterIndex elements = new(), pieces = new();
    private readonly Lock updating = new();
    private readonly WorkBudget own = new(long.MaxValue);
    private Built standing;
    private int removalsDone, pieceRemovalsDone;
    private volatile bool isCurrent;

    /// <summary>What sensing has cost so far, in units of the work budget.</summary>
    public long Work => own.Spent;

    private SiteShade Site => field ??= new SiteShade(world.Scene);

    /// <summary>With no <c>place</c>, it has no rays.</summary>
    private RayFan Sun => field ??=
        world.Scene.Place is { } place ? SunPath.Of(place, world.Scene.Sun?.When ?? []).Fan : RayFan.Of([]);

    private IShape[] Surface => field ??=
    [
        .. world.Scene.Site.Where(shape => shape.Name == world.Scene.Sun!.On.Site)
            .Select(shape => Shape.InSite(shape, world.Scene.Coordinates)),
    ];

    /// <summary>Notes what stands. Only between steps.</summary>
    public void Commit() => (standing, isCurrent) = (world.Construction.SoFar, false);

    /// <summary>The share of the scene's <c>when</c> with the sun up in which a point is in direct sun.</summary>
    public double SunAt(Vector3 point) => Sun.ShareOf(OpenAt(point, Sun));

    /// <summary>The share of the sky that level ground would see at a point.</summary>
    public double SkyAt(Vector3 point) => RayFan.OfSky.ShareOf(OpenAt(point, RayFan.OfSky));

    /// <summary>The mean direction that light comes from, with the sun and the sky counting the same. Zero in the dark.</summary>
    public Vector3 DirectionAt(Vector3 point) =>
        Portable.Unit(Sun.SumOf(OpenAt(point, Sun)) + RayFan.OfSky.SumOf(OpenAt(point, RayFan.OfSky)));

    /// <summary>The share of <c>when</c> in which the sun shines through a point onto <c>sun.on</c>.</summary>
    public double SunOnSurfaceBehind(Vector3 point)
    {
        Update();
        Span<Vector3> spots = stackalloc Vector3[Vectors8.Count];
        var (lit, meters) = (0u, world.Scene.Coordinates.MetersPerUnit);
        for (var first = 0; first < Sun.Directions.Length; first += Vectors8.Count)
        {
            var landed = 0u;
            for (var ray = 0; ray < Vectors8.Count && first + ray < Sun.Directions.Length; ray++)
            {
                if (Landing(point, -Sun.Directions[first + ray]) is { } spot && spot.Lifted(meters).Y >= Site.Ground)
                {
                    (spots[ray], landed) = (spot.Lifted(meters), landed | 1u << ray);
                }
            }

            lit |= Follow(Vectors8.Of(spots), Sun, first, landed, point) << first;
        }

        return Sun.ShareOf(lit);
    }

    private uint OpenAt(Vector3 point, RayFan fan)
    {
        Update();
        var open = 0u;
        for (var first = 0; first < fan.Directions.Length && point.Y >= Site.Ground; first += Vectors8.Count)
        {
            open |= Follow(Vectors8.All(point), fan, first, fan.All >> first & 0xFF, point) << first;
        }

        return open;
    }

    /// <summary>Which of eight rays of a fan reach the sky.</summary>
    /// <param name="agent">Pieces of trace that touch this point cast no shadow, since an agent sits in its own.</param>
    private uint Follow(in Vectors8 from, RayFan fan, int first, uint open, Vector3 agent)
    {
        var (rays, cost) = (new RayRun(from, fan.Runs[first / Vectors8.Count], open), CostOfBox * (1L + Site.Casters.Length));
        foreach (ref readonly var caster in Site.Casters.AsSpan())
        {
            rays.StopAt(caster);
        }

        for (var place = (0, 0); elements.Next(ref rays, ref place, out var caster);)
        {
            rays.StopAt(caster);
        }

        for (var place = (0, 0); pieces.Next(ref rays, ref place, out var caster);)
        {
            if (!caster.Box.Contains(agent, margin: caster.Box.Half.X))
            {
                rays.StopAt(caster);
            }
        }

        foreach (var mesh in Site.Meshes)
        {
            for (var left = rays.Open; left != 0; left &= left - 1, cost += CostOfMesh)
            {
                var ray = BitOperations.TrailingZeroCount(left);
                rays.Open &= SiteShade.Blocks(mesh, from[ray], fan.Directions[first + ray]) ? ~(1u << ray) : ~0u;
            }
        }

        Charge(cost + (long)CostOfBox * rays.BoxesTested);
        return rays.Open;
    }

    /// <summary>Where a ray of the sun first meets the surface, whatever else is in its way.</summary>
    private SurfacePiece? Landing(Vector3 from, Vector3 down)
    {
        var (on, nearest, normal) = (world.Scene.Sun!.On, float.PositiveInfinity, Vector3.UnitY);
        if (on.IsFloors)
        {
            var rays = new RayRun(Vectors8.All(from), Vectors8.All(down), 1);
            for (var place = (0, 0); elements.Next(ref rays, ref place, out var caster);)
            {
                if (Floor.Of(caster.Box) is { } floor && floor.DistanceAlong(from, down) is var distance && distance < nearest)
                {
                    (nearest, normal) = (distance, floor.Normal);
                }
            }

            Charge((long)CostOfBox * rays.BoxesTested);
        }
        else if (on.Site is null)
        {
            nearest = Floor.Of(on).DistanceAlong(from, down);
        }
        else
        {
            foreach (var shape in Surface)
            {
                var reach = SiteShade.ReachPast(shape, from);
                if (shape.Cast(from, from + down * reach, out var hit) && hit.Share * reach < nearest)
                {
                    (nearest, normal) = (hit.Share * reach, hit.Normal);
                }
            }

            Charge((long)CostOfMesh * Surface.Length);
        }

        return float.IsFinite(nearest) ? new SurfacePiece(from + down * nearest, normal, 0) : null;
    }

    private void Charge(long cost)
    {
        own.Charge(cost);
        world.Work.Charge(cost);
    }

    private void Update()
    {
        if (isCurrent)
        {
            return;
        }

        lock (updating)
        {
            if (!isCurrent)
            {
                TakeIn(standing);
                isCurrent = true;
            }
        }
    }

    private void TakeIn(Built built)
    {
        foreach (var element in built.Elements.AsSpan(elements.Count))
        {
            elements.Add(Caster.Of(element));
        }

        foreach (var node in built.Nodes.AsSpan(pieces.Count))
        {
            pieces.Add(node.Parent < 0 ? null : Caster.Of(built.Nodes[node.Parent], node));
        }

        for (; removalsDone < built.Removals.Count; removalsDone++)
        {
            elements.Remove(built.Removals[removalsDone].Element);
        }

        for (; pieceRemovalsDone < built.PieceRemovals.Count; pieceRemovalsDone++)
        {
            pieces.Remove(built.PieceRemovals[pieceRemovalsDone].Node);
        }

        elements.Commit();
        pieces.Commit();
    }
}
