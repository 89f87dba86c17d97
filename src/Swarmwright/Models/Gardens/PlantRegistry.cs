using System.Collections.Immutable;

namespace Swarmwright;

/// <summary>The plants of a garden and its journal. Both lists are immutable, so a checkpoint keeps them for free.</summary>
internal sealed class PlantRegistry(World world, GardenAgents agents)
{
    /// <summary>Of all plants and all their versions together. The studio's view has room for this many.</summary>
    public const int MaxTypes = 4096;

    private readonly List<Plant> plants = [];
    private readonly List<int> plantOfType = [];
    private readonly List<AgentType> types = [];
    private readonly List<Season> seasons = [];

    /// <summary>Each in its latest version.</summary>
    public IReadOnlyList<Plant> Plants => plants;

    /// <summary>Every version of every plant, in the order of their types.</summary>
    public ImmutableList<Plant> Versions { get; private set; } = [];

    public ImmutableList<GardenEvent> Journal { get; set; } = [];

    /// <summary>As a structure shows them: each with a color, and a name that no other has.</summary>
    public IReadOnlyList<AgentType> Types => types;

    public IReadOnlyList<Season> Seasons => seasons;

    /// <summary>Numbers that are the same whenever the garden is replayed, and others for each new genome.</summary>
    public RandomStream Random => new RandomStream((ulong)world.Scene.Seed!.Value).Fork(world.Step).Fork(Versions.Count);

    public int NumberOf(int type) => plantOfType[type];

    public Plant PlantOf(int type) => plants[plantOfType[type] - 1];

    public bool HasRoomFor(int moreTypes) => types.Count + moreTypes <= MaxTypes;

    public void NeedRoom(int moreTypes, long moreAgents)
    {
        if (!HasRoomFor(moreTypes))
        {
            throw new RefusalException(
                $"The garden is full: its plants may have {Wording.Count(MaxTypes)} types of agent in all.");
        }

        if (world.AliveCount + moreAgents > world.Scene.Limits.Agents)
        {
            throw new RefusalException(
                $"The garden is full: it may have {Wording.Count(world.Scene.Limits.Agents, "agent")} (limits.agents).");
        }
    }

    public void Tell(string text, int plant = 0, IReadOnlyList<string>? changes = null, bool isNotice = false) =>
        Journal = Journal.Add(new GardenEvent(world.Step, text, plant, changes, isNotice));

    /// <summary>A new plant, which has no agents yet.</summary>
    public Plant Found(Plant plant) =>
        Enter(plant with { Number = plants.Count + 1, Version = 1, Family = plant.Family > 0 ? plant.Family : plants.Count + 1 })
            .Plant;

    /// <summary>A new plant with the first agents of its genome. Its season begins now.</summary>
    /// <exception cref="RefusalException">There is no room.</exception>
    public Plant Sow(Plant seed)
    {
        var (count, budget) = (seed.Genome.FirstAgents.Sum(group => (long)group.Count), world.Scene.Garden!.AgentsPerPlant);
        NeedRoom(seed.Genome.Agents.Count, count);
        if (count > budget)
        {
            throw new RefusalException(
                $"{seed.Name} starts with {Wording.Count(count, "agent")}, and a plant may have {Wording.Count(budget)}.");
        }

        if (Placed(seed).Start.Any(group => world.Site.Admit(group.At) is null))
        {
            throw new RefusalException($"The site has no room for {seed.Name} there.");
        }

        var number = plants.Count + 1;
        var (plant, instance) =
            Enter(seed with { Number = number, Version = 1, Family = number, Season = new(world.Step, seed.Genome.Steps) });
        try
        {
            Sowing.Sow(agents.SwarmOf(instance.FirstType), instance, restsAt: StepAfter(plant.Genome.Steps));
        }
        catch (InputException)
        {
            Tell($"The site has no room for some agents of {plant.Label}.", number, isNotice: true);
        }

        foreach (var place in instance.Scene.Templates)
        {
            world.Templates.Place(place, null, long.MaxValue);
        }

        world.Templates.Commit(world.Step);
        return plant;
    }

    /// <summary>Takes in a version of a plant as it is.</summary>
    public (Plant Plant, GrammarInstance GrammarInstance) Enter(Plant plant)
    {
        var instance = agents.Add(Placed(plant));
        plant = plant with { FirstType = instance.FirstType };
        Versions = Versions.Add(plant);
        if (plant.Number > plants.Count)
        {
            plants.Add(plant);
        }

        plants[plant.Number - 1] = plant;
        var (alone, prefix) =
            (new Structure(plant.Genome), plant.Label + (plant.Version > 1 ? $".{Wording.Number(plant.Version)}" : ""));
        foreach (var (index, type) in instance.Scene.Agents.Index())
        {
            types.Add(type with { Name = $"{prefix} {type.Name}", Color = alone.ColorOf(index, 0) });
            plantOfType.Add(plant.Number);
            seasons.Add(plant.Season);
        }

        return (plant, instance);
    }

    /// <summary>Gives an agent the type in the same position of a plant or version that was bred from its own.</summary>
    public static void Convert(ref Agent agent, Plant from, Plant to) =>
        (agent.Type, agent.Due) = (agent.Type - from.FirstType + to.FirstType, 0);

    public int StepAfter(double steps) => (int)Math.Min(world.Step + Math.Ceiling(steps), int.MaxValue);

    private Scene Placed(Plant plant) =>
        Similarity.Moved(Similarity.Scaled(plant.Genome, plant.Size, 1, world.Scene.Dt), plant.At);
}
