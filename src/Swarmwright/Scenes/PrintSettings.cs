namespace Swarmwright;

/// <summary>How a structure becomes one printable solid. Lengths are millimeters.</summary>
public sealed record PrintSettings
{
    [Key("The longest side of an STL, 3MF or 3DM model, in millimeters.", Min = 1, Max = 1e6)]
    public double Size { get; init; } = 100;
}
