namespace Swarmwright;

/// <summary>
/// The genetic algorithm of thesis 5.1.1. Designs with no share of the roulette are extinct. The others have as many successors
/// as they are, and random genomes fill the population up.
/// </summary>
[CatalogEntries]
internal sealed class GeneticSearch(Experiment experiment, IGenome genome) : ISearch
{
    /// <summary>The fittest first.</summary>
    private Roulette parents = Roulette.Of([], experiment);

    public static SearchEntry Entry { get; } = new(
        "genetic", "The genetic algorithm of the papers.", (experiment, genome) => new GeneticSearch(experiment, genome))
    {
        NeedsPositiveFitness = true,
    };

    public IReadOnlyList<Proposal> Ask(RandomStream random)
    {
        var successors = Math.Min(parents.Count, experiment.Population);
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

            var first = parents.Pick(own);
            if (index < elite + mutants || parents.Count == 1)
            {
                return new Proposal(genome.Mutate(first.Scene, own), "mutation", first.Id);
            }

            var second = parents.Without(first).Pick(own);
            return new Proposal(genome.Cross(first.Scene, second.Scene, own), "crossover", first.Id, second.Id);
        }
    }

    public void Tell(IReadOnlyList<Design> generation) =>
        parents = Roulette.Of(Design.ByFitness(generation), experiment);
}
