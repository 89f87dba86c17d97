using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>The largest value along a beam, and its distance from the first joint.</summary>
internal readonly record struct Peak(double Value, double At);

/// <summary>
/// Finds the largest stress, moment and movement along a solved beam. Each is the norm of a vector with a known bound on its
/// second derivative, so a stretch is halved only while it could still hide a higher value.
/// </summary>
internal static class BeamPeaks
{
    private const double Tolerance = 1e-5;
    private const int MostHalvings = 12;

    private interface ICurve
    {
        double At(double distance);
    }

    /// <param name="forces">Those at the peak.</param>
    public static double Stress(BeamElement beam, out Wrench forces)
    {
        var (peak, state, reached, load) = (new Peak(-1, 0), beam.Start.Forces, 0.0, beam.Load);
        var section = beam.Properties;
        var curvature = section.NormalStress(0, Wrench.Turned(load));
        forces = state;
        for (var next = 0; next <= beam.Points.Length; next++)
        {
            var end = EndOf(beam, next);
            var last = state.After(end - reached, load);
            var (first, second) = (section.Stress(state.Force.X, state.Moment), section.Stress(last.Force.X, last.Moment));
            if (end > reached && CanRaise(peak, end - reached, curvature, first, second))
            {
                var before = peak.Value;
                Raise(ref peak, new StressCurve(section, state, load), end - reached, curvature, first, second);
                forces = peak.Value > before ? state.After(peak.At, load) : forces;
            }

            if (next < beam.Points.Length)
            {
                (state, reached) = (last - beam.Points[next].Load, end);
            }
        }

        return peak.Value;
    }

    public static Peak Movement(BeamElement beam)
    {
        // Most beams of a tree move far more at one end than they bend.
        var (first, last) = (beam.Start.Displacement.Move.Length, beam.End.Move.Length);
        var peak = last > first ? new Peak(last, beam.Length) : new Peak(first, 0);
        if (Math.Abs(last - first) >= 4 * beam.MostBulge())
        {
            return peak;
        }

        var (state, reached) = (beam.Start, 0.0);
        for (var next = 0; next <= beam.Points.Length; next++)
        {
            var (end, found) = (EndOf(beam, next), peak);
            if (end > reached)
            {
                var after = beam.Advance(state, end - reached);
                var curvature = beam.MostCurvature(state.Forces, after.Forces, end - reached);
                var second = after.Displacement.Move.Length;
                if (CanRaise(peak, end - reached, curvature, first, second))
                {
                    Raise(ref found, new MovementCurve(beam, state), end - reached, curvature, first, second);
                    peak = found.Value > peak.Value ? found with { At = reached + found.At } : peak;
                }

                (state, first) = (after, second);
            }

            if (next < beam.Points.Length)
            {
                (state, reached) = (state with { Forces = state.Forces - beam.Points[next].Load }, end);
            }
        }

        return peak;
    }

    /// <summary>The range of the axial force, and the largest sizes of the other forces.</summary>
    public static (double LeastAxial, double MostAxial, double Shear, double Torsion) Forces(BeamElement beam)
    {
        var (least, most, shear, torsion) = (double.MaxValue, double.MinValue, 0.0, 0.0);
        var (force, twist, reached) = (beam.Start.Forces.Force, beam.Start.Forces.Moment.X, 0.0);
        for (var next = 0; next <= beam.Points.Length; next++)
        {
            var end = EndOf(beam, next);
            var last = force - beam.Load * (end - reached);
            if (end > reached)
            {
                (least, most) = (Math.Min(least, Math.Min(force.X, last.X)), Math.Max(most, Math.Max(force.X, last.X)));
                shear = Math.Max(shear, Math.Max(Wrench.Turned(force).LengthSquared, Wrench.Turned(last).LengthSquared));
                torsion = Math.Max(torsion, Math.Abs(twist));
            }

            if (next < beam.Points.Length)
            {
                (force, twist, reached) = (last - beam.Points[next].Load.Force, twist - beam.Points[next].Load.Moment.X, end);
            }
        }

        return (least, most, Math.Sqrt(shear), torsion);
    }

    public static double Moment(BeamElement beam)
    {
        var (peak, state, reached) = (default(Peak), beam.Start.Forces, 0.0);
        for (var next = 0; next <= beam.Points.Length; next++)
        {
            var end = EndOf(beam, next);
            if (end > reached)
            {
                var curve = new MomentCurve(state, beam.Load);
                Raise(ref peak, curve, end - reached, Wrench.Turned(beam.Load).Length, curve.At(0), curve.At(end - reached));
            }

            if (next < beam.Points.Length)
            {
                (state, reached) = (state.After(end - reached, beam.Load) - beam.Points[next].Load, end);
            }
        }

        return peak.Value;
    }

    private static double EndOf(BeamElement beam, int stretch) =>
        stretch < beam.Points.Length ? beam.Points[stretch].At : beam.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CanRaise(in Peak peak, double length, double curvature, double first, double last) =>
        Math.Max(first, last) + curvature * length * length / 8 > peak.Value;

    private static void Raise<T>(ref Peak peak, in T curve, double length, double curvature, double first, double last)
        where T : struct, ICurve
    {
        var higher = last > first ? new Peak(last, length) : new Peak(first, 0);
        peak = higher.Value <= peak.Value ? peak : higher;
        Halve(ref peak, curve, new(first, 0), new(last, length), curvature * length * length / 8, MostHalvings);
    }

    /// <param name="bulge">The most by which the curve can exceed the straight line between the two ends, at the middle.</param>
    private static void Halve<T>(ref Peak peak, in T curve, Peak left, Peak right, double bulge, int halvings)
        where T : struct, ICurve
    {
        var rise = Math.Abs(right.Value - left.Value);
        if (halvings > 0 && rise < 4 * bulge
            && (left.Value + right.Value) / 2 + bulge + rise * rise / (16 * bulge) > peak.Value * (1 + Tolerance))
        {
            var at = (left.At + right.At) / 2;
            var middle = new Peak(curve.At(at), at);
            peak = middle.Value > peak.Value ? middle : peak;
            Halve(ref peak, curve, left, middle, bulge / 4, halvings - 1);
            Halve(ref peak, curve, middle, right, bulge / 4, halvings - 1);
        }
    }

    private readonly struct StressCurve(SectionProperties section, Wrench start, Double3 load) : ICurve
    {
        public double At(double distance)
        {
            var forces = start.After(distance, load);
            return section.Stress(forces.Force.X, forces.Moment);
        }
    }

    private readonly struct MomentCurve(Wrench start, Double3 load) : ICurve
    {
        public double At(double distance) => Wrench.Turned(start.After(distance, load).Moment).Length;
    }

    private readonly struct MovementCurve(BeamElement beam, BeamState start) : ICurve
    {
        public double At(double distance) => beam.Advance(start, distance).Displacement.Move.Length;
    }
}
