namespace Swarmwright;

/// <summary>
/// Arithmetic that gives the same bits on every processor and system. Whatever feeds a simulation or a score uses this in
/// place of <c>Math.Sin</c> and its kin, which come from the system's C library, and of <c>Vector3.Dot</c>, <c>Cross</c>,
/// <c>Length</c>, <c>Lerp</c> and <c>Transform</c>, whose order of operations depends on the instruction set.
/// The four operators, square roots and explicit fused multiply-adds are exact by IEEE 754, and safe.
/// </summary>
internal static class Portable
{
    public static float Dot(Vector3 a, Vector3 b) =>
        MathF.FusedMultiplyAdd(a.Z, b.Z, MathF.FusedMultiplyAdd(a.Y, b.Y, a.X * b.X));

    public static Vector3 Cross(Vector3 a, Vector3 b) => new(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X);

    public static float LengthSquared(Vector3 v) => Dot(v, v);

    public static float Length(Vector3 v) => MathF.Sqrt(Dot(v, v));

    /// <summary>The direction of <paramref name="v"/>; zero stays zero.</summary>
    public static Vector3 Unit(Vector3 v) => Length(v) is var length and > 0 ? v / length : Vector3.Zero;

    public static Vector3 Rotate(Vector3 v, Quaternion rotation)
    {
        var axis = new Vector3(rotation.X, rotation.Y, rotation.Z);
        var twice = Cross(axis, v) * 2;
        return v + twice * rotation.W + Cross(axis, twice);
    }

    public static double Sin(double radians)
    {
        var turns = radians / Math.Tau;
        turns -= Math.Round(turns);
        var x = Math.Tau * (Math.Abs(turns) > 0.25 ? Math.CopySign(0.5, turns) - turns : turns);
        var series = 1.0;
        for (var power = 21; power > 1; power -= 2)
        {
            series = 1 - series * x * x / (power * (power - 1));
        }

        return x * series;
    }

    public static double Cos(double radians) => Sin(radians + Math.PI / 2);

    /// <summary>The natural logarithm of a positive, finite number.</summary>
    public static double Log(double x)
    {
        // With x = m × 2^exponent and m within a factor of √2 of 1, the series of 2 atanh((m - 1) / (m + 1)) is short.
        var exponent = Math.ILogB(x);
        var m = Math.ScaleB(x, -exponent);
        (m, exponent) = m * m > 2 ? (m / 2, exponent + 1) : (m, exponent);
        var (s, series) = ((m - 1) / (m + 1), 0.0);
        for (var power = 23; power > 0; power -= 2)
        {
            series = series * s * s + 1.0 / power;
        }

        return 2 * s * series + exponent * 0.6931471805599453;
    }

    /// <summary>e to the power of a finite number.</summary>
    public static double Exp(double x)
    {
        // With x = n ln 2 + r, the series of r is short. ln 2 is split in two, so that n times the first part is exact.
        x = Math.Clamp(x, -750, 750);
        var n = Math.Round(x / 0.6931471805599453);
        var (r, series) = (x - n * 0.6931471803691238 - n * 1.9082149292705877e-10, 1.0);
        for (var power = 14; power > 0; power--)
        {
            series = 1 + series * r / power;
        }

        return Math.ScaleB(series, (int)n);
    }

    /// <summary>The angle of the point (x, y), from -π to π; 0 at the origin.</summary>
    public static double Atan2(double y, double x)
    {
        var (across, up) = (Math.Abs(x), Math.Abs(y));
        var (small, large) = up > across ? (across, up) : (up, across);
        if (large == 0)
        {
            return 0;
        }

        // The rational approximation of Cephes holds to the last bits for tangents up to 0.66.
        var (angle, t) = small > 0.66 * large ? (Math.PI / 4, (small - large) / (small + large)) : (0, small / large);
        var s = t * t;
        var above = (((-0.8750608600031904 * s - 16.157537187333652) * s - 75.00855792314705) * s - 122.88666844901361) * s
            - 64.85021904942025;
        var below = ((((s + 24.858464901423062) * s + 165.02700983169885) * s + 432.88106049129027) * s + 485.3903996359137) * s
            + 194.5506571482614;
        angle += t + t * s * above / below;
        angle = up > across ? Math.PI / 2 - angle : angle;
        return Math.CopySign(x < 0 ? Math.PI - angle : angle, y);
    }
}
