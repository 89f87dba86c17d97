namespace Swarmwright.Formats;

/// <summary>Cuts triangles to what a camera sees that stands among them.</summary>
internal static class Clipping
{
    /// <param name="planes">What lies on the side of their normals is kept.</param>
    public static Surface Within(Surface surface, Plane[] planes)
    {
        var clipped = new Surface(surface.Kind, surface.Name) { Finish = surface.Finish };
        var (polygon, next) = (new List<Vertex>(), new List<Vertex>());
        for (var first = 0; first < surface.Corners.Count; first += 3)
        {
            polygon.Clear();
            for (var corner = first; corner < first + 3; corner++)
            {
                var i = surface.Corners[corner];
                polygon.Add(new(surface.Positions[i], surface.Normals.ElementAtOrDefault(i), surface.Colors[i]));
            }

            foreach (var plane in planes)
            {
                Cut(polygon, plane, next);
                (polygon, next) = (next, polygon);
            }

            for (var i = 2; i < polygon.Count; i++)
            {
                clipped.AddTriangle(clipped.Positions.Count, clipped.Positions.Count + i - 1, clipped.Positions.Count + i);
            }

            foreach (var (position, normal, color) in polygon)
            {
                clipped.AddVertex(position, color);
                if (surface.Normals.Count > 0)
                {
                    clipped.Normals.Add(normal);
                }
            }
        }

        return clipped;
    }

    private static void Cut(List<Vertex> polygon, Plane plane, List<Vertex> kept)
    {
        kept.Clear();
        for (var i = 0; i < polygon.Count; i++)
        {
            var (from, to) = (polygon[i], polygon[(i + 1) % polygon.Count]);
            var (start, end) = (Plane.DotCoordinate(plane, from.Position), Plane.DotCoordinate(plane, to.Position));
            if (start >= 0)
            {
                kept.Add(from);
            }

            if (start >= 0 != end >= 0)
            {
                var share = start / (start - end);
                kept.Add(new(
                    Vector3.Lerp(from.Position, to.Position, share), Vector3.Lerp(from.Normal, to.Normal, share),
                    from.Color.Mix(to.Color, share)));
            }
        }
    }

    private readonly record struct Vertex(Vector3 Position, Vector3 Normal, Rgb Color);
}
