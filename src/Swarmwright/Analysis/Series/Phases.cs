namespace Swarmwright;

internal enum PhaseKind
{
    Steady,
    Rising,
    Falling,
    Oscillating,
    Dispersed,
}

/// <summary>A stretch of a series with one course. Times are in seconds.</summary>
/// <param name="Period">Null unless it oscillates; likewise the amplitude.</param>
internal sealed record Phase(PhaseKind Kind, double From, double To, double Mean, double? Period = null, double? Amplitude = null)
{
    public string Name => Wording.SnakeCase(Kind.ToString());
}

/// <summary>
/// Cuts a series into phases: first the stretches that oscillate, then what is left into levels and slopes. No simulation
/// or score depends on it, so its arithmetic need not be portable.
/// </summary>
internal static class Phases
{
    /// <summary>A change of less than this share of the highest value is not worth a phase, however certain it is.</summary>
    private const double LeastChange = 0.08;

    /// <summary>
    /// A swarm has dispersed where its agents see less than half a neighbor each. One or two agents are no swarm.
    /// </summary>
    public static double FloorFor(double agents) => agents > 2 ? 0.5 / agents : 0;

    /// <param name="interval">Seconds from one value to the next.</param>
    /// <param name="floors">For each value, the level below which it means dispersal.</param>
    /// <returns>Phases that cover the series without gaps. Noise is one steady phase.</returns>
    public static IReadOnlyList<Phase> Find(double[] values, double interval, double[]? floors = null)
    {
        var tolerance = Math.Max(values.Select(Math.Abs).DefaultIfEmpty().Max() * LeastChange, 1e-12);
        var (phases, done) = (new List<Phase>(), 0);
        var together = floors is null ? values.Length : FindDispersal(values, floors);
        foreach (var wave in Oscillations.Find(values[..together], tolerance))
        {
            AddTrends(wave.From);
            var stretch = Over(PhaseKind.Oscillating, wave.From, wave.To);
            phases.Add(stretch with { Period = wave.Period * interval, Amplitude = wave.Amplitude });
            done = wave.To;
        }

        AddTrends(together);
        return together < values.Length ? [.. phases, Over(PhaseKind.Dispersed, together, values.Length)] : phases;

        Phase Over(PhaseKind kind, int from, int to) => new(kind, from * interval, to * interval, values[from..to].Average());

        void AddTrends(int end)
        {
            foreach (var (from, to, kind) in Trends.Find(values[done..end], values.Length, tolerance))
            {
                var phase = Over(kind, done + from, done + to);
                var isDispersed = kind == PhaseKind.Steady && phase.Mean < floors?[(done + from)..(done + to)].Average();
                phases.Add(isDispersed ? phase with { Kind = PhaseKind.Dispersed } : phase);
            }
        }
    }

    /// <summary>
    /// Where the series sinks under its floor for good, or its length. Slow fading has no change that would mark this.
    /// </summary>
    private static int FindDispersal(double[] values, double[] floors)
    {
        var (start, depth, deepest) = (values.Length, 0.0, 0.0);
        for (var at = values.Length - 1; at >= 0; at--)
        {
            depth += floors[at] - values[at];
            (start, deepest) = depth > deepest ? (at, depth) : (start, deepest);
        }

        return (values.Length - start) * 40 >= values.Length ? start : values.Length;
    }
}
