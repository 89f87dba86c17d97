namespace Swarmwright;

/// <summary>What decides whether a print needs supports and stays on the bed. Lengths are millimeters.</summary>
/// <param name="Islands">For each part of a layer that starts in the air, its height above the bed; lowest first.</param>
/// <param name="Overhang">The area of the undersides above the first layer that lean farther than the settings allow.</param>
/// <param name="FirstLayer">The area of the first layer.</param>
internal sealed record Printability(IReadOnlyList<double> Islands, double Overhang, double FirstLayer)
{
    public string? IslandProblem => Islands.Count == 0
        ? null
        : $"{Wording.Count(Islands.Count, "floating island")}, "
            + FormattableString.Invariant($"{(Islands.Count > 1 ? "the lowest " : "")}{Islands[0]:0.#} mm above the bed");

    public string Describe(PrintSettings settings) => FormattableString.Invariant(
        $"{IslandProblem ?? "no floating island"}; {Overhang:#,0.#} mm² overhang by more than {settings.OverhangAngle}°; ")
        + FormattableString.Invariant($"the first layer has {FirstLayer:#,0.#} mm²");
}
