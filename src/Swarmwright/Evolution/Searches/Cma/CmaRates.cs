namespace Swarmwright;

/// <summary>The weights and learning rates of CMA-ES, as Hansen's tutorial (2016, table 1) gives them.</summary>
internal sealed class CmaRates
{
    /// <param name="size">n, how many numbers there are.</param>
    /// <param name="samples">λ, at least 4.</param>
    public CmaRates(int size, int samples)
    {
        double n = size;
        double[] raw = [.. Enumerable.Range(1, samples).Select(rank => Portable.Log((samples + 1) / (2.0 * rank)))];
        var (good, bad) = (Array.FindAll(raw, weight => weight > 0), Array.FindAll(raw, weight => weight < 0));
        var (goodSum, badSum) = (Total(good), -Total(bad));
        Parents = goodSum * goodSum / Total(good.Select(weight => weight * weight));
        StepPath = (Parents + 2) / (n + Parents + 3);
        Damping = 1 + StepPath + 2 * Math.Max(0, Math.Sqrt((Parents - 1) / (n + 1)) - 1);
        ShapePath = (4 + Parents / n) / (n + 4 + 2 * Parents / n);
        RankOne = 2 / ((n + 1.3) * (n + 1.3) + Parents);
        RankMany = Math.Min(1 - RankOne, 2 * (0.25 + Parents - 2 + 1 / Parents) / ((n + 2) * (n + 2) + Parents));
        UsualLength = Math.Sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n));

        var badParents = badSum * badSum / Total(bad.Select(weight => weight * weight));
        var against = Math.Min(
            Math.Min(1 + RankOne / RankMany, 1 + 2 * badParents / (Parents + 2)), (1 - RankOne - RankMany) / (n * RankMany));
        Weights = Array.ConvertAll(raw, weight => weight > 0 ? weight / goodSum : weight * against / badSum);
    }

    /// <summary>By rank. Those of the better half add up to 1, and those of the worse half are negative.</summary>
    public double[] Weights { get; }

    /// <summary>μ_eff: how many samples of equal weight the better half is worth.</summary>
    public double Parents { get; }

    /// <summary>c_σ, with the n + μ_eff + 3 of Hansen's own program in place of the tutorial's 5.</summary>
    public double StepPath { get; }

    /// <summary>d_σ.</summary>
    public double Damping { get; }

    /// <summary>c_c.</summary>
    public double ShapePath { get; }

    /// <summary>c_1.</summary>
    public double RankOne { get; }

    /// <summary>c_μ.</summary>
    public double RankMany { get; }

    /// <summary>The mean length of n standard normal numbers.</summary>
    public double UsualLength { get; }

    /// <summary>In their order, which <c>Sum</c> does not promise.</summary>
    public static double Total(IEnumerable<double> values) => values.Aggregate(0.0, (sum, value) => sum + value);
}
