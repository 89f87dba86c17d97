namespace Swarmwright;

/// <summary>The fitness of the paper on cube builders (its equation 9), and the parts of it.</summary>
[CatalogEntries]
internal static class CubeTerms
{
    private static readonly Need[] Cubes = [Need.Target, Need.CubeGenome];

    public static IReadOnlyList<Term> All { get; } =
    [
        new("match", "`covered` - `excess`. It is 1 for a perfect copy of the target, 0 for nothing, and below 0 where more "
            + "stands outside than inside.", probe => SharesOf(probe).Match) { Needs = Cubes },
        Term.Amount("covered", "The volume of cubes inside the target / the volume of the target.",
            probe => SharesOf(probe).Covered, Cubes),
        Term.Amount("excess", "The volume of cubes outside the target / the volume of the target.",
            probe => SharesOf(probe).Excess, Cubes),
        Term.Amount("cubes", "The number of elements that stand at the end.", probe => probe.Simulation.Structure.Elements.Count),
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

    private static Shares SharesOf(Probe probe) =>
        probe.Shared(own => Measure(own.Simulation.Structure.Elements, own.Settings.CubeTarget));

    /// <param name="Covered">C / F.</param>
    /// <param name="Excess">C̄ / F.</param>
    public sealed record Shares(double Covered, double Excess)
    {
        public double Match => Covered - Excess;
    }
}
