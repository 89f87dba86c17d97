namespace Swarmwright;

/// <summary>A grid of cubic cells, each filled where its center is inside a shape.</summary>
internal sealed class Voxels
{
    public const int MaxCells = 512 * 512 * 512;

    private readonly ulong[] bits;

    private Voxels(Bounds region, float cellSize)
    {
        var size = (Double3)region.Max - region.Min;
        var (x, y, z) = (CellsAlong(size.X), CellsAlong(size.Y), CellsAlong(size.Z));
        if (!(cellSize > 0 && float.IsFinite(cellSize) && x * y * z <= MaxCells))
        {
            throw new InputException("voxels", cellSize > 0 && float.IsFinite(cellSize)
                ? FormattableString.Invariant($"cells of size {cellSize} make a grid of {x:0} × {y:0} × {z:0}, ")
                    + FormattableString.Invariant($"and the limit is {MaxCells:N0} cells; use larger cells")
                : FormattableString.Invariant($"the size of a cell must be above 0, found {cellSize}"));
        }

        (CellSize, CountX, CountY, CountZ) = (cellSize, (int)x, (int)y, (int)z);
        Origin = (Vector3)(region.Center - new Double3(x, y, z) * (cellSize / 2.0));
        bits = new ulong[(CountX * CountY * CountZ + 63) / 64];

        // A side that exceeds a whole number of cells only by rounding gets no extra layer.
        double CellsAlong(double length) => Math.Max(1, Math.Ceiling(length / cellSize - 1e-3));
    }

    /// <summary>The lowest corner of cell (0, 0, 0).</summary>
    public Vector3 Origin { get; }

    public float CellSize { get; }

    public int CountX { get; }

    public int CountY { get; }

    public int CountZ { get; }

    public int FilledCount { get; private set; }

    public double Volume => (double)FilledCount * CellSize * CellSize * CellSize;

    /// <summary>Whether a cell is filled. Those beyond the grid are not.</summary>
    public bool this[int x, int y, int z] => (uint)x < CountX && (uint)y < CountY && (uint)z < CountZ
        && IndexOf(x, y, z) is var index && (bits[index >> 6] >> index & 1) != 0;

    /// <summary>Fills a grid that is centered on <paramref name="region"/> and covers it; by default, the whole shape.</summary>
    /// <exception cref="InputException">The grid would have more than <see cref="MaxCells"/>.</exception>
    public static Voxels Of(IShape shape, float cellSize, Bounds? region = null)
    {
        var voxels = new Voxels(region ?? shape.Bounds, cellSize);
        Parallel.For(0, voxels.CountY * voxels.CountZ, row =>
            new Row(voxels, shape, row % voxels.CountY, row / voxels.CountY).Fill());
        voxels.FilledCount = voxels.bits.Sum(BitOperations.PopCount);
        return voxels;
    }

    public Vector3 CenterOf(int x, int y, int z) => Origin + new Vector3(x + 0.5f, y + 0.5f, z + 0.5f) * CellSize;

    /// <summary>The cell that holds a point, which may be beyond the grid.</summary>
    public (int X, int Y, int Z) CellOf(Vector3 point)
    {
        var cell = (point - Origin) / CellSize;
        return ((int)MathF.Floor(cell.X), (int)MathF.Floor(cell.Y), (int)MathF.Floor(cell.Z));
    }

    private int IndexOf(int x, int y, int z) => x + CountX * (y + CountY * z);

    /// <summary>The cells along x. Between two crossings of the surface, a few probes decide for all of them.</summary>
    private readonly struct Row(Voxels voxels, IShape shape, int y, int z)
    {
        /// <summary>
        /// The longest run that two probes may decide in a mesh with holes, where inside can end at no triangle.
        /// </summary>
        private const int OpenRun = 16;

        private readonly MeshShape? open = shape is MeshShape { IsWatertight: false } mesh ? mesh : null;

        public void Fill()
        {
            var end = voxels.CountX - 1;
            for (int first = 0, last; first <= end; first = last + 1)
            {
                // The run stops short of a crossing by more than the rounding of its share.
                last = shape.Cast(Center(first), Center(end), out var hit)
                    ? first + (int)Math.Max(0, hit.Share * 0.9999 * (end - first) - 0.01)
                    : end;
                var atFirst = Probe(first);
                Fill(first, atFirst, last, last == first ? atFirst : Probe(last));
            }
        }

        private void Fill(int first, double atFirst, int last, double atLast)
        {
            var bothClear = Math.Min(atFirst, atLast) > 0.85 || Math.Max(atFirst, atLast) < 0.15;
            if (last - first > 1 && !(bothClear && (open is null || last - first <= OpenRun)))
            {
                var middle = (first + last) / 2;
                var atMiddle = Probe(middle);
                Fill(first, atFirst, middle, atMiddle);
                Fill(middle, atMiddle, last, atLast);
                return;
            }

            var from = voxels.IndexOf(atFirst > MeshShape.InsideAbove ? first : last, y, z);
            var to = voxels.IndexOf(atLast > MeshShape.InsideAbove ? last : first, y, z);
            for (; Math.Max(atFirst, atLast) > MeshShape.InsideAbove && from <= to; from = (from | 63) + 1)
            {
                // Neighboring rows share a word.
                Interlocked.Or(ref voxels.bits[from >> 6], ulong.MaxValue >> 63 - Math.Min(63, to - from) << from);
            }
        }

        private Vector3 Center(int x) => voxels.CenterOf(x, y, z);

        private double Probe(int x) => open?.Enclosure(Center(x)) ?? (shape.Contains(Center(x)) ? 1 : 0);
    }
}
