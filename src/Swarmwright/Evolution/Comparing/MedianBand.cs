namespace Swarmwright;

/// <summary>A median with its confidence interval, which lies between two of the values and so assumes no distribution.</summary>
/// <param name="Confidence">At least 0.95 for six values or more. Fewer give their whole range, which is less sure.</param>
internal readonly record struct MedianBand(double Median, double Low, double High, double Confidence)
{
    /// <summary>Beyond this, 2 to the minus count is no number.</summary>
    public const int MaxValues = 1000;

    public static MedianBand Of(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        var count = sorted.Length;

        // How many values lie below the true median is binomial. `tail` is the chance that at most `skipped` of them do.
        var (skipped, chance) = (0, Math.ScaleB(1, -count));
        var tail = chance;
        while (chance * (count - skipped) / (skipped + 1) is var next && 2 * (tail + next) <= 0.05)
        {
            (skipped, chance, tail) = (skipped + 1, next, tail + next);
        }

        return new(
            sorted[(count - 1) / 2] / 2 + sorted[count / 2] / 2, sorted[skipped], sorted[count - 1 - skipped], 1 - 2 * tail);
    }
}
