namespace Swarmwright;

/// <summary>Swarms that start at the foot of a target and spread through it, as thickets, strands or lattices.</summary>
internal sealed class FillingGenome(Experiment experiment) : IGenome
{
    private readonly FillingSite site = new(experiment);

    public IEnumerable<string> Terms => ["fit", "r_p", "material", "height", "openness", "mix", "branching", "t"];

    public Scene Random(RandomStream random) => Adopt(Palettes.Paint(new GrowthPresets(site, random).Draw(), random));

    public Scene Mutate(Scene parent, RandomStream random)
    {
        var mutator = new FillingMutator(site, random);
        var mutant = Enumerable.Range(0, 1 + random.Below(3)).Aggregate(parent, (scene, _) => mutator.Mutate(scene));
        return Adopt(Palettes.Paint(mutant with { Seed = random.Seed() }, random));
    }

    /// <summary>The child grows as the first parent does, and its first type builds what the second parent's does.</summary>
    public Scene Cross(Scene first, Scene second, RandomStream random)
    {
        var (own, donor) = (first.Agents[0], TypeTransfer.TypesOf(second, onto: first)[0]);
        var isKin = second.Agents[0].Name == own.Name;
        var leader = FillingMutator.Flight.Aggregate(
            BuildGenes.Borrow(own, donor), (type, gene) => isKin && random.Chance(0.5) ? gene.Set(type, gene.Get(donor)) : type);
        return Adopt(Palettes.Paint(first with { Seed = random.Seed(), Agents = [leader, .. first.Agents.Skip(1)] }, random));
    }

    public Scene Adopt(Scene scene)
    {
        var (settled, limits) = (site.Settle(scene), experiment.Budget.Limits);
        return settled with
        {
            Steps = Math.Min(scene.Steps, experiment.Steps),
            Agents = [.. settled.Agents.Select(BuildGenes.Bound)],
            Limits = limits with { Agents = Math.Max(limits.Agents, settled.Start.Sum(group => group.Count)) },
        };
    }
}
