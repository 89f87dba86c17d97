using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Swarmwright;

/// <summary>
/// Finds which of many points lie in shadow, for one direction after another. The points are sorted into a grid as the light
/// sees them, and each caster tests only those in the cells that it covers. The test is exact, so the grid makes no error.
/// </summary>
internal sealed class ShadowGrid(Vector3[] points, Caster[] casters)
{
    /// <summary>A row is about this many points high, so that a small caster covers one or two runs of eight.</summary>
    private const float RowHeight = 2.5f;

    private readonly Vector2[] seen = new Vector2[points.Length];
    private readonly int[] cells = new int[points.Length], places = new int[points.Length], starts = new int[points.Length + 2];

    /// <summary>In the order of the cells, with room for the last run of eight.</summary>
    private readonly float[] x = Padded(points), y = Padded(points), z = Padded(points), blocked = Padded(points);

    private Vector2 low, high, cellsPerUnit;
    private int rows, columns;

    /// <summary>For the last direction that was cast.</summary>
    public bool IsShaded(int point) => BitConverter.SingleToInt32Bits(blocked[places[point]]) != 0;

    /// <param name="direction">Toward the light.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Cast(Vector3 direction)
    {
        var right = Portable.Unit(Portable.Cross(direction, Math.Abs(direction.Y) < 0.999f ? Vector3.UnitY : Vector3.UnitX));
        var up = Portable.Cross(right, direction);
        Sort(right, up);
        Array.Clear(blocked);
        var (toLight, margin) = (Vectors8.All(direction), new Vector2(1e-6f * (high.X - low.X + high.Y - low.Y)));
        foreach (ref readonly var caster in casters.AsSpan())
        {
            var middle = new Vector2(Portable.Dot(caster.Box.Center, right), Portable.Dot(caster.Box.Center, up));
            var reach = new Vector2(caster.Box.Reach(right), caster.Box.Reach(up)) + margin;
            var (from, to) = (middle - reach, middle + reach);
            if (to.X < low.X || to.Y < low.Y || from.X > high.X || from.Y > high.Y)
            {
                continue;
            }

            var (first, last, lastRow) = (ColumnOf(from.X), ColumnOf(to.X), RowOf(to.Y));
            for (var row = RowOf(from.Y); row <= lastRow; row++)
            {
                var end = starts[row * columns + last + 1];
                for (var at = starts[row * columns + first]; at < end; at += Vectors8.Count)
                {
                    var before = Vector256.Create(blocked, at);
                    if (before.ExtractMostSignificantBits() != 0xFF)
                    {
                        var run = new Vectors8(Vector256.Create(x, at), Vector256.Create(y, at), Vector256.Create(z, at));
                        (before | caster.Blocks(run, toLight)).CopyTo(blocked, at);
                    }
                }
            }
        }
    }

    private static float[] Padded(Vector3[] points) => new float[points.Length + Vectors8.Count];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CellOf(float place, int count) => place > 0 ? place < count ? (int)place : count - 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ColumnOf(float right) => CellOf((right - low.X) * cellsPerUnit.X, columns);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RowOf(float up) => CellOf((up - low.Y) * cellsPerUnit.Y, rows);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sort(Vector3 right, Vector3 up)
    {
        var (least, most) = (new Vector2(float.MaxValue), new Vector2(float.MinValue));
        for (var point = 0; point < points.Length; point++)
        {
            var place = seen[point] = new(Portable.Dot(points[point], right), Portable.Dot(points[point], up));
            (least, most) = (Vector2.MinNative(least, place), Vector2.MaxNative(most, place));
        }

        var size = Vector2.Max(most - least, new Vector2(1e-6f));
        rows = 1 + CellOf(MathF.Sqrt(points.Length * size.Y / size.X) / RowHeight, points.Length);
        columns = points.Length / rows;
        (low, high, cellsPerUnit) = (least, most, new Vector2(columns, rows) / size);
        Array.Clear(starts);
        for (var point = 0; point < points.Length; point++)
        {
            starts[cells[point] = RowOf(seen[point].Y) * columns + ColumnOf(seen[point].X)]++;
        }

        for (var cell = 1; cell < starts.Length; cell++)
        {
            starts[cell] += starts[cell - 1];
        }

        for (var point = 0; point < points.Length; point++)
        {
            var place = places[point] = --starts[cells[point]];
            (x[place], y[place], z[place]) = (points[point].X, points[point].Y, points[point].Z);
        }
    }
}
