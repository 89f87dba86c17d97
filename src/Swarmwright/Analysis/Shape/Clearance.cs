namespace Swarmwright;

/// <summary>Volumes to keep clear, such as a door or a room, as the cells of a target's grid whose middles are in them.</summary>
internal sealed class Clearance
{
    private readonly CellSet cells;

    /// <param name="volumes">Those in which <see cref="FindFault"/> finds none.</param>
    public Clearance(IEnumerable<SiteShape> volumes, TargetGrid target)
    {
        cells = new CellSet(target.Voxels);
        foreach (var shape in volumes.Select(volume => Shape.Of(volume, target.Coordinates)))
        {
            var voxels = Voxels.Of(shape, target.Voxels.CellSize, CellsAround(shape, target));
            var (left, bottom, back) = target.Voxels.CellOf(voxels.CenterOf(0, 0, 0));
            for (var at = 0; at < voxels.CountX * voxels.CountY * voxels.CountZ; at++)
            {
                var (x, y, z) = (at % voxels.CountX, at / voxels.CountX % voxels.CountY, at / voxels.CountX / voxels.CountY);
                if (voxels[x, y, z])
                {
                    cells.Add(new(left + x, bottom + y, back + z));
                }
            }
        }
    }

    public static Fault? FindFault(SiteShape volume, TargetGrid target)
    {
        var size = (Double3)CellsAround(Shape.Of(volume, target.Coordinates), target).Size * (1.0 / target.Voxels.CellSize);
        var edge = Wording.Number(Similarity.Tidy(target.Voxels.CellSize, 3));
        return size.X * size.Y * size.Z > 8.0 * TargetGrid.MaxCells
            ? new Fault("this volume is too large: it spans millions of cells")
            : new Clearance([volume], target).cells.Count == 0
                ? new Fault($"this volume holds no cell of {edge} × {edge} × {edge}; make it larger")
            : null;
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

    private static Bounds CellsAround(IShape shape, TargetGrid target)
    {
        return new(Corner(shape.Bounds.Min, MidpointRounding.ToNegativeInfinity),
            Corner(shape.Bounds.Max, MidpointRounding.ToPositiveInfinity));

        Vector3 Corner(Vector3 point, MidpointRounding way) =>
            target.Voxels.Origin
                + Vector3.Round((point - target.Voxels.Origin) / target.Voxels.CellSize, way) * target.Voxels.CellSize;
    }
}
