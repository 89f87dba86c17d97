namespace Swarmwright;

/// <summary>Places a scene's first agents.</summary>
internal static class Sowing
{
    private const int MaxAttempts = 100;

    /// <exception cref="InputException">The site leaves no room for a group.</exception>
    public static void Sow(World world, GrammarInstance instance)
    {
        var groups = instance.Scene.FirstAgents;
        world.Population.Reserve(groups.Sum(group => group.Count));
        foreach (var (index, group) in groups.Index())
        {
            var typeIndex = instance.TypeNamed(group.Agent);
            var type = world.Types[typeIndex];

            // Leaving a forbidden place can take a long search, so a group that starts at one point makes it once.
            var scattered = group.Spread != default;
            var sharedPlace = scattered ? null : world.Site.Admit(group.At);
            for (var i = 0; i < group.Count; i++)
            {
                var id = world.Population.Created;
                var agent = new Agent
                {
                    Type = typeIndex,
                    Born = world.Step,
                    Energy = type.Energy,
                    FullEnergy = type.Energy,
                    Tip = -1,
                    Birthplace = (scattered ? Scatter(world, group, id) : sharedPlace) ?? throw new InputException(
                        $"start.{index}",
                        "the site has no room for these agents: they must be outside obstacles and inside a container"),
                    Focus = Agent.OwnCenter,
                    Surface = -1,
                };
                world.Population.Add(agent, VelocityOf(id, group, type, world.KeyedRandom));
                world.Population.Commit();
            }
        }
    }

    public static Vector3 PlaceOf(int id, StartGroup group, KeyedRandom random, int attempt = 0) =>
        group.At + random.InCube(id, Purpose.StartPlace, attempt) * group.Spread.PerAxis;

    public static Vector3 VelocityOf(int id, StartGroup group, AgentType type, KeyedRandom random) =>
        (group.Velocity ?? (group.Spread == default ? new Vector3(0, (float)type.MaxSpeed, 0) : Vector3.Zero))
        + random.Direction(id, Purpose.StartVelocity) * (float)group.RandomSpeed;

    /// <summary>
    /// A scattered agent that falls where the site forbids is drawn again; failing that, it goes to the nearest free place.
    /// </summary>
    private static Vector3? Scatter(World world, StartGroup group, int id)
    {
        Vector3 place;
        var attempt = 0;
        do
        {
            place = PlaceOf(id, group, world.KeyedRandom, attempt);
        }
        while (!world.Site.Allows(place) && ++attempt < MaxAttempts);
        return world.Site.Admit(place);
    }
}
