namespace Swarmwright.Formats;

/// <summary>The shapes of the site, shaded round where they curve and flat at their creases.</summary>
internal static class SiteSurfaces
{
    private const float CreaseCosine = 0.9f;

    /// <summary>Those that the scene's picture settings ask for.</summary>
    public static IEnumerable<Surface> Shown(Structure structure) =>
        structure.Scene.Picture is { Site: true, Hide: var hidden }
            ? Of(structure).Where(site => !hidden.Contains(site.Name))
            : [];

    public static IEnumerable<Surface> Of(Structure structure)
    {
        var bounds = StructureSurfaces.BoundsOf(structure);
        foreach (var (number, (shape, mesh)) in structure.Site.Index())
        {
            bounds = bounds.Include(mesh.Bounds);
            foreach (var surface in Of(shape, mesh, shape.Name ?? FormattableString.Invariant($"shape {number + 1}")))
            {
                yield return surface;
            }
        }

        foreach (var shape in structure.Scene.Site.Where(shape => shape.Ground is not null))
        {
            var (ground, reach) = (new Surface(SurfaceKind.Ground, shape.Name ?? "ground"), Math.Max(bounds.LongestSide, 1));
            ground.AddTriangles([0, 2, 3, 0, 3, 1]);
            for (var i = 0; i < 4; i++)
            {
                var corner = bounds.Center + new Vector3((i & 1) * 2 - 1, 0, (i & 2) - 1) * reach;
                ground.AddVertex(corner with { Y = (float)shape.Ground!.Value }, shape.Color);
            }

            yield return ground;
        }
    }

    private static IEnumerable<Surface> Of(SiteShape shape, TriangleMesh mesh, string name)
    {
        var rounded = new Vector3[mesh.Vertices.Length];
        for (var corner = 0; corner < mesh.Corners.Length; corner++)
        {
            rounded[mesh.Corners.Span[corner]] += AreaOf(mesh, corner - corner % 3);
        }

        var kind = shape.As is SiteRole.Container or SiteRole.Landmark ? SurfaceKind.TranslucentSite : SurfaceKind.Site;
        var surface = new Surface(kind, name);
        var known = new Dictionary<(int, Vector3), int>();
        for (var first = 0; first < mesh.Corners.Length; first += 3)
        {
            var flat = AreaOf(mesh, first).Or(Vector3.UnitY);
            for (var corner = first; corner < first + 3; corner++)
            {
                var vertex = mesh.Corners.Span[corner];
                var round = rounded[vertex].Or(flat);
                var normal = shape.Box is null && Vector3.Dot(round, flat) > CreaseCosine ? round : flat;
                if (known.TryAdd((vertex, normal), surface.Positions.Count))
                {
                    surface.AddVertex(mesh.Vertices.Span[vertex], normal, shape.Color);
                }

                surface.Corners.Add(known[(vertex, normal)]);
            }

            if (surface.Positions.Count + 3 > Surface.MaxVertices || first + 3 == mesh.Corners.Length)
            {
                yield return surface;
                surface = new Surface(kind, name);
                known.Clear();
            }
        }
    }

    private static Vector3 AreaOf(TriangleMesh mesh, int first)
    {
        var corners = mesh.Corners.Span[first..];
        var vertices = mesh.Vertices.Span;
        return Vector3.Cross(vertices[corners[1]] - vertices[corners[0]], vertices[corners[2]] - vertices[corners[0]]);
    }
}
