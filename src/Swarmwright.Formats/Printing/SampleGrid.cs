namespace Swarmwright.Formats;

/// <summary>
/// The lattice on which pieces are sampled. Only blocks that a piece's surface passes through exist, so cost follows the
/// surface and not the bounding box. In grid space the lattice points are the whole numbers from 0.
/// </summary>
internal sealed class SampleGrid
{
    /// <summary>Cells along a block. Its points along one line fit the bits of one word.</summary>
    public const int BlockSide = 32;

    /// <summary>Pieces grow by this share of a cell, so that rounding opens no slit between faces that touch.</summary>
    public const double Overlap = 0.01;

    private readonly Dictionary<int, Block> blocks = [];
    private readonly HashSet<int> buried = [];

    public SampleGrid(IReadOnlyList<PrintPiece> pieces, Bounds bounds, double cell)
    {
        // The odd shares keep lattice points off the faces of boxes with round measures.
        (Cell, Origin) = (cell, bounds.Min - new Double3(1.4142, 1.5773, 1.4472) * cell);
        foreach (var piece in pieces)
        {
            var (low, high) = Reach(piece);
            Enter(piece, low / BlockSide, high / BlockSide);
        }

        Blocks = [.. blocks.Where(entry => !buried.Contains(entry.Key)).OrderBy(entry => entry.Key).Select(entry => entry.Value)];
    }

    /// <summary>The edge of a cell in millimeters.</summary>
    public double Cell { get; }

    public Double3 Origin { get; }

    /// <summary>In Z-order: the blocks of any aligned cube of 2ⁿ blocks follow one another.</summary>
    public IReadOnlyList<Block> Blocks { get; }

    /// <summary>Interleaves the bits of three numbers below 1,024.</summary>
    public static int ZOrder(int x, int y, int z)
    {
        return Spread(x) | Spread(y) << 1 | Spread(z) << 2;

        static int Spread(int v)
        {
            v = (v | v << 16) & 0x030000ff;
            v = (v | v << 8) & 0x0300f00f;
            v = (v | v << 4) & 0x030c30c3;
            return (v | v << 2) & 0x09249249;
        }
    }

    public Double3 ToMillimeters(Double3 point) => Origin + point * Cell;

    /// <summary>A box in grid space that holds the piece as it is sampled, even at sharp corners.</summary>
    public (Vector3 Low, Vector3 High) Reach(PrintPiece piece) => (
        (Vector3)((piece.Bounds.Min - Origin) * (1 / Cell)) - new Vector3(0.2f),
        (Vector3)((piece.Bounds.Max - Origin) * (1 / Cell)) + new Vector3(0.2f));

    /// <summary>Halves a range of blocks until it is one block, or clear of the piece.</summary>
    private void Enter(PrintPiece piece, Vector3 low, Vector3 high)
    {
        (low, high) = (Vector3.Truncate(low), Vector3.Truncate(high));
        var sides = high - low + Vector3.One;
        var distance = piece.Distance(ToMillimeters((low + sides / 2) * BlockSide)) / Cell;
        var radius = sides.Length() * BlockSide / 2 + 1;
        if (distance > radius)
        {
            return;
        }

        if (low != high)
        {
            var axis = sides.X >= sides.Y && sides.X >= sides.Z ? 0 : sides.Y >= sides.Z ? 1 : 2;
            var middle = low[axis] + MathF.Floor(sides[axis] / 2);
            Enter(piece, low, high.WithElement(axis, middle - 1));
            Enter(piece, low.WithElement(axis, middle), high);
            return;
        }

        var key = ZOrder((int)low.X, (int)low.Y, (int)low.Z);
        if (distance < -radius)
        {
            buried.Add(key);
        }
        else if (blocks.TryGetValue(key, out var block))
        {
            block.Pieces.Add(piece);
        }
        else
        {
            blocks[key] = new Block(low * BlockSide, [piece]);
        }
    }

    /// <param name="Corner">Its lowest point in grid space.</param>
    /// <param name="Pieces">
    /// All that may touch it, in one order for all blocks, so that neighbors agree on their common face.
    /// </param>
    internal sealed record Block(Vector3 Corner, List<PrintPiece> Pieces);
}
