namespace Swarmwright;

/// <summary>Where a garden's new genomes come from: the gardener's spheres, and evolution on its own.</summary>
internal sealed class GardenBreeding(World world, GardenAgents agents, PlantRegistry registry)
{
    /// <summary>Evolution on its own and standing spheres leave this many types for the gardener.</summary>
    private const int TypesKeptFree = 1024;

    private const int StepsBetweenMeetings = 10;
    private const string Full = "The garden has too many plants for more to arise on their own.";

    public Chore.Evolve Chances { get; set; } = new(0, 0);

    /// <summary>Its colors always shift too, so that the eye can tell where a mutant begins.</summary>
    public Plant Mutant(Plant parent, double strength)
    {
        var random = registry.Random;
        var genome = Breeder.Mutate(parent.Genome, random, strength, new Locks(Aspects.Start | Aspects.Color));
        var turn = (random.Chance(0.5) ? 1 : -1) * (0.04 + 0.25 * strength * random.Uniform());
        var shown = new Structure(genome);
        var types = genome.Agents.Select((type, index) => type with
        {
            Color = Hues.Shift(shown.ColorOf(index, 0), turn, 0, 0),
            LateColor = type.LateColor is { } late ? Hues.Shift(late, turn, 0.05, 0) : null,
        });
        var child = Child(parent, genome, $"mutant of {parent.Label}");
        return child with
        {
            Genome = genome with { Agents = [.. types] },
            Changes = [.. child.Changes, "Its colors have shifted"],
        };
    }

    public Plant Hybrid(Plant first, Plant second)
    {
        var genome = Breeder.Cross(first.Genome, second.Genome, registry.Random);
        var name = first.Name == second.Name ? first.Name : $"{first.Name.Split('×')[0]}×{second.Name.Split('×')[^1]}";
        return Child(first, genome, $"cross of {first.Label} with genes of {second.Label}") with { Name = name };
    }

    /// <summary>Makes a branch of a plant a plant of its own. Null if the garden is too full.</summary>
    public Plant? Branch(Plant parent, Func<Plant> breed, string cause)
    {
        if (!registry.HasRoomFor(parent.Genome.Agents.Count + TypesKeptFree))
        {
            if (!registry.Journal.Any(entry => entry.Text == Full))
            {
                registry.Tell(Full, isNotice: true);
            }

            return null;
        }

        var child = registry.Found(breed());
        registry.Tell($"{cause}: {child.Label} is a {child.Origin}.", child.Number, child.Changes);
        return child;
    }

    /// <summary>
    /// At most one mutation and one crossover in a step, so that a crowd cannot flood the garden with grammars.
    /// </summary>
    public void Evolve()
    {
        if (Chances.Mutation > 0)
        {
            MutateNewborn();
        }

        if (Chances.Crossover > 0 && world.Step % StepsBetweenMeetings == 0)
        {
            CrossAtMeeting();
        }
    }

    private static Plant Child(Plant parent, Scene genome, string origin) => parent with
    {
        Genome = genome,
        Origin = origin,
        Changes = [.. Differences.Between(parent.Genome, genome).Select(change => change.Text)],
        BredBy = null,
    };

    private void MutateNewborn()
    {
        var random = registry.Random.Fork(-1);
        foreach (var swarm in world.Swarms)
        {
            var all = swarm.Agents;
            for (var index = all.Length - 1; index >= 0 && all[index].Born == world.Step; index--)
            {
                if (random.Chance(Chances.Mutation))
                {
                    var (id, parent) = (all[index].Id, registry.PlantOf(all[index].Type));
                    Hand(id, parent, Branch(parent, () => Mutant(parent, Breeder.UsualStrength), "A mutation at birth"));
                    return;
                }
            }
        }
    }

    /// <summary>
    /// Each plant has the chance that one of its agents, picked at random, looks round. Branches of one sown plant are always
    /// near each other, and do not count as a meeting.
    /// </summary>
    private void CrossAtMeeting()
    {
        var (random, records) = (registry.Random.Fork(-2), agents.CopyActive());
        foreach (var own in Enumerable.Range(0, records.Count).GroupBy(index => registry.NumberOf(records[index].Agent.Type)))
        {
            if (!random.Chance(Chances.Crossover))
            {
                continue;
            }

            var (index, plant) = (random.Pick(own.ToList()), registry.Plants[own.Key - 1]);
            var (at, sight) = (records[index].Position, world.Types[records[index].Agent.Type].Sight);
            foreach (var other in records.Span)
            {
                if (Portable.Length(other.Position - at) <= sight
                    && registry.PlantOf(other.Agent.Type) is var met && met.Family != plant.Family)
                {
                    Hand(records[index].Agent.Id, plant, Branch(plant, () => Hybrid(plant, met), "Two agents met"));
                    return;
                }
            }
        }
    }

    /// <summary>Gives the agent with this id to the plant that was bred from its own.</summary>
    private void Hand(int id, Plant from, Plant? to)
    {
        if (to is not null)
        {
            agents.Edit(withDormant: false, records =>
                PlantRegistry.Convert(
                    ref records[records.SoFar.TakeWhile(record => record.Agent.Id != id).Count()].Agent, from, to));
        }
    }
}
