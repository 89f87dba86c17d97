namespace Swarmwright;

/// <summary>
/// Sizes for a largest deflection. Every beam's farthest-moving point has a limit of its own. They are met together, as one
/// weighted mean, whose virtual work takes a single solution. A point's weight rises while it is above the mean.
/// </summary>
internal sealed class DeflectionLimit(Statics statics, Stiffener stiffener, double limit)
{
    private readonly Point[] points = [.. Enumerable.Repeat(new Point { Weight = 1 }, statics.Beams.Length)];
    private readonly Wrench[] joints = new Wrench[statics.Model.Joints.Length];

    /// <summary>Takes the deflections from the last solution.</summary>
    /// <returns>Whether all are within the limit.</returns>
    public bool Check()
    {
        var largest = 0.0;
        for (var index = 0; index < points.Length; index++)
        {
            points[index].Peak = BeamPeaks.Movement(statics.Beams[index]);
            largest = Math.Max(largest, points[index].Peak.Value);
        }

        return largest <= limit;
    }

    /// <summary>Sizes for all points, by weights that are learned from round to round.</summary>
    public void Balance()
    {
        // Weights are shares of the heaviest. The light ones are left out, and return at once when their point is high.
        const double Lightest = -12, Counted = -10, Returned = -6;
        var (weights, sum) = Sums();
        var (mean, heaviest) = (sum > 0 ? sum / weights : limit, double.MinValue);
        foreach (ref var point in points.AsSpan())
        {
            // The rate rises while a point stays on one side of the mean, and falls when it crosses. Rounding is no side.
            var excess = Portable.Log(Math.Clamp(point.Peak.Value / mean, 0.37, 1.65));
            point.Rate = Math.Clamp(point.Rate * (excess * point.Excess > 1e-9 ? 1.5 : 0.5), 1, 16);
            point.LogWeight = (excess > 1e-6 ? Math.Max(point.LogWeight, Returned) : point.LogWeight) + point.Rate * excess;
            (point.Excess, heaviest) = (excess, Math.Max(heaviest, point.LogWeight));
        }

        foreach (ref var point in points.AsSpan())
        {
            point.LogWeight = Math.Max(point.LogWeight - heaviest, Lightest);
            point.Weight = point.LogWeight > Counted ? Portable.Exp(point.LogWeight) : 0;
        }

        Stiffen(limit);
    }

    /// <summary>Sizes only for the points that are past a share of the limit.</summary>
    public void Repair(double share)
    {
        foreach (ref var point in points.AsSpan())
        {
            point.Weight = Math.Max(point.Peak.Value / limit - share, 0);
        }

        Stiffen(share * limit);
    }

    private (double Weights, double Deflections) Sums()
    {
        var (weights, sum) = (0.0, 0.0);
        foreach (ref readonly var point in points.AsSpan())
        {
            (weights, sum) = (weights + point.Weight, sum + point.Weight * point.Peak.Value);
        }

        return (weights, sum);
    }

    private void Stiffen(double target)
    {
        var (weights, sum) = Sums();
        if (sum > 0)
        {
            FindVirtualWork();
            stiffener.Lower(sum, weights * target);
        }
    }

    /// <summary>Pulls at each point by its weight, the way that it moves. The frame's matrix must still be factored.</summary>
    private void FindVirtualWork()
    {
        Array.Clear(joints);
        for (var index = 0; index < points.Length; index++)
        {
            ref var point = ref points[index];
            var beam = statics.Beams[index];
            (point.Pull, point.PullAlone) = (default, default);
            if (point.Weight > 0)
            {
                point.Displacement = point.Peak.At < beam.Length ? beam.StateAt(point.Peak.At).Displacement : beam.End;
                point.Pull = new(point.Displacement.Move.Unit * -point.Weight, default);
                point.PullAlone = beam.Advance(new(point.Pull, default), beam.Length - point.Peak.At, default);
                var held = beam.UnloadedForces(default, default(Displacement) - point.PullAlone.Displacement);
                joints[beam.From] += beam.Axes.ToGlobal(held);
                joints[beam.To] -= beam.Axes.ToGlobal(held.After(beam.Length, default) + point.PullAlone.Forces);
            }
        }

        var moved = statics.Matrix.Solve(joints);
        var weight = new Double3(0, -statics.Model.UnitWeight, 0);
        for (var index = 0; index < points.Length; index++)
        {
            ref readonly var point = ref points[index];
            var beam = statics.Beams[index];
            var (start, end) = (beam.Axes.ToLocal(moved[beam.From]), beam.Axes.ToLocal(moved[beam.To]));
            var pulled = new BeamState(beam.UnloadedForces(start, end - point.PullAlone.Displacement), start);
            var (real, length, work, sweep) = (beam.Start.Displacement, beam.Length, default(BeamWork), default(Double3));
            if (point.Weight > 0)
            {
                var at = beam.Advance(pulled, point.Peak.At, default);
                Integrate(pulled, at.Displacement, real, point.Displacement, point.Peak.At, ref work, ref sweep);
                pulled = at with { Forces = at.Forces + point.Pull };
                (real, length) = (point.Displacement, length - point.Peak.At);
            }

            Integrate(pulled, end, real, beam.End, length, ref work, ref sweep);
            (stiffener.Work[index], stiffener.WeightWork[index]) = (work, Double3.Dot(beam.Axes.ToGlobal(sweep), weight));
        }
    }

    /// <summary>
    /// Over a stretch with no pull in it, adds the work of the virtual forces on the real strains, which follows from the
    /// real displacements of its two ends, and the integral of the virtual movement, which is a cubic.
    /// </summary>
    private static void Integrate(
        in BeamState pulled, in Displacement pulledEnd, in Displacement from, in Displacement to, double length,
        ref BeamWork work, ref Double3 sweep)
    {
        var (force, moment) = pulled.Forces.After(length, default);
        var (move, turn) = (to.Move - from.Move + Wrench.Turned(from.Turn) * length, to.Turn - from.Turn);
        var (aboutY, aboutZ) = (moment.Y * turn.Y + force.Z * move.Z, moment.Z * turn.Z + force.Y * move.Y);
        work = new(work.Axial + force.X * move.X, work.Turning + new Double3(moment.X * turn.X, aboutY, aboutZ));
        sweep += (pulled.Displacement.Move + pulledEnd.Move) * (length / 2)
            + Wrench.Turned(pulledEnd.Turn - pulled.Displacement.Turn) * (length * length * (1.0 / 12));
    }

    private struct Point
    {
        public Peak Peak;
        public Displacement Displacement;
        public double Weight, LogWeight, Excess, Rate;

        // The jump in the virtual forces at the point, and what it alone would do at the far end.
        public Wrench Pull;
        public BeamState PullAlone;
    }
}
