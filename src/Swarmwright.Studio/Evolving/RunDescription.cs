namespace Swarmwright.Studio;

/// <summary>Turns a stored run into what its page shows.</summary>
internal static class RunDescription
{
    /// <summary>About what a small chart can show.</summary>
    private const int MaxPoints = 400;

    public static RunResults Of(StoredRun run)
    {
        var (evolution, experiment, history) = (run.Evolution, run.Evolution.Experiment, run.History);
        var (archive, stride) = (evolution.Archive, history.Count / MaxPoints + 1);
        var binsOf = archive?.Cells.ToDictionary(cell => cell.Design.Id, cell => cell.Bins);
        return new RunResults(
            experiment.GenomeName,
            experiment.GenomeEntry.IsBreedable && (experiment.Scene is null || SceneUses.Of(experiment.Scene).IsBreedable),
            Wording.Number(experiment.Seed!.Value),
            experiment.Generations,
            WeightedTerm.AllOf(experiment),
            ExperimentRoutes.Meanings,
            [.. history.Where(generation => (history.Count - generation.Number) % stride == 0)],
            archive?.Axes,
            [.. evolution.Designs.Select(Describe)],
            Report.All.Where(report => report != Report.Archive || archive is not null)
                .Select(report => new ReportOffer(report.Name, report.Description, report.Extensions[0])),
            experiment.SearchEntry.SeeksFront,
            experiment.Objectives.Count(objective => objective.Weight != 0) > 1 ? [.. evolution.Front.Select(Describe)] : [],
            experiment.Require.Select(limit => new TermLimit(limit.Name, limit.Min, limit.Max)),
            experiment.Catalog.All<Term>().Where(term => term.Unit is not null)
                .ToDictionary(term => term.Name, term => term.Unit!),
            GenesOf(experiment));

        // Only an experiment with a scene has its designs' scenes read.
        RunDesign Describe(Design design) => new(
            design.Id, design.Generation, design.Origin, design.Score.Fitness, design.Score.IsRunaway, design.Score.Terms,
            binsOf?.GetValueOrDefault(design.Id), design.Score.RunawayReason, design.Score.IsFeasible,
            experiment.Scene is null ? [] : [.. experiment.GenesOf(design.Scene).Values.Select(Spell)]);
    }

    public static RunGene[] GenesOf(Experiment experiment) => experiment.Scene is not { } scene ? [] :
    [
        .. experiment.GenesOf(scene).Select(
            (gene, index) => new RunGene(gene.Key, Spell(gene.Value), IsRules: index >= experiment.VariedParts.Genes.Count)),
    ];

    private static string Spell(object gene) => gene is double number ? Wording.Number(number) : (string)gene;
}
