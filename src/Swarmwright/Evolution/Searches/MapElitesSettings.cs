namespace Swarmwright;

/// <summary>The grid of an archive, and where new designs come from.</summary>
public sealed record MapElitesSettings
{
    // One list for all, so that the writer knows it for the default and leaves it out.
    private static readonly BinnedTerm[] UsualMeasures = [new() { Name = "mix" }, new() { Name = "openness" }];

    [Key("The terms that tell designs apart, each cut into bins. The archive keeps the fittest design of each combination.")]
    public IReadOnlyList<BinnedTerm> Measures { get; init; } = UsualMeasures;

    [Key("So many designs are drawn at random before any is bred.", Min = 0)]
    public int Founders { get; init; } = 120;

    [Key("The share of later designs that are drawn at random.", Min = 0, Max = 1)]
    public double Random { get; init; } = 0.1;

    [Key("The share of bred designs that have two parents. The others are mutants.", Min = 0, Max = 1)]
    public double Crossover { get; init; } = 0.15;

    internal Fault? FindFault() =>
        Measures.Count == 0 ? new Fault("needs at least one term", "measures")
        : Measures.FirstOrDefault(axis => axis.Min >= axis.Max) is { } reversed
            ? new Fault("min must be below max", "measures", reversed.Name)
        : null;
}

/// <summary>A term whose range is cut into equal bins. Values beyond the range count to the first or the last.</summary>
public sealed record BinnedTerm : INamed
{
    public string Name { get; init; } = "mix";

    [Key("Into how many equal bins its range is cut.", Min = 1, Max = 100)]
    public int Bins { get; init; } = 6;

    [Key("Where the first bin starts. Lower values count to it.")]
    public double Min { get; init; }

    [Key("Where the last bin ends. Higher values count to it.")]
    public double Max { get; init; } = 1;
}
