namespace Swarmwright;

/// <summary>The hull of two balls: a piece of a round trace, a strut, or one ball.</summary>
internal sealed class RoundCone : PrintPiece
{
    /// <summary>
    /// Flat triangles between points of a round surface sag below it, on average by this times cell² / radius. The samples are
    /// taken that much farther out; otherwise the thinnest traces would lose a seventh of their section.
    /// </summary>
    private const double Sag = 0.12;

    private readonly Double3 start;
    private readonly Double3 direction;
    private readonly double length;
    private readonly double startRadius;
    private readonly double endRadius;

    public RoundCone(Vector3 from, float fromRadius, Vector3 to, float toRadius)
    {
        if (((Double3)to - from).Length <= Math.Abs(fromRadius - toRadius) * 1.0001)
        {
            (from, fromRadius) = (to, toRadius) = fromRadius > toRadius ? (from, fromRadius) : (to, toRadius);
        }

        (start, startRadius, endRadius) = (from, fromRadius, toRadius);
        (direction, length) = ((to - start).Unit, (to - start).Length);
        Bounds = Bounds.Around(from, new Vector3(fromRadius)).Include(Bounds.Around(to, new Vector3(toRadius)));
        Area = Math.PI * (startRadius + endRadius) * (length + startRadius + endRadius);
        Thickness = 2 * Math.Min(startRadius, endRadius);
    }

    public override double Distance(Double3 point)
    {
        var along = NearestBall(point - start);
        return (point - start - direction * along).Length - (startRadius - Taper(startRadius, endRadius) * along);
    }

    public override Double3 Normal(Double3 point) => (point - start - direction * NearestBall(point - start)).Unit;

    public override void Cut(Double3 origin, int axis, double cell, double overlap, List<(double Enter, double Exit)> stretches)
    {
        var (enter, exit) = (double.MaxValue, double.MinValue);
        var offset = origin - start;
        var near = startRadius + cell * (overlap + Sag * cell / startRadius);
        var far = endRadius + cell * (overlap + Sag * cell / endRadius);
        var taper = Taper(near, far);
        var (height, climb, ahead, squared) =
            (Double3.Dot(offset, direction), direction[axis], offset[axis], offset.LengthSquared);

        // The endless cone that touches both balls: cos² (|p|² - h²) = (near - h sin)², as a t² + 2 b t + c = 0.
        var cosineSquared = 1 - taper * taper;
        var a = cosineSquared - climb * climb;
        var b = cosineSquared * ahead - height * climb + near * taper * climb;
        var c = cosineSquared * squared - height * height + near * (2 * taper * height - near);
        if (b * b - a * c is var discriminant and >= 0)
        {
            var q = -(b + Math.CopySign(Math.Sqrt(discriminant), b));
            CutSide(q / a);
            CutSide(c / q);
        }

        CutBall(ahead, squared, near);
        CutBall(ahead - length * climb, squared + length * (length - 2 * height), far);
        if (enter <= exit)
        {
            stretches.Add((enter, exit));
        }

        void CutSide(double t)
        {
            var h = height + t * climb;
            if (h > near * taper && h < length + far * taper)
            {
                (enter, exit) = (double.MinNative(enter, t), double.MaxNative(exit, t));
            }
        }

        void CutBall(double past, double distanceSquared, double radius)
        {
            if (past * past - distanceSquared + radius * radius is var halfSquared and >= 0)
            {
                var half = Math.Sqrt(halfSquared);
                (enter, exit) = (double.MinNative(enter, -past - half), double.MaxNative(exit, -past + half));
            }
        }
    }

    /// <summary>The sine of the angle between the side and the axis. The sag only ever brings two radii closer.</summary>
    private double Taper(double near, double far) => length > 0 ? (near - far) / length : 0;

    /// <summary>The cone is a row of balls. This is how far along the axis the one with the nearest surface stands.</summary>
    private double NearestBall(Double3 offset)
    {
        var height = Double3.Dot(offset, direction);
        var taper = Taper(startRadius, endRadius);
        var aside = (offset - direction * height).Length;
        return Math.Clamp(height - aside * taper / Math.Sqrt(1 - taper * taper), 0, length);
    }
}
