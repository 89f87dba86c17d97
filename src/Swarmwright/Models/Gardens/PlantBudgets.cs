namespace Swarmwright;

/// <summary>What one plant has.</summary>
/// <param name="Built">Pieces of trace and elements, those since removed included.</param>
internal record struct PlantCounts(int Active, int Dormant, int Built)
{
    public readonly int Alive => Active + Dormant;
}

/// <summary>
/// Counts what each plant has, and makes dormant the agents whose season or budget is over. The mutants and crosses that branch
/// off a sown plant are its family, and share a further budget with it.
/// </summary>
internal sealed class PlantBudgets(World world, GardenAgents agents, PlantRegistry registry)
{
    private readonly Garden garden = world.Scene.Garden!;
    private readonly Growable<PlantCounts> ofPlant = new();

    /// <summary>By the number of the sown plant.</summary>
    private readonly Growable<int> aliveInFamily = new();

    /// <summary>By plant: its dormant agents in the flock. They can be very many, so only the new ones are counted.</summary>
    private readonly Growable<int> dormantInFlock = new();
    private readonly SortedDictionary<int, string> overBudget = [];
    private readonly SortedSet<int> diedOut = [];
    private int nodesCounted, elementsCounted, dormantCounted, dormantEdits;

    /// <summary>As of the last <see cref="Count"/>.</summary>
    public PlantCounts this[int plant] => plant <= ofPlant.Count ? ofPlant[plant - 1] : default;

    /// <summary>The budget that so many more agents of a plant would pass, in words; null if there is room.</summary>
    public string? BudgetPassedBy(Plant plant, int more) =>
        (long)this[plant.Number].Alive + more > garden.AgentsPerPlant
            ? $"its budget of {Wording.Count(garden.AgentsPerPlant, "agent")}"
        : (long)aliveInFamily[plant.Family - 1] + more > garden.FamilyBudget
            ? $"its family's budget of {Wording.Count(garden.FamilyBudget, "agent")} (garden.agents_per_family)"
        : null;

    /// <inheritdoc cref="World.MayBeget"/>
    public bool MayBeget(int type, int more)
    {
        var plant = registry.PlantOf(type);
        if (more > 0 && BudgetPassedBy(plant, more) is { } budget)
        {
            overBudget[plant.Number] = budget;
            return false;
        }

        aliveInFamily[plant.Family - 1] += more;
        Of(type).Active += more;
        if (Of(type).Alive == 0)
        {
            diedOut.Add(plant.Number);
        }

        return true;
    }

    /// <summary>After each step.</summary>
    public void Settle()
    {
        CountBuilt();
        foreach (var swarm in world.Swarms.Cast<RuledSwarm>().Where(swarm => swarm.AliveCount > swarm.DormantCount))
        {
            foreach (ref var agent in swarm.Agents)
            {
                var number = registry.NumberOf(agent.Type);
                if (this[number].Built >= garden.ElementsPerPlant)
                {
                    overBudget.TryAdd(number, $"its budget of {Wording.Count(garden.ElementsPerPlant, "element")}");
                }

                if (agent.RestsAt <= world.Step || (overBudget.Count > 0 && overBudget.ContainsKey(number)))
                {
                    swarm.Actions.Spend(ref agent, agent.Energy);
                }
            }

            swarm.Commit();
        }

        foreach (var (number, budget) in overBudget)
        {
            registry.Tell($"{registry.Plants[number - 1].Label} has reached {budget}, and is dormant.", number, isNotice: true);
        }

        foreach (var number in diedOut)
        {
            LeaveSeed(registry.Plants[number - 1]);
        }

        overBudget.Clear();
        diedOut.Clear();
    }

    /// <summary>After anything that may have changed the agents.</summary>
    public void Count()
    {
        CountBuilt();
        CountDormantInFlock();
        for (var index = 0; index < ofPlant.Count; index++)
        {
            (ofPlant[index].Active, ofPlant[index].Dormant) = (0, dormantInFlock[index]);
            aliveInFamily[index] = 0;
        }

        foreach (ref var agent in agents.Population.Active)
        {
            Of(agent.Type).Active++;
        }

        foreach (var graph in agents.Graphs)
        {
            Of(graph.Grammar.FirstType).Active += graph.AliveCount - graph.DormantCount;
            Of(graph.Grammar.FirstType).Dormant += graph.DormantCount;
        }

        foreach (var plant in registry.Plants)
        {
            aliveInFamily[plant.Family - 1] += this[plant.Number].Alive;
        }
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
            var seed = Agent.New(world.TakeId(), index, world.Step, foot) with { FullEnergy = type.Energy };
            world.Values.Start(ref seed);
            agents.SwarmOf(index).Plant(seed, new Vector3(0, (float)type.MaxSpeed, 0));
        }
    }

    private ref PlantCounts Of(int type) => ref ofPlant[registry.NumberOf(type) - 1];

    private void CountDormantInFlock()
    {
        if (dormantEdits != agents.Population.DormantEdits)
        {
            dormantInFlock.Span.Clear();
            dormantCounted = 0;
        }

        foreach (ref var record in agents.Population.Dormant.AsSpan(dormantCounted))
        {
            dormantInFlock[registry.NumberOf(record.Agent.Type) - 1]++;
        }

        (dormantCounted, dormantEdits) = (agents.Population.DormantCount, agents.Population.DormantEdits);
    }

    private void CountBuilt()
    {
        while (ofPlant.Count < registry.Plants.Count)
        {
            ofPlant.Add(default);
            aliveInFamily.Add(0);
            dormantInFlock.Add(0);
        }

        var (nodes, elements, _, _) = world.Construction.SoFar;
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
