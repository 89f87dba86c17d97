namespace Swarmwright;

/// <summary>All the edges from one node to another.</summary>
/// <param name="Type">The target's, which saves matching a look at the node.</param>
/// <param name="Holding">The predicates that hold, as bits of the source's <see cref="PredicateSet"/>.</param>
internal readonly record struct Link(int Target, int Type, ulong Holding);

/// <summary>G_pred. Computing it changes no node, so all nodes are asked at once.</summary>
internal sealed class PredicateGraph
{
    /// <summary>What testing one node costs against <see cref="Limits.Work"/>: by distance in a vector, or by a call.</summary>
    private const int NearCost = 2, CallCost = 10;
    private const int NodesPerChunk = 256;

    private readonly GraphSwarm swarm;
    private readonly WorkBudget work;
    private readonly WorkerPool pool;
    private readonly EdgeLists<Link> links;
    private readonly Scratch?[] scratches;
    private readonly Growable<int>?[] nodesOfType;
    private readonly bool[] isAskedAbout;
    private ulong[] loops = [];

    public PredicateGraph(GraphSwarm swarm)
    {
        (this.swarm, pool, work) = (swarm, swarm.World.Pool, swarm.World.Work);
        PredicateSets = [.. swarm.Types.Select((_, type) => new PredicateSet(swarm, type))];
        Grid = new NodeGrid(swarm, PredicateSets);
        links = new EdgeLists<Link>(pool.Threads, swarm.World.Scene.Limits.Edges);
        scratches = new Scratch?[pool.Threads];
        isAskedAbout = [.. PredicateSets.Select((_, type) => PredicateSets.Any(own => own.OfType[type] != 0))];
        var listed = PredicateSets.SelectMany(own => own.Everywhere).ToHashSet();
        nodesOfType = [.. PredicateSets.Select((_, type) => listed.Contains(type) ? new Growable<int>() : null)];
    }

    /// <summary>By type.</summary>
    public PredicateSet[] PredicateSets { get; }

    public NodeGrid Grid { get; }

    /// <summary>The unary predicates that hold.</summary>
    public ulong LoopsOf(int node) => loops[node];

    /// <summary>By target, oldest first.</summary>
    public ReadOnlySpan<Link> LinksOf(int node) => links[node];

    /// <returns>The limit that forbids it, if one does. The graph is then empty.</returns>
    public Limit? Compute()
    {
        var (count, workBefore) = (swarm.Nodes.Count, work.Spent);
        Clear(count);
        Grid.Sort(pool);
        Array.ForEach(nodesOfType, nodes => nodes?.Truncate(0));
        for (var node = 0; node < count; node++)
        {
            nodesOfType[swarm.Nodes[node].Type]?.Add(node);
        }

        pool.Run(AskAll, count, NodesPerChunk);
        if (!work.IsExceeded && !links.IsOverLimit)
        {
            return null;
        }

        // Which limit the threads met first is chance. The cost of the whole step is not.
        var hadRoom = !links.IsOverLimit;
        Clear(count);
        var runs = new Growable<Slots>();
        work.Spent = workBefore + Enumerable.Range(0, count).Sum(stop => IsActive(Grid.Tour[stop]) ? Survey(stop, runs) : 0);
        return work.IsExceeded || hadRoom ? Limit.Work : Limit.Edges;
    }

    /// <summary>
    /// How many nodes ask anything of others, how many others they have edges to, and how many they could have.
    /// </summary>
    public Sensed Count()
    {
        var (askers, involved, linked) = (0, 0, 0L);
        for (var node = 0; node < swarm.Nodes.Count; node++)
        {
            var type = swarm.Nodes[node].Type;
            var asks = IsActive(node) && PredicateSets[type].AsksOfOthers;
            askers += asks ? 1 : 0;
            involved += asks || isAskedAbout[type] ? 1 : 0;
            linked += links[node].Length;
        }

        return new Sensed(askers, linked, (double)askers * involved);
    }

    private void Clear(int count)
    {
        links.Clear(count);
        AgentArrays.Reserve(ref loops, count);
        Array.Clear(loops, 0, count);
    }

    private bool IsActive(int node) => swarm.List.Agents[node].Energy > 0;

    private void AskAll(int worker, int from, int to)
    {
        using var writer = links.WriterOf(worker);
        var scratch = scratches[worker] ??= new Scratch();
        for (var stop = from; stop < to && !links.IsOverLimit && !work.IsExceeded; stop++)
        {
            var node = Grid.Tour[stop];
            var own = PredicateSets[swarm.Nodes[node].Type];
            if (own.Predicates.Count == 0 || !IsActive(node))
            {
                continue;
            }

            if (Survey(stop, scratch.Runs) is > 0 and var cost)
            {
                work.Charge(cost);
            }

            loops[node] = own.Test(own.Unary, node, node);
            AskOthers(stop, node, own, scratch);
            var start = writer.Edges.Count;
            writer.Close(node, start, BitOperations.PopCount(loops[node]) + scratch.Found.MoveTo(writer.Edges));
        }
    }

    /// <summary>Finds where the node at this stop of the tour must look.</summary>
    /// <returns>What that costs beyond its free share.</returns>
    private long Survey(int stop, Growable<Slots> runs)
    {
        var own = PredicateSets[swarm.Nodes[Grid.Tour[stop]].Type];
        var cost = own.Spatial != 0 ? Grid.FindRuns(stop, runs) * NearCost : 0;
        foreach (var type in own.Everywhere)
        {
            cost += (long)nodesOfType[type]!.Count * CallCost;
        }

        return Math.Max(cost - Flock.FreeNeighbors * CallCost, 0);
    }

    private void AskOthers(int stop, int node, PredicateSet own, Scratch scratch)
    {
        if (own.Spatial != 0)
        {
            Grid.Sift(stop, own.Reach, scratch.Runs, scratch.Near);
            Ask(node, own, scratch.Near.Span, own.Spatial, scratch);
        }

        Ask(node, own, own.FollowsBonds ? swarm.List.Bonds.Of(node) : [], ulong.MaxValue, scratch);
        foreach (var type in own.Everywhere)
        {
            Ask(node, own, nodesOfType[type]!.Span, ulong.MaxValue, scratch);
        }
    }

    /// <param name="gate">The other predicates are tested only where one of these holds.</param>
    private void Ask(int node, PredicateSet own, ReadOnlySpan<int> others, ulong gate, Scratch scratch)
    {
        foreach (var other in others)
        {
            var type = swarm.Nodes[other].Type;
            if (other != node && own.Test(own.OfType[type] & gate, node, other) is not 0 and var holding)
            {
                scratch.Found.Add(new Link(other, type, holding | own.Test(own.OfType[type] & ~gate, node, other)));
            }
        }
    }

    /// <summary>One thread's lists for the node that it is asking.</summary>
    private sealed class Scratch
    {
        public Growable<Slots> Runs { get; } = new();

        public Growable<int> Near { get; } = new();

        public LinkSorter Found { get; } = new();
    }
}
