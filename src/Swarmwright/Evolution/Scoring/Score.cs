namespace Swarmwright;

/// <summary>How a design did.</summary>
public sealed class Score
{
    internal Score(double fitness, string hash, IReadOnlyDictionary<string, double> terms) =>
        (Fitness, Hash, Terms) = (fitness, hash, terms);

    /// <summary>The weighted sum of the objectives; 0 for a runaway.</summary>
    public double Fitness { get; }

    /// <summary>The <see cref="Structure.Hash"/> of what it grew.</summary>
    public string Hash { get; }

    /// <summary>The objectives and other measures by name, unweighted. A runaway is not measured and has none.</summary>
    public IReadOnlyDictionary<string, double> Terms { get; }

    /// <summary>It passed the experiment's <see cref="Budget"/>, or a term failed on it. Nothing is bred from it.</summary>
    public bool IsRunaway { get; internal init; }

    /// <summary>Why it is a runaway, in one line. Null if it is none, or if it was stored before reasons were.</summary>
    public string? RunawayReason { get; internal init; }

    /// <summary>
    /// The last step, where the work budget stopped it. A scene knows nothing of that budget, so its design gets these steps.
    /// </summary>
    internal int? StoppedAfter { get; init; }
}
