namespace Swarmwright;

/// <summary>
/// A (μ + λ) evolution strategy: mutants of the fittest designs of the whole run, with better ranks picked more often. Only the
/// order of scores counts, so it also climbs from below 0. With one parent it is a hill climber.
/// </summary>
[CatalogEntries]
internal sealed class ElitistSearch(Experiment experiment, IGenome genome, int parentCount) : ISearch
{
    /// <summary>
    /// The fittest first, and no two of equal fitness: one shape that many swarms build must not take every place.
    /// </summary>
    private Design[] parents = [];

    public static IReadOnlyList<SearchEntry> Entries { get; } =
    [
        new("elitist", "Mutates the 8 fittest designs so far.", (experiment, genome) => new ElitistSearch(experiment, genome, 8)),
        new("hill_climber", "Mutates the fittest design so far.",
            (experiment, genome) => new ElitistSearch(experiment, genome, 1)),
    ];

    public IReadOnlyList<Proposal> Ask(RandomStream random) =>
        [.. Enumerable.Range(0, experiment.Population).Select(index => Breed(random.Fork(index)))];

    /// <summary>Of equals the newer stays, so that the search can drift across a plateau.</summary>
    public void Tell(IReadOnlyList<Design> generation) => parents =
    [
        .. generation.Where(design => !design.Score.IsRunaway).Concat(parents)
            .OrderByDescending(design => design.Score.Merit).DistinctBy(design => design.Score.Merit).Take(parentCount),
    ];

    private Proposal Breed(RandomStream random)
    {
        if (parents.Length == 0)
        {
            return new Proposal(genome.Random(random), "random");
        }

        var parent = parents[Math.Min(random.Below(parents.Length), random.Below(parents.Length))];
        return new Proposal(genome.Mutate(parent.Scene, random), "mutation", parent.Id);
    }
}
