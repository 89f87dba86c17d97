namespace Swarmwright;

/// <summary>Equation 9 and its parts, and the checks of an experiment that concern cube builders.</summary>
internal static class CubeTerms
{
    private const int MaxBoxes = 64;

    public static IReadOnlyList<Term> All { get; } =
    [
        new("match", "For the genome `cubes`: `covered` - `excess`. It is 1 for a perfect copy of the target, 0 for nothing, and "
            + "below 0 where more stands outside than inside.", trial => SharesOf(trial).Match),
        new("covered", "The volume of cubes inside the target / the volume of the target.", trial => SharesOf(trial).Covered),
        new("excess", "The volume of cubes outside the target / the volume of the target.", trial => SharesOf(trial).Excess),
        new("cubes", "The number of elements that stand at the end.", trial => trial.Structure.Elements.Count),
    ];

    /// <param name="cubes">Aligned to the axes, and not overlapping each other.</param>
    public static Shares Measure(IEnumerable<Element> cubes, Blueprint target)
    {
        double inside = 0, all = 0;
        foreach (var cube in cubes)
        {
            var half = (Double3)cube.Size * 0.5;
            inside += target.Overlap(cube.Position - half, cube.Position + half);
            all += 8 * half.X * half.Y * half.Z;
        }

        return new Shares(inside / target.Volume, Math.Max(0, all - inside) / target.Volume);
    }

    public static Fault? FindFault(Experiment experiment)
    {
        var (target, objectives) = (experiment.Target, experiment.Objectives.Select(objective => objective.Name));
        if (experiment.Genome != GenomeKind.Cubes)
        {
            return target.Boxes.Count > 0 ? new Fault("applies only to the genome 'cubes'", "target", "boxes")
                : objectives.FirstOrDefault(name => name is "match" or "covered" or "excess") is { } own
                    ? new Fault("applies only to the genome 'cubes'", "objectives", own)
                : null;
        }

        var inCells = objectives.FirstOrDefault(name =>
            name is "r_p" or "fit" || (name != "grounded" && DesignTerms.All.Any(term => term.Name == name)));
        return target.Boxes.Count > MaxBoxes ? new Fault($"a target may have at most {MaxBoxes} boxes", "target", "boxes")
            : inCells is not null && (target.Boxes.Count > 0 || target.Mesh is not null || target.Cells is not null)
                ? new Fault($"'{inCells}' counts cells of 1 × 1 × 1, and cube builders do not meet this target in those; "
                    + "use 'objectives: { match: 1 }'", "objectives")
            : experiment.Cubes.Empty.First.Count > experiment.Budget.Elements
                ? new Fault("these are more cubes than budget.elements", "cubes", "first")
            : CubeChecks.FindFault(experiment.Cubes.Empty)?.Under("cubes") ?? FindTargetFault(experiment)?.Under("target");
    }

    private static Fault? FindTargetFault(Experiment experiment)
    {
        var (target, world) = (experiment.Target, experiment.Cubes.Empty.Bounds);
        var blueprint = Blueprint.Of(experiment);
        return SceneChecks.First(target.Boxes, box => Outside(box.Bounds, "move or shrink it"))?.Under("boxes")
            ?? Outside(blueprint.Bounds, (target.Mesh, target.Cells) is (null, null) ? "shrink it" : "lower its 'cells'")
            ?? (blueprint.Volume > 0 ? null : new Fault("has no volume at the size of these cubes"));

        // Sums of decimals such as 0.1 and 0.2 may miss a wall by a rounding.
        Fault? Outside(Bounds box, string remedy) =>
            Math.Max(Portable.Length(world.Clamp(box.Min) - box.Min), Portable.Length(world.Clamp(box.Max) - box.Max)) < 1e-3
                ? null
                : new Fault($"lies {(box.Min.Y < -1e-3 ? "partly below the ground and so " : "")}outside the world, "
                    + $"{CubeChecks.Describe(world)}; {remedy}{(box.Min.Y < -1e-3 ? "" : ", or widen 'cubes.world'")}");
    }

    private static Shares SharesOf(Trial trial) =>
        trial.Once(own => Measure(own.Structure.Elements, Blueprint.Of(own.Experiment)));

    /// <param name="Covered">C / F.</param>
    /// <param name="Excess">C̄ / F.</param>
    public sealed record Shares(double Covered, double Excess)
    {
        public double Match => Covered - Excess;
    }
}
