using System.Runtime.Intrinsics;

namespace Swarmwright.Formats;

/// <summary>
/// Finds the boxes that overlap a box, while they change. It is an eight-way tree over the items in their given order, which
/// must keep neighbors together; so it needs no sorting, and one vector comparison tests eight children.
/// </summary>
internal sealed class BoxTree
{
    private const int Ways = 8;

    /// <summary>
    /// A group holds the eight lowest x, y and z, then the eight highest, negated so that all six grow downward.
    /// </summary>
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

    /// <summary>Sets an item's box and not those above it. Unless it shrank, <see cref="Tighten"/> must follow.</summary>
    public void Put(int item, Vector4 low, Vector4 high)
    {
        var slot = Slot(levels[0], item);
        (slot[0], slot[Ways], slot[2 * Ways]) = (low.X, low.Y, low.Z);
        (slot[3 * Ways], slot[4 * Ways], slot[5 * Ways]) = (-high.X, -high.Y, -high.Z);
    }

    /// <summary>Sets an item's box and grows those above it.</summary>
    public void Move(int item, Vector4 low, Vector4 high)
    {
        Put(item, low, high);
        for (var level = 1; level < levels.Length; level++)
        {
            var above = Slot(levels[level], item >>= 3);
            if (above[0] <= low.X & above[Ways] <= low.Y & above[2 * Ways] <= low.Z
                & above[3 * Ways] <= -high.X & above[4 * Ways] <= -high.Y & above[5 * Ways] <= -high.Z)
            {
                return;
            }

            Lower(ref above[0], low.X);
            Lower(ref above[Ways], low.Y);
            Lower(ref above[2 * Ways], low.Z);
            Lower(ref above[3 * Ways], -high.X);
            Lower(ref above[4 * Ways], -high.Y);
            Lower(ref above[5 * Ways], -high.Z);
        }

        static void Lower(ref float side, float value) => side = float.MinNative(side, value);
    }

    /// <summary>Fits all upper boxes to the items.</summary>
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

    public void Find(Vector4 low, Vector4 high, List<int> found)
    {
        found.Clear();
        Find(low, high, levels.Length - 1, 0, found);
    }

    private static Span<float> Slot(float[] level, int item) =>
        level.AsSpan((item >> 3) * GroupSize + (item & 7), GroupSize - Ways + 1);

    private void Find(in Vector4 low, in Vector4 high, int level, int group, List<int> found)
    {
        ReadOnlySpan<float> sides = levels[level].AsSpan(group * GroupSize, GroupSize);
        var overlaps = AtMost(sides, high.X) & AtMost(sides[Ways..], high.Y) & AtMost(sides[(2 * Ways)..], high.Z)
            & AtMost(sides[(3 * Ways)..], -low.X) & AtMost(sides[(4 * Ways)..], -low.Y) & AtMost(sides[(5 * Ways)..], -low.Z);
        for (var ways = overlaps.ExtractMostSignificantBits(); ways != 0; ways &= ways - 1)
        {
            var child = group * Ways + BitOperations.TrailingZeroCount(ways);
            if (level == 0)
            {
                found.Add(child);
            }
            else
            {
                Find(low, high, level - 1, child, found);
            }
        }

        static Vector256<float> AtMost(ReadOnlySpan<float> eight, float limit) =>
            Vector256.LessThanOrEqual(Vector256.Create(eight), Vector256.Create(limit));
    }
}
