namespace Swarmwright;

/// <summary>Learns nothing. It shows what a real search gains on the same budget.</summary>
[CatalogEntries]
internal sealed class RandomSearch(Experiment experiment, IGenome genome) : ISearch
{
    public static SearchEntry Entry { get; } =
        new("random", "Draws each design anew, as a baseline.", (experiment, genome) => new RandomSearch(experiment, genome));

    public IReadOnlyList<Proposal> Ask(RandomStream random) =>
        [.. Enumerable.Range(0, experiment.Population)
            .Select(index => new Proposal(genome.Random(random.Fork(index)), "random"))];

    public void Tell(IReadOnlyList<Design> generation)
    {
    }
}
