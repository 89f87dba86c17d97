namespace Swarmwright;

/// <summary>Swarms that start at the foot of a target and spread through it, as thickets, strands or lattices.</summary>
[CatalogEntries]
internal sealed class FillingGenome(Experiment experiment) : INumericGenome
{
    private readonly FillingSite site = new(experiment);
    private readonly BuildGenes building = new(experiment.Format);
    private readonly FillingNumbers row = new(experiment);

    public static GenomeEntry Entry { get; } =
        new("filling", "Swarms that spread through a target of any shape.", experiment => new FillingGenome(experiment))
        {
            IsBreedable = true,
            IsNumeric = true,
        };

    public IEnumerable<string> Terms => ["fit", "r_p", "material", "height", "openness", "mix", "branching", "t"];

    public Scene Random(RandomStream random) =>
        Adopt(Palettes.Paint(experiment.Format, new GrowthPresets(site, building, random).Draw(), random));

    public Scene Mutate(Scene parent, RandomStream random)
    {
        var mutator = new FillingMutator(site, experiment.Format, random);
        var mutant = Enumerable.Range(0, 1 + random.Below(3)).Aggregate(parent, (scene, _) => mutator.Mutate(scene));
        return Adopt(Palettes.Paint(experiment.Format, mutant with { Seed = random.Seed() }, random));
    }

    /// <summary>The child grows as the first parent does, and its first type builds what the second parent's does.</summary>
    public Scene Cross(Scene first, Scene second, RandomStream random)
    {
        var (own, donor) = (first.Agents[0], TypeTransfer.TypesOf(second, onto: first)[0]);
        var hasSamePreset = second.Agents[0].Name == own.Name;
        var leader = FillingMutator.FlightGenes.In(experiment.Format).Aggregate(
            building.Borrow(own, donor),
            (type, gene) => hasSamePreset && random.Chance(0.5) ? gene.Set(type, gene.Get(donor)) : type);
        return Adopt(Palettes.Paint(
            experiment.Format, first with { Seed = random.Seed(), Agents = [leader, .. first.Agents.Skip(1)] }, random));
    }

    public double[] NumbersOf(Scene scene) => row.Of(scene);

    public Scene With(Scene scene, double[] numbers) => Adopt(row.With(scene, numbers));

    /// <summary>It grows as before, and builds other elements.</summary>
    public Scene Refine(Scene scene, RandomStream random)
    {
        var builder = scene.Agents.FirstOrDefault(BuildGenes.Builds) ?? scene.Agents[0];
        var refined = scene with
        {
            Agents = [.. scene.Agents.Select(type => type.Name == builder.Name ? building.Draw(type, site, random) : type)],
        };
        return Adopt(Palettes.Paint(experiment.Format, refined, random));
    }

    public Scene Adopt(Scene scene)
    {
        var (settled, limits) = (site.Settle(scene), experiment.Budget.Limits);
        return settled with
        {
            Steps = Math.Min(scene.Steps, experiment.Steps),
            Agents = [.. settled.Agents.Select(building.Bound)],
            Limits = limits with { Agents = Math.Max(limits.Agents, settled.Start.Sum(group => group.Count)) },
        };
    }
}
