using System.Runtime.Intrinsics;

namespace Swarmwright;

/// <summary>
/// Finds the nodes near a node. Only those that ask a spatial predicate, or are asked for by one, enter the grid.
/// </summary>
internal sealed class NodeGrid
{
    [ThreadStatic]
    private static Growable<Slots>? runsOfThread;

    private readonly GraphSwarm swarm;
    private readonly bool anyLooks;
    private readonly bool[] takesPart;
    private readonly NeighborGrid grid;
    private readonly AgentArrays unsorted = new(), sorted = new();
    private int[] slotOfNode = [];

    public NodeGrid(GraphSwarm swarm, PredicateSet[] predicateSets)
    {
        this.swarm = swarm;
        anyLooks = predicateSets.Any(own => own.LooksForAgents);
        takesPart = [.. predicateSets.Select((own, type) =>
            anyLooks || own.Spatial != 0 || predicateSets.Any(other => (other.OfType[type] & other.Spatial) != 0))];

        // A crowd of blind particles must not shrink the cells that the others search.
        var widest = predicateSets.Select(own => own.Reach).Append(0).Max();
        grid = new NeighborGrid([.. predicateSets.Select(own => own.Spatial != 0 || own.LooksForAgents ? own.Reach : widest)]);
    }

    /// <summary>Every node once. Those in the grid come first, each at its slot, so that neighbors follow one another.</summary>
    public Growable<int> Tour { get; } = new();

    public void Sort(WorkerPool pool)
    {
        var nodes = swarm.Nodes.Span;
        unsorted.Count = 0;
        unsorted.Reserve(nodes.Length);
        for (var node = 0; node < nodes.Length; node++)
        {
            if (takesPart[nodes[node].Type])
            {
                unsorted.Add(nodes[node].Id, nodes[node].Type, node, nodes[node].Position, nodes[node].Velocity);
            }
        }

        grid.Sort(unsorted, pool);
        sorted.Reserve(unsorted.Count);
        sorted.CopyFrom(unsorted, grid.IsSorted ? grid.Order.AsSpan(0, unsorted.Count) : [], new Slots(0, unsorted.Count));
        Tour.Truncate(0);
        foreach (var node in sorted.Owner.AsSpan(0, unsorted.Count))
        {
            Tour.Add(node);
        }

        AgentArrays.Reserve(ref slotOfNode, anyLooks ? nodes.Length : 0);
        for (var slot = 0; anyLooks && slot < Tour.Count; slot++)
        {
            slotOfNode[Tour[slot]] = slot;
        }

        for (var node = 0; Tour.Count < nodes.Length; node++)
        {
            if (!takesPart[nodes[node].Type])
            {
                Tour.Add(node);
            }
        }
    }

    /// <summary>The active nodes that a node saw when the step began. Safe to use from many threads.</summary>
    /// <param name="type">One of the world's types, or -1 for any.</param>
    /// <inheritdoc cref="Perception.Look"/>
    public SightQuery Look(int node, int type, int enough)
    {
        var (own, runs) = (slotOfNode[node], runsOfThread ??= new());
        var then = new NodeState { Position = sorted.Position[own], Velocity = sorted.Velocity[own], Type = sorted.Type[own] };
        var query = new SightQuery(swarm.ViewOf(then), enough);
        FindRuns(own, runs);
        foreach (var run in runs.Span)
        {
            for (var slot = run.From; slot < run.To && !query.HasEnough; slot++)
            {
                if (slot != own && (type < 0 || swarm.Grammar.FirstType + sorted.Type[slot] == type)
                    && swarm.List.Agents[sorted.Owner[slot]].Energy > 0)
                {
                    query.Consider(sorted.Id[slot], sorted.Position[slot]);
                }
            }
        }

        swarm.World.Perception.Charge(query.Examined);
        return query;
    }

    /// <returns>How many nodes the runs hold.</returns>
    public long FindRuns(int slot, Growable<Slots> runs)
    {
        grid.FindRuns(new Slots(slot, slot + 1), runs);
        var count = 0L;
        foreach (var run in runs.Span)
        {
            count += run.To - run.From;
        }

        return count;
    }

    /// <summary>
    /// Lists the nodes of the runs that are within reach. It errs by a hair on the wide side; the predicates decide.
    /// </summary>
    public void Sift(int slot, float reach, Growable<Slots> runs, Growable<int> near)
    {
        var (xs, ys, zs, owners) = (sorted.Position.X, sorted.Position.Y, sorted.Position.Z, sorted.Owner);
        Vector256<float> x = Vector256.Create(xs[slot]), y = Vector256.Create(ys[slot]), z = Vector256.Create(zs[slot]);
        var limit = Vector256.Create(reach * reach * 1.0001f + 1e-36f);
        near.Truncate(0);
        foreach (var run in runs.Span)
        {
            for (var at = run.From; at < run.To; at += Vector256<float>.Count)
            {
                Vector256<float> dx = Vector256.Create(xs, at) - x, dy = Vector256.Create(ys, at) - y;
                var dz = Vector256.Create(zs, at) - z;
                var lanes = Vector256.LessThanOrEqual(dx * dx + dy * dy + dz * dz, limit).ExtractMostSignificantBits();
                for (lanes &= (1u << Math.Min(run.To - at, Vector256<float>.Count)) - 1; lanes != 0; lanes &= lanes - 1)
                {
                    near.Add(owners[at + BitOperations.TrailingZeroCount(lanes)]);
                }
            }
        }
    }
}
