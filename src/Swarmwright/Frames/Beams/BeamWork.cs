namespace Swarmwright;

/// <summary>Work done inside one beam, split by what resists it: the area, and each of the section's three inertias.</summary>
internal readonly record struct BeamWork(double Axial, Double3 Turning)
{
    public double Total => Axial + Turning.X + Turning.Y + Turning.Z;
}
