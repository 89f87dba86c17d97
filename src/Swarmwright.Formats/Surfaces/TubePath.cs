namespace Swarmwright.Formats;

/// <summary>A point on the center line of a tube. <paramref name="Type"/> is that of the piece which ends here.</summary>
internal readonly record struct PathPoint(Vector3 Position, float Radius, Rgb Color, int Type, float Step);

/// <summary>Turns a chain of nodes into center lines through the nodes: smooth, unless the type is straight.</summary>
internal sealed class TubePath(Structure structure, TubeDetail detail)
{
    private const float AnglePerCut = 0.16f;

    private readonly List<PathPoint> points = [];
    private readonly List<PathPoint> line = [];

    /// <summary>
    /// One line, or several where the chain turns too sharply for any tube to follow with its section intact. Their round ends
    /// meet as a ball joint. Neighboring points of a line are apart. The list is reused for the next line.
    /// </summary>
    public IEnumerable<List<PathPoint>> Lines(List<int> chain, bool isBranch)
    {
        Gather(chain, isBranch);
        for (int first = 0, last = 0; last < points.Count; last++)
        {
            if (last == points.Count - 1 || (last > first && IsKink(last)))
            {
                Curve(first, last);
                yield return line;
                first = last;
            }
        }
    }

    private void Gather(List<int> chain, bool isBranch)
    {
        points.Clear();
        for (var i = 0; i < chain.Count; i++)
        {
            var node = structure.Nodes[chain[i]];
            var color = ColorRamps.ColorOf(structure, node.Type, node.Agent, node.Step);
            var point = new PathPoint(node.Position, Visible(node.Radius), color, node.Type, node.Step);
            if (i == 0)
            {
                // A branch begins as a ball that the flat sides of its parent still cover.
                var child = isBranch ? structure.Nodes[chain[1]] : node;
                var room = isBranch ? MathF.Cos(MathF.PI / Math.Max(structure.Types[node.Type].Edges, 4)) : 1;
                var radius = Math.Min(node.Radius * room, child.Radius > 0 ? child.Radius * 1.25f : node.Radius);
                points.Add(point with { Radius = Visible(radius), Type = child.Type });
                continue;
            }

            // Rings much closer than their radius would cut through each other at the slightest turn.
            var previous = points[^1];
            var gap = Vector3.Distance(previous.Position, point.Position);
            var noise = 1e-12f + 1e-6f * point.Position.Length();
            var near = i == chain.Count - 1 ? 0.01f : 0.4f;
            if (gap > Math.Max(noise, near * Math.Min(previous.Radius, point.Radius)))
            {
                points.Add(point);
            }
            else if (points.Count == 1 && !isBranch)
            {
                points[0] = previous with { Radius = Math.Max(previous.Radius, point.Radius) };
            }
        }
    }

    private float Visible(float radius) => radius > 0 ? Math.Max(radius, 0.3f * detail.Pixel) : 0;

    private bool IsKink(int at)
    {
        var (before, after) = (points[at].Position - points[at - 1].Position, points[at + 1].Position - points[at].Position);
        var cosine = Vector3.Dot(Vector3.Normalize(before), Vector3.Normalize(after));
        var miterDepth = points[at].Radius * MathF.Sqrt(Math.Max(1 - cosine, 0) / Math.Max(1 + cosine, 1e-6f));
        return cosine < -0.35f || (cosine < 0.8f && miterDepth > 0.5f * Math.Min(before.Length(), after.Length()));
    }

    /// <summary>Cubic Hermite arcs, which leave a piece by no more than its radius or a twelfth of its length.</summary>
    private void Curve(int first, int last)
    {
        line.Clear();
        line.Add(points[first]);
        for (var i = first; i < last; i++)
        {
            var (from, to) = (points[i], points[i + 1]);
            if (detail.MaxCuts > 1 && !structure.Types[to.Type].Straight)
            {
                var length = Vector3.Distance(from.Position, to.Position);
                var chord = (to.Position - from.Position) / length;
                var (leave, arrive) = (i > first ? Tangent(i) : chord, i + 1 < last ? Tangent(i + 1) : chord);
                var turn = (leave - chord).Length() + (arrive - chord).Length();
                var radius = Math.Max(from.Radius, to.Radius);
                var handle = Math.Min(length, Math.Max(radius, length / 12) / (0.15f * turn + 1e-9f));
                var tolerance = Math.Max(detail.Pixel > 0 ? 0.15f * detail.Pixel : 0.03f * radius, 1e-4f * length);
                var cuts = (int)MathF.Ceiling(Math.Min(turn / AnglePerCut, MathF.Sqrt(0.15f * handle * turn / tolerance)));
                cuts = Math.Min(cuts, detail.MaxCuts);
                for (var cut = 1; cut < cuts; cut++)
                {
                    var t = cut / (float)cuts;
                    var offset = chord * (length * t * t * (3 - 2 * t)) + (leave * (1 - t) - arrive * t) * (handle * t * (1 - t));
                    var (color, step) = (from.Color.Mix(to.Color, t), float.Lerp(from.Step, to.Step, t));
                    line.Add(new PathPoint(from.Position + offset, float.Lerp(from.Radius, to.Radius, t), color, to.Type, step));
                }
            }

            line.Add(to);
        }
    }

    private Vector3 Tangent(int at) => Vector3.Normalize(
        Vector3.Normalize(points[at].Position - points[at - 1].Position)
        + Vector3.Normalize(points[at + 1].Position - points[at].Position));
}
