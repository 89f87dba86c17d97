namespace Swarmwright;

/// <summary>Swarms that start at the foot of a target and spread through it, as thickets, strands or lattices.</summary>
internal sealed class FillingGenome(Experiment experiment) : IGenome
{
    private readonly Foothold foothold = new(experiment);

    public IEnumerable<string> Terms => ["fit", "r_p", "material", "height", "openness", "mix", "branching", "t"];

    public Scene Random(Dice dice) => Adopt(Palettes.Paint(new Habits(foothold, dice).Draw(), dice));

    public Scene Mutate(Scene parent, Dice dice)
    {
        var variation = new Variation(foothold, dice);
        var mutant = Enumerable.Range(0, 1 + dice.Below(3)).Aggregate(parent, (scene, _) => variation.Of(scene));
        return Adopt(Palettes.Paint(mutant with { Seed = dice.Seed() }, dice));
    }

    /// <summary>The child grows as the first parent does, and its first type builds what the second parent's does.</summary>
    public Scene Cross(Scene first, Scene second, Dice dice)
    {
        var (own, donor) = (first.Agents[0], Grafting.TypesOf(second, onto: first)[0]);
        var isKin = second.Agents[0].Name == own.Name;
        var leader = Variation.Flight.Aggregate(
            Dress.Borrow(own, donor), (type, gene) => isKin && dice.Chance(0.5) ? gene.Set(type, gene.Get(donor)) : type);
        return Adopt(Palettes.Paint(first with { Seed = dice.Seed(), Agents = [leader, .. first.Agents.Skip(1)] }, dice));
    }

    public Scene Adopt(Scene scene)
    {
        var (settled, limits) = (foothold.Settle(scene), experiment.Budget.Limits);
        return settled with
        {
            Steps = Math.Min(scene.Steps, experiment.Steps),
            Agents = [.. settled.Agents.Select(Dress.Bound)],
            Limits = limits with { Agents = Math.Max(limits.Agents, settled.Start.Sum(group => group.Count)) },
        };
    }
}
