using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Swarmwright;

/// <summary>
/// A block in six registers of 512 bits. Four such blocks fit the registers at once, which keeps the multipliers busy in large
/// supernodes. The last two lanes of each register hold whatever follows its column in memory, and are never stored.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal unsafe struct WideBlock(double* block)
{
    private Vector512<double> c0 = Vector512.Load(block), c1 = Vector512.Load(block + 6), c2 = Vector512.Load(block + 12);
    private Vector512<double> c3 = Vector512.Load(block + 18), c4 = Vector512.Load(block + 24), c5 = Vector512.Load(block + 30);

    /// <summary>The bits of <see cref="BlockMath.SubtractProduct(double*, double*, double*, int)"/>, for four rows.</summary>
    /// <param name="targets">How far from <paramref name="column"/> the four blocks are.</param>
    /// <param name="stride">The values from one row of <paramref name="left"/> to the next.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SubtractProducts(double* column, int* targets, double* left, nint stride, double* right, int width)
    {
        WideBlock a = new(column + targets[0]), b = new(column + targets[1]);
        WideBlock c = new(column + targets[2]), d = new(column + targets[3]);
        for (var end = left + BlockMath.Size * width; left < end; left += 6, right += 6)
        {
            Vector512<double> r0 = Vector512.Create(right[0]), r1 = Vector512.Create(right[1]), r2 = Vector512.Create(right[2]);
            Vector512<double> r3 = Vector512.Create(right[3]), r4 = Vector512.Create(right[4]), r5 = Vector512.Create(right[5]);
            a.Subtract(left, r0, r1, r2, r3, r4, r5);
            b.Subtract(left + stride, r0, r1, r2, r3, r4, r5);
            c.Subtract(left + 2 * stride, r0, r1, r2, r3, r4, r5);
            d.Subtract(left + 3 * stride, r0, r1, r2, r3, r4, r5);
        }

        a.Store(column + targets[0]);
        b.Store(column + targets[1]);
        c.Store(column + targets[2]);
        d.Store(column + targets[3]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static BlockColumn Narrow(Vector512<double> lanes) => new(lanes.GetLower(), lanes.GetUpper().GetLower());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Subtract(double* left, Vector512<double> r0, Vector512<double> r1, Vector512<double> r2,
        Vector512<double> r3, Vector512<double> r4, Vector512<double> r5)
    {
        var column = Vector512.Load(left);
        c0 = Vector512.FusedMultiplyAdd(-column, r0, c0);
        c1 = Vector512.FusedMultiplyAdd(-column, r1, c1);
        c2 = Vector512.FusedMultiplyAdd(-column, r2, c2);
        c3 = Vector512.FusedMultiplyAdd(-column, r3, c3);
        c4 = Vector512.FusedMultiplyAdd(-column, r4, c4);
        c5 = Vector512.FusedMultiplyAdd(-column, r5, c5);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void Store(double* block)
    {
        Narrow(c0).Store(block);
        Narrow(c1).Store(block + 6);
        Narrow(c2).Store(block + 12);
        Narrow(c3).Store(block + 18);
        Narrow(c4).Store(block + 24);
        Narrow(c5).Store(block + 30);
    }
}
