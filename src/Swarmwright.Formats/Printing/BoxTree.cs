using System.Runtime.Intrinsics;

namespace Swarmwright.Formats;

/// <summary>
/// Finds the boxes that overlap a box, while they change. It is an eight-way tree over the items in their given order, which
/// must keep neighbors together; so it needs no sorting, and one vector comparison tests eight children.
/// </summary>
internal sealed class BoxTree
{
    private const int Ways = 8;

    /// <summary>A group holds the eight lowest x, y and z, then the eight highest, negated so that all six grow downward.</summary>
    private const int GroupSize = 6 * Ways;

    /// <summary>Level 0 holds the items. The last level is one group.</summary>
    private readonly float[][] levels;

    public BoxTree(int count)
    {
        var built = new List<float[]>();
        do
        {
            count = Math.Max(1, (count + Ways - 1) / Ways);
            built.Add(new float[count * GroupSize]);
            Array.Fill(built[^1], float.PositiveInfinity);
        }
        while (count > 1);
        levels = [.. built];
    }

    /// <summary>The boxes above the item only grow. <see cref="Tighten"/> shrinks them.</summary>
    public void Set(int item, Bounds box)
    {
        var slot = Slot(levels[0], item);
        (slot[0], slot[Ways], slot[2 * Ways]) = (box.Min.X, box.Min.Y, box.Min.Z);
        (slot[3 * Ways], slot[4 * Ways], slot[5 * Ways]) = (-box.Max.X, -box.Max.Y, -box.Max.Z);
        var grew = true;
        for (var level = 1; level < levels.Length && grew; level++)
        {
            var above = Slot(levels[level], item /= Ways);
            grew = false;
            for (var side = 0; side < GroupSize; side += Ways)
            {
                grew |= slot[side] < above[side];
                above[side] = float.MinNative(above[side], slot[side]);
            }
        }
    }

    public void Tighten()
    {
        for (var level = 1; level < levels.Length; level++)
        {
            var below = levels[level - 1];
            for (var group = 0; group < below.Length / GroupSize; group++)
            {
                var slot = Slot(levels[level], group);
                for (var side = 0; side < GroupSize; side += Ways)
                {
                    var eight = Vector256.Create(below, group * GroupSize + side);
                    var four = Vector128.MinNative(eight.GetLower(), eight.GetUpper());
                    slot[side] = float.MinNative(float.MinNative(four[0], four[1]), float.MinNative(four[2], four[3]));
                }
            }
        }
    }

    public void Find(Bounds box, List<int> found)
    {
        found.Clear();
        Find(box, levels.Length - 1, 0, found);
    }

    private static Span<float> Slot(float[] level, int item) => level.AsSpan((item >> 3) * GroupSize + (item & 7), GroupSize - Ways + 1);

    private void Find(in Bounds box, int level, int group, List<int> found)
    {
        ReadOnlySpan<float> sides = levels[level].AsSpan(group * GroupSize, GroupSize);
        var overlaps = AtMost(sides, box.Max.X) & AtMost(sides[Ways..], box.Max.Y) & AtMost(sides[(2 * Ways)..], box.Max.Z)
            & AtMost(sides[(3 * Ways)..], -box.Min.X) & AtMost(sides[(4 * Ways)..], -box.Min.Y) & AtMost(sides[(5 * Ways)..], -box.Min.Z);
        for (var ways = overlaps.ExtractMostSignificantBits(); ways != 0; ways &= ways - 1)
        {
            var child = group * Ways + BitOperations.TrailingZeroCount(ways);
            if (level == 0)
            {
                found.Add(child);
            }
            else
            {
                Find(box, level - 1, child, found);
            }
        }

        static Vector256<float> AtMost(ReadOnlySpan<float> eight, float limit) =>
            Vector256.LessThanOrEqual(Vector256.Create(eight), Vector256.Create(limit));
    }
}
