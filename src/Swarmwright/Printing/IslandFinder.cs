namespace Swarmwright;

/// <summary>
/// Finds what starts in the air, among linked spots of a solid. An island is a linked group of spots that all begin in one
/// layer above the first, with no link to a spot that began lower.
/// </summary>
/// <param name="layers">For each spot, the layer in which it begins.</param>
internal sealed class IslandFinder(long[] layers)
{
    private readonly DisjointSets groups = new(layers.Length);

    /// <summary>By the root of each group.</summary>
    private readonly bool[] isCarried = Array.ConvertAll(layers, layer => layer == 0);

    public void Link(int a, int b)
    {
        if (layers[a] == layers[b])
        {
            var either = isCarried[groups.Root(a)] || isCarried[groups.Root(b)];
            groups.Join(a, b);
            isCarried[groups.Root(a)] = either;
        }
        else
        {
            isCarried[groups.Root(layers[a] > layers[b] ? a : b)] = true;
        }
    }

    /// <summary>The first spot of the island that this one is in, or -1.</summary>
    public int IslandOf(int spot) => groups.Root(spot) is var root && !isCarried[root] ? root : -1;
}
