namespace Swarmwright.Formats;

/// <summary>A cross-section of a tube.</summary>
/// <param name="Side">Toward its first corner; at right angles to <paramref name="Tangent"/>.</param>
/// <param name="Miter">Points into the bend. A corner at offset o moves by Miter (Miter · o), which keeps the section.</param>
/// <param name="Lean">The sine of the angle by which normals tilt along the tangent, where the tube narrows.</param>
/// <param name="IsCap">It belongs to a rounded end, beyond the center line.</param>
internal readonly record struct TubeRing(
    PathPoint Point, Vector3 Tangent, Vector3 Side, Vector3 Miter, float Lean, bool IsCap = false);

/// <summary>Sets rings along a center line. Each is the one before, turned as little as possible, so tubes never twist.</summary>
internal static class TubeRings
{
    /// <summary>The depth of the dome at a root, in radii. It is shallow so that a trunk stands on the ground.</summary>
    private const float FootDepth = 0.2f;

    public static void Place(List<PathPoint> line, bool isRoot, int capRings, List<TubeRing> rings, bool endsFlat = false)
    {
        rings.Clear();
        var before = line.Count > 1 ? (line[1].Position - line[0].Position).Or(Vector3.UnitY) : Vector3.UnitY;
        var side = before.Perpendicular();
        for (var i = 0; i < line.Count; i++)
        {
            var (previous, point, next) = (line[Math.Max(i - 1, 0)], line[i], line[Math.Min(i + 1, line.Count - 1)]);
            var after = (next.Position - point.Position).Or(before);
            var tangent = (before + after).Or(before);
            side = Transport(side, before, tangent);
            var stretch = 1 / Math.Max(Vector3.Dot(tangent, after), 0.5f);
            var miter = (after - before).Or(Vector3.Zero) * MathF.Sqrt(Math.Max(stretch - 1, 0));
            var run = Vector3.Distance(previous.Position, point.Position) + Vector3.Distance(point.Position, next.Position);
            var narrowing = previous.Radius - next.Radius;
            var ring = new TubeRing(point, tangent, side, miter, run > 0 ? narrowing / float.Hypot(run, narrowing) : 0);
            if (i == 0 && point.Radius > 0)
            {
                AddCap(ring, isRoot && line.Count > 1 ? -FootDepth : -1, capRings, rings);
                rings.Reverse();
            }

            rings.Add(ring);
            side = Transport(side, tangent, after);
            before = after;
        }

        if (line[^1].Radius > 0)
        {
            AddCap(rings[^1], endsFlat && line.Count > 1 ? FootDepth : 1, capRings, rings);
        }
    }

    /// <summary>Parallel transport: the rotation about from × to, applied to a vector at right angles to from.</summary>
    private static Vector3 Transport(Vector3 side, Vector3 from, Vector3 to) =>
        (side - (from + to) * (Vector3.Dot(side, to) / (1 + Vector3.Dot(from, to)))).Across(to).Or(to.Perpendicular());

    /// <summary>A dome whose rim curves with a radius of <paramref name="depth"/> radii. It is flat inside that rim.</summary>
    private static void AddCap(TubeRing end, float depth, int capRings, List<TubeRing> rings)
    {
        var isFoot = Math.Abs(depth) < 1 && capRings > 0;
        for (var i = 1; i <= capRings + 1; i++)
        {
            var (sine, cosine) = MathF.SinCos(MathF.PI / 2 * Math.Min(i / (capRings + (isFoot ? 0f : 1f)), 1));
            var point = end.Point with
            {
                Position = end.Point.Position + end.Tangent * (end.Point.Radius * depth * sine * (capRings == 0 ? 0.7f : 1)),
                Radius = i > capRings ? 0 : end.Point.Radius * (1 - Math.Abs(depth) * (1 - cosine)),
            };
            rings.Add(end with { Point = point, Lean = MathF.CopySign(sine, depth), IsCap = true });
        }
    }
}
