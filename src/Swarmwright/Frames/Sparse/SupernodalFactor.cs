namespace Swarmwright;

/// <summary>The lower half of a matrix, stored in supernodes, which <see cref="Factor"/> turns into its Cholesky factor.</summary>
internal sealed unsafe class SupernodalFactor(Supernodes nodes)
{
    // Wide loads read two values past a block.
    private readonly double[] values = new double[checked(BlockMath.Size * nodes.BlockCount + 2)];

    /// <summary>For each row of a supernode, where the blocks that it updates start.</summary>
    private readonly int[] targets = new int[nodes.MaxHeight];

    public void Clear() => Array.Clear(values);

    /// <summary>The values of a block on or below the diagonal, column by column.</summary>
    public Span<double> Block(int row, int column) => values.AsSpan(nodes.Offset(row, column), BlockMath.Size);

    /// <returns>-1, or the first unknown whose pivot has vanished.</returns>
    public int Factor()
    {
        fixed (double* all = values)
        {
            for (var index = 0; index < nodes.Count; index++)
            {
                var node = nodes[index];
                for (var j = 0; j < node.Width; j++)
                {
                    PivotProbes.Start(all + node.Offset(node.Height - 1, j), all + node.Offset(j, j), node.FirstColumn + j);
                }
            }

            for (var index = 0; index < nodes.Count; index++)
            {
                if (FactorColumns(all, nodes[index]) is >= 0 and var vanished)
                {
                    return vanished;
                }

                UpdateLaterColumns(all, nodes[index]);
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

    private static int FactorColumns(double* all, Supernode node)
    {
        for (var j = 0; j < node.Width; j++)
        {
            for (var i = j; j > 0 && i < node.Height; i++)
            {
                BlockMath.SubtractProduct(all + node.Offset(i, j), all + node.Offset(i, 0), all + node.Offset(j, 0), j);
            }

            var diagonal = all + node.Offset(j, j);
            BlockMath.Factor(diagonal);
            for (var i = j + 1; i < node.Height; i++)
            {
                BlockMath.Divide(all + node.Offset(i, j), diagonal);
            }

            if (PivotProbes.FirstVanished(all + node.Offset(node.Height - 1, j)) is >= 0 and var vanished)
            {
                return 6 * (node.FirstColumn + j) + vanished;
            }
        }

        return -1;
    }

    private void UpdateLaterColumns(double* all, Supernode node)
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

            for (var i = first; i < rows.Length; i++)
            {
                for (var j = first; j < end && j <= i; j++)
                {
                    var column = all + BlockMath.Size * (rows[j] - later.FirstColumn);
                    BlockMath.SubtractProduct(column + targets[i], all + node.Offset(i, 0), all + node.Offset(j, 0), node.Width);
                }
            }
        }
    }

    private void SolveForward(double* all, Supernode node, double* x)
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

    private void SolveBackward(double* all, Supernode node, double* x)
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
