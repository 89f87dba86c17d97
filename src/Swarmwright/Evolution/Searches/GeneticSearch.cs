namespace Swarmwright;

/// <summary>
/// The genetic algorithm of thesis 5.1.1. Designs with no fitness above 0 are extinct. The others have as many successors as they
/// are, and random genomes fill the population up.
/// </summary>
[CatalogEntries]
internal sealed class GeneticSearch(Experiment experiment, IGenome genome) : ISearch
{
    /// <summary>The fittest first.</summary>
    private Design[] parents = [];

    public static SearchEntry Entry { get; } = new(
        "genetic", "The genetic algorithm of the papers.", (experiment, genome) => new GeneticSearch(experiment, genome))
    {
        NeedsPositiveFitness = true,
    };

    public IReadOnlyList<Proposal> Ask(RandomStream random)
    {
        var successors = Math.Min(parents.Length, experiment.Population);
        var elite = (int)Math.Ceiling(successors * experiment.Genetic.Elite - 1e-9);
        var mutants = (int)Math.Round(successors * experiment.Genetic.Mutation, MidpointRounding.AwayFromZero);
        return [.. Enumerable.Range(0, experiment.Population).Select(index => Breed(index, random.Fork(index)))];

        Proposal Breed(int index, RandomStream own)
        {
            if (index >= successors)
            {
                return new Proposal(genome.Random(own), "random");
            }

            if (index < elite)
            {
                return new Proposal(parents[index].Scene, "elite", parents[index].Id);
            }

            var first = PickByRoulette(parents, own);
            if (index < elite + mutants || parents.Length == 1)
            {
                return new Proposal(genome.Mutate(first.Scene, own), "mutation", first.Id);
            }

            var second = PickByRoulette(Array.FindAll(parents, parent => parent != first), own);
            return new Proposal(genome.Cross(first.Scene, second.Scene, own), "crossover", first.Id, second.Id);
        }
    }

    public void Tell(IReadOnlyList<Design> generation) =>
        parents = [.. Design.ByFitness(generation.Where(design => design.Score is { IsRunaway: false, Fitness: > 0 }))];

    /// <summary>The roulette wheel: each parent's chance is in proportion to its fitness.</summary>
    public static Design PickByRoulette(Design[] wheel, RandomStream random)
    {
        var left = random.Uniform() * wheel.Aggregate(0.0, (sum, parent) => sum + parent.Score.Fitness);
        return Array.Find(wheel, parent => (left -= parent.Score.Fitness) < 0) ?? wheel[^1];
    }
}
