using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Swarmwright;

/// <summary>The lower half of a matrix, in supernodes, which <see cref="Factor"/> turns into its Cholesky factor.</summary>
internal sealed unsafe class SupernodalFactor(Supernodes nodes)
{
    // Wide loads read two values past a block.
    private readonly double[] values = new double[checked(BlockMath.Size * nodes.BlockCount + 2)];

    /// <summary>For each row of a supernode, where the blocks that it updates start.</summary>
    private readonly int[] targetOffsets = new int[nodes.MaxHeight];

    public void Clear() => Array.Clear(values);

    /// <summary>Adds a block that is given row by row. Above the diagonal, those are the columns of its mirror image.</summary>
    public void Add(int row, int column, ReadOnlySpan<double> block)
    {
        fixed (double* all = values, added = block[..BlockMath.Size])
        {
            BlockMath.Add(all + nodes.Offset(Math.Max(row, column), Math.Min(row, column)), added, transposed: row > column);
        }
    }

    /// <returns>-1, or the first unknown whose pivot has vanished.</returns>
    public int Factor()
    {
        fixed (double* all = values)
        fixed (int* targets = targetOffsets)
        {
            for (var index = 0; index < nodes.Count; index++)
            {
                var node = nodes[index];
                for (var j = 0; j < node.Width; j++)
                {
                    PivotProbes.Start(all + node.Offset(node.Height - 1, j), all + node.Offset(j, j), node.FirstColumn + j);
                }
            }

            var probes = new PivotProbes();
            for (var index = 0; index < nodes.Count; index++)
            {
                if (FactorColumns(all, nodes[index], targets, ref probes) is >= 0 and var vanished)
                {
                    return vanished;
                }

                UpdateLaterColumns(all, nodes[index], targets);
            }
        }

        return -1;
    }

    /// <param name="unknowns">Six for each column.</param>
    public void Solve(double[] unknowns)
    {
        fixed (double* all = values, x = unknowns)
        {
            for (var index = 0; index < nodes.Count; index++)
            {
                SolveForward(all, nodes[index], x);
            }

            for (var index = nodes.Count - 1; index >= 0; index--)
            {
                SolveBackward(all, nodes[index], x);
            }
        }
    }

    /// <summary>Returns what <see cref="Factor"/> does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int FactorColumns(double* all, in Supernode node, int* targets, ref PivotProbes probes)
    {
        for (var i = 0; i < node.Height; i++)
        {
            targets[i] = node.Offset(i, 0);
        }

        for (var j = 0; j < node.Width; j++)
        {
            for (var i = j; j > 0 && i < node.Height;)
            {
                i += Subtract(all, node, i, j, j, all + BlockMath.Size * j, targets);
            }

            var diagonal = all + node.Offset(j, j);
            BlockMath.Factor(diagonal);
            for (var i = j + 1; i < node.Height; i++)
            {
                BlockMath.Divide(all + node.Offset(i, j), diagonal);
            }

            if (probes.FirstVanished(all + node.Offset(node.Height - 1, j)) is >= 0 and var vanished)
            {
                return 6 * (node.FirstColumn + j) + vanished;
            }
        }

        return -1;
    }

    /// <summary>Takes row i times row j from its target, and the next three rows too where that is faster.</summary>
    /// <returns>How many rows were done.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Subtract(double* all, in Supernode node, int i, int j, int width, double* column, int* targets)
    {
        double* left = all + node.Offset(i, 0), right = all + node.Offset(j, 0);
        if (Vector512.IsHardwareAccelerated && i + 4 <= node.Height)
        {
            WideBlock.SubtractProducts(column, targets + i, left, BlockMath.Size * node.Width, right, width);
            return 4;
        }

        BlockMath.SubtractProduct(column + targets[i], left, right, width);
        return 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateLaterColumns(double* all, in Supernode node, int* targets)
    {
        var rows = nodes.RowsOf(node);
        for (int first = node.Width, end; first < rows.Length - 1; first = end)
        {
            // The rows from first to end are columns of one later supernode, which has all the rows from first on.
            var later = nodes.Holding(rows[first]);
            var laterRows = nodes.RowsOf(later);
            end = first;
            for (int i = first, found = 0; i < rows.Length; i++)
            {
                while (laterRows[found] != rows[i])
                {
                    found++;
                }

                targets[i] = later.Offset(found, 0);
                end += found < later.Width ? 1 : 0;
            }

            // Four rows at once reach above the diagonal, into blocks that are stored but never read.
            for (int i = first, done = 1; i < rows.Length; i += done)
            {
                for (var j = first; j < Math.Min(end, i + done); j++)
                {
                    done = Subtract(all, node, i, j, node.Width, all + BlockMath.Size * (rows[j] - later.FirstColumn), targets);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveForward(double* all, in Supernode node, double* x)
    {
        var rows = nodes.RowsOf(node);
        for (var i = 0; i < rows.Length - 1; i++)
        {
            for (var j = 0; j < Math.Min(i, node.Width); j++)
            {
                BlockMath.SubtractProduct(x + 6 * rows[i], all + node.Offset(i, j), x + 6 * rows[j]);
            }

            if (i < node.Width)
            {
                BlockMath.Solve(x + 6 * rows[i], all + node.Offset(i, i));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveBackward(double* all, in Supernode node, double* x)
    {
        var rows = nodes.RowsOf(node);
        for (var i = rows.Length - 2; i >= 0; i--)
        {
            if (i < node.Width)
            {
                BlockMath.SolveTransposed(x + 6 * rows[i], all + node.Offset(i, i));
            }

            for (var j = 0; j < Math.Min(i, node.Width); j++)
            {
                BlockMath.SubtractTransposedProduct(x + 6 * rows[j], all + node.Offset(i, j), x + 6 * rows[i]);
            }
        }
    }
}
