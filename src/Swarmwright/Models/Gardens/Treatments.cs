namespace Swarmwright;

/// <summary>What a breeder sphere does to the agents that it holds, or that pass through it.</summary>
internal sealed class Treatments(World world, PlantRegistry registry, PlantBudgets budgets, GardenBreeding breeding)
{
    /// <summary>All agents of one plant that pass a sphere which mutates or crosses join the same new plant.</summary>
    /// <returns>The sphere as it is afterwards.</returns>
    public BreederSphere TreatPassing(BreederSphere sphere, Plant plant, AgentSelection agents)
    {
        var treat = sphere.Standing!;
        var mate = sphere.LastPlant > 0 && registry.Plants[sphere.LastPlant - 1] is var last && last.Family != plant.Family
            ? last
            : null;
        switch (treat.How)
        {
            case Treatment.Gives:
                agents.GiveEnergy(treat.Amount);
                break;
            case Treatment.Prunes:
                agents.Prune();
                break;
            case Treatment.Replicates when HasRoomForTwins(plant, agents)
                && world.AliveCount < world.Scene.Limits.Agents:
                agents.Replicate();
                break;
            case Treatment.Mutates:
                Breed(-1, () => breeding.Mutant(plant, treat.Amount));
                break;
            case Treatment.Crosses when mate is not null:
                Breed(mate.FirstType, () => breeding.Hybrid(plant, mate));
                break;
            case Treatment.Crosses:
                return sphere with { LastPlant = plant.Number };
        }

        return sphere;

        void Breed(int second, Func<Plant> breed)
        {
            var by = (sphere.Since, plant.FirstType, second);
            var cause = $"In sphere {Wording.Number(sphere.Number)}";
            var child = plant.BredBy?.Since == sphere.Since
                ? null
                : registry.Plants.FirstOrDefault(other => other.BredBy == by)
                    ?? breeding.Branch(plant, () => breed() with { BredBy = by }, cause);
            if (child is not null)
            {
                agents.Convert(plant, child);
            }
        }
    }

    /// <param name="plants">Those that the sphere holds agents of, the one with the most first.</param>
    public void Cross(BreederSphere sphere, Vector3? at, List<Plant> plants)
    {
        if (plants.Count < 2)
        {
            throw new RefusalException(
                $"{sphere.Name} holds only agents of {plants[0].Label}. Move it on to a second plant to cross them.");
        }

        var child = registry.Sow(breeding.Hybrid(plants[0], plants[1]) with { At = at ?? sphere.At with { Y = plants[0].At.Y } });
        registry.Tell($"{child.Label} is a {child.Origin}.", child.Number, child.Changes);
    }

    /// <summary>Every refusal comes before the first change.</summary>
    public void Treat(BreederSphere sphere, Chore.Treat treat, AgentSelection held, Growable<AgentRecord> records)
    {
        var (name, agents, parts) = (sphere.Name, Wording.Count(held.Count, "agent"), held.ByPlant());
        var allTypes = parts.Sum(part => part.Plant.Genome.Agents.Count);
        switch (treat.How)
        {
            case Treatment.Gives:
                registry.Tell(
                    $"{name} gave energy to {agents}{(held.Dormant > 0 ? $" and revived {Wording.Count(held.Dormant)}" : "")}.");
                held.GiveEnergy(treat.Amount);
                break;
            case Treatment.Replicates when parts.Find(part => !HasRoomForTwins(part.Plant, part.Agents)).Plant is { } crowded:
                throw new RefusalException(
                    $"{crowded.Label} has no room in its budget for so many twins. Prune it, or take fewer.");
            case Treatment.Replicates:
                registry.NeedRoom(0, held.Count);
                held.Replicate();
                registry.Tell($"{name} replicated {agents}.");
                break;
            case Treatment.Prunes:
                held.Prune();
                registry.Tell($"{name} pruned {agents}.");
                break;
            case Treatment.Moves:
                held.Move(held.OffsetTo(sphere.At));
                registry.Tell($"{name} moved {agents}.");
                break;
            case Treatment.Copies:
                registry.NeedRoom(allTypes, held.Count);
                var offset = held.OffsetTo(sphere.At);
                parts.ForEach(part => Copy(part.Plant, part.Agents, offset, sphere));
                break;
            case Treatment.Mutates:
                registry.NeedRoom(allTypes, 0);
                parts.ForEach(part => Mutate(part.Plant, treat.Amount, records));
                break;
        }
    }

    private bool HasRoomForTwins(Plant plant, AgentSelection agents) => budgets.BudgetPassedBy(plant, agents.Count) is null;

    private void Copy(Plant plant, AgentSelection agents, Vector3 offset, BreederSphere sphere)
    {
        var copy = registry.Found(
            plant with { At = plant.At + offset, Family = 0, Origin = $"copy of {plant.Label}", Changes = [], BredBy = null });
        agents.Copy(plant, copy, offset, sphere);
        registry.Tell($"{copy.Label} is a {copy.Origin}, with {Wording.Count(agents.Count, "agent")} and a grammar of its own.",
            copy.Number);
    }

    /// <summary>The agents of a plant share its grammar, so those outside the sphere change too.</summary>
    private void Mutate(Plant plant, double strength, Growable<AgentRecord> records)
    {
        var mutant = registry.Enter(breeding.Mutant(plant, strength) with { Version = plant.Version + 1 }).Plant;
        foreach (ref var record in records.Span)
        {
            if (registry.NumberOf(record.Agent.Type) == plant.Number)
            {
                PlantRegistry.Convert(ref record.Agent, plant, mutant);
            }
        }

        registry.Tell($"{plant.Label} has mutated.", plant.Number, mutant.Changes);
    }
}
