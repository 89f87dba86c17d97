using Clipper2Lib;

namespace Swarmwright.Formats;

/// <summary>Outlines of areas on paper.</summary>
internal static class Areas
{
    /// <summary>Clipper works in whole numbers: these many to a millimeter.</summary>
    private const double Grain = 10_000;

    /// <summary>The outline of all that <paramref name="loops"/> cover and <paramref name="without"/> do not.</summary>
    public static List<List<Double3>> Unite(IEnumerable<List<Double3>> loops, IEnumerable<List<Double3>>? without = null)
    {
        // Faces that abut are one, though rounding may leave a hairline between them.
        var united = Clipper.Difference(PathsOf(loops), PathsOf(without ?? []), FillRule.NonZero);
        var grown = Clipper.InflatePaths(united, Projection.Flush * Grain, JoinType.Miter, EndType.Polygon);
        return
        [
            .. Clipper.SimplifyPaths(grown, Projection.Flush * Grain / 2).Where(path => path.Count > 2)
                .Select(path => path.ConvertAll(point => new Double3(point.X / Grain, point.Y / Grain, 0))),
        ];
    }

    public static List<Double3> Crop(List<Double3> loop, Region window)
    {
        loop = Facet.Clip(Facet.Clip(loop, new(1, 0, 0), window.Max.X), new(0, 1, 0), window.Max.Y);
        return Facet.Clip(Facet.Clip(loop, new(-1, 0, 0), -window.Min.X), new(0, -1, 0), -window.Min.Y);
    }

    private static Paths64 PathsOf(IEnumerable<List<Double3>> loops) =>
        new(loops.Select(loop => new Path64(loop.Select(point => new Point64(point.X * Grain, point.Y * Grain)))));
}
