using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Swarmwright;

/// <summary>
/// The standing cubes, indexed by position. Each query takes constant time, however many cubes there are.
/// <para>
/// Places are whole numbers of ticks, held in floats. Sums of them are exact, so a row of cubes never drifts into its neighbor
/// and no test needs a tolerance. Cells are one pitch wide, so each holds the middle of at most one cube, and four cells of a
/// row are tested at once with no branch. Ticks count from well outside the world, which puts the zeros of an empty cell out of
/// everyone's reach. Only the box of cells around the cubes is allocated: evolution starts a thousand of these a second.
/// </para>
/// </summary>
internal sealed class CubeGrid
{
    public const int MaxCells = 256 * 256 * 256;

    private const float TicksPerUnit = 10_000;

    /// <summary>Cells around the outermost cube. A search reads at most 3 beyond it, or 4 by a rounding.</summary>
    private const int Margin = 4;

    private readonly float pitch;
    private readonly float half;
    private readonly double cellsPerTick;
    private readonly Vector3 origin;
    private readonly Bounds allowed;
    private readonly Window inside;
    private readonly Window crowding;
    private readonly Window touching;
    private readonly int reachKey;

    /// <summary>Of the middles of all cubes that have ever stood.</summary>
    private Bounds used = Bounds.Empty;
    private Bounds roomy = Bounds.Empty;
    private float[] xs = [], ys = [], zs = [];
    private int[] ids = [];
    private int row, slab, corner;

    /// <param name="world">Its edges. It stands on the ground, around the origin.</param>
    /// <param name="touchReach">How near a point must be to touch a cube; at most <paramref name="cubeSize"/>.</param>
    public CubeGrid(Vector3 world, double cubeSize, double gap, double touchReach)
    {
        var (size, reach) = (Ticks(cubeSize), Ticks(touchReach));
        var side = new Vector3(Ticks(world.X / 2.0), 0, Ticks(world.Z / 2.0));
        (pitch, half) = (size + Ticks(gap), size / 2);
        cellsPerTick = 1.0 / pitch;
        origin = side + new Vector3(Margin * pitch);
        var inset = new Vector3(MathF.Floor(half));
        allowed = new Bounds(origin - side + inset, origin + (side with { Y = Ticks(world.Y) }) - inset);
        (inside, crowding, touching) = (Around(half), Around(pitch - 1), Around(half + reach));
        reachKey = BitConverter.SingleToInt32Bits(reach * reach) | 63;

        Window Around(float extent) => new(extent, (int)Math.Ceiling(2.0 * extent / pitch) + 1);
    }

    /// <summary>A length or a coordinate, in whole ticks.</summary>
    public static float Ticks(double length) => (float)Math.Round(length * TicksPerUnit);

    public Vector3 OffsetOf(Vector3 offset, bool inCubes) => inCubes ? offset * pitch : Ticks(offset);

    public Vector3 PlaceOf(Vector3 position) => Ticks(position) + origin;

    public Vector3 PositionOf(Vector3 place) => (place - origin) / TicksPerUnit;

    public bool IsInWorld(Vector3 place) => Holds(allowed.Min, allowed.Max, place);

    public bool HasRoomAt(Vector3 place) => IsInWorld(place) && Find(place, crowding) < 0;

    /// <summary>The id of the cube in which a place lies, its faces included; else -1.</summary>
    public int CubeAt(Vector3 place) => Find(place, inside);

    /// <summary>The id of the cube whose surface is nearest to an agent's position, if it is within reach; else -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CubeTouching(Vector3 position)
    {
        var place = position * TicksPerUnit + origin;
        if (!IsNear(place, touching.Extent))
        {
            return -1;
        }

        // A key is a squared distance whose last six bits give way to the number of its cell, so one minimum finds both.
        var (first, least) = (FirstCell(place, touching), Vector128.Create(int.MaxValue));
        var (x, y, z) = (Vector128.Create(place.X), Vector128.Create(place.Y), Vector128.Create(place.Z));
        var (halves, none, numbers) = (Vector128.Create(half), Vector128<float>.Zero, Vector128<int>.Indices);
        for (var k = 0; k < touching.Cells; k++, numbers += Vector128.Create(16))
        {
            var number = numbers;
            for (int j = 0, cell = first + k * slab; j < touching.Cells; j++, cell += row, number += Vector128.Create(4))
            {
                var dx = Vector128.MaxNative(Apart(xs, cell, x) - halves, none);
                var dy = Vector128.MaxNative(Apart(ys, cell, y) - halves, none);
                var dz = Vector128.MaxNative(Apart(zs, cell, z) - halves, none);
                least = Vector128.Min(least, ((dx * dx + dy * dy + dz * dz).AsInt32() & Vector128.Create(~63)) | number);
            }
        }

        least = Vector128.Min(least, Vector128.Shuffle(least, Vector128.Create(2, 3, 0, 1)));
        var key = Vector128.Min(least, Vector128.Shuffle(least, Vector128.Create(1, 0, 3, 2))).ToScalar();
        return key > reachKey ? -1 : ids[first + (key >> 4 & 3) * slab + (key >> 2 & 3) * row + (key & 3)];
    }

    /// <summary>The caller has checked that the cube overlaps no other.</summary>
    public void Add(Vector3 place, int id)
    {
        used = used.Include(place);
        if (!Holds(roomy.Min, roomy.Max, place))
        {
            Widen();
        }

        Put(place, id);
    }

    public void Remove(Vector3 place)
    {
        var cell = CellOf(place);
        (xs[cell], ys[cell], zs[cell]) = (0, 0, 0);
    }

    private static Vector3 Ticks(Vector3 lengths) => new(Ticks(lengths.X), Ticks(lengths.Y), Ticks(lengths.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Holds(Vector3 min, Vector3 max, Vector3 place) =>
        Vector3.LessThanOrEqualAll(min, place) && Vector3.LessThanOrEqualAll(place, max);

    /// <summary>How far the middles in four cells are from a coordinate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Apart(float[] middles, int cell, Vector128<float> coordinate) =>
        Vector128.Abs(Vector128.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(middles), (uint)cell) - coordinate);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsNear(Vector3 place, float extent) =>
        Holds(used.Min - new Vector3(extent), used.Max + new Vector3(extent), place);

    /// <summary>
    /// The half tick keeps the rounding of the product from moving a whole number into the cell before its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Along(float ticks) => double.ConvertToIntegerNative<int>((ticks + 0.5) * cellsPerTick);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CellOf(Vector3 place) => Along(place.X) + Along(place.Y) * row + Along(place.Z) * slab - corner;

    /// <summary>Checks the bounds once for all the rows that <see cref="Apart"/> will read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstCell(Vector3 place, Window window)
    {
        var first = CellOf(place - new Vector3(window.Extent));
        _ = xs.AsSpan(first, (window.Cells - 1) * (slab + row) + 4);
        return first;
    }

    /// <summary>The id of a cube whose middle is within the window's extent along every axis; else -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Find(Vector3 place, Window window)
    {
        if (!IsNear(place, window.Extent))
        {
            return -1;
        }

        var (first, hits, extent) = (FirstCell(place, window), 0UL, Vector128.Create(window.Extent));
        var (x, y, z) = (Vector128.Create(place.X), Vector128.Create(place.Y), Vector128.Create(place.Z));
        for (var k = 0; k < window.Cells; k++)
        {
            for (var j = 0; j < window.Cells; j++)
            {
                var cell = first + k * slab + j * row;
                var farthest =
                    Vector128.MaxNative(Vector128.MaxNative(Apart(xs, cell, x), Apart(ys, cell, y)), Apart(zs, cell, z));
                hits |= (ulong)Vector128.LessThanOrEqual(farthest, extent).ExtractMostSignificantBits() << (k << 4 | j << 2);
            }
        }

        var hit = BitOperations.TrailingZeroCount(hits);
        return hits == 0 ? -1 : ids[first + (hit >> 4) * slab + (hit >> 2 & 3) * row + (hit & 3)];
    }

    private void Put(Vector3 place, int id)
    {
        var cell = CellOf(place);
        (xs[cell], ys[cell], zs[cell], ids[cell]) = (place.X, place.Y, place.Z, id);
    }

    /// <summary>
    /// Makes room for a quarter more on each side, so that all the copying together costs a few times the last.
    /// </summary>
    private void Widen()
    {
        var (oldXs, oldYs, oldZs, oldIds) = (xs, ys, zs, ids);
        var spare = Vector3.Max(used.Size / 4, new Vector3(2 * pitch));
        roomy = new Bounds(allowed.Clamp(used.Min - spare), allowed.Clamp(used.Max + spare));
        row = CellsAlong(0);
        slab = row * CellsAlong(1);
        corner = 0;
        corner = CellOf(roomy.Min) - Margin * (1 + row + slab);
        var count = slab * CellsAlong(2);
        (xs, ys, zs, ids) = (new float[count], new float[count], new float[count], new int[count]);
        for (var cell = 0; oldXs.AsSpan(cell).IndexOfAnyExcept(0) is var skipped and >= 0; cell++)
        {
            cell += skipped;
            Put(new Vector3(oldXs[cell], oldYs[cell], oldZs[cell]), oldIds[cell]);
        }

        int CellsAlong(int axis) => Along(roomy.Max[axis]) - Along(roomy.Min[axis]) + 1 + 2 * Margin;
    }

    /// <summary>The middles within an extent of a place lie in this many cells along each axis, at most four.</summary>
    private readonly record struct Window(float Extent, int Cells);
}
