namespace Swarmwright;

/// <summary>Orders and thins the points of one front by how they are spread. The units of the objectives do not matter.</summary>
internal static class FrontSpacing
{
    /// <summary>
    /// Drops the point with the least lead until <paramref name="count"/> are left. A point's lead over another is their distance
    /// in the objectives in which it is better (Li, Yang and Liu, 2014), and the least of those counts. So points go that are
    /// crowded or lag behind. Leads are judged anew after each, and the best point in each objective goes last.
    /// </summary>
    /// <returns>The greatest lead first.</returns>
    public static IEnumerable<Tradeoff> Thin(IReadOnlyList<Tradeoff> front, int count)
    {
        var places = Normalize(front);
        var left = Enumerable.Range(0, front.Count).ToList();
        int[] ends = [.. places[0].Select((_, axis) => left.MinBy(point => places[point][axis]))];
        var leads = left.ConvertAll(LeastLead);
        while (left.Count > count)
        {
            var dropped = left.MinBy(point => leads[point].Squared);
            left.Remove(dropped);
            left.FindAll(point => leads[point].Rival == dropped).ForEach(point => leads[point] = LeastLead(point));
        }

        return left.OrderByDescending(point => leads[point].Squared).Select(point => front[point]);

        (double Squared, int Rival) LeastLead(int point)
        {
            var least = (Squared: double.PositiveInfinity, Rival: -1);
            foreach (var rival in ends.Contains(point) ? [] : left)
            {
                var squared = LeadSquared(places[point], places[rival]);
                least = rival != point && squared < least.Squared ? (squared, rival) : least;
            }

            return least;
        }
    }

    /// <summary>
    /// First the compromise, which is nearest to the best values of all objectives, and then always the point farthest from all
    /// before it. So the first few of a listing show the whole front.
    /// </summary>
    public static IEnumerable<Tradeoff> Spread(IReadOnlyList<Tradeoff> front)
    {
        var places = Normalize(front);
        var left = Enumerable.Range(0, front.Count).ToList();
        var (ideal, gaps) = (new double[places[0].Length], left.ConvertAll(_ => double.PositiveInfinity));
        while (left.Count > 0)
        {
            var next = left.Count == front.Count
                ? left.MinBy(point => DistanceSquared(places[point], ideal))
                : left.MaxBy(point => gaps[point]);
            left.Remove(next);
            left.ForEach(point => gaps[point] = Math.Min(gaps[point], DistanceSquared(places[point], places[next])));
            yield return front[next];
        }
    }

    /// <summary>The costs, each from 0 for the best of the front to 1 for the worst.</summary>
    private static double[][] Normalize(IReadOnlyList<Tradeoff> front)
    {
        var ranges = front[0].Costs
            .Select((_, axis) => (Min: front.Min(point => point.Costs[axis]), Max: front.Max(point => point.Costs[axis])))
            .ToArray();
        return
        [
            .. front.Select(point => point.Costs
                .Zip(ranges, (cost, range) => range.Max > range.Min ? (cost - range.Min) / (range.Max - range.Min) : 0)
                .ToArray()),
        ];
    }

    private static double DistanceSquared(double[] one, double[] other) => LeadSquared(one, other) + LeadSquared(other, one);

    private static double LeadSquared(double[] own, double[] rival)
    {
        var sum = 0.0;
        for (var axis = 0; axis < own.Length; axis++)
        {
            var lead = Math.Max(rival[axis] - own[axis], 0);
            sum += lead * lead;
        }

        return sum;
    }
}
