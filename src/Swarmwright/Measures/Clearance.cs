namespace Swarmwright;

/// <summary>Volumes to keep clear, such as a door or a room, as the cells of a target's grid whose middles are in them.</summary>
internal sealed class Clearance
{
    private readonly CellSet cells;

    /// <exception cref="InputException">A volume holds no cell, or too many.</exception>
    public Clearance(IReadOnlyList<SiteShape> volumes, TargetGrid target)
    {
        cells = new CellSet(target.Voxels);
        foreach (var (index, volume) in volumes.Index())
        {
            var (shape, origin) = (Shape.Of(volume), target.Voxels.Origin);
            var low = Vector3.Round(shape.Bounds.Min - origin, MidpointRounding.ToNegativeInfinity);
            var high = Vector3.Round(shape.Bounds.Max - origin, MidpointRounding.ToPositiveInfinity);
            var size = (Double3)high - low;
            var voxels = size.X * size.Y * size.Z <= 8.0 * TargetGrid.MaxCells
                ? Voxels.Of(shape, 1, new Bounds(origin + low, origin + high))
                : throw new InputException($"keep_clear.{index}", "this volume is too large: it spans millions of cells");
            if (voxels.FilledCount == 0)
            {
                throw new InputException($"keep_clear.{index}", "this volume holds no cell of 1 × 1 × 1; make it larger");
            }

            for (var at = 0; at < voxels.CountX * voxels.CountY * voxels.CountZ; at++)
            {
                var (x, y, z) = (at % voxels.CountX, at / voxels.CountX % voxels.CountY, at / voxels.CountX / voxels.CountY);
                if (voxels[x, y, z])
                {
                    cells.Add(new(x + (int)low.X, y + (int)low.Y, z + (int)low.Z));
                }
            }
        }
    }

    /// <summary>The share of the cells that nothing penetrates; 1 where there are none.</summary>
    public double ClearShareOf(Coverage coverage)
    {
        var blocked = 0;
        foreach (var cell in cells.Cells)
        {
            blocked += coverage.Occupied.Contains(cell) ? 1 : 0;
        }

        return 1 - (double)blocked / Math.Max(cells.Count, 1);
    }
}
