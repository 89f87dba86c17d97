namespace Swarmwright;

/// <summary>Each of some <see cref="TermColumns"/>, as its mean and its standard deviation over some runs.</summary>
internal sealed class Readings(int columns)
{
    public double[] Means { get; } = new double[columns];

    /// <summary>0 for a single run.</summary>
    public double[] Deviations { get; } = new double[columns];

    /// <param name="runs">Each has a row of values at <paramref name="start"/>.</param>
    public Readings Summarize(IReadOnlyList<double[]> runs, int start = 0)
    {
        for (var column = 0; column < Means.Length; column++)
        {
            var (mean, squares) = (0.0, 0.0);
            for (var run = 0; run < runs.Count; run++)
            {
                var change = runs[run][start + column] - mean;
                mean += change / (run + 1);
                squares += change * (runs[run][start + column] - mean);
            }

            (Means[column], Deviations[column]) = (mean, Math.Sqrt(squares / Math.Max(runs.Count - 1, 1)));
        }

        return this;
    }
}
