namespace Swarmwright;

/// <summary>
/// Lays out the way of least effort to a place, by A* from landing to landing. Ways that others have laid out cost least, so a
/// network of streets forms; carving costs more, and a floor in mid-air most.
/// </summary>
internal sealed class WayPlanner
{
    private const float OnWay = 0.4f, OnFloor = 1, ToCarve = 0.8f, ToBridge = 3, ToTurn = 0.4f;

    /// <summary>In squares: the longest flight, and how far ways stray from the places, the site and what is built.</summary>
    private const int LongestFlight = 3, Margin = 8;

    private const int MostLandings = 100_000, CostOfLanding = 3000, LandingsRemembered = 8;

    private readonly World world;
    private readonly WayGrid grid;
    private readonly PartColumns parts;

    /// <summary>Of the site alone.</summary>
    private readonly Walker site;

    /// <summary>The squares of all ways so far, by their place in plan.</summary>
    private readonly Dictionary<(int, int), List<WaySquare>> laidOut = [];
    private readonly Dictionary<WaySquare, (bool IsClosed, bool HasFloor)> ofSite = [];

    public WayPlanner(World world, WayGrid grid, PartColumns parts)
    {
        (this.world, this.grid, this.parts) = (world, grid, parts);
        site = new Walker(new Surroundings(new Structure(world.Scene), Gait.Of(world.Scene)), Gait.Of(world.Scene));
    }

    /// <summary>Whether the ground, the site or a part is a floor at the square's level. It must have been laid out.</summary>
    public bool HasFloor(WaySquare square) => ofSite[square].HasFloor || parts.HasFloor(square, site.Gait);

    /// <returns>Its squares from the first on; none if no way was found.</returns>
    public WaySquare[] LayOut(Vector3 from, Destination place, bool carves, bool paves)
    {
        var (goal, start) = (new Goal(place, world.Scene, site), grid.SquareAt(from));
        var end = place.At is { } at ? grid.SquareAt(at) : (WaySquare?)null;
        var bounds = site.Surroundings.Region.Include(parts.Bounds).Include(from).Include(goal.NearestTo(from))
            .Widened(Margin * grid.Side);
        var (efforts, best) =
            (new Dictionary<WaySquare, float>(), new Dictionary<WaySquare, Move> { [start] = new(0, start, -1) });
        var waiting = new PriorityQueue<(WaySquare, float), float>(float.IsFinite(EffortOf(start)) ? [((start, 0), 0)] : []);
        while (best.Count < MostLandings && !world.Work.IsExceeded && waiting.TryDequeue(out var entry, out _))
        {
            var (here, effort) = entry;
            if (end is null ? goal.Holds(grid.MiddleOf(here)) : here == end)
            {
                return Reserve([.. Back(here).Reverse()]);
            }

            if (effort <= best[here].Effort)
            {
                world.Work.Charge(CostOfLanding);
                Expand(here, [.. Back(here).Take(LandingsRemembered * LongestFlight)]);
            }
        }

        return [];

        void Expand(WaySquare here, WaySquare[] behind)
        {
            for (var choice = 0; choice < 12; choice++)
            {
                var (heading, climb) = (choice / 3, choice % 3 - 1);
                var effort = best[here].Effort + (heading == best[here].Heading ? 0 : ToTurn);
                for (var length = 1; length <= (climb == 0 ? 1 : LongestFlight) && float.IsFinite(effort); length++)
                {
                    effort += climb == 0 ? 0 : Next(FlightFrom(here, heading, climb, length));
                    var (x, z) = WayGrid.Headings[heading];
                    var run = length + Math.Abs(climb);
                    var landing = new WaySquare(here.X + x * run, here.Z + z * run, here.Level + climb * length);
                    var total = effort + Next(landing);
                    if (total < (best.TryGetValue(landing, out var known) ? known.Effort : float.PositiveInfinity))
                    {
                        best[landing] = new Move(total, here, heading);
                        waiting.Enqueue((landing, total), total + Left(landing));
                    }
                }
            }

            float Next(WaySquare square)
            {
                foreach (var other in behind)
                {
                    if (grid.Clash(square, other))
                    {
                        return float.PositiveInfinity;
                    }
                }

                return efforts.TryGetValue(square, out var effort) ? effort : efforts[square] = EffortOf(square);
            }
        }

        float Left(WaySquare square)
        {
            var offset = Vector3.Abs(goal.NearestTo(grid.MiddleOf(square)) - grid.MiddleOf(square));
            return OnFloor * Math.Max((offset.X + offset.Z) / grid.Side, offset.Y / grid.Rise);
        }

        IEnumerable<WaySquare> Back(WaySquare landing)
        {
            for (; landing != start; landing = best[landing].From)
            {
                yield return landing;
                var (before, rise) = (best[landing].From, landing.Level - best[landing].From.Level);
                for (var length = Math.Abs(rise); length > 0; length--)
                {
                    yield return FlightFrom(before, best[landing].Heading, Math.Sign(rise), length);
                }
            }

            yield return start;
        }

        float EffortOf(WaySquare square)
        {
            var others = laidOut.GetValueOrDefault((square.X, square.Z));
            if (square.Level < 0 || bounds.Clamp(grid.MiddleOf(square)) != grid.MiddleOf(square) || Survey(square).IsClosed
                || others?.Exists(other => grid.Clash(square, other)) == true)
            {
                return float.PositiveInfinity;
            }

            if (others?.Contains(square) == true)
            {
                return OnWay;
            }

            var (isBlocked, hasFloor) = (parts.IsBlocked(square), HasFloor(square));
            return (isBlocked && !carves) || (!paves && (square.IsFlight || !hasFloor)) ? float.PositiveInfinity
                : OnFloor + (isBlocked ? ToCarve : 0) + (hasFloor ? 0 : ToBridge);
        }
    }

    /// <param name="climb">1 upward and -1 downward.</param>
    /// <param name="distance">From the landing, in squares.</param>
    private static WaySquare FlightFrom(WaySquare landing, int heading, int climb, int distance) => new(
        landing.X + WayGrid.Headings[heading].X * distance, landing.Z + WayGrid.Headings[heading].Z * distance,
        landing.Level + (climb > 0 ? distance - 1 : -distance), climb > 0 ? heading : (heading + 2) % 4);

    private WaySquare[] Reserve(WaySquare[] way)
    {
        foreach (var square in way)
        {
            var column = laidOut[(square.X, square.Z)] = laidOut.GetValueOrDefault((square.X, square.Z)) ?? [];
            column.AddRange(column.Contains(square) ? [] : [square]);
        }

        return way;
    }

    private (bool IsClosed, bool HasFloor) Survey(WaySquare square)
    {
        if (!ofSite.TryGetValue(square, out var found))
        {
            var (room, level, all) = (grid.RoomOf(square), grid.HeightOf(square.Level), site.Surroundings);
            var (middle, near) = (Plan.Of(room.Center), all.Find(room.Widened(2 * grid.Tolerance)));
            found = ofSite[square] = (
                near.Any(index => all.Solids[index].Distance(room.Min.Y, room.Max.Y, middle, middle, out _) < room.Size.X / 2),
                square.Level == 0 || near.Any(index => all.Solids[index].FindTop(middle, 0, out var top, out var rise, out _)
                    && Math.Abs(top - level) < grid.Tolerance && Solid.IsWalkable(rise, site.Gait)));
        }

        return found;
    }

    private readonly record struct Move(float Effort, WaySquare From, int Heading);
}
