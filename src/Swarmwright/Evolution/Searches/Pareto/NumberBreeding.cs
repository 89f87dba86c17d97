namespace Swarmwright;

/// <summary>
/// Simulated binary crossover and polynomial mutation (Deb and Agrawal), on numbers from 0 to 1. Those treat each number alone,
/// so some children lie on the line through both parents instead, which suits numbers that must change together.
/// </summary>
internal static class NumberBreeding
{
    /// <summary>The distribution indices η. The higher they are, the nearer a child stays to its parents.</summary>
    private const double CrossoverIndex = 15, MutationIndex = 20;

    private const double LineChance = 0.3;

    /// <summary>What passes an end of the range stops there, so that the ends themselves are tried.</summary>
    public static double[] Child(double[] first, double[] second, RandomStream random)
    {
        // A child of like parents would be a copy, and its score known, unless one number is sure to change.
        var certain = first.AsSpan().SequenceEqual(second) ? random.Below(first.Length) : -1;
        var (isOnLine, along) = (random.Chance(LineChance), random.Between(-1, 0.5));
        return
        [
            .. first.Select((number, at) =>
            {
                var crossed = isOnLine ? number + along * (second[at] - number)
                    : random.Chance(0.5) ? Blend(number, second[at], random)
                    : number;
                return Math.Clamp(at == certain || random.Chance(1.0 / first.Length) ? crossed + Step(random) : crossed, 0, 1);
            }),
        ];
    }

    private static double Blend(double one, double other, RandomStream random)
    {
        var closeness = Root(random, CrossoverIndex);
        var spread = random.Chance(0.5) ? closeness : 1 / closeness;
        return (one + other) / 2 + (random.Chance(0.5) ? spread : -spread) * (one - other) / 2;
    }

    private static double Step(RandomStream random) => (1 - Root(random, MutationIndex)) * (random.Chance(0.5) ? 1 : -1);

    /// <summary>Above 0 and up to 1, and the nearer to 1 the higher the index.</summary>
    private static double Root(RandomStream random, double index) =>
        Portable.Exp(Portable.Log(1 - random.Uniform()) / (index + 1));
}
