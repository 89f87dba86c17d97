namespace Swarmwright.Formats;

/// <summary>
/// A transform, given by where it takes the three axes and the origin. Unlike Matrix4x4, it is portable and precise.
/// </summary>
internal readonly record struct Affine(Double3 X, Double3 Y, Double3 Z, Double3 Origin)
{
    public static Affine Identity => new(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1), default);

    public bool Mirrors => Double3.Dot(X, Double3.Cross(Y, Z)) < 0;

    /// <summary>Reads X, Y, Z and the origin, which begin <paramref name="stride"/> numbers apart.</summary>
    public static Affine Of(double[] numbers, int stride)
    {
        return new(Column(0), Column(stride), Column(2 * stride), Column(3 * stride));

        Double3 Column(int first) => new(numbers[first], numbers[first + 1], numbers[first + 2]);
    }

    /// <summary>
    /// Scales, rotates by the quaternion (<paramref name="axis"/>, <paramref name="w"/>) of any length, and moves.
    /// </summary>
    public static Affine Of(Double3 scale, Double3 axis, double w, Double3 translation)
    {
        var factor = axis.LengthSquared + w * w is var squared and > 0 ? 2 / squared : 0;
        return new(Rotate(new(scale.X, 0, 0)), Rotate(new(0, scale.Y, 0)), Rotate(new(0, 0, scale.Z)), translation);

        Double3 Rotate(Double3 v) => v + Double3.Cross(axis, Double3.Cross(axis, v) + v * w) * factor;
    }

    public Double3 Apply(Double3 point) => Stretch(point) + Origin;

    public Affine After(in Affine inner) => new(Stretch(inner.X), Stretch(inner.Y), Stretch(inner.Z), Apply(inner.Origin));

    private Double3 Stretch(Double3 v) => X * v.X + Y * v.Y + Z * v.Z;
}
