namespace Swarmwright;

/// <summary>Places a scene's first agents.</summary>
internal static class Sowing
{
    private const int MaxAttempts = 100;

    /// <param name="restsAt">See <see cref="Agent.RestsAt"/>.</param>
    /// <exception cref="InputException">The site leaves no room for a group.</exception>
    public static void Sow(Swarm swarm, GrammarInstance instance, int restsAt = 0)
    {
        var (world, groups) = (swarm.World, instance.Scene.FirstAgents);
        swarm.Reserve(groups.Sum(group => group.Count));
        foreach (var (index, group) in groups.Index())
        {
            var typeIndex = instance.TypeNamed(group.Agent);
            var type = world.Types[typeIndex];

            // Leaving a forbidden place can take a long search, so a group that starts at one point makes it once.
            var scattered = group.Spread != default;
            var sharedPlace = scattered ? null : world.Site.Admit(group.At);
            for (var i = 0; i < group.Count; i++)
            {
                var place = (scattered ? Scatter(world, group, world.Created) : sharedPlace) ?? throw new InputException(
                    $"start.{index}",
                    "the site has no room for these agents: they must be outside obstacles and inside a container");
                var agent = Agent.New(world.TakeId(), typeIndex, world.Step, place);
                (agent.Energy, agent.FullEnergy, agent.RestsAt) = (type.Energy, type.Energy, restsAt);
                world.Values.Start(ref agent);
                swarm.Plant(agent, VelocityOf(agent.Id, group, type, world.Random));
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
            place = PlaceOf(id, group, world.Random, attempt);
        }
        while (!world.Site.Allows(place) && ++attempt < MaxAttempts);
        return world.Site.Admit(place);
    }
}
