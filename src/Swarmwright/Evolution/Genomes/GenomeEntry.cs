namespace Swarmwright;

/// <summary>A genome that an experiment can name under <c>genome</c>.</summary>
/// <param name="create">Makes the operators for one run.</param>
public sealed class GenomeEntry(string name, string meaning, Func<Experiment, IGenome> create) : CatalogEntry(name, meaning)
{
    /// <summary>
    /// Gives the reason why it cannot run an experiment, or null. Such an experiment is refused when it is read.
    /// </summary>
    public Func<Experiment, string?>? Check { get; init; }

    internal Func<Experiment, IGenome> Create { get; } = create ?? throw new ArgumentNullException(nameof(create));

    /// <summary>Like <see cref="Check"/>, for a fault that lies in another key than <c>genome</c>.</summary>
    internal Func<Experiment, Fault?>? FindFault { get; init; }

    internal TargetKind Target { get; init; }

    /// <summary>It makes an <see cref="INumericGenome"/>.</summary>
    internal bool IsNumeric { get; init; }

    /// <summary>Its designs can go on in the studio's Breed page.</summary>
    internal bool IsBreedable { get; init; }
}

/// <summary>What a genome takes as the experiment's <c>target</c>.</summary>
internal enum TargetKind
{
    Shape,
    Boxes,
    None,
}

/// <summary>Names of built-in genomes, for <see cref="Experiment.Genome"/>.</summary>
public enum GenomeKind
{
    Architecture,
    Filling,
    Cubes,
    Flock,
}
