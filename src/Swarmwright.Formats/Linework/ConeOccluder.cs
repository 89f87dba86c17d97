namespace Swarmwright.Formats;

/// <summary>
/// What a <see cref="Cone"/> hides: its balls and the cone between them, and all that is behind their outlines. Each is a
/// quadric or a prism, and together they are convex.
/// </summary>
internal sealed class ConeOccluder : Occluder
{
    /// <summary>It is this much thinner than it is drawn, so that it hides no chord of a curve on its own surface.</summary>
    private const double Skin = 2 * Projection.Sag;

    private readonly Ball start, end;
    private readonly bool startsFlat, endsFlat;
    private readonly double cut;

    public ConeOccluder(Cone cone, double cut)
    {
        (start, end) = (Thinned(cone.Start), Thinned(cone.End));
        (startsFlat, endsFlat, this.cut, Region) = (cone.StartsFlat, cone.EndsFlat, cut, cone.Region);

        static Ball Thinned(Ball ball) => ball with { Radius = Math.Max(ball.Radius - Skin, 0) };
    }

    /// <summary>Flat ends count as square on the paper, and a cut as round.</summary>
    public override List<Double3> Outline
    {
        get
        {
            var kept = Stretch.Whole.Where(cut - start.Middle.Z, cut - end.Middle.Z);
            var flattened = new Cone(At(kept.From), At(kept.To)) { StartsFlat = startsFlat, EndsFlat = endsFlat };
            return kept.IsEmpty ? [] : flattened.Section(default, new Double3(0, 0, 1));

            Ball At(double share) =>
                new(new Edge(start.Middle, end.Middle).At(share) with { Z = 0 }, double.Lerp(start.Radius, end.Radius, share));
        }
    }

    public override Stretch Hide(in Edge edge)
    {
        var (from, to, axis) = (edge.From - start.Middle, edge.To - start.Middle, end.Middle - start.Middle);
        var (flat, reach) = (Math.Sqrt(axis.X * axis.X + axis.Y * axis.Y), Math.Max(start.Radius, end.Radius));
        var (left, otherLeft) = (axis.X * from.Y - axis.Y * from.X, axis.X * to.Y - axis.Y * to.X);
        if (Math.Min(left, otherLeft) > reach * flat || Math.Max(left, otherLeft) < -reach * flat)
        {
            return default;
        }

        return InCone(from, to, axis).Spanning(BehindSides(from, to, axis, flat))
            .Spanning(startsFlat ? default : ByBall(start, edge)).Spanning(endsFlat ? default : ByBall(end, edge));
    }

    private Stretch ByBall(Ball ball, in Edge edge)
    {
        var (from, step) = (edge.From - ball.Middle, edge.To - edge.From);
        var (a, b) = (step.X * step.X + step.Y * step.Y, from.X * step.X + from.Y * step.Y);
        var c = from.X * from.X + from.Y * from.Y - ball.Radius * ball.Radius;
        var within = Stretch.Whole.WhereNegative(a, b, c);
        return within.IsEmpty ? default : within.WhereNegative(a + step.Z * step.Z, b + from.Z * step.Z, c + from.Z * from.Z)
            .Spanning(ball.Middle.Z <= cut ? within.Where(-from.Z, -from.Z - step.Z) : default);
    }

    private Stretch InCone(Double3 from, Double3 to, Double3 axis)
    {
        var length = axis.Length;
        if (length <= Math.Abs(start.Radius - end.Radius))
        {
            return default;
        }

        var (sine, step) = ((start.Radius - end.Radius) / length, to - from);
        var (along, gain) = (Double3.Dot(from, axis) / length, Double3.Dot(step, axis) / length);

        // A line on a flat end shows only if that faces the viewer.
        var inset = axis.Z < 0 ? Skin : -Skin;
        var (first, last) = (start.Radius * sine + (startsFlat ? inset : 0), length + end.Radius * sine + (endsFlat ? inset : 0));
        var (squared, room, loss) = (1 - sine * sine, start.Radius - along * sine, gain * sine);

        // Inside, the distance from the axis times the cosine is less than the room that is left at that point.
        return Stretch.Whole.Where(along - first, along + gain - first).Where(last - along, last - along - gain).WhereNegative(
            squared * (step.LengthSquared - gain * gain) - loss * loss,
            squared * (Double3.Dot(from, step) - along * gain) + room * loss,
            squared * (from.LengthSquared - along * along) - room * room);
    }

    /// <summary>Behind the four-sided face between the two straight lines of the outline.</summary>
    private Stretch BehindSides(Double3 from, Double3 to, Double3 axis, double flat)
    {
        if (flat <= Math.Abs(start.Radius - end.Radius) + 1e-9)
        {
            return default;
        }

        var (x, y, sine) = (axis.X / flat, axis.Y / flat, (start.Radius - end.Radius) / flat);
        var (cosine, limit) = (Math.Sqrt(1 - sine * sine), Math.Min(cut - start.Middle.Z, double.MaxValue));
        var ((share, left, right), (endShare, endLeft, endRight)) = (Locate(from), Locate(to));
        return Stretch.Whole.Where(share, endShare).Where(1 - share, 1 - endShare).Where(left, endLeft).Where(right, endRight)
            .Where(share * axis.Z - from.Z, endShare * axis.Z - to.Z).Where(limit - share * axis.Z, limit - endShare * axis.Z);

        (double Share, double InsideLeft, double InsideRight) Locate(Double3 point)
        {
            var (along, aside) = (point.X * x + point.Y * y, (point.Y * x - point.X * y) * cosine);
            var room = start.Radius - along * sine;
            return ((along - start.Radius * sine) / (flat * cosine * cosine), room - aside, room + aside);
        }
    }
}
