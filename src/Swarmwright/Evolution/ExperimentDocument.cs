namespace Swarmwright;

/// <summary>Experiments as YAML.</summary>
internal static class ExperimentDocument
{
    public const int NewestFormat = 1;

    public static DocumentKind<Experiment> Kind { get; } =
        new("experiment", NewestFormat, experiment => experiment, ExperimentChecks.FindFault)
        {
            CompleteSchema = CommandTerm.RestrictObjectives,
        };

    /// <summary>How many more of a document's keys an experiment knows than a scene does: above 0 it is meant as one.</summary>
    public static int Lead(Node root)
    {
        return KnownTo(Kind.Form) - KnownTo(SceneDocument.Kind.Form);

        int KnownTo(RecordForm form) => form.Fields.Count(field => (root as Mapping)?.Find(field.Name) is not null);
    }
}
