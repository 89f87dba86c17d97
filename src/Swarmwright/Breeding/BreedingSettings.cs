namespace Swarmwright;

/// <summary>How the user wants to breed.</summary>
/// <param name="Strength">Of mutation, from 0 to 1.</param>
/// <param name="Locked">The flags of <see cref="Aspects"/>.</param>
/// <param name="Rates">The page shows ratings, and not only favorites.</param>
internal sealed record BreedingSettings(
    int Tiles = 12, double Strength = Breeder.UsualStrength, Aspects Locked = Aspects.None, string[]? LockedTypes = null,
    bool Rates = false)
{
    public BreedingSettings Checked() =>
        Tiles is not (9 or 12 or 15) ? throw new InputException("tiles", "a generation has 9, 12 or 15")
        : Strength is not (>= 0 and <= 1) ? throw new InputException("strength", "it lies between 0 and 1")
        : this with { Locked = Locked & Aspects.All, LockedTypes = LockedTypes ?? [] };
}
