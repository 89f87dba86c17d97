namespace Swarmwright;

/// <summary>
/// The columns of the factor and their heights, in time and memory near the size of the graph, however full the factor is.
/// A column's parent is its first row below the diagonal. Columns are numbered so that each subtree is one run.
/// </summary>
internal sealed class EliminationTree
{
    public EliminationTree(BlockGraph graph, int[] order)
    {
        Graph = graph;
        var count = order.Length;
        (BlockOf, ColumnOf, Parents, Heights) = (new int[count], new int[count], new int[count], new int[count]);
        for (var step = 0; step < count; step++)
        {
            ColumnOf[order[step]] = step;
        }

        var parents = FindParents(order);
        var columns = Postorder(parents);
        for (var step = 0; step < count; step++)
        {
            var column = columns[step];
            (BlockOf[column], ColumnOf[order[step]], Parents[column]) = (order[step], column, columns[parents[step]]);
        }

        CountRows();
    }

    public BlockGraph Graph { get; }

    public int[] BlockOf { get; }

    public int[] ColumnOf { get; }

    /// <summary>A root has the number of columns.</summary>
    public int[] Parents { get; }

    /// <summary>The blocks in each column, with the one on the diagonal.</summary>
    public int[] Heights { get; }

    private static int[] Postorder(int[] parents)
    {
        var count = parents.Length;
        var sizes = new int[count + 1];
        for (var step = 0; step < count; step++)
        {
            sizes[parents[step]] += ++sizes[step];
        }

        // Each subtree takes the last numbers that its parent has left.
        var (columns, ends) = (new int[count + 1], new int[count + 1]);
        columns[count] = ends[count] = count;
        for (var step = count - 1; step >= 0; step--)
        {
            columns[step] = ends[step] = ends[parents[step]] - 1;
            ends[parents[step]] -= sizes[step];
        }

        return columns;
    }

    private int[] FindParents(int[] order)
    {
        var (parents, ancestors) = (new int[order.Length], new int[order.Length]);
        for (var step = 0; step < order.Length; step++)
        {
            parents[step] = ancestors[step] = order.Length;
            foreach (var neighbor in Graph.NeighborsOf(order[step]))
            {
                for (var below = ColumnOf[neighbor]; below < step;)
                {
                    var above = ancestors[below];
                    ancestors[below] = step;
                    parents[below] = Math.Min(parents[below], step);
                    below = above;
                }
            }
        }

        return parents;
    }

    /// <summary>
    /// A row is in the columns on the paths up to it from its entries in the matrix. So each entry counts 1, each meeting of
    /// two paths and the row's parent count -1, and a column's height is the sum over its subtree.
    /// </summary>
    private void CountRows()
    {
        var count = Heights.Length;
        var (lastEntries, ancestors) = (new int[count], new int[count]);
        Array.Fill(lastEntries, -1);
        for (var column = 0; column < count; column++)
        {
            ancestors[column] = column;
        }

        for (var column = 0; column < count; column++)
        {
            Heights[column] += lastEntries[column] < 0 ? 1 : 0;
            foreach (var neighbor in Graph.NeighborsOf(BlockOf[column]))
            {
                var row = ColumnOf[neighbor];
                if (row < column)
                {
                    continue;
                }

                Heights[column]++;
                if (lastEntries[row] is >= 0 and var meeting)
                {
                    while (ancestors[meeting] != meeting)
                    {
                        meeting = ancestors[meeting] = ancestors[ancestors[meeting]];
                    }

                    Heights[meeting]--;
                }

                lastEntries[row] = column;
            }

            if (Parents[column] < count)
            {
                ancestors[column] = Parents[column];
                Heights[Parents[column]] += Heights[column] - 1;
            }
        }
    }
}
