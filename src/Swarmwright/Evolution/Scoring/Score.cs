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

    /// <summary>
    /// How far it is from meeting <see cref="Experiment.Require"/>: the sum of its distances from the limits that it passes, each
    /// as a share of that limit. It is 0 if it meets them all, and for a runaway.
    /// </summary>
    public double Miss { get; private init; }

    /// <summary>It is no runaway, and meets every requirement.</summary>
    public bool IsFeasible => !IsRunaway && Miss == 0;

    /// <summary>Why it is a runaway, in one line. Null if it is none, or if it was stored before reasons were.</summary>
    public string? RunawayReason { get; internal init; }

    /// <summary>
    /// The last step, where the work budget stopped it. A scene knows nothing of that budget, so its design gets these steps.
    /// </summary>
    internal int? StoppedAfter { get; init; }

    /// <summary>
    /// What searches compare, and higher is better: first how near it is to the requirements, then its fitness.
    /// </summary>
    internal (double Nearness, double Fitness) Merit => (IsRunaway ? double.NegativeInfinity : -Miss, Fitness);

    internal bool Beats(Score other) => Merit.CompareTo(other.Merit) > 0;

    /// <summary>The same with its <see cref="Miss"/>. That follows from the terms, so it is neither stored nor sent.</summary>
    internal Score Under(IReadOnlyList<Requirement> requirements) => IsRunaway || requirements.Count == 0
        ? this
        : new Score(Fitness, Hash, Terms)
        {
            Miss = Math.Min(requirements.Aggregate(0.0, (sum, limit) => sum + limit.MissOf(Terms[limit.Name])), double.MaxValue),
        };
}
