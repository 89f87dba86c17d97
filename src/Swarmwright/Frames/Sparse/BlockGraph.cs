namespace Swarmwright;

/// <summary>Which blocks of a symmetric matrix are linked. Each neighbor is listed once, however often it was linked.</summary>
internal sealed class BlockGraph
{
    private readonly int[] starts;
    private readonly int[] ends;
    private readonly int[] neighbors;

    public BlockGraph(int blocks, ReadOnlySpan<(int From, int To)> links)
    {
        starts = new int[blocks + 1];
        foreach (var (from, to) in links)
        {
            if (from == to || (uint)from >= blocks || (uint)to >= blocks)
            {
                throw new ArgumentException($"A link joins two of the {blocks} blocks, not {from} and {to}.", nameof(links));
            }

            starts[from + 1]++;
            starts[to + 1]++;
        }

        for (var block = 0; block < blocks; block++)
        {
            starts[block + 1] += starts[block];
        }

        ends = starts[..blocks];
        neighbors = new int[2 * links.Length];
        foreach (var (from, to) in links)
        {
            neighbors[ends[from]++] = to;
            neighbors[ends[to]++] = from;
        }

        DropRepeats();
    }

    public int Count => ends.Length;

    /// <summary>No less than the number of neighbors of all blocks together.</summary>
    public int LinkEnds => neighbors.Length;

    public ReadOnlySpan<int> NeighborsOf(int block) => neighbors.AsSpan(starts[block]..ends[block]);

    private void DropRepeats()
    {
        var seenFrom = new int[Count];
        Array.Fill(seenFrom, -1);
        for (var block = 0; block < Count; block++)
        {
            var end = starts[block];
            foreach (var neighbor in NeighborsOf(block))
            {
                if (seenFrom[neighbor] != block)
                {
                    seenFrom[neighbor] = block;
                    neighbors[end++] = neighbor;
                }
            }

            ends[block] = end;
        }
    }
}
