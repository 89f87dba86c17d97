using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>Finds the cells that elements and traces penetrate, by exact tests. Only touching a cell does not count.</summary>
internal sealed class CellRasterizer(Voxels grid)
{
    /// <summary>Half a cell, less a skin that is thicker than the rounding of a float near the target.</summary>
    private const double Half = 0.5 - 1e-4;

    /// <summary>Coordinates are clamped to this, so that the index of a cell fits in an int.</summary>
    private const double MaxCoordinate = 1e9;

    private const long MaxOutside = 8_000_000;
    private const long MaxTests = 2_000_000_000;

    /// <summary>In this frame the middles of the cells are the whole numbers.</summary>
    private readonly Double3 origin = (Double3)grid.Origin * (1.0 / grid.CellSize) + new Double3(0.5, 0.5, 0.5);
    private readonly double cellsPerUnit = 1.0 / grid.CellSize;
    private double tests;

    public CellSet Occupied { get; } = new(grid);

    /// <summary>By separating axes: each of the fifteen narrows the interval that the box covers in a row of cells.</summary>
    [SkipLocalsInit]
    public void Add(in Element element)
    {
        var (center, half) = (Local(element.Position), (Double3)element.Size * (0.5 * cellsPerUnit));
        Span<(Double3 Axis, double Reach)> slabs = stackalloc (Double3, double)[12];
        var (reach, count) = (half, 0);
        if (!element.Rotation.IsIdentity)
        {
            Double3 u = Portable.Rotate(Vector3.UnitX, element.Rotation), v = Portable.Rotate(Vector3.UnitY, element.Rotation),
                w = Portable.Rotate(Vector3.UnitZ, element.Rotation);
            reach = Abs(u) * half.X + Abs(v) * half.Y + Abs(w) * half.Z;
            foreach (var edge in (ReadOnlySpan<Double3>)[u, v, w])
            {
                ReadOnlySpan<Double3> axes = [edge, new(0, edge.Z, -edge.Y), new(-edge.Z, 0, edge.X), new(edge.Y, -edge.X, 0)];
                foreach (var axis in axes)
                {
                    // An edge along an axis of the grid gives no new direction.
                    if (axis.LengthSquared > 1e-10)
                    {
                        var along = Abs(new(Double3.Dot(axis, u), Double3.Dot(axis, v), Double3.Dot(axis, w)));
                        slabs[count++] = (axis, Double3.Dot(along, half) + Double3.Dot(Abs(axis), new(Half, Half, Half)));
                    }
                }
            }
        }

        var (low, high) = Range(center - reach, center + reach);
        for (var z = low.Z; z <= high.Z; z++)
        {
            for (var y = low.Y; y <= high.Y; y++)
            {
                double from = low.X, to = high.X;
                for (var i = 0; i < count && from <= to; i++)
                {
                    var (axis, limit) = slabs[i];
                    var offset = axis.Y * (y - center.Y) + axis.Z * (z - center.Z);
                    if (Math.Abs(axis.X) > 1e-12)
                    {
                        var (middle, spread) = (center.X - offset / axis.X, limit / Math.Abs(axis.X));
                        (from, to) = (double.MaxNative(from, middle - spread), double.MinNative(to, middle + spread));
                    }
                    else if (Math.Abs(offset) >= limit)
                    {
                        to = from - 1;
                    }
                }

                for (var x = Math.Ceiling(from); x <= to; x++)
                {
                    Occupied.Add(new((int)x, y, z));
                }
            }
        }
    }

    /// <summary>A piece of trace is what a ball sweeps while its radius changes evenly from one node's to the other's.</summary>
    public void Add(in TraceNode from, in TraceNode to)
    {
        // Short parts keep the boxes around a long slanted piece small.
        var (start, path) = (Local(from.Position), Local(to.Position) - Local(from.Position));
        var (first, last) = ((float)(from.Radius * cellsPerUnit), (float)(to.Radius * cellsPerUnit));
        var parts = Math.Max(1, Math.Ceiling(Math.Sqrt(path.LengthSquared) / (2 + 2 * Math.Max(first, last))));
        var (step, radiusChange) = (path * (1 / parts), ((double)last - first) / parts);
        for (var part = 0.0; part < parts; part++)
        {
            Sweep(start + step * part, step, first + radiusChange * part, radiusChange);
        }
    }

    private static Double3 Abs(Double3 v) => new(Math.Abs(v.X), Math.Abs(v.Y), Math.Abs(v.Z));

    /// <summary>How far a point lies beyond the cell at the origin, along each axis.</summary>
    private static Double3 Beyond(Double3 point) => new(Beyond(point.X), Beyond(point.Y), Beyond(point.Z));

    private static double Beyond(double at) => at - double.MinNative(double.MaxNative(at, -Half), Half);

    /// <summary>
    /// Squared distance to the cell less squared radius is a parabola between two crossings of the cell's planes.
    /// </summary>
    [SkipLocalsInit]
    private static bool Reaches(Double3 start, Double3 step, double radius, double radiusChange)
    {
        Span<double> ends = stackalloc double[7];
        var count = 0;
        for (var plane = 0; plane < 6; plane++)
        {
            if (((plane < 3 ? -Half : Half) - start[plane % 3]) / step[plane % 3] is var share and > 0 and < 1)
            {
                var place = count++;
                for (; place > 0 && ends[place - 1] > share; place--)
                {
                    ends[place] = ends[place - 1];
                }

                ends[place] = share;
            }
        }

        ends[count++] = 1;
        var first = 0.0;
        foreach (var last in ends[..count])
        {
            var middle = (first + last) / 2;
            var gap = Beyond(start + step * middle);
            var slope = new Double3(gap.X == 0 ? 0 : step.X, gap.Y == 0 ? 0 : step.Y, gap.Z == 0 ? 0 : step.Z);
            var bend = slope.LengthSquared - radiusChange * radiusChange;
            var lean = Double3.Dot(gap, slope) - (radius + radiusChange * middle) * radiusChange;
            if (bend > 0 ? Overlaps(Math.Clamp(middle - lean / bend, first, last)) : Overlaps(first) || Overlaps(last))
            {
                return true;
            }

            first = last;
        }

        return false;

        bool Overlaps(double share) =>
            Beyond(start + step * share).LengthSquared < (radius + radiusChange * share) * (radius + radiusChange * share);
    }

    private void Sweep(Double3 start, Double3 step, double radius, double radiusChange)
    {
        var thickest = Math.Max(radius, radius + radiusChange);
        var (middle, reach) = (start + step * 0.5, Abs(step) * 0.5 + new Double3(thickest, thickest, thickest));
        var (low, high) = Range(middle - reach, middle + reach);
        for (var z = low.Z; z <= high.Z; z++)
        {
            for (var y = low.Y; y <= high.Y; y++)
            {
                for (var x = low.X; x <= high.X; x++)
                {
                    if (!Occupied.Contains(new(x, y, z)) && Reaches(start - new Double3(x, y, z), step, radius, radiusChange))
                    {
                        Occupied.Add(new(x, y, z));
                    }
                }
            }
        }
    }

    private Double3 Local(Vector3 point) =>
        (Double3)Vector3.Clamp(point, new((float)(-MaxCoordinate * grid.CellSize)), new((float)(MaxCoordinate * grid.CellSize)))
            * cellsPerUnit - origin;

    /// <summary>
    /// The cells that a box penetrates. They are counted before they are visited, so a giant is refused at once.
    /// </summary>
    private (Cell Low, Cell High) Range(Double3 min, Double3 max)
    {
        var size = max - min;
        var cells = (size.X + 2) * (size.Y + 2) * (size.Z + 2);
        if ((tests += cells) > MaxTests || Occupied.Count - grid.FilledCount + cells > MaxOutside)
        {
            throw new InputException("target", FormattableString.Invariant(
                $"the structure is too large to measure: the limit is {MaxOutside:N0} cells beyond the target"));
        }

        return (new(Above(min.X), Above(min.Y), Above(min.Z)), new(-Above(-max.X), -Above(-max.Y), -Above(-max.Z)));

        static int Above(double at) => (int)Math.Ceiling(at - Half);
    }
}
