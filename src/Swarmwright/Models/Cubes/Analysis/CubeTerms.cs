namespace Swarmwright;

/// <summary>Equation 9 and its parts.</summary>
internal static class CubeTerms
{
    public static IReadOnlyList<Term> All { get; } =
    [
        new("match", "For the genome `cubes`: `covered` - `excess`. It is 1 for a perfect copy of the target, 0 for nothing, and "
            + "below 0 where more stands outside than inside.", trial => SharesOf(trial).Match),
        new("covered", "The volume of cubes inside the target / the volume of the target.", trial => SharesOf(trial).Covered),
        new("excess", "The volume of cubes outside the target / the volume of the target.", trial => SharesOf(trial).Excess),
        new("cubes", "The number of elements that stand at the end.", trial => trial.Structure.Elements.Count),
    ];

    /// <param name="cubes">Aligned to the axes, and not overlapping each other.</param>
    public static Shares Measure(IEnumerable<Element> cubes, CubeTarget target)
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

    private static Shares SharesOf(Trial trial) =>
        trial.Once(own => Measure(own.Structure.Elements, CubeTarget.Of(own.Experiment)));

    /// <param name="Covered">C / F.</param>
    /// <param name="Excess">C̄ / F.</param>
    public sealed record Shares(double Covered, double Excess)
    {
        public double Match => Covered - Excess;
    }
}
