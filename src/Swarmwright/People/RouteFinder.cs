namespace Swarmwright;

/// <summary>A walk to a place, or if there is none, to where one comes nearest.</summary>
/// <param name="Path">Empty if there is nowhere to start from.</param>
internal sealed record Route(List<Foothold> Path, bool Arrives);

/// <summary>Finds shortest walks: A* over the floor grid in 16 directions, then pulled taut against the true geometry.</summary>
internal sealed class RouteFinder(Walker walker)
{
    private const int Pulls = 3, CostOfNode = 60;

    private float[] costs = [];
    private int[] previous = [];

    public Walker Walker => walker;

    public FloorGrid Grid => field ??= new FloorGrid(walker);

    public static float LengthOf(IReadOnlyList<Foothold> path, int first, int last)
    {
        var length = 0f;
        for (var index = first; index < last; index++)
        {
            length += Portable.Length(path[index + 1].At - path[index].At);
        }

        return length;
    }

    /// <summary>The nodes that are in a place, or a few paces from its point.</summary>
    public IEnumerable<int> NodesOf(Goal goal) => goal.Point is { } foot
        ? Grid.Around(foot.At).Where(node => Grid.HasRoom(node) && walker.Joins(foot, Grid[node]))
        : Enumerable.Range(0, goal.Flaw is null ? Grid.Count : 0)
            .Where(node => goal.LeastDistance(Grid[node].At) <= walker.Gait.Width
            && Grid.HasRoom(node) && goal.Holds(Grid[node].At)
            && !walker.Surroundings.IsInsideMesh(Grid[node].At + new Vector3(0, walker.Gait.Knee, 0)));

    /// <summary>Whether the last search came to a node next to this foothold.</summary>
    public bool HasPassed(Foothold foot) => Grid.Around(foot.At).Any(node => costs[node] < float.PositiveInfinity
        && Plan.Length(Grid[node].InPlan - foot.InPlan) <= walker.Gait.Radius && walker.GoesStraight(Grid[node], foot, girth: 0));

    public Route Find(Goal from, Goal to)
    {
        List<Foothold> path = from.Point is { } start ? [start] : [];
        if (path.Count > 0 && (to.Holds(path[0].At) || (to.Point is { } end && walker.GoesStraight(path[0], end, path)
            && LengthOf(path, 0, path.Count - 1) <= 1.01f * Portable.Length(end.At - path[0].At))))
        {
            return new Route(path, Arrives: true);
        }

        var (last, arrives) = Search(from, to);
        var nodes = new List<int>();
        for (var node = last; node >= 0; node = previous[node])
        {
            nodes.AddRange(previous[node] < 0 || Grid.LinksOf(previous[node]).Contains(node) ? [node] : [node, Between(node)]);
        }

        nodes.Reverse();
        path = [.. path.Take(1)];
        foreach (var (index, node) in nodes.Index())
        {
            Extend(path, Grid[node], isTriedBackward: index > 0 && node < nodes[index - 1]);
        }

        if (arrives && to.Point is { } point)
        {
            Extend(path, point, isTriedBackward: true);
        }

        for (var pull = 0; pull < Pulls; pull++)
        {
            path = Pull(path);
            path.Reverse(0, pull < Pulls - 1 ? path.Count : 0);
        }

        return new Route(path, arrives);
    }

    /// <returns>The node that ends the walk, or the one that is nearest to the place; -1 if there is no start.</returns>
    public (int Node, bool Arrives) Search(Goal from, Goal to)
    {
        var (grid, waiting) = (Grid, new PriorityQueue<int, float>());
        (costs, previous) = costs.Length == grid.Count ? (costs, previous) : (new float[grid.Count], new int[grid.Count]);
        Array.Fill(costs, float.PositiveInfinity);
        walker.Charge(grid.Count);
        foreach (var node in NodesOf(from))
        {
            Offer(node, -1, from.Point is { } start ? Portable.Length(grid[node].At - start.At) : 0);
        }

        int[] ends = to.Point is null ? [] : [.. NodesOf(to)];
        var (nearest, least) = (-1, float.PositiveInfinity);
        while (waiting.TryDequeue(out var node, out var estimate) && !walker.IsExhausted)
        {
            var at = grid[node].At;
            var left = to.LeastDistance(at);
            if (estimate > costs[node] + left)
            {
                continue;
            }

            if (to.Holds(at) || ends.Contains(node))
            {
                return (node, true);
            }

            left = to.Place.Site is null ? left : Portable.Length(to.NearestTo(at) - at);
            (nearest, least) = left < least - walker.Gait.Slack ? (node, left) : (nearest, least);
            walker.Charge(CostOfNode);
            var links = grid.LinksOf(node);
            for (var direction = 0; direction < FloorGrid.Directions; direction++)
            {
                var turned = (direction + 1) % FloorGrid.Directions;
                if (links[direction] is var next and >= 0)
                {
                    Offer(next, node, costs[node] + Portable.Length(grid[next].At - at));

                    // A knight's move, where both ways around it are free.
                    if (links[turned] >= 0 && grid.LinksOf(next)[turned] is var far and >= 0
                        && grid.LinksOf(links[turned])[direction] == far)
                    {
                        Offer(far, node, costs[node] + Portable.Length(grid[far].At - at));
                    }
                }
            }
        }

        return (nearest, false);

        void Offer(int node, int before, float cost)
        {
            if (cost < costs[node] - walker.Gait.Slack)
            {
                (costs[node], previous[node]) = (cost, before);
                waiting.Enqueue(node, cost + to.LeastDistance(grid[node].At));
            }
        }
    }

    /// <summary>The node in the middle of the knight's move that led to this one.</summary>
    private int Between(int node) =>
        Grid.LinksOf(previous[node]).ToArray().First(middle => middle >= 0 && Grid.LinksOf(middle).Contains(node));

    /// <param name="isTriedBackward">Whether the link was found from its far end, and so has its bends from there.</param>
    private void Extend(List<Foothold> path, Foothold next, bool isTriedBackward)
    {
        var bends = new List<Foothold>();
        if (path.Count > 0)
        {
            walker.Joins(isTriedBackward ? next : path[^1], isTriedBackward ? path[^1] : next, bends);
            bends.Reverse(0, isTriedBackward ? bends.Count : 0);
        }

        path.AddRange([.. bends, next]);
    }

    /// <summary>Goes straight from each corner to the farthest foothold that doubling and halving find.</summary>
    private List<Foothold> Pull(List<Foothold> path)
    {
        List<Foothold> taut = [.. path.Take(1)], best = [], tried = [];
        for (var corner = 0; corner < path.Count - 1;)
        {
            var (reached, missed) = (corner + 1, path.Count);
            best.Clear();
            while (missed - reached > 1)
            {
                var next = missed == path.Count ? Math.Min(corner + 4 * (reached - corner), missed - 1) : (reached + missed) / 2;
                tried.Clear();
                tried.Add(path[corner]);
                if (walker.GoesStraight(path[corner], path[next], tried)
                    && LengthOf(tried, 0, tried.Count - 1) <= 1.01f * LengthOf(path, corner, next))
                {
                    (reached, best, tried) = (next, tried, best);
                }
                else
                {
                    missed = next;
                }
            }

            taut.AddRange([.. best.Skip(1).SkipLast(1), path[corner = reached]]);
        }

        return taut;
    }
}
