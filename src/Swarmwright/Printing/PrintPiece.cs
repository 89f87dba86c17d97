namespace Swarmwright;

/// <summary>A body, in millimeters with Z up. The solid is the union of its pieces.</summary>
internal abstract class PrintPiece
{
    /// <summary>The <see cref="Stiffness"/> that keeps faces flat and edges sharp.</summary>
    protected const float Rigid = 50;

    public Bounds Bounds { get; protected init; }

    /// <summary>About the area of its surface.</summary>
    public double Area { get; protected init; }

    /// <summary>Its smallest width.</summary>
    public double Thickness { get; protected init; }

    /// <summary>How strictly the reduced surface must keep to it: 1 for round bodies, more for flat faces.</summary>
    public float Stiffness { get; protected init; } = 1;

    /// <summary>An index into the <see cref="PrintPalette"/>.</summary>
    public byte Color { get; init; }

    /// <summary>Negative inside. Outside it is never more than the true distance.</summary>
    public abstract double Distance(Double3 point);

    /// <summary>The outward normal at a point on or near the surface.</summary>
    public abstract Double3 Normal(Double3 point);

    /// <summary>
    /// Adds the stretches where the line through <paramref name="origin"/> along an axis is inside the piece, as it is sampled
    /// with cells of this size: grown by <paramref name="overlap"/> cells.
    /// </summary>
    public abstract void Cut(Double3 origin, int axis, double cell, double overlap, List<(double Enter, double Exit)> stretches);
}
