namespace Swarmwright.Formats;

/// <summary>A mesh of the site in one view: its faces, its outline and creases, and where it is cut.</summary>
internal sealed class MeshOutline
{
    /// <summary>Faces that meet at more than 25° have a line between them.</summary>
    private const double CreaseCosine = 0.9;

    private readonly Double3[] points;
    private readonly int[] corners;

    public MeshOutline(TriangleMesh mesh, Projection view) =>
        (points, corners) = (Array.ConvertAll(mesh.Vertices.ToArray(), vertex => view.Of(vertex)), mesh.Corners.ToArray());

    public IEnumerable<Facet> Facets(Region window, double cut) => Enumerable.Range(0, corners.Length / 3)
        .Select(face =>
            new List<Double3> { points[corners[3 * face]], points[corners[3 * face + 1]], points[corners[3 * face + 2]] })
        .Where(triangle => Region.Of(triangle).Overlaps(window)).Select(triangle => Facet.Of(triangle, cut)).OfType<Facet>();

    public IEnumerable<Edge> Edges()
    {
        var opposite = new EdgeTable(points.Length, corners).Opposite;
        var isClosed = !opposite.Contains(EdgeTable.Open);
        for (var corner = 0; corner < corners.Length; corner++)
        {
            if (opposite[corner] < 0 || (opposite[corner] > corner && Shows(NormalAt(corner), NormalAt(opposite[corner]))))
            {
                yield return new(points[corners[corner]], points[corners[Next(corner)]]);
            }
        }

        bool Shows(Double3 one, Double3 other) =>
            one.Z > 1e-5 != other.Z > 1e-5 || (Double3.Dot(one, other) < CreaseCosine && (one.Z > 1e-5 || !isClosed));
    }

    /// <summary>The lines along which a plane cuts it, and the loops that they form where they close.</summary>
    public (List<Edge> Lines, List<List<Double3>> Loops) Section(double cut)
    {
        var (lines, loops, onward) = (new List<Edge>(), new List<List<Double3>>(), new Dictionary<Side, Side>());
        for (var first = 0; first < corners.Length; first += 3)
        {
            Side? down = null, up = null;
            for (var corner = first; corner < first + 3; corner++)
            {
                var (from, to) = (corners[corner], corners[Next(corner)]);
                down = points[from].Z > cut && points[to].Z <= cut ? new Side(to, from) : down;
                up = points[from].Z <= cut && points[to].Z > cut ? new Side(from, to) : up;
            }

            if (down is { } start && up is { } end)
            {
                onward[start] = end;
                lines.Add(new(Crossing(start), Crossing(end)));
            }
        }

        foreach (var start in onward.Keys.ToList())
        {
            var (loop, side) = (new List<Double3>(), start);
            for (; onward.Remove(side, out var next); side = next)
            {
                loop.Add(Crossing(side));
            }

            if (side == start && loop.Count > 2)
            {
                loops.Add(loop);
            }
        }

        return (lines, loops);

        Double3 Crossing(Side side) => new Edge(points[side.Behind], points[side.InFront])
            .At((cut - points[side.Behind].Z) / (points[side.InFront].Z - points[side.Behind].Z));
    }

    private static int Next(int corner) => corner % 3 == 2 ? corner - 2 : corner + 1;

    private Double3 NormalAt(int corner)
    {
        var from = points[corners[corner]];
        return Double3.Cross(points[corners[Next(corner)]] - from, points[corners[Next(Next(corner))]] - from).Unit;
    }

    /// <summary>The vertices of an edge that crosses the cut.</summary>
    private readonly record struct Side(int Behind, int InFront);
}
