namespace Swarmwright;

/// <summary>Takes a structure to the printer's space: millimeters, Z up, and nothing thinner than a minimum.</summary>
/// <param name="Center">The point of the structure that becomes the origin.</param>
/// <param name="Scale">Millimeters for one unit of the scene.</param>
internal readonly record struct Placement(Vector3 Center, float Scale, float MinThickness)
{
    /// <summary>A quarter turn about X, so nothing is mirrored.</summary>
    public static Vector3 Upright(Vector3 v) => new(v.X, -v.Z, v.Y);

    public Vector3 Point(Vector3 point) => Upright(point - Center) * Scale;

    /// <summary>Undoes <see cref="Point"/>.</summary>
    public Double3 InScene(Double3 point) => new Double3(point.X, point.Z, -point.Y) * (1.0 / Scale) + Center;

    public float Radius(float radius) => Math.Max(radius * Scale, MinThickness / 2);

    public Vector3 Size(Vector3 size) => Vector3.Max(size * Scale, new Vector3(MinThickness));
}
