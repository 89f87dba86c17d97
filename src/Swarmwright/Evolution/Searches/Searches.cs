namespace Swarmwright;

public enum SearchKind
{
    Genetic,
    Random,
    MapElites,
    Elitist,
    HillClimber,
    Proportionate,
    Differential,
}

/// <summary>One row for each search.</summary>
internal static class Searches
{
    private static readonly Dictionary<SearchKind, Func<Experiment, IGenome, ISearch>> Rows = new()
    {
        [SearchKind.Genetic] = (experiment, genome) => new GeneticSearch(experiment, genome),
        [SearchKind.Random] = (experiment, genome) => new RandomSearch(experiment, genome),
        [SearchKind.MapElites] = (experiment, genome) => new MapElites(experiment, genome),
        [SearchKind.Elitist] = (experiment, genome) => new ElitistSearch(experiment, genome, parentCount: 8),
        [SearchKind.HillClimber] = (experiment, genome) => new ElitistSearch(experiment, genome, parentCount: 1),
        [SearchKind.Proportionate] = (experiment, genome) => new ProportionateSearch(experiment, genome),
        [SearchKind.Differential] = (experiment, genome) => new DifferentialEvolution(experiment, (INumericGenome)genome),
    };

    public static ISearch Of(Experiment experiment, IGenome genome) => Rows[experiment.Search](experiment, genome);
}
