namespace Swarmwright;

/// <summary>
/// The readings of a run of any length in bounded memory: whenever it is full, every two samples become their mean.
/// </summary>
internal sealed class Series(TermColumns measured, double dt)
{
    public const int Capacity = 1 << 15;

    /// <summary>The means, then the deviations.</summary>
    private readonly List<double>[] columns = [.. Enumerable.Range(0, 2 * measured.Count).Select(_ => new List<double>())];
    private int stepsPerSample = 1;
    private int steps;

    public TermColumns Columns => measured;

    public int Count => columns[0].Count;

    public double Seconds => steps * dt;

    /// <summary>Seconds from one sample to the next.</summary>
    public double Interval => stepsPerSample * dt;

    /// <summary>The middle of the steps that a sample stands for.</summary>
    public double TimeOf(int sample) =>
        (sample * stepsPerSample + 1.0 + Math.Min((sample + 1L) * stepsPerSample, steps)) / 2 * dt;

    public IReadOnlyList<double> Means(int measure) => columns[measure];

    public IReadOnlyList<double> Deviations(int measure) => columns[measured.Count + measure];

    public void Add(Readings readings)
    {
        if (steps == (long)Capacity * stepsPerSample)
        {
            Array.ForEach(columns, Halve);
            stepsPerSample *= 2;
        }

        var earlier = steps++ % stepsPerSample;
        for (var index = 0; index < columns.Length; index++)
        {
            var column = columns[index];
            var value = index < measured.Count ? readings.Means[index] : readings.Deviations[index - measured.Count];
            if (earlier == 0)
            {
                column.Add(value);
            }
            else
            {
                column[^1] += (value - column[^1]) / (earlier + 1);
            }
        }
    }

    /// <summary>Of the neighborhood.</summary>
    public IReadOnlyList<Phase> FindPhases()
    {
        double[] floors =
            [.. Means(TermColumns.Agents).Zip(Means(TermColumns.Dormant), (alive, dormant) => Phases.FloorFor(alive - dormant))];
        return [.. Phases.Find([.. Means(TermColumns.Neighborhood)], Interval, floors)
            .Select(own => own with { To = Math.Min(own.To, Seconds) })];
    }

    private static void Halve(List<double> column)
    {
        for (var sample = 0; sample < Capacity / 2; sample++)
        {
            column[sample] = (column[2 * sample] + column[2 * sample + 1]) / 2;
        }

        column.RemoveRange(Capacity / 2, Capacity / 2);
    }
}
