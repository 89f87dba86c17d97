namespace Swarmwright;

/// <summary>Experiments as YAML.</summary>
internal static class ExperimentDocument
{
    public const int NewestFormat = 1;

    private static readonly Fault NothingToClear = new("needs volumes under 'keep_clear'", "objectives", "clear");

    public static DocumentKind<Experiment> Kind { get; } = new("experiment", NewestFormat, experiment => experiment, FindFault);

    /// <summary>How many more of a document's keys an experiment knows than a scene does: above 0 it is meant as one.</summary>
    public static int Lead(Node root)
    {
        return KnownTo(Kind.Form) - KnownTo(SceneDocument.Kind.Form);

        int KnownTo(RecordForm form) => form.Fields.Count(field => (root as Mapping)?.Find(field.Name) is not null);
    }

    /// <summary>Why a term cannot be read off a simulation that has grown outside a run of this valid experiment.</summary>
    public static Fault? FindTermFault(Experiment experiment, string term) =>
        CurveTerms.Has(term) ? new Fault("is added up during a run, and cannot be measured afterwards")
        : term == "clear" && experiment.KeepClear.Count == 0 ? NothingToClear
        : CubeExperimentChecks.FindTermFault(experiment, term);

    private static Fault? FindFault(Experiment experiment) =>
        experiment.Target.FindFault()?.Under("target") ?? experiment.Genetic.FindFault()?.Under("genetic")
        ?? experiment.MapElites.FindFault(experiment.Objectives)?.Under("map_elites") ?? FindClearanceFault(experiment)
        ?? CubeExperimentChecks.FindFault(experiment) ?? CurveChecks.FindFault(experiment);

    private static Fault? FindClearanceFault(Experiment experiment) =>
        experiment.KeepClear.Count == 0 && experiment.Objectives.Any(objective => objective.Name == "clear")
            ? NothingToClear
            : SceneChecks.First(
                experiment.KeepClear,
                volume => SceneChecks.CheckShape(volume) ?? Clearance.FindFault(volume, experiment.Target.Grid))
                ?.Under("keep_clear");
}
