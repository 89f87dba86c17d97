using System.Runtime.Intrinsics;

namespace Swarmwright;

/// <summary>
/// Finds the nodes near a node. Only those that ask a spatial predicate, or are asked for by one, enter the grid.
/// </summary>
internal sealed class NodeGrid
{
    private readonly GraphWorld world;
    private readonly bool[] takesPart;
    private readonly NeighborGrid grid;
    private readonly AgentArrays unsorted = new(), sorted = new();

    public NodeGrid(GraphWorld world, PredicateSet[] predicateSets)
    {
        this.world = world;
        takesPart = [.. predicateSets.Select(
            (own, type) => own.Spatial != 0 || predicateSets.Any(other => (other.OfType[type] & other.Spatial) != 0))];

        // A crowd of blind particles must not shrink the cells that the others search.
        var widest = predicateSets.Select(own => own.Reach).Append(0).Max();
        grid = new NeighborGrid([.. predicateSets.Select(own => own.Spatial != 0 ? own.Reach : widest)]);
    }

    /// <summary>Every node once. Those in the grid come first, each at its slot, so that neighbors follow one another.</summary>
    public Growable<int> Tour { get; } = new();

    public void Sort(WorkerPool pool)
    {
        var nodes = world.Nodes.Span;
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

        for (var node = 0; Tour.Count < nodes.Length; node++)
        {
            if (!takesPart[nodes[node].Type])
            {
                Tour.Add(node);
            }
        }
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
