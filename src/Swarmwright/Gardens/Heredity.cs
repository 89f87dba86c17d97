namespace Swarmwright;

/// <summary>Where a garden's new genomes come from: the gardener's spheres, and evolution on its own.</summary>
internal sealed class Heredity(World world, Flora flora)
{
    /// <summary>Evolution on its own and standing spheres leave this many types for the gardener.</summary>
    private const int TypesKeptFree = 1024;

    private const int StepsBetweenMeetings = 10;
    private const string Full = "The garden has too many plants for more to arise on their own.";

    public Chore.Evolve Chances { get; set; } = new(0, 0);

    /// <summary>Its colors always shift too, so that the eye can tell where a mutant begins.</summary>
    public Plant Mutant(Plant parent, double strength)
    {
        var dice = flora.Dice;
        var genome = Breeder.Mutate(parent.Genome, dice, strength, new Locks(Aspects.Start | Aspects.Color));
        var turn = (dice.Chance(0.5) ? 1 : -1) * (0.04 + 0.25 * strength * dice.Uniform());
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
        var genome = Breeder.Cross(first.Genome, second.Genome, flora.Dice);
        var name = first.Name == second.Name ? first.Name : $"{first.Name.Split('×')[0]}×{second.Name.Split('×')[^1]}";
        return Child(first, genome, $"cross of {first.Label} with genes of {second.Label}") with { Name = name };
    }

    /// <summary>Makes a branch of a plant a plant of its own. Null if the garden is too full.</summary>
    public Plant? Branch(Plant parent, Func<Plant> breed, string cause)
    {
        if (!flora.HasRoomFor(parent.Genome.Agents.Count + TypesKeptFree))
        {
            if (!flora.Journal.Any(entry => entry.Text == Full))
            {
                flora.Tell(Full, isNotice: true);
            }

            return null;
        }

        var child = flora.Found(breed());
        flora.Tell($"{cause}: {child.Label} is a {child.Origin}.", child.Number, child.Changes);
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
        var (dice, active) = (flora.Dice.Fork(-1), world.Population.Active.Length);
        for (var index = active - 1; index >= 0 && world.Population.Active[index].Born == world.Step; index--)
        {
            if (dice.Chance(Chances.Mutation))
            {
                var parent = flora.PlantOf(world.Population.Active[index].Type);
                Hand(index, parent, Branch(parent, () => Mutant(parent, Breeder.UsualStrength), "A mutation at birth"));
                return;
            }
        }
    }

    /// <summary>
    /// Each plant has the chance that one of its agents, picked at random, looks round. Branches of one sown plant are always
    /// near each other, and do not count as a meeting.
    /// </summary>
    private void CrossAtMeeting()
    {
        var (dice, residents) = (flora.Dice.Fork(-2), world.Population.CopyActive());
        foreach (var own in Enumerable.Range(0, residents.Count).GroupBy(index => flora.NumberOf(residents[index].Agent.Type)))
        {
            if (!dice.Chance(Chances.Crossover))
            {
                continue;
            }

            var (index, plant) = (dice.Pick(own.ToList()), flora.Plants[own.Key - 1]);
            var (at, sight) = (residents[index].Position, world.Types[residents[index].Agent.Type].Sight);
            foreach (var other in residents.Span)
            {
                if (Portable.Length(other.Position - at) <= sight
                    && flora.PlantOf(other.Agent.Type) is var met && met.Family != plant.Family)
                {
                    Hand(index, plant, Branch(plant, () => Hybrid(plant, met), "Two agents met"));
                    return;
                }
            }
        }
    }

    private void Hand(int index, Plant from, Plant? to)
    {
        if (to is not null)
        {
            world.Population.Edit(withDormant: false, residents => Flora.Convert(ref residents[index].Agent, from, to));
        }
    }
}
