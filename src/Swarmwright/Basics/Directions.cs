namespace Swarmwright;

internal static class Directions
{
    /// <summary>The direction of <paramref name="v"/>, or <paramref name="fallback"/> where it has none.</summary>
    public static Vector3 Or(this Vector3 v, Vector3 fallback) =>
        Portable.Length(v) is var length and > 1e-15f and < float.PositiveInfinity ? v / length : fallback;

    /// <summary>Some unit vector at right angles to a unit vector.</summary>
    public static Vector3 Perpendicular(this Vector3 v) =>
        Portable.Unit(Portable.Cross(v, Math.Abs(v.Z) < 0.8f ? Vector3.UnitZ : Vector3.UnitX));

    /// <summary>The part of <paramref name="v"/> at right angles to a unit vector.</summary>
    public static Vector3 Across(this Vector3 v, Vector3 axis) => v - axis * Portable.Dot(v, axis);
}
