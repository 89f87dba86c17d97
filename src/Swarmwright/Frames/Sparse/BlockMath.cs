using System.Runtime.CompilerServices;
using static Swarmwright.BlockColumn;

namespace Swarmwright;

/// <summary>
/// Arithmetic on 6 × 6 blocks, which are stored column by column. So a row of blocks is one run of columns. A factored block
/// of the diagonal holds the reciprocals of its own diagonal, and nothing of use above that.
/// </summary>
internal static unsafe class BlockMath
{
    public const int Size = 36;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(double* block, double* other, bool transposed)
    {
        for (var j = 0; j < 6; j++)
        {
            (Load(block + 6 * j) + (transposed ? LoadAcross(other + j) : Load(other + 6 * j))).Store(block + 6 * j);
        }
    }

    /// <summary>Factors a block of the diagonal. A pivot that is not positive leaves NaN or infinity from there on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Factor(double* block)
    {
        // The roots are taken last, so that no column waits for one.
        var c0 = Load(block);
        var r0 = 1 / c0[0];
        var c1 = Load(block + 6).Less(c0, c0[1] * r0);
        var r1 = 1 / c1[1];
        var c2 = Load(block + 12).Less(c0, c0[2] * r0).Less(c1, c1[2] * r1);
        var r2 = 1 / c2[2];
        var c3 = Load(block + 18).Less(c0, c0[3] * r0).Less(c1, c1[3] * r1).Less(c2, c2[3] * r2);
        var r3 = 1 / c3[3];
        var c4 = Load(block + 24).Less(c0, c0[4] * r0).Less(c1, c1[4] * r1).Less(c2, c2[4] * r2)
            .Less(c3, c3[4] * r3);
        var r4 = 1 / c4[4];
        var c5 = Load(block + 30).Less(c0, c0[5] * r0).Less(c1, c1[5] * r1).Less(c2, c2[5] * r2)
            .Less(c3, c3[5] * r3).Less(c4, c4[5] * r4);
        var r5 = 1 / c5[5];
        (r0, r1, r2, r3, r4, r5) = (Math.Sqrt(r0), Math.Sqrt(r1), Math.Sqrt(r2), Math.Sqrt(r3), Math.Sqrt(r4), Math.Sqrt(r5));
        Store(block, c0 * r0, c1 * r1, c2 * r2, c3 * r3, c4 * r4, c5 * r5);
        (block[0], block[7], block[14], block[21], block[28], block[35]) = (r0, r1, r2, r3, r4, r5);
    }

    /// <summary>Multiplies a block by the inverse of the transpose of a factored one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Divide(double* block, double* factor)
    {
        var c0 = Load(block) * factor[0];
        var c1 = Load(block + 6).Less(c0, factor[1]) * factor[7];
        var c2 = Load(block + 12).Less(c0, factor[2]).Less(c1, factor[8]) * factor[14];
        var c3 = Load(block + 18).Less(c0, factor[3]).Less(c1, factor[9]).Less(c2, factor[15]) * factor[21];
        var c4 = Load(block + 24).Less(c0, factor[4]).Less(c1, factor[10]).Less(c2, factor[16])
            .Less(c3, factor[22]) * factor[28];
        var c5 = Load(block + 30).Less(c0, factor[5]).Less(c1, factor[11]).Less(c2, factor[17])
            .Less(c3, factor[23]).Less(c4, factor[29]) * factor[35];
        Store(block, c0, c1, c2, c3, c4, c5);
    }

    /// <summary>Takes from a block the product of a row of blocks and the transpose of another.</summary>
    /// <param name="width">The blocks in each row.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SubtractProduct(double* block, double* left, double* right, int width)
    {
        var c0 = Load(block);
        var c1 = Load(block + 6);
        var c2 = Load(block + 12);
        var c3 = Load(block + 18);
        var c4 = Load(block + 24);
        var c5 = Load(block + 30);
        for (var end = left + Size * width; left < end; left += 6, right += 6)
        {
            var column = Load(left);
            c0 = c0.Less(column, right[0]);
            c1 = c1.Less(column, right[1]);
            c2 = c2.Less(column, right[2]);
            c3 = c3.Less(column, right[3]);
            c4 = c4.Less(column, right[4]);
            c5 = c5.Less(column, right[5]);
        }

        Store(block, c0, c1, c2, c3, c4, c5);
    }

    /// <summary>Takes from six values the product of a block and six others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractProduct(double* values, double* block, double* known) =>
        Load(values).Less(Load(block), known[0]).Less(Load(block + 6), known[1]).Less(Load(block + 12), known[2])
            .Less(Load(block + 18), known[3]).Less(Load(block + 24), known[4]).Less(Load(block + 30), known[5])
            .Store(values);

    /// <summary>Takes from six values the product of the transpose of a block and six others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractTransposedProduct(double* values, double* block, double* known)
    {
        var column = Load(known);
        for (var j = 0; j < 6; j++)
        {
            values[j] += default(BlockColumn).Less(Load(block + 6 * j), column).Sum();
        }
    }

    /// <summary>Multiplies six values by the inverse of a factored block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Solve(double* values, double* factor)
    {
        var x0 = values[0] = values[0] * factor[0];
        var x1 = values[1] = (values[1] - factor[1] * x0) * factor[7];
        var x2 = values[2] = (values[2] - factor[2] * x0 - factor[8] * x1) * factor[14];
        var x3 = values[3] = (values[3] - factor[3] * x0 - factor[9] * x1 - factor[15] * x2) * factor[21];
        var x4 = values[4] = (values[4] - factor[4] * x0 - factor[10] * x1 - factor[16] * x2 - factor[22] * x3) * factor[28];
        values[5] = (values[5] - factor[5] * x0 - factor[11] * x1 - factor[17] * x2 - factor[23] * x3
            - factor[29] * x4) * factor[35];
    }

    /// <summary>Multiplies six values by the inverse of the transpose of a factored block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SolveTransposed(double* values, double* factor)
    {
        var x5 = values[5] = values[5] * factor[35];
        var x4 = values[4] = (values[4] - factor[29] * x5) * factor[28];
        var x3 = values[3] = (values[3] - factor[23] * x5 - factor[22] * x4) * factor[21];
        var x2 = values[2] = (values[2] - factor[17] * x5 - factor[16] * x4 - factor[15] * x3) * factor[14];
        var x1 = values[1] = (values[1] - factor[11] * x5 - factor[10] * x4 - factor[9] * x3 - factor[8] * x2) * factor[7];
        values[0] = (values[0] - factor[5] * x5 - factor[4] * x4 - factor[3] * x3 - factor[2] * x2
            - factor[1] * x1) * factor[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(
        double* block, BlockColumn c0, BlockColumn c1, BlockColumn c2, BlockColumn c3, BlockColumn c4, BlockColumn c5)
    {
        c0.Store(block);
        c1.Store(block + 6);
        c2.Store(block + 12);
        c3.Store(block + 18);
        c4.Store(block + 24);
        c5.Store(block + 30);
    }
}
