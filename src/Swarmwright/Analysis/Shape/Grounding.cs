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

    /// <summary>Half a meter is no small gap, so a scene with units is measured as if its longest side were this long.</summary>
    private const float SideWithUnits = 100;

    public static Result Of(Structure structure, float ground)
    {
        var scale = structure.Scene.Units is null ? 1 : structure.Bounds.LongestSide / SideWithUnits;
        var (groundGap, jointGap) = (GroundGap * scale, JointGap * scale);
        Part[] parts = [.. Part.AllOf(structure)];
        var boxes = Array.ConvertAll(parts, part => Bounds.Around(part.Center, part.Bounds.Size / 2 + new Vector3(jointGap)));
        var isJoined = Array.ConvertAll(parts, part => part.Bounds.Min.Y <= ground + groundGap);
        var loose = new ShrinkingBoxTree(boxes, Enumerable.Range(0, parts.Length).Where(index => !isJoined[index]));
        var waiting = new Stack<int>(Enumerable.Range(0, parts.Length).Where(index => isJoined[index]));
        var current = 0;
        Func<int, bool> join = Join;
        while (waiting.TryPop(out current))
        {
            loose.RemoveWhere(boxes[current], join);
        }

        var all = parts.Sum(part => part.Volume);
        var share = all > 0 ? parts.Where((_, index) => isJoined[index]).Sum(part => part.Volume) / all : 0;
        return new Result(share, parts.Length, isJoined.Count(joined => !joined), loose.BoxesTested);

        bool Join(int other)
        {
            if (isJoined[other] = parts[current].Touches(parts[other], jointGap))
            {
                waiting.Push(other);
            }

            return isJoined[other];
        }
    }

    /// <param name="Share">Of the material, that which touching parts join to the ground; 0 where there is none.</param>
    /// <param name="BoxesTested">The work that it took.</param>
    public sealed record Result(double Share, int Parts, int LooseParts, long BoxesTested);
}
