namespace Swarmwright;

/// <summary>The checks of an experiment that concern cube builders.</summary>
internal static class CubeExperimentChecks
{
    private const int MaxBoxes = 64;
    private const string OnlyForCubes = "applies only to the genome 'cubes'";

    public static Fault? FindFault(Experiment experiment)
    {
        var boxes = experiment.Target.Boxes.Count;
        var ofTerms = experiment.Objectives.Select(objective => FindTermFault(experiment, objective.Name))
            .FirstOrDefault(fault => fault is not null);
        if (experiment.Genome != GenomeKind.Cubes)
        {
            return boxes > 0 ? new Fault(OnlyForCubes, "target", "boxes") : ofTerms;
        }

        return boxes > MaxBoxes ? new Fault($"a target may have at most {MaxBoxes} boxes", "target", "boxes")
            : ofTerms is not null ? ofTerms
            : experiment.Cubes.Empty.First.Count > experiment.Budget.Elements
                ? new Fault("these are more cubes than budget.elements", "cubes", "first")
            : CubeChecks.FindFault(experiment.Cubes.Empty)?.Under("cubes") ?? FindTargetFault(experiment)?.Under("target");
    }

    /// <summary>Cube builders meet their target in other units than the other genomes do, and each has its own terms.</summary>
    public static Fault? FindTermFault(Experiment experiment, string term)
    {
        if (experiment.Genome != GenomeKind.Cubes)
        {
            return term is "match" or "covered" or "excess" ? new Fault(OnlyForCubes, "objectives", term) : null;
        }

        var countsCells = term is "r_p" or "fit" || (term != "grounded" && ShapeTerms.All.Any(known => known.Name == term));
        return countsCells && experiment.Target is not { Boxes.Count: 0, Mesh: null, Cells: null }
            ? new Fault($"'{term}' counts cells of 1 × 1 × 1, and cube builders do not meet this target in those; "
                + "use 'objectives: { match: 1 }'", "objectives")
            : null;
    }

    private static Fault? FindTargetFault(Experiment experiment)
    {
        var (target, world) = (experiment.Target, experiment.Cubes.Empty.Bounds);
        var cubeTarget = CubeTarget.Of(experiment);
        return SceneChecks.First(target.Boxes, box => Outside(box.Bounds, "move or shrink it"))?.Under("boxes")
            ?? Outside(cubeTarget.Bounds, (target.Mesh, target.Cells) is (null, null) ? "shrink it" : "lower its 'cells'")
            ?? (cubeTarget.Volume > 0 ? null : new Fault("has no volume at the size of these cubes"));

        // Sums of decimals such as 0.1 and 0.2 may miss a wall by a rounding.
        Fault? Outside(Bounds box, string remedy) =>
            Math.Max(Portable.Length(world.Clamp(box.Min) - box.Min), Portable.Length(world.Clamp(box.Max) - box.Max)) < 1e-3
                ? null
                : new Fault($"lies {(box.Min.Y < -1e-3 ? "partly below the ground and so " : "")}outside the world, "
                    + $"{CubeChecks.Describe(world)}; {remedy}{(box.Min.Y < -1e-3 ? "" : ", or widen 'cubes.world'")}");
    }
}
