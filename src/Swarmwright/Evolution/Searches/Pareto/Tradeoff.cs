namespace Swarmwright;

/// <summary>A design as a point among its objectives. Each is a cost, whatever the sign of its weight: less is better.</summary>
internal sealed class Tradeoff(Design design, IEnumerable<Objective> objectives)
{
    public Design Design { get; } = design;

    public double[] Costs { get; } =
    [
        .. from objective in objectives
           where objective.Weight != 0
           select -Math.Sign(objective.Weight) * design.Score.Terms.GetValueOrDefault(objective.Name),
    ];

    /// <summary>
    /// Sorts points into fronts: first those that no other dominates, then those that only the first dominate, and so on. Of two
    /// points that are alike, the one that is given first dominates.
    /// </summary>
    public static List<List<Tradeoff>> SortIntoFronts(IEnumerable<Tradeoff> points)
    {
        // In this order no point is dominated by a later one, so each can be placed at once (Zhang et al., 2015).
        var fronts = new List<List<Tradeoff>>();
        foreach (var point in points.OrderBy(point => point.Design.Score.Miss).ThenBy(
            point => point.Costs, Comparer<double[]>.Create((one, other) => one.AsSpan().SequenceCompareTo(other))))
        {
            if (fronts.Find(front => front.FindLastIndex(member => member.Covers(point)) < 0) is { } own)
            {
                own.Add(point);
            }
            else
            {
                fronts.Add([point]);
            }
        }

        return fronts;
    }

    /// <summary>Whether it is nearer to meeting the requirements, or else as near and no worse in any objective.</summary>
    public bool Covers(Tradeoff other)
    {
        if (Design.Score.Miss != other.Design.Score.Miss)
        {
            return Design.Score.Miss < other.Design.Score.Miss;
        }

        for (var axis = 0; axis < Costs.Length; axis++)
        {
            if (Costs[axis] > other.Costs[axis])
            {
                return false;
            }
        }

        return true;
    }
}
