using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>
/// Arithmetic on 6 × 6 blocks, which are stored column by column. So a row of blocks is one run of columns. A factored block
/// of the diagonal holds the reciprocals of its own diagonal, and nothing of use above that.
/// </summary>
internal static unsafe class BlockMath
{
    public const int Size = 36;

    /// <summary>Factors a block of the diagonal. A pivot that is not positive leaves NaN or infinity from there on.</summary>
    public static void Factor(double* block)
    {
        for (var j = 0; j < 6; j++)
        {
            var column = BlockColumn.Load(block + 6 * j);
            for (var k = 0; k < j; k++)
            {
                column = column.Less(BlockColumn.Load(block + 6 * k), block[6 * k + j]);
            }

            column.Store(block + 6 * j);
            var reciprocal = 1 / Math.Sqrt(block[7 * j]);
            (column * reciprocal).Store(block + 6 * j);
            block[7 * j] = reciprocal;
        }
    }

    /// <summary>Multiplies a block by the inverse of the transpose of a factored one.</summary>
    public static void Divide(double* block, double* factor)
    {
        var c0 = BlockColumn.Load(block) * factor[0];
        var c1 = BlockColumn.Load(block + 6).Less(c0, factor[1]) * factor[7];
        var c2 = BlockColumn.Load(block + 12).Less(c0, factor[2]).Less(c1, factor[8]) * factor[14];
        var c3 = BlockColumn.Load(block + 18).Less(c0, factor[3]).Less(c1, factor[9]).Less(c2, factor[15]) * factor[21];
        var c4 = BlockColumn.Load(block + 24).Less(c0, factor[4]).Less(c1, factor[10]).Less(c2, factor[16])
            .Less(c3, factor[22]) * factor[28];
        var c5 = BlockColumn.Load(block + 30).Less(c0, factor[5]).Less(c1, factor[11]).Less(c2, factor[17])
            .Less(c3, factor[23]).Less(c4, factor[29]) * factor[35];
        Store(block, c0, c1, c2, c3, c4, c5);
    }

    /// <summary>Takes from a block the product of a row of blocks and the transpose of another.</summary>
    /// <param name="width">The blocks in each row.</param>
    public static void SubtractProduct(double* block, double* left, double* right, int width)
    {
        var c0 = BlockColumn.Load(block);
        var c1 = BlockColumn.Load(block + 6);
        var c2 = BlockColumn.Load(block + 12);
        var c3 = BlockColumn.Load(block + 18);
        var c4 = BlockColumn.Load(block + 24);
        var c5 = BlockColumn.Load(block + 30);
        for (var end = left + Size * width; left < end; left += 6, right += 6)
        {
            var column = BlockColumn.Load(left);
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
        BlockColumn.Load(values).Less(BlockColumn.Load(block), known[0]).Less(BlockColumn.Load(block + 6), known[1]).Less(BlockColumn.Load(block + 12), known[2])
            .Less(BlockColumn.Load(block + 18), known[3]).Less(BlockColumn.Load(block + 24), known[4]).Less(BlockColumn.Load(block + 30), known[5])
            .Store(values);

    /// <summary>Takes from six values the product of the transpose of a block and six others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractTransposedProduct(double* values, double* block, double* known)
    {
        var column = BlockColumn.Load(known);
        for (var j = 0; j < 6; j++)
        {
            values[j] += default(BlockColumn).Less(BlockColumn.Load(block + 6 * j), column).Sum();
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
    private static void Store(double* block, BlockColumn c0, BlockColumn c1, BlockColumn c2, BlockColumn c3, BlockColumn c4, BlockColumn c5)
    {
        c0.Store(block);
        c1.Store(block + 6);
        c2.Store(block + 12);
        c3.Store(block + 18);
        c4.Store(block + 24);
        c5.Store(block + 30);
    }
}
