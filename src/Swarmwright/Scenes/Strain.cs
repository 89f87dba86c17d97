namespace Swarmwright;

/// <summary>Tells strained members from idle ones, by their utilization when the frame was last solved.</summary>
/// <param name="Threshold">Null: the usual one.</param>
internal readonly record struct Strain(bool IsHigh, double? Threshold = null)
{
    private const double UsuallyAbove = 1, UsuallyBelow = 0.1;

    /// <summary>What stands before the noun.</summary>
    public string Adjective => IsHigh ? "strained" : "idle";

    /// <summary>What stands after it, with its space.</summary>
    public string Clause => Threshold is { } threshold ? $" {Comparison} {Wording.Number(threshold)}" : "";

    private string Comparison => IsHigh ? "above" : "below";

    /// <param name="utilization">NaN where it is not known, which is neither strained nor idle.</param>
    public bool Admits(float utilization) =>
        IsHigh ? utilization > (Threshold ?? UsuallyAbove) : utilization < (Threshold ?? UsuallyBelow);

    public Strain ReadClause(Words words) => words.Take(Comparison)
        ? this with { Threshold = words.Number("a utilization from 0 to 1e6", number => number is >= 0 and <= 1e6) }
        : this;
}
