using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Swarmwright;

/// <summary>The runtime's own width: eight lanes with AVX2, four with NEON or SSE, and four in software.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct WideNative(Vector<float> lanes) : IWide<WideNative, Vector<int>>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector<float> lanes = lanes;

    public static int Count => Vector<float>.Count;

    public static WideNative LaneNumbers => From(Vector<int>.Indices);

    /// <summary>
    /// For each mask of four lanes, the numbers of its set lanes, padded to four. It is constant data, since a static field
    /// would put a check of its initializer into the hot loop, and with it a spill of every register.
    /// </summary>
    private static ReadOnlySpan<int> SetLanes =>
    [
        0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 1, 2, 0, 0, 0, 1, 2, 0,
        3, 0, 0, 0, 0, 3, 0, 0, 1, 3, 0, 0, 0, 1, 3, 0, 2, 3, 0, 0, 0, 2, 3, 0, 1, 2, 3, 0, 0, 1, 2, 3,
    ];

    [MethodImpl(Inline)]
    public static WideNative operator +(WideNative a, WideNative b) => new(a.lanes + b.lanes);

    [MethodImpl(Inline)]
    public static WideNative operator -(WideNative a, WideNative b) => new(a.lanes - b.lanes);

    [MethodImpl(Inline)]
    public static WideNative operator *(WideNative a, WideNative b) => new(a.lanes * b.lanes);

    [MethodImpl(Inline)]
    public static WideNative operator /(WideNative a, WideNative b) => new(a.lanes / b.lanes);

    [MethodImpl(Inline)]
    public static WideNative operator &(WideNative a, WideNative b) => new(a.lanes & b.lanes);

    [MethodImpl(Inline)]
    public static WideNative operator |(WideNative a, WideNative b) => new(a.lanes | b.lanes);

    [MethodImpl(Inline)]
    public static WideNative operator ^(WideNative a, WideNative b) => new(a.lanes ^ b.lanes);

    [MethodImpl(Inline)]
    public static WideNative All(float value) => new(Vector.Create(value));

    [MethodImpl(Inline)]
    public static WideNative AllInt(int value) => From(Vector.Create(value));

    [MethodImpl(Inline)]
    public static WideNative Load(ref float first, nint index) => new(Vector.LoadUnsafe(ref first, (nuint)index));

    [MethodImpl(Inline)]
    public static WideNative Load(ref int first, nint index) => From(Vector.LoadUnsafe(ref first, (nuint)index));

    [MethodImpl(Inline)]
    public static void Store(WideNative value, ref float first, nint index) => value.lanes.StoreUnsafe(ref first, (nuint)index);

    [MethodImpl(Inline)]
    public static WideNative Fma(WideNative a, WideNative b, WideNative addend) =>
        new(Vector.FusedMultiplyAdd(a.lanes, b.lanes, addend.lanes));

    [MethodImpl(Inline)]
    public static WideNative Sqrt(WideNative a) => new(Vector.SquareRoot(a.lanes));

    [MethodImpl(Inline)]
    public static WideNative Abs(WideNative a) => new(Vector.Abs(a.lanes));

    [MethodImpl(Inline)]
    public static WideNative Min(WideNative a, WideNative b) => new(Vector.MinNative(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static WideNative Max(WideNative a, WideNative b) => new(Vector.MaxNative(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static WideNative Less(WideNative a, WideNative b) => new(Vector.LessThan<float>(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static WideNative AtMost(WideNative a, WideNative b) => new(Vector.LessThanOrEqual<float>(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static WideNative EqualInt(WideNative a, WideNative b) => From(Vector.Equals(Ints(a), Ints(b)));

    [MethodImpl(Inline)]
    public static WideNative Select(WideNative mask, WideNative whereSet, WideNative elsewhere) =>
        new(Vector.ConditionalSelect(mask.lanes, whereSet.lanes, elsewhere.lanes));

    [MethodImpl(Inline)]
    public static WideNative AddInt(WideNative a, WideNative b) => From(Ints(a) + Ints(b));

    [MethodImpl(Inline)]
    public static WideNative SubtractInt(WideNative a, WideNative b) => From(Ints(a) - Ints(b));

    [MethodImpl(Inline)]
    public static WideNative MultiplyInt(WideNative a, WideNative b) => From(Ints(a) * Ints(b));

    [MethodImpl(Inline)]
    public static WideNative High(WideNative a) => From(Ints(a) >> 16);

    [MethodImpl(Inline)]
    public static WideNative HighUnsigned(WideNative a) => From(Ints(a) >>> 16);

    [MethodImpl(Inline)]
    public static WideNative ToFloat(WideNative integers) => new(Vector.ConvertToSingle(Ints(integers)));

    [MethodImpl(Inline)]
    public static uint Bits(WideNative mask) =>
        Count == 8 ? mask.lanes.AsVector256().ExtractMostSignificantBits()
            : mask.lanes.AsVector128().ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static float Least(WideNative a)
    {
        var four = Count == 8
            ? Vector128.MinNative(a.lanes.AsVector128(), a.lanes.AsVector256().GetUpper()) : a.lanes.AsVector128();
        var two = Vector128.MinNative(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Vector128.MinNative(two, Vector128.Shuffle(two, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(Inline)]
    public static float Greatest(WideNative a) => -Least(new WideNative(-a.lanes));

    [MethodImpl(Inline)]
    public static Vector<int> WhereLess(WideNative a, WideNative b) => Vector.LessThan(Ints(a), Ints(b));

    [MethodImpl(Inline)]
    public static Vector<int> WhereEqual(WideNative a, WideNative b) => Vector.Equals(Ints(a), Ints(b));

    [MethodImpl(Inline)]
    public static WideNative Only(Vector<int> mask, WideNative value) =>
        From(Ints(value) | Vector.AndNot(Vector.Create(int.MaxValue), mask));

    [MethodImpl(Inline)]
    public static WideNative OnlyWhereAtMost(WideNative a, WideNative b, WideNative value) => Only(Ints(AtMost(a, b)), value);

    [MethodImpl(Inline)]
    public static WideNative AddIntWhere(Vector<int> mask, WideNative sum, WideNative addend) =>
        From(Ints(sum) + (Ints(addend) & mask));

    [MethodImpl(Inline)]
    public static nint Any(Vector<int> mask) => (nint)((Bits(From(mask)) + 0xFFFF) >> 16);

    [MethodImpl(Inline)]
    public static int Pack(Vector<int> mask, WideNative consecutive, int first, ref int destination)
    {
        var bits = Bits(From(mask));
        ref var table = ref MemoryMarshal.GetReference(SetLanes);
        var lower = Vector128.Create(first);
        (Vector128.LoadUnsafe(ref table, (bits & 15) * 4) + lower).StoreUnsafe(ref destination);
        if (Count == 8)
        {
            (Vector128.LoadUnsafe(ref table, (bits >> 4) * 4) + lower + Vector128.Create(4))
                .StoreUnsafe(ref destination, (uint)BitOperations.PopCount(bits & 15));
        }

        return BitOperations.PopCount(bits);
    }

    [MethodImpl(Inline)]
    private static Vector<int> Ints(WideNative a) => Vector.As<float, int>(a.lanes);

    [MethodImpl(Inline)]
    private static WideNative From(Vector<int> integers) => new(Vector.As<int, float>(integers));
}
