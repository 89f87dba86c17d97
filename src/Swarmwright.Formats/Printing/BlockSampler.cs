using System.Runtime.InteropServices;

namespace Swarmwright.Formats;

/// <summary>
/// Finds which lattice points of a block are inside the union, and exactly where each lattice edge between an inside and an
/// outside point meets the surface. Pieces are cut by whole lattice lines, so a piece costs its silhouette, not its volume,
/// and a line that can change nothing is passed over with one test of bits. One instance serves one thread.
/// </summary>
internal sealed class BlockSampler(SampleGrid grid)
{
    public const int Points = SampleGrid.BlockSide + 1;

    /// <summary>Crossings are sought on pieces a hair larger than those that decide what is inside, so none is missed.</summary>
    private const double CrossingOverlap = SampleGrid.Overlap * 1.05;

    private readonly ulong[] inside = new ulong[Points * Points];

    /// <summary>For each axis and each line along it, a bit for each edge that is crossed.</summary>
    private readonly ulong[] crossed = new ulong[3 * Points * Points];
    private readonly int[] crossingAt = new int[3 * Points * Points * Points];
    private readonly List<(double Enter, double Exit)> stretches = [];
    private Crossing[] crossings = new Crossing[1024];
    private int count;
    private Vector3 corner;

    public ReadOnlySpan<Crossing> Crossings => crossings.AsSpan(0, count);

    /// <summary>A bit for each inside point of a line along X.</summary>
    public ulong Inside(int y, int z) => inside[y + z * Points];

    /// <summary>The index in <see cref="Crossings"/> for the crossed edge that starts at this point.</summary>
    public int CrossingAt(int axis, int x, int y, int z) =>
        crossingAt[Line(axis, x, y, z) * Points + (axis == 0 ? x : axis == 1 ? y : z)];

    /// <summary>The first half of the work, which is enough to know the size of the surface.</summary>
    /// <returns>The number of crossed edges.</returns>
    public int Classify(SampleGrid.Block block)
    {
        (corner, count) = (block.Corner, 0);
        Array.Clear(inside);
        Array.Clear(crossed);
        foreach (var piece in block.Pieces)
        {
            Fill(piece);
        }

        for (var z = 0; z < Points; z++)
        {
            for (var y = 0; y < Points; y++)
            {
                var row = Inside(y, z);
                Note(0, (row ^ row >> 1) & uint.MaxValue, y, z);
                Note(1, y + 1 < Points ? row ^ Inside(y + 1, z) : 0, y, z);
                Note(2, z + 1 < Points ? row ^ Inside(y, z + 1) : 0, y, z);
            }
        }

        return count;
    }

    /// <summary>
    /// Moves each crossing to the first surface on the way from its outside end, which no other piece can hide.
    /// </summary>
    public void Locate(SampleGrid.Block block)
    {
        foreach (var piece in block.Pieces)
        {
            var (low, high) = grid.Reach(piece);
            for (var axis = 0; axis < 3; axis++)
            {
                Locate(piece, axis, low - corner, high - corner);
            }
        }
    }

    private static int Line(int axis, int x, int y, int z) =>
        axis == 0 ? Line(0, y, z) : axis == 1 ? Line(1, z, x) : Line(2, x, y);

    /// <summary>Here and below, u and v are the two axes that follow <paramref name="axis"/>.</summary>
    private static int Line(int axis, int u, int v) => (axis * Points + v) * Points + u;

    private static int First(double from) => (int)Math.Ceiling(double.MinNative(double.MaxNative(from, 0), Points));

    private static int Last(double to) => (int)Math.Floor(double.MaxNative(double.MinNative(to, Points - 1), -1));

    /// <summary>A bit for each point of a line that lies between two places on it.</summary>
    private static ulong Between(double from, double to) => ulong.MaxValue << First(from) & (1UL << Last(to) + 1) - 1;

    private void Fill(PrintPiece piece)
    {
        var (low, high) = grid.Reach(piece);
        (low, high) = (low - corner, high - corner);
        var (reach, firstY, lastY, lastZ) = (Between(low.X, high.X), First(low.Y), Last(high.Y), Last(high.Z));
        for (var z = First(low.Z); z <= lastZ; z++)
        {
            for (var y = firstY; y <= lastY; y++)
            {
                ref var row = ref inside[y + z * Points];
                if ((reach & ~row) != 0)
                {
                    foreach (var (enter, exit) in Cut(piece, 0, y, z, SampleGrid.Overlap))
                    {
                        row |= reach & Between(enter, exit);
                    }
                }
            }
        }
    }

    private void Note(int axis, ulong edges, int y, int z)
    {
        for (; edges != 0; edges &= edges - 1)
        {
            var x = BitOperations.TrailingZeroCount(edges);
            var (line, step) = (Line(axis, x, y, z), axis == 0 ? x : axis == 1 ? y : z);
            crossed[line] |= 1UL << step;
            crossingAt[line * Points + step] = count;
            if (count == crossings.Length)
            {
                Array.Resize(ref crossings, count * 2);
            }

            crossings[count++] = new Crossing(corner + new Vector3(x, y, z), axis, (Inside(y, z) >> x & 1) != 0);
        }
    }

    private void Locate(PrintPiece piece, int axis, Vector3 low, Vector3 high)
    {
        var (uAxis, vAxis) = ((axis + 1) % 3, (axis + 2) % 3);
        var (reach, firstU, lastU, lastV) =
            (Between(low[axis] - 1, high[axis]), First(low[uAxis]), Last(high[uAxis]), Last(high[vAxis]));
        for (var v = First(low[vAxis]); v <= lastV; v++)
        {
            for (var u = firstU; u <= lastU; u++)
            {
                var line = Line(axis, u, v);
                if ((crossed[line] & reach) == 0)
                {
                    continue;
                }

                foreach (var (enter, exit) in Cut(piece, axis, u, v, CrossingOverlap))
                {
                    for (var edges = crossed[line] & reach & Between(enter - 1, exit); edges != 0; edges &= edges - 1)
                    {
                        var step = BitOperations.TrailingZeroCount(edges);
                        ref var crossing = ref crossings[crossingAt[line * Points + step]];
                        var depth = (float)double.MaxNative(0, crossing.StartsInside ? step + 1 - exit : enter - step);
                        if (depth < crossing.Depth)
                        {
                            (crossing.Depth, crossing.Piece) = (depth, piece);
                        }
                    }
                }
            }
        }
    }

    /// <summary>The line starts at the grid's origin, not the block's, so neighboring blocks get the same bits.</summary>
    private Span<(double Enter, double Exit)> Cut(PrintPiece piece, int axis, int u, int v, double overlap)
    {
        var (point, start) = axis switch
        {
            0 => (new Double3(0, corner.Y + u, corner.Z + v), corner.X),
            1 => (new Double3(corner.X + v, 0, corner.Z + u), corner.Y),
            _ => (new Double3(corner.X + u, corner.Y + v, 0), corner.Z),
        };
        stretches.Clear();
        piece.Cut(grid.ToMillimeters(point), axis, grid.Cell, overlap, stretches);
        var found = CollectionsMarshal.AsSpan(stretches);
        foreach (ref var stretch in found)
        {
            stretch = (stretch.Enter / grid.Cell - start, stretch.Exit / grid.Cell - start);
        }

        return found;
    }

    /// <summary>
    /// A lattice edge that passes through the surface. <paramref name="Start"/> is its lower end in grid space.
    /// </summary>
    internal record struct Crossing(Vector3 Start, int Axis, bool StartsInside)
    {
        /// <summary>How far the surface is from the outside end.</summary>
        public float Depth { get; set; } = float.MaxValue;

        public PrintPiece? Piece { get; set; }

        /// <summary>The point of the surface, kept <paramref name="clearance"/> away from both ends of the edge.</summary>
        public readonly Vector3 Point(float clearance) =>
            Start.WithElement(Axis, Start[Axis] + Math.Clamp(StartsInside ? 1 - Depth : Depth, clearance, 1 - clearance));
    }
}
