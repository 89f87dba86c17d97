using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>
/// Splits a swarm into flocks. Two agents are joined if one is within the other's <c>sight</c>, whichever way they look, and a
/// flock is all that chains of such pairs join. It floods each flock through the engine's grid and skips whoever has been
/// reached, so a dense clump costs its size and not the square of it.
/// </summary>
internal sealed class FlockFinder
{
    /// <summary>The grid treats all agents as one type. An agent's <c>Owner</c> is its index in <see cref="sights"/>.</summary>
    private readonly AgentArrays unsorted = new(), sorted = new();
    private readonly WorkerPool pool = new(1);
    private readonly Growable<Slots> runs = new();
    private readonly List<int> sizes = [];
    private NeighborGrid? grid;
    private float gridSight;
    private float[] sights = [];

    /// <summary>Links that skip the slots already reached. A slot that is not reached links to itself.</summary>
    private int[] skip = [];
    private int[] waiting = [];

    /// <summary>The largest first. The list is reused by the next call.</summary>
    public IReadOnlyList<int> Sizes(List<AgentState> agents, IReadOnlyList<AgentType> types)
    {
        Sort(agents, types);
        sizes.Clear();
        for (var first = Unreached(0); first < sorted.Count; first = Unreached(first))
        {
            sizes.Add(Flood(first));
        }

        sizes.Sort();
        sizes.Reverse();
        return sizes;
    }

    /// <summary>
    /// A pair is joined by the longer of its two sights, so everyone searches as far as the longest that is there.
    /// </summary>
    private void Sort(List<AgentState> agents, IReadOnlyList<AgentType> types)
    {
        var longest = 0f;
        unsorted.Count = 0;
        AgentArrays.Reserve(ref sights, agents.Count);
        foreach (var agent in agents)
        {
            var index = unsorted.Add(agent.Id, 0, unsorted.Count, agent.Position, default);
            longest = Math.Max(longest, sights[index] = (float)types[agent.Type].Sight);
        }

        if (grid is null || gridSight != longest)
        {
            (grid, gridSight) = (new NeighborGrid([longest]), longest);
        }

        var count = sorted.Count = agents.Count;
        grid.Sort(unsorted, pool);
        sorted.Reserve(count);
        sorted.CopyFrom(unsorted, grid.IsSorted ? grid.Order.AsSpan(0, count) : [], new Slots(0, count));
        AgentArrays.Reserve(ref skip, count);
        AgentArrays.Reserve(ref waiting, count);
        for (var slot = 0; slot <= count; slot++)
        {
            skip[slot] = slot;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Flood(int first)
    {
        var (places, owners, size) = (sorted.Position, sorted.Owner, 1);
        (waiting[0], skip[first]) = (first, first + 1);
        for (var done = 0; done < size; done++)
        {
            var slot = waiting[done];
            var (place, sight) = (places[slot], sights[owners[slot]]);
            grid!.FindRuns(new Slots(slot, slot + 1), runs);
            foreach (var run in runs.Span)
            {
                for (var other = Unreached(run.From); other < run.To; other = Unreached(other + 1))
                {
                    var reach = Math.Max(sight, sights[owners[other]]);
                    if (Portable.LengthSquared(places[other] - place) <= reach * reach)
                    {
                        (waiting[size++], skip[other]) = (other, other + 1);
                    }
                }
            }
        }

        return size;
    }

    /// <summary>The first slot from this one on that has not been reached, or the count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Unreached(int slot)
    {
        while (skip[slot] != slot)
        {
            slot = skip[slot] = skip[skip[slot]];
        }

        return slot;
    }
}
