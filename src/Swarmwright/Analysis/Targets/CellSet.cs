using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>Cells in the order in which they were added. Those near a target are bits of an array; the rest are hashed.</summary>
internal sealed class CellSet
{
    private const int Margin = 12;

    private readonly int width;
    private readonly int height;
    private readonly int depth;
    private readonly ulong[] near;
    private readonly Growable<Cell> cells = new();
    private HashSet<Cell>? far;

    public CellSet(Voxels around)
    {
        (width, height, depth) = (around.CountX + 2 * Margin, around.CountY + 2 * Margin, around.CountZ + 2 * Margin);
        near = new ulong[((long)width * height * depth + 63) / 64];
    }

    public int Count => cells.Count;

    public ReadOnlySpan<Cell> Cells => cells.Span;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(Cell cell) =>
        IndexOf(cell) is var index and >= 0 ? (near[index >> 6] >> (int)index & 1) != 0 : far is not null && far.Contains(cell);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Cell cell)
    {
        var index = IndexOf(cell);
        if (index < 0)
        {
            AddFar(cell);
        }
        else if ((near[index >> 6] >> (int)index & 1) == 0)
        {
            near[index >> 6] |= 1UL << (int)index;
            cells.Add(cell);
        }
    }

    private void AddFar(Cell cell)
    {
        if ((far ??= []).Add(cell))
        {
            cells.Add(cell);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long IndexOf(Cell cell)
    {
        var (x, y, z) = (cell.X + Margin, cell.Y + Margin, cell.Z + Margin);
        return (uint)x < (uint)width && (uint)y < (uint)height && (uint)z < (uint)depth ? x + width * (y + (long)height * z) : -1;
    }
}
