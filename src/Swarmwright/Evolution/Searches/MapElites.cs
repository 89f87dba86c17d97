namespace Swarmwright;

/// <summary>
/// MAP-Elites (Mouret and Clune): keeps the fittest design in each cell of a grid of measures, and breeds from all of them.
/// </summary>
[CatalogEntries]
internal sealed class MapElites(Experiment experiment, IGenome genome) : IArchiveSearch
{
    private readonly MapElitesSettings settings = experiment.MapElites;
    private readonly BinnedTerm[] axes = [.. experiment.MapElites.Measures];

    /// <summary>By their bins, in the order in which the cells were first filled.</summary>
    private readonly OrderedDictionary<string, ArchiveCell> cells = [];
    private int drawn;

    public static SearchEntry Entry { get; } = new(
        "map_elites", "Keeps the best design of every kind, and breeds from all of them.",
        (experiment, genome) => new MapElites(experiment, genome));

    public IEnumerable<string> Terms => axes.Select(axis => axis.Name);

    public IReadOnlyList<Design> Results => [.. cells.Values.Select(cell => cell.Design)];

    public Archive Archive => new(axes, [.. cells.Values]);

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
            var bins = Array.ConvertAll(axes, axis => BinOf(axis, design.Score.Terms[axis.Name]));
            var key = string.Join(' ', bins);
            if (!cells.TryGetValue(key, out var holder) || design.Score.Beats(holder.Design.Score))
            {
                cells[key] = new ArchiveCell(bins, design);
            }
        }
    }

    private static int BinOf(BinnedTerm axis, double value) =>
        (int)Math.Clamp((value - axis.Min) / (axis.Max - axis.Min) * axis.Bins, 0, axis.Bins - 1);

    private Proposal Propose(RandomStream random)
    {
        if (drawn < settings.Founders || cells.Count == 0 || random.Chance(settings.Random))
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
        var one = cells.GetAt(random.Below(cells.Count)).Value.Design;
        var other = cells.GetAt(random.Below(cells.Count)).Value.Design;
        return other.Score.Beats(one.Score) ? other : one;
    }
}
