namespace Swarmwright;

/// <summary>What one plant has.</summary>
/// <param name="Built">Pieces of trace and elements, those since removed included.</param>
internal record struct PlantCounts(int Active, int Dormant, int Built)
{
    public readonly int Alive => Active + Dormant;
}

/// <summary>Counts what each plant has, and lays to rest the agents whose season or budget is over.</summary>
internal sealed class PlantBudgets(SwarmGrammar swarm, PlantRegistry registry)
{
    private readonly World world = swarm.World;
    private readonly Garden garden = swarm.World.Scene.Garden!;
    private readonly Growable<PlantCounts> plantCounts = new();
    private readonly SortedDictionary<int, string> overBudget = [];
    private readonly SortedSet<int> diedOut = [];
    private int nodesCounted, elementsCounted, dormantCounted, dormantEdits;

    /// <summary>As of the last <see cref="Count"/>.</summary>
    public PlantCounts this[int plant] => plant <= plantCounts.Count ? plantCounts[plant - 1] : default;

    /// <inheritdoc cref="World.MayBeget"/>
    public bool MayBeget(int type, int more)
    {
        var number = registry.NumberOf(type);
        ref var counts = ref plantCounts[number - 1];
        if (more > 0 && (long)counts.Alive + more > garden.AgentsPerPlant)
        {
            overBudget[number] = Wording.Count(garden.AgentsPerPlant, "agent");
            return false;
        }

        counts.Active += more;
        if (counts.Alive == 0)
        {
            diedOut.Add(number);
        }

        return true;
    }

    /// <summary>After each step.</summary>
    public void Settle()
    {
        CountBuilt();
        foreach (ref var agent in world.Population.Active)
        {
            var number = registry.NumberOf(agent.Type);
            if (plantCounts[number - 1].Built >= garden.ElementsPerPlant)
            {
                overBudget.TryAdd(number, Wording.Count(garden.ElementsPerPlant, "element"));
            }

            if (agent.RestsAt <= world.Step || (overBudget.Count > 0 && overBudget.ContainsKey(number)))
            {
                world.Population.Locate();
                swarm.AgentActions.Spend(ref agent, agent.Energy);
            }
        }

        foreach (var (number, budget) in overBudget)
        {
            registry.Tell(
                $"{registry.Plants[number - 1].Label} has reached its budget of {budget}, and is dormant.", number, isNotice: true);
        }

        foreach (var number in diedOut)
        {
            LeaveSeed(registry.Plants[number - 1]);
        }

        overBudget.Clear();
        diedOut.Clear();
        world.Population.Commit();
    }

    /// <summary>After anything that may have changed the agents.</summary>
    public void Count()
    {
        CountBuilt();
        var isAfresh = dormantEdits != world.Population.DormantEdits;
        foreach (ref var counts in plantCounts.Span)
        {
            (counts.Active, counts.Dormant) = (0, isAfresh ? 0 : counts.Dormant);
        }

        foreach (ref var agent in world.Population.Active)
        {
            Of(agent.Type).Active++;
        }

        foreach (ref var record in world.Population.Dormant.AsSpan(isAfresh ? 0 : dormantCounted))
        {
            Of(record.Agent.Type).Dormant++;
        }

        (dormantCounted, dormantEdits) = (world.Population.DormantCount, world.Population.DormantEdits);
    }

    /// <summary>
    /// A sown plant whose rules have removed its last agent keeps a dormant one at its foot, for a sphere to get hold of.
    /// </summary>
    private void LeaveSeed(Plant plant)
    {
        if (plant.Family == plant.Number && world.Site.Admit(plant.At) is { } foot)
        {
            var index = plant.FirstType + plant.Genome.IndexTypes()[plant.Genome.FirstAgents[0].Agent];
            var type = world.Types[index];
            var seed = new Agent
            {
                Type = index,
                FullEnergy = type.Energy,
                Tip = -1,
                Birthplace = foot,
                Focus = Agent.OwnCenter,
                Surface = -1,
            };
            world.Population.Add(seed with { Born = world.Step }, new Vector3(0, (float)type.MaxSpeed, 0));
        }
    }

    private ref PlantCounts Of(int type) => ref plantCounts[registry.NumberOf(type) - 1];

    private void CountBuilt()
    {
        while (plantCounts.Count < registry.Plants.Count)
        {
            plantCounts.Add(default);
        }

        var (nodes, elements, _) = world.Construction.SoFar;
        for (; nodesCounted < nodes.Count; nodesCounted++)
        {
            Of(nodes[nodesCounted].Type).Built += nodes[nodesCounted].Parent >= 0 ? 1 : 0;
        }

        for (; elementsCounted < elements.Count; elementsCounted++)
        {
            Of(elements[elementsCounted].Type).Built++;
        }
    }
}
