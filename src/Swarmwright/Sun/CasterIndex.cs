namespace Swarmwright;

/// <summary>
/// A growing list of casters, for following rays through it. Each bit of their count has a tree of that many, so a caster is
/// sorted anew only when the count has doubled.
/// </summary>
internal sealed class CasterIndex
{
    private readonly Growable<Caster?> casters = new();
    private readonly List<(int Start, int Count, ShrinkingBoxTree Tree)> blocks = [];

    public int Count => casters.Count;

    /// <summary>Null holds a place.</summary>
    public void Add(Caster? caster) => casters.Add(caster);

    public void Remove(int index) => casters[index] = null;

    /// <summary>Lets rays meet what was added.</summary>
    public void Commit()
    {
        for (int block = 0, start = 0; start < Count; start += blocks[block++].Count)
        {
            var count = 1 << BitOperations.Log2((uint)(Count - start));
            if (block == blocks.Count || blocks[block].Count != count)
            {
                var own = casters.SoFar.Slice(start, count);
                blocks.RemoveRange(block, blocks.Count - block);
                blocks.Add((start, count, new ShrinkingBoxTree(
                    [.. own.Select(caster => caster?.Box.Bounds ?? default)],
                    Enumerable.Range(0, count).Where(index => own[index] is not null))));
            }
        }
    }

    /// <summary>Finds the next caster whose bounds an open ray crosses.</summary>
    /// <param name="place">Where the search goes on. It begins at its default.</param>
    public bool Next(ref RayRun rays, ref (int Block, int Node) place, out Caster found)
    {
        while (place.Block < blocks.Count && rays.Open != 0)
        {
            var (start, _, tree) = blocks[place.Block];
            if (tree.Next(ref rays, ref place.Node) is not (var index and >= 0))
            {
                place = (place.Block + 1, 0);
            }
            else if (casters[start + index] is { } caster)
            {
                found = caster;
                return true;
            }
        }

        found = default;
        return false;
    }
}
