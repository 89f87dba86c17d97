namespace Swarmwright;

/// <summary>
/// The genetic algorithm of the paper on cube builders. Parents are picked in proportion to their fitness, some are crossed, and
/// every child is mutated. None goes on unchanged: the best are only kept on record, in <see cref="Evolution.Designs"/>.
/// </summary>
internal sealed class ProportionateSearch(Experiment experiment, IGenome genome) : ISearch
{
    private const double CrossoverRate = 0.4;

    private Design[] parents = [];

    public IReadOnlyList<Proposal> Ask(Dice dice) =>
        [.. Enumerable.Range(0, experiment.Population).Select(index => Breed(dice.Fork(index)))];

    /// <summary>
    /// A fitness of 0 or less has no share of the wheel. If none has a share, the next generation is drawn anew.
    /// </summary>
    public void Tell(IReadOnlyList<Design> generation) =>
        parents = [.. generation.Where(design => design.Score is { IsRunaway: false, Fitness: > 0 })];

    private Proposal Breed(Dice dice)
    {
        if (parents.Length == 0)
        {
            return new Proposal(genome.Random(dice), "random");
        }

        var (first, second) = (GeneticSearch.Spin(parents, dice), GeneticSearch.Spin(parents, dice));
        return dice.Chance(CrossoverRate) && first != second
            ? new Proposal(genome.Mutate(genome.Cross(first.Scene, second.Scene, dice), dice), "crossover", first.Id, second.Id)
            : new Proposal(genome.Mutate(first.Scene, dice), "mutation", first.Id);
    }
}
