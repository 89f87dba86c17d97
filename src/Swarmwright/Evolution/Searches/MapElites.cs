namespace Swarmwright;

/// <summary>
/// MAP-Elites (Mouret and Clune): keeps the fittest design in each cell of a grid of measures, and breeds from all of them.
/// </summary>
[CatalogEntries]
internal sealed class MapElites(Experiment experiment, IGenome genome) : IArchiveSearch
{
    private readonly MapElitesSettings settings = experiment.MapElites;
    private readonly EliteGrid grid = new(experiment.MapElites.Measures);
    private int drawn;

    public static SearchEntry Entry { get; } = new(
        "map_elites", "Keeps the best design of every kind, and breeds from all of them.",
        (experiment, genome) => new MapElites(experiment, genome));

    public IEnumerable<string> Terms => grid.Terms;

    public IReadOnlyList<Design> Results => grid.Designs;

    public Archive Archive => grid.Archive;

    public IReadOnlyList<Proposal> Ask(RandomStream random) =>
        [.. Enumerable.Range(0, experiment.Population).Select(index => Propose(random.Fork(index)))];

    public void Tell(IReadOnlyList<Design> generation)
    {
        // A run that starts from given designs goes on from them at once.
        drawn = generation.All(design => design.Origin == "random")
            ? drawn + generation.Count
            : Math.Max(drawn, settings.Founders);
        foreach (var design in generation.Where(design => !design.Score.IsRunaway))
        {
            grid.Add(design);
        }
    }

    private Proposal Propose(RandomStream random)
    {
        if (drawn < settings.Founders || grid.Count == 0 || random.Chance(settings.Random))
        {
            return new Proposal(genome.Random(random), "random");
        }

        var (first, second) = (PickParent(random), PickParent(random));
        return first != second && random.Chance(settings.Crossover)
            ? new Proposal(genome.Cross(first.Scene, second.Scene, random), "crossover", first.Id, second.Id)
            : new Proposal(genome.Mutate(first.Scene, random), "mutation", first.Id);
    }

    /// <summary>
    /// The fitter of two: the odd corners of a grid hold poor designs, which would otherwise take most of the effort.
    /// </summary>
    private Design PickParent(RandomStream random)
    {
        var one = grid[random.Below(grid.Count)];
        var other = grid[random.Below(grid.Count)];
        return other.Score.Beats(one.Score) ? other : one;
    }
}
