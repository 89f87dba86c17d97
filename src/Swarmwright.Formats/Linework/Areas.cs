using Clipper2Lib;

namespace Swarmwright.Formats;

/// <summary>Outlines of areas on paper.</summary>
internal static class Areas
{
    /// <summary>Clipper works in whole numbers: these many to a millimeter.</summary>
    private const double Grain = 10_000;

    /// <summary>The outline of all that the loops cover and the convex polygons do not.</summary>
    public static List<List<Double3>> Unite(IEnumerable<List<Double3>> loops, IEnumerable<List<Double3>> without) =>
        Tidy(Clipper.Difference(PathsOf(loops), Merge(PathsOf(without), depth: 0, default), FillRule.NonZero));

    /// <summary>The outline of many convex polygons.</summary>
    public static List<List<Double3>> UniteConvex(IEnumerable<List<Double3>> polygons, CancellationToken cancellation) =>
        Tidy(Merge(PathsOf(polygons), depth: 0, cancellation));

    public static List<Double3> Crop(List<Double3> loop, Region window)
    {
        loop = Facet.Clip(Facet.Clip(loop, new(1, 0, 0), window.Max.X), new(0, 1, 0), window.Max.Y);
        return Facet.Clip(Facet.Clip(loop, new(-1, 0, 0), -window.Min.X), new(0, -1, 0), -window.Min.Y);
    }

    /// <summary>Neighbors first, since one sweep would find every crossing in a pile, even those deep inside it.</summary>
    private static Paths64 Merge(Paths64 polygons, int depth, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (polygons.Count <= 16)
        {
            return Clipper.Union(polygons, FillRule.NonZero);
        }

        var sorted = polygons.OrderBy(polygon => depth % 2 == 0 ? polygon[0].X : polygon[0].Y).ToList();
        return Clipper.Union(
            Merge(new(sorted[..(sorted.Count / 2)]), depth + 1, cancellation),
            Merge(new(sorted[(sorted.Count / 2)..]), depth + 1, cancellation),
            FillRule.NonZero);
    }

    /// <summary>Faces that abut become one, though rounding may have left a hairline between them.</summary>
    private static List<List<Double3>> Tidy(Paths64 united)
    {
        var grown = Clipper.InflatePaths(united, Projection.Flush * Grain, JoinType.Miter, EndType.Polygon);
        return
        [
            .. Clipper.SimplifyPaths(grown, Projection.Flush * Grain / 2).Where(path => path.Count > 2)
                .Select(path => path.ConvertAll(point => new Double3(point.X / Grain, point.Y / Grain, 0))),
        ];
    }

    private static Paths64 PathsOf(IEnumerable<List<Double3>> loops) => new(loops.Where(loop => loop.Count > 2)
        .Select(loop => new Path64(loop.Select(point => new Point64(point.X * Grain, point.Y * Grain)))));
}
