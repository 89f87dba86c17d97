using System.Runtime.InteropServices;

namespace Swarmwright;

/// <summary>Collects the links of one node as they are found, and hands them over by target.</summary>
internal sealed class LinkSorter
{
    /// <summary>
    /// Up to this many, counting the smaller keys of each beats sorting, because it takes no branch on the data.
    /// </summary>
    private const int MaxCounted = 64;

    private readonly Growable<Link> found = new();

    /// <summary>Each link's target above its place in <see cref="found"/>, so no two are equal.</summary>
    private readonly Growable<long> keys = new();
    private readonly long[] counted = new long[MaxCounted];

    public void Add(in Link link) => keys.Add((long)link.Target << 32 | (uint)found.Add(link));

    /// <summary>A node that was reached in two ways gave the same link twice, and gets it once.</summary>
    /// <returns>How many edges the links stand for.</returns>
    public long MoveTo(Growable<Link> links)
    {
        var (last, edges) = (-1, 0L);
        foreach (var key in Sorted())
        {
            ref var link = ref found[(int)key];
            if (link.Target != last)
            {
                links.Add(link);
                (last, edges) = (link.Target, edges + BitOperations.PopCount(link.Holding));
            }
        }

        keys.Truncate(0);
        found.Truncate(0);
        return edges;
    }

    private Span<long> Sorted()
    {
        var count = keys.Count;
        if (count > MaxCounted)
        {
            keys.Span.Sort();
            return keys.Span;
        }

        while (keys.Count % Vector<long>.Count != 0)
        {
            keys.Add(long.MaxValue);
        }

        var vectors = MemoryMarshal.Cast<long, Vector<long>>(keys.Span);
        foreach (var key in keys.Span[..count])
        {
            var smaller = Vector<long>.Zero;
            foreach (var others in vectors)
            {
                smaller -= Vector.LessThan(others, new Vector<long>(key));
            }

            counted[Vector.Sum(smaller)] = key;
        }

        return counted.AsSpan(0, count);
    }
}
