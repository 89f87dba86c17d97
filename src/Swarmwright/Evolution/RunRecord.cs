namespace Swarmwright;

/// <summary>A run as reports see it, wherever it is kept.</summary>
/// <param name="Designs">Its results, the best first.</param>
/// <param name="ReadGeneration">Gives all designs of the generation with this number. It is called on one thread.</param>
internal sealed record RunRecord(
    string Name,
    Experiment Experiment,
    IReadOnlyList<GenerationSummary> History,
    IReadOnlyList<Design> Designs,
    Archive? Archive,
    Func<int, IReadOnlyList<Design>> ReadGeneration)
{
    /// <summary>Puts designs of one stage in the order of its search, the best first.</summary>
    public Func<IEnumerable<Design>, IEnumerable<Design>> Rank { get; init; } = Design.ByFitness;

    /// <summary>The designs for the sheet, if the user has chosen them.</summary>
    public IReadOnlyList<Design>? Chosen { get; init; }

    /// <summary>"30 generations, 600 designs, seed 1".</summary>
    public string Summary => $"{Wording.Count(History.Count, "generation")}, "
        + $"{Wording.Count(History.Sum(generation => (long)generation.Designs), "design")}, seed {Experiment.Seed}";
}
