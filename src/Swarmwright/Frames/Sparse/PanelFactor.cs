namespace Swarmwright;

/// <summary>The lower half of a matrix, stored in panels, which <see cref="Factor"/> turns into its Cholesky factor.</summary>
internal sealed unsafe class PanelFactor(Panels panels)
{
    // Wide loads read two values past a block.
    private readonly double[] values = new double[checked(Blocks.Size * panels.BlockCount + 2)];

    /// <summary>For each row of a panel, where the blocks that it updates start.</summary>
    private readonly int[] targets = new int[panels.MaxHeight];

    public void Clear() => Array.Clear(values);

    /// <summary>The values of a block on or below the diagonal, column by column.</summary>
    public Span<double> Block(int row, int column) => values.AsSpan(panels.Offset(row, column), Blocks.Size);

    /// <returns>-1, or the first unknown whose pivot has vanished.</returns>
    public int Factor()
    {
        fixed (double* all = values)
        {
            for (var index = 0; index < panels.Count; index++)
            {
                var panel = panels[index];
                for (var j = 0; j < panel.Width; j++)
                {
                    PivotProbes.Start(all + panel.Offset(panel.Height - 1, j), all + panel.Offset(j, j), panel.FirstColumn + j);
                }
            }

            for (var index = 0; index < panels.Count; index++)
            {
                if (FactorPanel(all, panels[index]) is >= 0 and var vanished)
                {
                    return vanished;
                }

                UpdateLaterPanels(all, panels[index]);
            }
        }

        return -1;
    }

    /// <param name="unknowns">Six for each column.</param>
    public void Solve(double[] unknowns)
    {
        fixed (double* all = values, x = unknowns)
        {
            for (var index = 0; index < panels.Count; index++)
            {
                SolveForward(all, panels[index], x);
            }

            for (var index = panels.Count - 1; index >= 0; index--)
            {
                SolveBackward(all, panels[index], x);
            }
        }
    }

    private static int FactorPanel(double* all, Panel panel)
    {
        for (var j = 0; j < panel.Width; j++)
        {
            for (var i = j; j > 0 && i < panel.Height; i++)
            {
                Blocks.SubtractProduct(all + panel.Offset(i, j), all + panel.Offset(i, 0), all + panel.Offset(j, 0), j);
            }

            var diagonal = all + panel.Offset(j, j);
            Blocks.Factor(diagonal);
            for (var i = j + 1; i < panel.Height; i++)
            {
                Blocks.Divide(all + panel.Offset(i, j), diagonal);
            }

            if (PivotProbes.FirstVanished(all + panel.Offset(panel.Height - 1, j)) is >= 0 and var vanished)
            {
                return 6 * (panel.FirstColumn + j) + vanished;
            }
        }

        return -1;
    }

    private void UpdateLaterPanels(double* all, Panel panel)
    {
        var rows = panels.RowsOf(panel);
        for (int first = panel.Width, end; first < rows.Length - 1; first = end)
        {
            // The rows from first to end are columns of one later panel, which has all the rows from first on.
            var later = panels.Holding(rows[first]);
            var laterRows = panels.RowsOf(later);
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
                    var column = all + Blocks.Size * (rows[j] - later.FirstColumn);
                    Blocks.SubtractProduct(column + targets[i], all + panel.Offset(i, 0), all + panel.Offset(j, 0), panel.Width);
                }
            }
        }
    }

    private void SolveForward(double* all, Panel panel, double* x)
    {
        var rows = panels.RowsOf(panel);
        for (var i = 0; i < rows.Length - 1; i++)
        {
            for (var j = 0; j < Math.Min(i, panel.Width); j++)
            {
                Blocks.SubtractProduct(x + 6 * rows[i], all + panel.Offset(i, j), x + 6 * rows[j]);
            }

            if (i < panel.Width)
            {
                Blocks.Solve(x + 6 * rows[i], all + panel.Offset(i, i));
            }
        }
    }

    private void SolveBackward(double* all, Panel panel, double* x)
    {
        var rows = panels.RowsOf(panel);
        for (var i = rows.Length - 2; i >= 0; i--)
        {
            if (i < panel.Width)
            {
                Blocks.SolveTransposed(x + 6 * rows[i], all + panel.Offset(i, i));
            }

            for (var j = 0; j < Math.Min(i, panel.Width); j++)
            {
                Blocks.SubtractTransposedProduct(x + 6 * rows[j], all + panel.Offset(i, j), x + 6 * rows[i]);
            }
        }
    }
}
