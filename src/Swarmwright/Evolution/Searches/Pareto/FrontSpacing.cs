namespace Swarmwright;

/// <summary>Orders and thins the points of one front by how they are spread. The units of the objectives do not matter.</summary>
internal static class FrontSpacing
{
    /// <summary>
    /// Drops the most crowded point until <paramref name="count"/> are left. Crowding is judged anew after each (Kukkonen and Deb,
    /// 2006), so that a cluster is thinned and not wiped out. The best point in each objective goes last.
    /// </summary>
    /// <returns>The loneliest first.</returns>
    public static IEnumerable<Tradeoff> Thin(IReadOnlyList<Tradeoff> front, int count)
    {
        var places = Normalize(front);
        var lines = Enumerable.Range(0, places[0].Length).Select(LineUp).ToArray();
        var left = Enumerable.Range(0, front.Count).ToList();
        var room = left.ConvertAll(RoomOf);
        while (left.Count > count)
        {
            var dropped = left.MinBy(point => room[point]);
            left.Remove(dropped);
            foreach (var line in lines)
            {
                var (node, before, after) = (line[dropped], line[dropped].Previous, line[dropped].Next);
                node.List!.Remove(node);
                foreach (var neighbor in new[] { before, after }.OfType<LinkedListNode<int>>())
                {
                    room[neighbor.Value] = RoomOf(neighbor.Value);
                }
            }
        }

        return left.OrderByDescending(point => room[point]).Select(point => front[point]);

        // Each point's node in a list that is sorted by one objective.
        LinkedListNode<int>[] LineUp(int axis)
        {
            var (sorted, nodes) = (new LinkedList<int>(), new LinkedListNode<int>[front.Count]);
            foreach (var point in Enumerable.Range(0, front.Count).OrderBy(point => places[point][axis]))
            {
                nodes[point] = sorted.AddLast(point);
            }

            return nodes;
        }

        double RoomOf(int point) => lines.Select((line, axis) => line[point] switch
        {
            { Previous: null } => double.PositiveInfinity,
            { Previous: { } before, Next: var after } => places[after?.Value ?? point][axis] - places[before.Value][axis],
        }).Aggregate(0.0, (sum, gap) => sum + gap);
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
            .Select((_, axis) => (Min: front.Min(point => point.Costs[axis]), Max: front.Max(point => point.Costs[axis]))).ToArray();
        return
        [
            .. front.Select(point => point.Costs
                .Zip(ranges, (cost, range) => range.Max > range.Min ? (cost - range.Min) / (range.Max - range.Min) : 0).ToArray()),
        ];
    }

    private static double DistanceSquared(double[] one, double[] other)
    {
        var sum = 0.0;
        for (var axis = 0; axis < one.Length; axis++)
        {
            sum += (one[axis] - other[axis]) * (one[axis] - other[axis]);
        }

        return sum;
    }
}
