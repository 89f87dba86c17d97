namespace Swarmwright;

/// <summary>The checks of an experiment whose genome is <c>cubes</c>.</summary>
internal static class CubeExperimentChecks
{
    private const int MaxBoxes = 64;

    public static Fault? FindFault(Experiment experiment) =>
        experiment.Target.Boxes.Count > MaxBoxes ? new Fault($"a target may have at most {MaxBoxes} boxes", "target", "boxes")
        : experiment.Cubes.Empty.First.Count > experiment.Budget.Elements
            ? new Fault("these are more cubes than budget.elements", "cubes", "first")
        : CubeChecks.FindFault(experiment.Cubes.Empty, SceneCoordinates.Plain)?.Under("cubes")
            ?? FindTargetFault(experiment)?.Under("target");

    private static Fault? FindTargetFault(Experiment experiment)
    {
        var (target, world) = (experiment.Target, experiment.Cubes.Empty.Bounds);
        var cubeTarget = experiment.TermSettings.CubeTarget;
        return SceneChecks.First(target.Boxes, box => Outside(box.Bounds, "move or shrink it"))?.Under("boxes")
            ?? Outside(cubeTarget.Bounds, (target.Mesh, target.Cells) is (null, null) ? "shrink it" : "lower its 'cells'")
            ?? (cubeTarget.Volume > 0 ? null : new Fault("has no volume at the size of these cubes"));

        // Sums of decimals such as 0.1 and 0.2 may miss a wall by a rounding.
        Fault? Outside(Bounds box, string remedy) =>
            Math.Max(Portable.Length(world.Clamp(box.Min) - box.Min), Portable.Length(world.Clamp(box.Max) - box.Max)) < 1e-3
                ? null
                : new Fault($"lies {(box.Min.Y < -1e-3 ? "partly below the ground and so " : "")}outside the world, "
                    + $"{CubeChecks.Describe(world, SceneCoordinates.Plain)}; {remedy}"
                    + $"{(box.Min.Y < -1e-3 ? "" : ", or widen 'cubes.world'")}");
    }
}
