namespace Swarmwright;

/// <summary>
/// Follows the contacts between parts up from the ground. It asks what hangs together, not what would bear a load.
/// </summary>
internal static class Grounding
{
    /// <summary>
    /// A part stands on the ground if it comes this close. A rounded target meets the ground in a single point.
    /// </summary>
    private const float Footing = 0.5f;

    /// <summary>Parts that come this close are joined.</summary>
    private const float Joint = 0.01f;

    /// <summary>
    /// The share of the material that is joined to the ground by a chain of touching parts; 0 where there is none.
    /// </summary>
    public static double ShareOf(Structure structure, float ground)
    {
        Part[] parts = [.. Part.AllOf(structure)];
        var boxes = Array.ConvertAll(parts, part => Bounds.Around(part.Center, part.Bounds.Size / 2 + new Vector3(Joint)));

        // Each loose part is filed under its middle, in cells so large that it can touch only parts of the 27 around.
        var edge = boxes.Select(box => box.LongestSide).DefaultIfEmpty().Max();
        var loose = new Dictionary<Cell, List<int>>();
        var (joined, isJoined) = (new Stack<int>(), new bool[parts.Length]);
        for (var index = 0; index < parts.Length; index++)
        {
            if (parts[index].Bounds.Min.Y <= ground + Footing)
            {
                joined.Push(index);
            }
            else
            {
                loose.TryAdd(CellOf(index), []);
                loose[CellOf(index)].Add(index);
            }
        }

        while (joined.TryPop(out var index))
        {
            isJoined[index] = true;
            var (x, y, z) = CellOf(index);
            for (var around = 0; around < 27; around++)
            {
                var others = loose.GetValueOrDefault(new(x + around % 3 - 1, y + around / 3 % 3 - 1, z + around / 9 - 1));
                for (var place = (others?.Count ?? 0) - 1; place >= 0; place--)
                {
                    var other = others![place];
                    if (Overlap(boxes[index], boxes[other]) && parts[index].Touches(parts[other], Joint))
                    {
                        joined.Push(other);
                        others[place] = others[^1];
                        others.RemoveAt(others.Count - 1);
                    }
                }
            }
        }

        var all = parts.Sum(part => part.Volume);
        return all > 0 ? parts.Where((_, index) => isJoined[index]).Sum(part => part.Volume) / all : 0;

        Cell CellOf(int index)
        {
            var at = Vector3.Round(parts[index].Center / edge, MidpointRounding.ToNegativeInfinity);
            return new((int)at.X, (int)at.Y, (int)at.Z);
        }
    }

    private static bool Overlap(Bounds a, Bounds b) =>
        Vector3.LessThanOrEqualAll(a.Min, b.Max) && Vector3.LessThanOrEqualAll(b.Min, a.Max);
}
