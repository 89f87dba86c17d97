namespace Swarmwright;

/// <summary>The agents that walk to the places of the scene's people, and carve and pave their ways there.</summary>
internal sealed class Waymaking
{
    private readonly World world;
    private readonly WayGrid grid;
    private readonly PartColumns parts;
    private readonly WayPlanner planner;
    private readonly Dictionary<int, Journey> journeys = [];
    private readonly HashSet<WaySquare> paved = [];

    /// <summary>The elements that were paved. Nobody carves them.</summary>
    private readonly HashSet<int> paving = [];

    public Waymaking(World world)
    {
        (this.world, grid) = (world, new WayGrid(world.Scene));
        parts = new PartColumns(world, grid);
        planner = new WayPlanner(world, grid, parts);
    }

    /// <summary>Lets them meet what was built. Only between steps.</summary>
    public void Update() => parts.Update(paving);

    public bool IsBlocked(in Agent agent) => NextOf(agent) is { } next && parts.IsBlocked(next);

    public bool LacksFloor(in Agent agent) =>
        NextOf(agent) is { } next && !paved.Contains(next) && (next.IsFlight || !planner.HasFloor(next));

    /// <param name="place">Null: wherever it was going.</param>
    public bool HasReached(in Agent agent, string? place) => journeys.GetValueOrDefault(agent.Id) is { Way.Length: > 0 } journey
        && journey.Done == journey.Way.Length && (place is null || journey.Place.Name == place);

    /// <summary>Lays out a way if it has none to this place. Otherwise it goes on by a square, if that can be walked.</summary>
    public void Walk(RuledSwarm swarm, in Agent agent, Destination place)
    {
        var journey = journeys.GetValueOrDefault(agent.Id);
        if (journey is null || journey.Place != place)
        {
            // A flight is no place to start from.
            var from = journey?.Way.Take(journey.Done).Where(square => !square.IsFlight).Select(grid.MiddleOf)
                .LastOrDefault(swarm.PositionOf(agent)) ?? swarm.PositionOf(agent);
            var type = world.Types[agent.Type];
            journeys[agent.Id] =
                new Journey(place, planner.LayOut(from, place, type.Has(Effects.Carves), type.Has(Effects.Paves)));
        }
        else if (NextOf(agent) is { } next && !IsBlocked(agent) && !LacksFloor(agent))
        {
            journey.Done++;
            swarm.SetPosition(agent, grid.MiddleOf(next));
        }
    }

    /// <summary>Clears the next square of its way, or with none, the one where it is.</summary>
    public void Carve(RuledSwarm swarm, ref Agent agent, double? width, double? height)
    {
        var room = grid.RoomOf(
            NextOf(agent) ?? grid.SquareAt(swarm.PositionOf(agent)), Math.Max((float)(width ?? 0), grid.Side),
            (float)(height ?? grid.Headroom));
        if (parts.RemoveAllIn(room))
        {
            swarm.Actions.Spend(ref agent, world.Types[agent.Type].BuildCost);
        }
    }

    /// <summary>Builds the next square of its way, unless someone has.</summary>
    public void Pave(RuledSwarm swarm, ref Agent agent, bool asRamp, int rule)
    {
        if (NextOf(agent) is not { } next || !paved.Add(next))
        {
            return;
        }

        var type = world.Types[agent.Type];
        foreach (var (middle, rotation, size) in grid.Paving(next, type.LayerSize.Y, asRamp))
        {
            if (swarm.Actions.HasRoomToBuild())
            {
                paving.Add(world.Construction.ElementsBuilt);
                world.Construction.Add(
                    new Element(ElementKind.Layer, middle, rotation, size, agent.Type, agent.Id, rule, world.Step));
            }
        }

        swarm.Actions.Spend(ref agent, type.BuildCost);
    }

    private WaySquare? NextOf(in Agent agent) =>
        journeys.GetValueOrDefault(agent.Id) is { } journey && journey.Done < journey.Way.Length ? journey.Way[journey.Done]
            : null;

    private sealed record Journey(Destination Place, WaySquare[] Way)
    {
        /// <summary>How many squares it has come.</summary>
        public int Done { get; set; }
    }
}
