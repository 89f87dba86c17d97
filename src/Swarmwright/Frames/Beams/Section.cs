using System.Globalization;

namespace Swarmwright;

public enum SectionShape
{
    Round,
    Rectangle,
}

/// <summary>The cross-section of a member, in meters.</summary>
public readonly record struct Section
{
    private Section(SectionShape shape, double width, double depth, double wall) =>
        (Shape, Width, Depth, Wall) = (shape, width, depth, 2 * wall < Math.Min(width, depth) ? wall : 0);

    public SectionShape Shape { get; }

    /// <summary>The diameter, if it is round.</summary>
    public double Width { get; }

    /// <summary>The diameter, if it is round.</summary>
    public double Depth { get; }

    /// <summary>The thickness of a tube's wall; 0 if it is solid.</summary>
    public double Wall { get; }

    public double Area =>
        (Shape == SectionShape.Round ? Math.PI / 4 : 1) * (Wall > 0 ? 2 * Wall * (Width + Depth - 2 * Wall) : Width * Depth);

    /// <summary>A wall that leaves no hollow gives a solid section.</summary>
    public static Section Round(double diameter, double wall = 0) => new(SectionShape.Round, diameter, diameter, wall);

    /// <summary>A wall that leaves no hollow gives a solid section.</summary>
    public static Section Rectangle(double width, double depth, double wall = 0) =>
        new(SectionShape.Rectangle, width, depth, wall);

    /// <summary>In millimeters: "Ø60", "Ø60 × 4", "80 × 120" or "80 × 120 × 5".</summary>
    public override string ToString() =>
        (Shape == SectionShape.Round ? $"Ø{Millimeters(Width)}" : $"{Millimeters(Width)} × {Millimeters(Depth)}")
        + (Wall > 0 ? $" × {Millimeters(Wall)}" : "");

    private static string Millimeters(double meters) =>
        (meters * 1000).ToString(meters < 0.001 ? "0.######" : "0.##", CultureInfo.InvariantCulture);
}
