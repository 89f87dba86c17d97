namespace Swarmwright;

/// <summary>The target of an experiment as its designs meet it, for showing it to users.</summary>
internal static class ExperimentTarget
{
    extension(Experiment experiment)
    {
        /// <summary>
        /// In their size and place. There are none for a flock, or for a user's genome that no term holds to the default cube.
        /// </summary>
        public IReadOnlyList<SiteShape> TargetShapes =>
            experiment.TargetKind == TargetKind.None
                || (experiment.GenomeEntry.Extension is not null
                    && !experiment.NamedTerms.Any(term => term.Needs.Contains(Need.Target)))
                ? []
            : experiment.TermSettings.IsForCubes ? experiment.TermSettings.CubeTarget.Landmarks
            : [experiment.TermSettings.Grid.Shape];

        /// <summary>Units of the designs to one unit of the target as it was given. Null where there is no target.</summary>
        public double? TargetScale => (experiment.Target, experiment.TargetShapes) switch
        {
            (_, []) => null,
            ({ Mesh: { } mesh }, [{ Fit: { } side }]) => side / mesh.Triangles.Bounds.LongestSide,
            ({ Sphere: { } given }, [{ Sphere: { } radius }]) => radius / given,
            ({ Cells: not null } target, [{ Box: { } box }]) => (double)box.Y / (target.Box?.Y ?? 10),
            _ => 1,
        };

        /// <summary>Null unless the target has been scaled or moved, as a mesh nearly always has.</summary>
        public string? DescribeScaledTarget()
        {
            if (experiment.TargetScale is not { } scale || (scale == 1 && experiment.TargetShapes[0].Fit is null))
            {
                return null;
            }

            var (cells, bounds) = experiment.TargetSize;
            return $"the target is scaled by {Wording.Figure(scale, 4)} to hold {Wording.Count(cells, "cell")}, and reaches from "
                + $"{Point(bounds.Min)} to {Point(bounds.Max)} with y up; designs and `keep_clear` are in these coordinates";
        }
    }

    private static string Point(Vector3 point) =>
        $"[{string.Join(", ", new[] { point.X, point.Y, point.Z }.Select(value => Wording.Number(Math.Round(value, 2) + 0.0)))}]";
}
