namespace Swarmwright;

/// <summary>Experiments as YAML.</summary>
internal static class ExperimentDocument
{
    public const int NewestFormat = 1;

    public static DocumentKind<Experiment> Kind { get; } =
        new("experiment", NewestFormat, experiment => experiment, ExperimentChecks.FindFault)
        {
            CompleteSchema = CommandTerm.RestrictObjectives,

            // Its target and the volumes to keep clear are in the coordinates of its scene.
            BeforeReading = (tree, reading) => CoordinateConversion.FromFile(((Mapping)tree).Find("scene")?.Value, reading)
                .Convert(tree, Form.Of(typeof(Experiment))),
            AfterWriting = (tree, experiment) => CoordinateConversion
                .ToFile(experiment.Scene?.Coordinates ?? SceneCoordinates.Plain).Convert(tree, Form.Of(typeof(Experiment))),
        };

    /// <summary>How many more of a document's keys an experiment knows than a scene does: above 0 it is meant as one.</summary>
    public static int Lead(Node root)
    {
        return KnownTo(Kind.Form) - KnownTo(SceneDocument.Kind.Form);

        int KnownTo(RecordForm form) => form.Fields.Count(field => (root as Mapping)?.Find(field.Name) is not null);
    }
}
