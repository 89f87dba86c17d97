namespace Swarmwright;

/// <summary>A search that an experiment can name under <c>search</c>.</summary>
/// <param name="create">Makes the search for one run, which breeds by the genome that it is given.</param>
public sealed class SearchEntry(string name, string meaning, Func<Experiment, IGenome, ISearch> create)
    : CatalogEntry(name, meaning)
{
    /// <summary>
    /// Gives the reason why it cannot run an experiment, or null. Such an experiment is refused when it is read.
    /// </summary>
    public Func<Experiment, string?>? Check { get; init; }

    internal Func<Experiment, IGenome, ISearch> Create { get; } = create ?? throw new ArgumentNullException(nameof(create));

    /// <summary>It breeds from no design whose fitness is 0 or less, unless the experiment selects by rank.</summary>
    internal bool NeedsPositiveFitness { get; init; }

    /// <summary>Its results are a front of trade-offs, and fitness plays no part in it.</summary>
    internal bool SeeksFront { get; init; }

    /// <summary>The <see cref="Check"/> of a search that works on an <see cref="INumericGenome"/>.</summary>
    internal static string? NeedNumbers(Experiment experiment) => experiment.GenomeEntry.IsNumeric
        ? null
        : $"`{experiment.SearchName}` needs the genome `flock`, `filling` or `scene`, which have numbers";
}

/// <summary>Names of built-in searches, for <see cref="Experiment.Search"/>.</summary>
public enum SearchKind
{
    Genetic,
    Random,
    MapElites,
    Elitist,
    HillClimber,
    Proportionate,
    Differential,
    Pareto,
    Cma,
    CmaMae,
}
