using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>A vector of doubles, for survey coordinates and for tests that must not round a small difference away.</summary>
public readonly record struct Double3(double X, double Y, double Z)
{
    internal double LengthSquared => Dot(this, this);

    internal double Length => Math.Sqrt(LengthSquared);

    /// <summary>Zero stays zero.</summary>
    internal Double3 Unit => Length is var length and > 0 ? new(X / length, Y / length, Z / length) : default;

    internal double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static implicit operator Double3(Vector3 v) => new(v.X, v.Y, v.Z);

    public static explicit operator Vector3(Double3 v) => new((float)v.X, (float)v.Y, (float)v.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double3 operator +(Double3 a, Double3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double3 operator -(Double3 a, Double3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double3 operator *(Double3 v, double factor) => new(v.X * factor, v.Y * factor, v.Z * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double Dot(Double3 a, Double3 b) => a.X * b.X + a.Y * b.Y + a.Z * b.Z;

    internal static Double3 Cross(Double3 a, Double3 b) =>
        new(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X);

    internal static Double3 Min(Double3 a, Double3 b) => new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Min(a.Z, b.Z));

    internal static Double3 Max(Double3 a, Double3 b) => new(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y), Math.Max(a.Z, b.Z));

    /// <summary>The axis, 0 to 2, along which this vector reaches farthest.</summary>
    internal int MainAxis() => Math.Abs(X) > Math.Abs(Y) ? Math.Abs(X) > Math.Abs(Z) ? 0 : 2 : Math.Abs(Y) > Math.Abs(Z) ? 1 : 2;

    /// <summary>The same components, cycled so that <paramref name="axis"/> comes last.</summary>
    internal Double3 WithLast(int axis) => axis == 0 ? new(Y, Z, X) : axis == 1 ? new(Z, X, Y) : this;

    /// <summary>The generated method would print <see cref="Unit"/>, and its unit, without end.</summary>
    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");
}
