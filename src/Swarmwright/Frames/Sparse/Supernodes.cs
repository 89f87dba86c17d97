namespace Swarmwright;

/// <summary>Neighboring columns of the factor that have the same rows. Its blocks are stored row by row.</summary>
/// <param name="Height">Its rows: first those of its own columns, then those below, and last the row of probes.</param>
/// <param name="FirstRow">Where its rows start in the list of all supernodes' rows.</param>
/// <param name="FirstBlock">How many blocks are stored before it.</param>
internal readonly record struct Supernode(int FirstColumn, int Width, int Height, int FirstRow, int FirstBlock)
{
    /// <summary>Where a block's values start, by its row and column within the supernode.</summary>
    public int Offset(int row, int column) => BlockMath.Size * (FirstBlock + row * Width + column);
}

/// <summary>Where each block of the factor is stored.</summary>
internal sealed class Supernodes
{
    /// <summary>Four rows of this width about fill the fastest cache.</summary>
    private const int MaxWidth = 32;

    private readonly Supernode[] nodes;
    private readonly int[] nodeOf;
    private readonly int[] rows;

    public Supernodes(EliminationTree tree)
    {
        var (parents, heights) = (tree.Parents, tree.Heights);
        (nodes, nodeOf) = (new Supernode[heights.Length], new int[heights.Length]);
        var rowCount = 0;
        for (int first = 0, end; first < heights.Length; first = end)
        {
            end = first + 1;
            while (end < heights.Length && end - first < MaxWidth
                && parents[end - 1] == end && heights[end - 1] == heights[end] + 1)
            {
                end++;
            }

            var node = new Supernode(first, end - first, heights[first] + 1, rowCount, BlockCount);
            nodeOf.AsSpan(first..end).Fill(Count);
            nodes[Count++] = node;
            rowCount += node.Height;
            BlockCount = checked(BlockCount + node.Width * node.Height);
            MaxHeight = Math.Max(MaxHeight, node.Height);
        }

        rows = new int[rowCount];
        ListRows(tree);
    }

    public int Count { get; }

    public int BlockCount { get; }

    public int MaxHeight { get; }

    public ref readonly Supernode this[int index] => ref nodes[index];

    public ref readonly Supernode Holding(int column) => ref nodes[nodeOf[column]];

    /// <summary>In rising order. The row of probes has the number after the last column.</summary>
    public ReadOnlySpan<int> RowsOf(in Supernode node) => rows.AsSpan(node.FirstRow, node.Height);

    /// <summary>Where the values of a block on or below the diagonal start.</summary>
    public int Offset(int row, int column)
    {
        ref readonly var node = ref Holding(column);
        var within = row - node.FirstColumn;
        return node.Offset(within < node.Width ? within : RowsOf(node).BinarySearch(row), column - node.FirstColumn);
    }

    private void ListRows(EliminationTree tree)
    {
        var ends = new int[Count];
        for (var index = 0; index < Count; index++)
        {
            ends[index] = nodes[index].FirstRow;
            rows[ends[index] + nodes[index].Height - 1] = nodeOf.Length;
        }

        for (var row = 0; row < nodeOf.Length; row++)
        {
            rows[ends[nodeOf[row]]++] = row;
            foreach (var neighbor in tree.Graph.NeighborsOf(tree.BlockOf[row]))
            {
                for (var column = tree.ColumnOf[neighbor]; column < row && rows[ends[nodeOf[column]] - 1] != row;)
                {
                    rows[ends[nodeOf[column]]++] = row;
                    column = tree.Parents[Holding(column).FirstColumn + Holding(column).Width - 1];
                }
            }
        }
    }
}
