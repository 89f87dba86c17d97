namespace Swarmwright;

/// <summary>
/// The genetic algorithm of the paper on cube builders. Parents are picked in proportion to their fitness, some are crossed, and
/// every child is mutated. None goes on unchanged: the best are only kept on record, in <see cref="Evolution.Designs"/>.
/// </summary>
[CatalogEntries]
internal sealed class ProportionateSearch(Experiment experiment, IGenome genome) : ISearch
{
    private const double CrossoverRate = 0.4;

    private Roulette parents = Roulette.Of([], experiment);

    public static SearchEntry Entry { get; } = new(
        "proportionate", "The genetic algorithm that was published for cube builders.",
        (experiment, genome) => new ProportionateSearch(experiment, genome))
    {
        NeedsPositiveFitness = true,
    };

    public IReadOnlyList<Proposal> Ask(RandomStream random) =>
        [.. Enumerable.Range(0, experiment.Population).Select(index => Breed(random.Fork(index)))];

    /// <summary>If no design has a share of the wheel, the next generation is drawn anew.</summary>
    public void Tell(IReadOnlyList<Design> generation) => parents = Roulette.Of(generation, experiment);

    private Proposal Breed(RandomStream random)
    {
        if (parents.Count == 0)
        {
            return new Proposal(genome.Random(random), "random");
        }

        var first = parents.Pick(random);
        var second = parents.Pick(random);
        return random.Chance(CrossoverRate) && first != second
            ? new Proposal(genome.Mutate(genome.Cross(first.Scene, second.Scene, random), random),
                "crossover", first.Id, second.Id)
            : new Proposal(genome.Mutate(first.Scene, random), "mutation", first.Id);
    }
}
