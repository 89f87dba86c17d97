namespace Swarmwright;

/// <summary>Neighboring columns of the factor that have the same rows (a supernode). Its blocks are stored row by row.</summary>
/// <param name="Height">Its rows: first those of its own columns, then those below, and last the row of probes.</param>
/// <param name="FirstRow">Where its rows start in the list of all panels' rows.</param>
/// <param name="FirstBlock">How many blocks are stored before it.</param>
internal readonly record struct Panel(int FirstColumn, int Width, int Height, int FirstRow, int FirstBlock)
{
    /// <summary>Where a block's values start, by its row and column within the panel.</summary>
    public int Offset(int row, int column) => Blocks.Size * (FirstBlock + row * Width + column);
}

/// <summary>Where each block of the factor is stored.</summary>
internal sealed class Panels
{
    /// <summary>Four rows of this width fit the fastest cache.</summary>
    private const int MaxWidth = 16;

    private readonly Panel[] panels;
    private readonly int[] panelOf;
    private readonly int[] rows;

    public Panels(EliminationTree tree)
    {
        var (parents, heights) = (tree.Parents, tree.Heights);
        (panels, panelOf) = (new Panel[heights.Length], new int[heights.Length]);
        var rowCount = 0;
        for (int first = 0, end; first < heights.Length; first = end)
        {
            end = first + 1;
            while (end < heights.Length && end - first < MaxWidth
                && parents[end - 1] == end && heights[end - 1] == heights[end] + 1)
            {
                end++;
            }

            var panel = new Panel(first, end - first, heights[first] + 1, rowCount, BlockCount);
            panelOf.AsSpan(first..end).Fill(Count);
            panels[Count++] = panel;
            rowCount += panel.Height;
            BlockCount = checked(BlockCount + panel.Width * panel.Height);
            MaxHeight = Math.Max(MaxHeight, panel.Height);
        }

        rows = new int[rowCount];
        ListRows(tree);
    }

    public int Count { get; }

    public int BlockCount { get; }

    public int MaxHeight { get; }

    public ref readonly Panel this[int index] => ref panels[index];

    public ref readonly Panel Holding(int column) => ref panels[panelOf[column]];

    /// <summary>In rising order. The row of probes has the number after the last column.</summary>
    public ReadOnlySpan<int> RowsOf(in Panel panel) => rows.AsSpan(panel.FirstRow, panel.Height);

    /// <summary>Where the values of a block on or below the diagonal start.</summary>
    public int Offset(int row, int column)
    {
        ref readonly var panel = ref Holding(column);
        var within = row - panel.FirstColumn;
        return panel.Offset(within < panel.Width ? within : RowsOf(panel).BinarySearch(row), column - panel.FirstColumn);
    }

    private void ListRows(EliminationTree tree)
    {
        var ends = new int[Count];
        for (var index = 0; index < Count; index++)
        {
            ends[index] = panels[index].FirstRow;
            rows[ends[index] + panels[index].Height - 1] = panelOf.Length;
        }

        for (var row = 0; row < panelOf.Length; row++)
        {
            rows[ends[panelOf[row]]++] = row;
            foreach (var neighbor in tree.Graph.NeighborsOf(tree.BlockOf[row]))
            {
                for (var column = tree.ColumnOf[neighbor]; column < row && rows[ends[panelOf[column]] - 1] != row;)
                {
                    rows[ends[panelOf[column]]++] = row;
                    column = tree.Parents[Holding(column).FirstColumn + Holding(column).Width - 1];
                }
            }
        }
    }
}
