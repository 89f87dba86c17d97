namespace Swarmwright;

/// <summary>Experiments as YAML.</summary>
internal static class ExperimentDocument
{
    public const int NewestFormat = 1;

    public static DocumentKind<Experiment> Kind { get; } = new("experiment", NewestFormat, experiment => experiment, FindFault);

    /// <summary>How many more of a document's keys an experiment knows than a scene does: above 0 it is meant as one.</summary>
    public static int Lead(Node root)
    {
        return KnownTo(Kind.Form) - KnownTo(SceneDocument.Kind.Form);

        int KnownTo(RecordForm form) => form.Fields.Count(field => (root as Mapping)?.Find(field.Name) is not null);
    }

    private static Fault? FindFault(Experiment experiment) =>
        experiment.Target.FindFault()?.Under("target") ?? experiment.Genetic.FindFault()?.Under("genetic")
        ?? experiment.MapElites.FindFault(experiment.Objectives)?.Under("map_elites") ?? FindClearanceFault(experiment)
        ?? CubeTerms.FindFault(experiment) ?? CurveTerms.FindFault(experiment);

    private static Fault? FindClearanceFault(Experiment experiment) =>
        experiment.KeepClear.Count == 0 && experiment.Objectives.Any(objective => objective.Name == "clear")
            ? new Fault("needs volumes under 'keep_clear'", "objectives", "clear")
            : experiment.KeepClear
                .Select((volume, index) => (SceneChecks.CheckShape(volume) ?? Clearance.FindFault(volume, experiment.Target.Grid))
                    ?.Under(Wording.Number(index)))
                .FirstOrDefault(fault => fault is not null)?.Under("keep_clear");
}
