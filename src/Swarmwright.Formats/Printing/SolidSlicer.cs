namespace Swarmwright.Formats;

/// <summary>Measures the <see cref="Printability"/> of a fused solid on its triangles, as a slicer meets them.</summary>
internal static class SolidSlicer
{
    public static Printability Measure(PrintableSolid solid, PrintSettings settings)
    {
        var (mesh, cell, layers) = (solid.Mesh, solid.Cell, new PrintLayers(settings));
        var begins = Array.ConvertAll(mesh.Points, point => layers.At(point.Z));
        var islands = new IslandFinder(begins);
        for (var corner = 0; corner < mesh.Corners.Length; corner++)
        {
            islands.Link(mesh.Corners[corner], NextCorner(mesh, corner));
        }

        var (sections, overhang, firstLayer) = (new Dictionary<int, double>(), 0.0, 0.0);
        for (var triangle = 0; triangle < mesh.TriangleCount; triangle++)
        {
            var (facet, lowest) = (mesh.Triangle(triangle), mesh.Corners[3 * triangle]);
            foreach (var vertex in mesh.Corners.AsSpan(3 * triangle + 1, 2))
            {
                lowest = begins[vertex] < begins[lowest] ? vertex : lowest;
            }

            // Seen from above, what lies under a section of a closed surface has the area of that section.
            var under = ShareUnder(facet, layers.MiddleOf(begins[lowest]));
            if (begins[lowest] == 0)
            {
                firstLayer -= facet.AreaVector.Z * under;
            }
            else if (islands.IslandOf(lowest) is >= 0 and var island)
            {
                sections[island] = sections.GetValueOrDefault(island) - facet.AreaVector.Z * under;
            }

            if (layers.Overhangs(facet.AreaVector.Unit))
            {
                overhang += facet.AreaVector.Length * (begins[lowest] == 0 ? 1 - under : 1);
            }
        }

        // The bottom of a bowl begins on its own too, but its section is a hole. A flake between two layers has none.
        var found = sections.Where(section => section.Value > 1e-6).ToDictionary();

        // Sampling leaves drips in narrow creases. They are smaller than a cell every way, and real islands are not.
        var hanging = found.Values.Any(area => area < cell * cell) ? LowsThatHang(mesh, cell).Select(islands.IslandOf) : [];
        var heights = found.Keys.Where(island => found[island] >= cell * cell).Union(hanging.Where(found.ContainsKey))
            .Select(island => layers.BottomOf(begins[island]));
        return new([.. heights.Order()], overhang, Math.Max(firstLayer, 0));
    }

    /// <summary>The vertices from which every way over the surface to a lower one climbs by more than a height.</summary>
    private static IEnumerable<int> LowsThatHang(SolidMesh mesh, double height)
    {
        // With vertices numbered from the bottom up, the root of a set is its lowest, and edges join in the order of their tops.
        var order = Enumerable.Range(0, mesh.Points.Length).OrderBy(vertex => mesh.Points[vertex].Z).ToArray();
        var (ranks, sets, isShallow) = (new int[order.Length], new DisjointSets(order.Length), new bool[order.Length]);
        foreach (var (rank, vertex) in order.Index())
        {
            ranks[vertex] = rank;
        }

        long[] edges =
        [
            .. mesh.Corners.Select((vertex, corner) => (Top: ranks[vertex], Low: ranks[NextCorner(mesh, corner)]))
                .Where(edge => edge.Top > edge.Low).Select(edge => (long)edge.Top << 32 | (uint)edge.Low),
        ];
        Array.Sort(edges);
        foreach (var edge in edges)
        {
            var (top, low) = ((int)(edge >> 32), (int)edge);
            var higher = Math.Max(sets.Root(top), sets.Root(low));
            if (sets.Join(top, low))
            {
                isShallow[higher] = mesh.Points[order[top]].Z - mesh.Points[order[higher]].Z <= height;
            }
        }

        return order.Where((_, rank) => !isShallow[rank]);
    }

    private static int NextCorner(SolidMesh mesh, int corner) => mesh.Corners[corner - corner % 3 + (corner + 1) % 3];

    /// <summary>The share of a triangle's area that lies at or under a height.</summary>
    private static double ShareUnder(Triangle facet, double height)
    {
        Span<double> heights = [facet.A.Z, facet.B.Z, facet.C.Z];
        heights.Sort();
        var (low, middle, high) = (heights[0], heights[1], heights[2]);
        return height >= high ? 1
            : height <= low ? 0
            : height <= middle ? (height - low) * (height - low) / ((middle - low) * (high - low))
            : 1 - (high - height) * (high - height) / ((high - middle) * (high - low));
    }
}
