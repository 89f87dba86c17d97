namespace Swarmwright;

/// <summary>
/// The size of the union of boxes that reach from the origin to a set of points. Higher coordinates are better.
/// </summary>
internal static class Hypervolume
{
    public static double Of(IEnumerable<double[]> points, int axes)
    {
        if (axes == 1)
        {
            return points.Aggregate(0.0, (most, point) => Math.Max(most, point[0]));
        }

        // Sweeps down the last axis. A slice has the points above it, and changes only when a new one sticks out.
        double[][] sorted = [.. points.Where(point => point[axes - 1] > 0).OrderByDescending(point => point[axes - 1])];
        var (slice, area, volume) = (new List<double[]>(), 0.0, 0.0);
        for (var index = 0; index < sorted.Length; index++)
        {
            area = TryAdd(slice, sorted[index], axes - 1) ? Of(slice, axes - 1) : area;
            volume += area * (sorted[index][axes - 1] - (index + 1 < sorted.Length ? sorted[index + 1][axes - 1] : 0));
        }

        return volume;
    }

    /// <summary>Keeps a list of the points that no other covers in the first <paramref name="axes"/> axes.</summary>
    public static bool TryAdd(List<double[]> front, double[] point, int axes)
    {
        if (front.Exists(other => Covers(other, point, axes)))
        {
            return false;
        }

        front.RemoveAll(other => Covers(point, other, axes));
        front.Add(point);
        return true;
    }

    private static bool Covers(double[] one, double[] other, int axes)
    {
        var axis = 0;
        while (axis < axes && one[axis] >= other[axis])
        {
            axis++;
        }

        return axis == axes;
    }
}
