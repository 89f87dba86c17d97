namespace Swarmwright;

/// <summary>
/// Matches the head of one rule against a node's own edges. Fixed indices stand for different nodes, the oldest that allow a
/// match. A variable index stands for every other node that fits, and needs at least one.
/// </summary>
internal sealed class Matcher
{
    private readonly Demand own;
    private readonly Demand[] found;
    private readonly Demand[] absent;

    public Matcher(StarRule star, PredicateSet predicates)
    {
        own = DemandOn(null);
        found = [.. star.Found.Select(DemandOn)];
        absent = [.. star.Absent.Select(clause => new Demand(clause.Node!, predicates.SetOf([clause]), 0))];

        Demand DemandOn(RuleNode? node) => new(
            node!,
            predicates.SetOf(star.Head.Where(clause => clause.Node == node && !clause.IsNegated)),
            predicates.SetOf(star.Head.Where(clause => clause.Node == node && clause.IsNegated)));
    }

    /// <param name="bound">
    /// Gets the node for each of <see cref="StarRule.Found"/> that is fixed, and -1 for each that is variable.
    /// </param>
    public bool Match(ulong loops, ReadOnlySpan<Link> links, Span<int> bound)
    {
        if (!own.IsMetBy(loops))
        {
            return false;
        }

        foreach (var demand in absent)
        {
            if (demand.FitsAny(links, []))
            {
                return false;
            }
        }

        return Bind(0, links, bound[..found.Length]);
    }

    /// <summary>Whether a link leads to one of the nodes that a variable index stands for.</summary>
    public bool StandsFor(int variable, in Link link, ReadOnlySpan<int> bound) =>
        found[variable].Fits(link) && (found.Length == 1 || !bound[..found.Length].Contains(link.Target));

    /// <summary>
    /// Backtracking. The other nodes of the head can need only so many of one's candidates, so if none of the first few will do,
    /// none will: the search does not grow with the crowd.
    /// </summary>
    private bool Bind(int next, ReadOnlySpan<Link> links, Span<int> bound)
    {
        if (next == found.Length)
        {
            foreach (var demand in found)
            {
                if (demand.Node.IsVariable && !demand.FitsAny(links, bound))
                {
                    return false;
                }
            }

            return true;
        }

        if (found[next].Node.IsVariable)
        {
            bound[next] = -1;
            return Bind(next + 1, links, bound);
        }

        for (int at = 0, tried = 0; at < links.Length && tried < found.Length; at++)
        {
            if (found[next].Fits(links[at]))
            {
                (bound[next], tried) = (links[at].Target, tried + 1);
                if (!bound[..next].Contains(bound[next]) && Bind(next + 1, links, bound))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private readonly record struct Demand(RuleNode Node, ulong Needed, ulong Forbidden)
    {
        public bool IsMetBy(ulong holding) => (holding & Needed) == Needed && (holding & Forbidden) == 0;

        public bool Fits(in Link link) => Node.Admits(link.Type) && IsMetBy(link.Holding);

        public bool FitsAny(ReadOnlySpan<Link> links, ReadOnlySpan<int> taken)
        {
            foreach (ref readonly var link in links)
            {
                if (Fits(link) && !taken.Contains(link.Target))
                {
                    return true;
                }
            }

            return false;
        }
    }
}
