namespace Swarmwright.Formats;

/// <summary>Gathers straight lines into polylines, and leaves out those that are already there.</summary>
internal sealed class Strokes
{
    private readonly HashSet<(Spot, Spot)> drawn = [];
    private readonly Dictionary<Spot, Stroke> byEnd = [];

    public List<Stroke> All { get; } = [];

    public void Add(Pen pen, Double3 from, Double3 to)
    {
        var (start, end) = (Spot.Of(from), Spot.Of(to));
        var (one, other) = (start with { Z = 0 }, end with { Z = 0 });
        if (one == other || drawn.Contains((other, one)) || !drawn.Add((one, other)))
        {
            return;
        }

        if (!Extend(pen, start, end, to) && !Extend(pen, end, start, from))
        {
            All.Add(byEnd[end] = new Stroke(pen, [from, to]));
        }
    }

    private bool Extend(Pen pen, Spot from, Spot to, Double3 point)
    {
        if (!byEnd.TryGetValue(from, out var stroke) || !ReferenceEquals(stroke.Pen, pen))
        {
            return false;
        }

        byEnd.Remove(from);
        (byEnd[to] = stroke).Points.Add(point);
        return true;
    }

    private readonly record struct Spot(long X, long Y, long Z)
    {
        public static Spot Of(Double3 point) => new(Snap(point.X), Snap(point.Y), Snap(point.Z));

        public override int GetHashCode() => HashCode.Combine(X, Y, Z);

        private static long Snap(double length) => (long)Math.Round(length / Projection.Sag);
    }
}
