namespace Swarmwright.Formats;

/// <summary>A straight line to draw, in the space of a view.</summary>
/// <param name="Face">With <paramref name="OtherFace"/>, the normals of the flat faces that it bounds, if any.</param>
internal readonly record struct Edge(Double3 From, Double3 To, Double3 Face = default, Double3 OtherFace = default)
{
    public Double3 At(double share) => From + (To - From) * share;

    public static IEnumerable<Edge> Around(List<Double3> loop) =>
        loop.Select((point, i) => new Edge(point, loop[(i + 1) % loop.Count]));
}

/// <summary>Something convex that hides what is in it or behind it, and so at most one stretch of a straight line.</summary>
internal abstract class Occluder
{
    public Region Region { get; protected init; }

    /// <summary>The box that it is a face of. It hides none of that box's edges.</summary>
    public Solid? Owner { get; init; }

    /// <summary>What it covers of the paper, counter-clockwise.</summary>
    public abstract List<Double3> Outline { get; }

    public abstract Stretch Hide(in Edge edge);
}

/// <summary>A flat, convex face.</summary>
internal sealed class Facet : Occluder
{
    /// <summary>For each side, x and y of its inward normal on the paper, and as z that normal's product with the side.</summary>
    private readonly Double3[] sides;

    private Facet(List<Double3> corners, Double3 normal)
    {
        (Point, Normal, Region) = (corners[0], normal.Z < 0 ? normal * -1 : normal, Region.Of(corners).Widened(Projection.Flush));
        if (normal.Z < 0)
        {
            corners.Reverse();
        }

        (Outline, sides) = (corners, new Double3[corners.Count]);
        for (var i = 0; i < sides.Length; i++)
        {
            var along = corners[(i + 1) % sides.Length] - corners[i];
            var inward = new Double3(-along.Y, along.X, 0).Unit;
            sides[i] = along.LengthSquared < 1e-14 ? new(0, 0, -1) : inward with { Z = Double3.Dot(inward, corners[i]) };
        }
    }

    public override List<Double3> Outline { get; }

    public Double3 Point { get; }

    /// <summary>Of unit length, on the viewer's side.</summary>
    public Double3 Normal { get; }

    /// <summary>Whether a line is drawn where another solid passes through it.</summary>
    public bool ShowsJoints { get; private init; }

    /// <summary>What is behind the cut, or null if nothing is or the face is seen edge on.</summary>
    public static Facet? Of(List<Double3> corners, double cut, Solid? owner = null, bool showsJoints = false)
    {
        corners = Clip(corners, new Double3(0, 0, 1), cut + Projection.Flush / 2);
        var area = default(Double3);
        for (var i = 2; i < corners.Count; i++)
        {
            area += Double3.Cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
        }

        return Math.Abs(area.Z) > 1e-5 * area.Length + 1e-9
            ? new Facet(corners, area.Unit) { Owner = owner, ShowsJoints = showsJoints }
            : null;
    }

    /// <summary>The part of a convex polygon whose product with <paramref name="normal"/> is at most the limit.</summary>
    public static List<Double3> Clip(List<Double3> polygon, Double3 normal, double limit)
    {
        if (double.IsPositiveInfinity(limit))
        {
            return polygon;
        }

        var kept = new List<Double3>(polygon.Count + 1);
        for (var i = 0; i < polygon.Count; i++)
        {
            var (from, to) = (polygon[i], polygon[(i + 1) % polygon.Count]);
            var (here, there) = (Double3.Dot(from, normal) - limit, Double3.Dot(to, normal) - limit);
            if (here <= 0)
            {
                kept.Add(from);
            }

            if (here * there < 0)
            {
                kept.Add(from + (to - from) * (here / (here - there)));
            }
        }

        return kept;
    }

    /// <summary>A line that lies on it shows, unless it bounds a face in the same plane: overlapping panels are one.</summary>
    public override Stretch Hide(in Edge edge)
    {
        var (start, end) = (Double3.Dot(Point - edge.From, Normal), Double3.Dot(Point - edge.To, Normal));
        return Math.Max(Math.Abs(start), Math.Abs(end)) > Projection.Flush
                ? Inside(Stretch.Whole.Where(start, end), edge, -Projection.Flush)
            : Math.Max(Double3.Dot(edge.Face, Normal), Double3.Dot(edge.OtherFace, Normal)) > 0.99999
                ? Inside(Stretch.Whole, edge, Projection.Flush)
            : default;
    }

    /// <summary>What of this part of a line is at least so far inside its outline on the paper.</summary>
    public Stretch Inside(Stretch part, in Edge edge, double margin)
    {
        for (var i = 0; i < sides.Length && !part.IsEmpty; i++)
        {
            var (x, y, offset) = sides[i];
            part = part.Where(
                x * edge.From.X + y * edge.From.Y - offset - margin, x * edge.To.X + y * edge.To.Y - offset - margin);
        }

        return part;
    }
}
