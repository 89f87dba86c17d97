namespace Swarmwright;

/// <summary>Experiments as YAML.</summary>
internal static class ExperimentDocument
{
    public const int NewestFormat = 1;

    public static DocumentKind<Experiment> Kind { get; } = new("experiment", NewestFormat, experiment => experiment, FindFault);

    /// <summary>Tells an experiment from a scene, by whether it has more keys that only an experiment has.</summary>
    public static bool Describes(Node root)
    {
        return root is Mapping mapping && KnownTo(Kind.Form) > KnownTo(SceneDocument.Kind.Form);

        int KnownTo(RecordForm form) => form.Fields.Count(field => mapping.Find(field.Name) is not null);
    }

    private static Fault? FindFault(Experiment experiment) =>
        experiment.Target.FindFault()?.Under("target") ?? experiment.Genetic.FindFault()?.Under("genetic");
}
