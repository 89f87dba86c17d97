namespace Swarmwright;

/// <summary>
/// The way between a scene file's coordinates and the engine's. Every vector of a <see cref="Scene"/> or a
/// <see cref="Structure"/> in C# is in the engine's: Y up, measured from the scene's origin, and in the scene's units.
/// </summary>
public sealed record SceneCoordinates
{
    internal SceneCoordinates(LengthUnit? units, VerticalAxis up, Double3 origin) => (Units, Up, Origin) = (units, up, origin);

    /// <summary>Those of a scene that has none of the three keys.</summary>
    internal static SceneCoordinates Plain { get; } = new(null, VerticalAxis.Y, default);

    internal LengthUnit? Units { get; init; }

    internal VerticalAxis Up { get; init; }

    /// <summary>In the file's axes.</summary>
    internal Double3 Origin { get; init; }

    /// <summary>
    /// Where the file's [0, 0, 0] is in the engine. As the <see cref="SiteShape.ExactAt"/> of a mesh, it leaves that
    /// where it was drawn.
    /// </summary>
    public Double3 FileZero => default(Double3) - EngineOrigin;

    /// <summary>In the engine's axes.</summary>
    internal Double3 EngineOrigin => TurnFromScene(Origin);

    internal bool HasOrigin => Origin != default;

    /// <summary>Whether the file's numbers are the engine's.</summary>
    internal bool ChangesNothing => Up == VerticalAxis.Y && !HasOrigin;

    internal double? MillimetersPerUnit => Units switch
    {
        LengthUnit.Mm => 1,
        LengthUnit.Cm => 10,
        LengthUnit.M => 1000,
        LengthUnit.In => 25.4,
        LengthUnit.Ft => 304.8,
        _ => null,
    };

    /// <summary>Only for a scene that has units.</summary>
    internal double MetersPerUnit => MillimetersPerUnit!.Value / 1000;

    /// <summary>Where a position of the engine is in the scene file, with the digits that its tables show.</summary>
    public Double3 PositionToScene(Vector3 position)
    {
        var turned = DirectionToScene(position);
        return new Double3(Add(turned.X, Origin.X), Add(turned.Y, Origin.Y), Add(turned.Z, Origin.Z));

        // A decimal keeps 15 digits of a double, and so drops the rounding error of the sum.
        static double Add(float value, double origin) => origin == 0 || !(Math.Abs(value) < 1e20)
            ? ExactDecimal.Widen(value)
            : (double)(decimal)(ExactDecimal.Widen(value) + origin);
    }

    /// <summary>The engine's position for one in the scene file's coordinates.</summary>
    public Vector3 PositionFromScene(Double3 position) => (Vector3)TurnFromScene(position - Origin);

    /// <summary>For a velocity, a normal or an offset.</summary>
    public Vector3 DirectionToScene(Vector3 direction) =>
        Up == VerticalAxis.Z ? new Vector3(direction.X, 0 - direction.Z, direction.Y) : direction;

    public Vector3 DirectionFromScene(Vector3 direction) => (Vector3)TurnFromScene(direction);

    /// <summary>For lengths along the axes, such as <see cref="Element.Size"/>. It is also its own way back.</summary>
    public Vector3 SizeToScene(Vector3 size) => Up == VerticalAxis.Z ? new Vector3(size.X, size.Z, size.Y) : size;

    /// <summary>For <see cref="Element.Rotation"/>: it turns a box of the size that <see cref="SizeToScene"/> gives.</summary>
    public Quaternion RotationToScene(Quaternion rotation) =>
        new(DirectionToScene(new Vector3(rotation.X, rotation.Y, rotation.Z)), rotation.W);

    /// <summary>The lowest and the highest corner in the scene file's coordinates.</summary>
    public (Double3 Min, Double3 Max) BoundsToScene(Bounds bounds)
    {
        var (one, other) = (PositionToScene(bounds.Min), PositionToScene(bounds.Max));
        return (Double3.Min(one, other), Double3.Max(one, other));
    }

    /// <summary>For tables and text formats. With no origin, the numbers are spelled as the floats that they are.</summary>
    internal string PositionText(Vector3 position, string separator)
    {
        if (HasOrigin)
        {
            var (x, y, z) = PositionToScene(position);
            return string.Create(System.Globalization.CultureInfo.InvariantCulture, $"{x}{separator}{y}{separator}{z}");
        }

        var at = DirectionToScene(position);
        return string.Create(System.Globalization.CultureInfo.InvariantCulture, $"{at.X}{separator}{at.Y}{separator}{at.Z}");
    }

    /// <summary>For a message: "[4, 3.25, 0]".</summary>
    internal string Describe(Vector3 position)
    {
        var (x, y, z) = PositionToScene(position);
        return $"[{string.Join(", ", new[] { x, y, z }.Select(value => Wording.Number(Math.Round(value, 3) + 0.0)))}]";
    }

    /// <summary>For a force or a movement.</summary>
    internal Double3 TurnToScene(Double3 v) => Up == VerticalAxis.Z ? new Double3(v.X, 0 - v.Z, v.Y) : v;

    private Double3 TurnFromScene(Double3 v) => Up == VerticalAxis.Z ? new Double3(v.X, v.Z, 0 - v.Y) : v;
}

public enum LengthUnit
{
    Mm,
    Cm,
    M,
    In,
    Ft,
}

public enum VerticalAxis
{
    Y,
    Z,
}
