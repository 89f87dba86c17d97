namespace Swarmwright;

/// <summary>A limit on a term. A design that meets all of an experiment's limits beats any design that misses one.</summary>
public sealed record Requirement : INamed
{
    /// <summary>The name of the term.</summary>
    public string Name { get; init; } = "";

    [Key("The lowest value that is allowed. Left out: no limit.")]
    public double? Min { get; init; }

    [Key("The highest value that is allowed. Left out: no limit.")]
    public double? Max { get; init; }

    /// <summary>
    /// How far a value lies outside, as a share of the limit that it passes. A limit of 0 counts as a size of 1.
    /// </summary>
    internal double MissOf(double value) =>
        Min is { } min && value < min ? (min - value) / SizeOf(min)
        : Max is { } max && value > max ? (value - max) / SizeOf(max)
        : Term.MeansFailure(Name, value) ? 1
        : 0;

    internal Fault? FindFault(Term term) =>
        Min is null && Max is null ? new Fault("needs a min or a max, such as { max: 1 }")
        : Min > Max ? new Fault("min must not be above max")
        : Min > term.Max || Max < term.Min ? new Fault($"can never be met, because the term is {term.Range}")
        : null;

    private static double SizeOf(double limit) => limit == 0 ? 1 : Math.Abs(limit);
}
