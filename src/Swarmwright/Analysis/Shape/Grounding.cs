namespace Swarmwright;

/// <summary>
/// Follows the contacts between parts up from the ground. It asks what hangs together, not what would bear a load.
/// </summary>
internal static class Grounding
{
    /// <summary>
    /// A part stands on the ground if it comes this close. A rounded target meets the ground in a single point.
    /// </summary>
    private const float GroundGap = 0.5f;

    /// <summary>Parts that come this close are joined.</summary>
    private const float JointGap = 0.01f;

    /// <summary>
    /// The share of the material that is joined to the ground by a chain of touching parts; 0 where there is none.
    /// </summary>
    public static double ShareOf(Structure structure, float ground) => ShareOf(structure, ground, out _);

    /// <param name="boxesTested">The work that it took.</param>
    public static double ShareOf(Structure structure, float ground, out long boxesTested)
    {
        Part[] parts = [.. Part.AllOf(structure)];
        var boxes = Array.ConvertAll(parts, part => Bounds.Around(part.Center, part.Bounds.Size / 2 + new Vector3(JointGap)));
        var isJoined = Array.ConvertAll(parts, part => part.Bounds.Min.Y <= ground + GroundGap);
        var loose = new ShrinkingBoxTree(boxes, Enumerable.Range(0, parts.Length).Where(index => !isJoined[index]));
        var waiting = new Stack<int>(Enumerable.Range(0, parts.Length).Where(index => isJoined[index]));
        var current = 0;
        Func<int, bool> join = Join;
        while (waiting.TryPop(out current))
        {
            loose.RemoveWhere(boxes[current], join);
        }

        boxesTested = loose.BoxesTested;
        var all = parts.Sum(part => part.Volume);
        return all > 0 ? parts.Where((_, index) => isJoined[index]).Sum(part => part.Volume) / all : 0;

        bool Join(int other)
        {
            if (isJoined[other] = parts[current].Touches(parts[other], JointGap))
            {
                waiting.Push(other);
            }

            return isJoined[other];
        }
    }
}
