using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Swarmwright;

/// <summary>Sixteen lanes, for processors with AVX-512.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Wide512(Vector512<float> lanes) : IWide<Wide512, Vector512<int>>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector512<float> lanes = lanes;

    public static int Count => Vector512<float>.Count;

    public static Wide512 LaneNumbers => From(Vector512<int>.Indices);

    [MethodImpl(Inline)]
    public static Wide512 operator +(Wide512 a, Wide512 b) => new(a.lanes + b.lanes);

    [MethodImpl(Inline)]
    public static Wide512 operator -(Wide512 a, Wide512 b) => new(a.lanes - b.lanes);

    [MethodImpl(Inline)]
    public static Wide512 operator *(Wide512 a, Wide512 b) => new(a.lanes * b.lanes);

    [MethodImpl(Inline)]
    public static Wide512 operator /(Wide512 a, Wide512 b) => new(a.lanes / b.lanes);

    [MethodImpl(Inline)]
    public static Wide512 operator &(Wide512 a, Wide512 b) => new(a.lanes & b.lanes);

    [MethodImpl(Inline)]
    public static Wide512 operator |(Wide512 a, Wide512 b) => new(a.lanes | b.lanes);

    [MethodImpl(Inline)]
    public static Wide512 operator ^(Wide512 a, Wide512 b) => new(a.lanes ^ b.lanes);

    [MethodImpl(Inline)]
    public static Wide512 All(float value) => new(Vector512.Create(value));

    [MethodImpl(Inline)]
    public static Wide512 AllInt(int value) => From(Vector512.Create(value));

    [MethodImpl(Inline)]
    public static Wide512 Load(ref float first, nint index) => new(Vector512.LoadUnsafe(ref first, (nuint)index));

    [MethodImpl(Inline)]
    public static Wide512 Load(ref int first, nint index) => From(Vector512.LoadUnsafe(ref first, (nuint)index));

    [MethodImpl(Inline)]
    public static void Store(Wide512 value, ref float first, nint index) => value.lanes.StoreUnsafe(ref first, (nuint)index);

    [MethodImpl(Inline)]
    public static Wide512 Fma(Wide512 a, Wide512 b, Wide512 addend) =>
        new(Vector512.FusedMultiplyAdd(a.lanes, b.lanes, addend.lanes));

    [MethodImpl(Inline)]
    public static Wide512 Sqrt(Wide512 a) => new(Vector512.Sqrt(a.lanes));

    [MethodImpl(Inline)]
    public static Wide512 Abs(Wide512 a) => new(Vector512.Abs(a.lanes));

    [MethodImpl(Inline)]
    public static Wide512 Min(Wide512 a, Wide512 b) => new(Vector512.MinNative(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static Wide512 Max(Wide512 a, Wide512 b) => new(Vector512.MaxNative(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static Wide512 Less(Wide512 a, Wide512 b) => new(Vector512.LessThan<float>(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static Wide512 AtMost(Wide512 a, Wide512 b) => new(Vector512.LessThanOrEqual<float>(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static Wide512 EqualInt(Wide512 a, Wide512 b) => From(Vector512.Equals(Ints(a), Ints(b)));

    [MethodImpl(Inline)]
    public static Wide512 Select(Wide512 mask, Wide512 whereSet, Wide512 elsewhere) =>
        new(Vector512.ConditionalSelect(mask.lanes, whereSet.lanes, elsewhere.lanes));

    [MethodImpl(Inline)]
    public static Wide512 AddInt(Wide512 a, Wide512 b) => From(Ints(a) + Ints(b));

    [MethodImpl(Inline)]
    public static Wide512 SubtractInt(Wide512 a, Wide512 b) => From(Ints(a) - Ints(b));

    [MethodImpl(Inline)]
    public static Wide512 MultiplyInt(Wide512 a, Wide512 b) => From(Ints(a) * Ints(b));

    [MethodImpl(Inline)]
    public static Wide512 High(Wide512 a) => From(Ints(a) >> 16);

    [MethodImpl(Inline)]
    public static Wide512 HighUnsigned(Wide512 a) => From(Ints(a) >>> 16);

    [MethodImpl(Inline)]
    public static Wide512 ToFloat(Wide512 integers) => new(Vector512.ConvertToSingle(Ints(integers)));

    [MethodImpl(Inline)]
    public static uint Bits(Wide512 mask) => (uint)mask.lanes.ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static float Least(Wide512 a)
    {
        var eight = Vector256.MinNative(a.lanes.GetLower(), a.lanes.GetUpper());
        var four = Vector128.MinNative(eight.GetLower(), eight.GetUpper());
        var two = Vector128.MinNative(four, Sse.MoveHighToLow(four, four));
        return Vector128.MinNative(two, Sse3.MoveHighAndDuplicate(two)).ToScalar();
    }

    [MethodImpl(Inline)]
    public static float Greatest(Wide512 a) => -Least(new Wide512(-a.lanes));

    [MethodImpl(Inline)]
    public static Vector512<int> WhereLess(Wide512 a, Wide512 b) => Vector512.LessThan(Ints(a), Ints(b));

    [MethodImpl(Inline)]
    public static Vector512<int> WhereEqual(Wide512 a, Wide512 b) => Vector512.Equals(Ints(a), Ints(b));

    [MethodImpl(Inline)]
    public static Wide512 Only(Vector512<int> mask, Wide512 value) =>
        From(Avx512F.BlendVariable(Ints(All(float.PositiveInfinity)), Ints(value), mask));

    [MethodImpl(Inline)]
    public static Wide512 OnlyWhereAtMost(Wide512 a, Wide512 b, Wide512 value) =>
        new(Avx512F.BlendVariable(Vector512.Create(float.PositiveInfinity), value.lanes,
            Vector512.LessThanOrEqual(a.lanes, b.lanes)));

    [MethodImpl(Inline)]
    public static Wide512 AddIntWhere(Vector512<int> mask, Wide512 sum, Wide512 addend) =>
        From(Avx512F.BlendVariable(Ints(sum), Ints(sum) + Ints(addend), mask));

    [MethodImpl(Inline)]
    public static nint Any(Vector512<int> mask) => (nint)((mask.ExtractMostSignificantBits() + 0xFFFF) >> 16);

    [MethodImpl(Inline)]
    public static int Pack(Vector512<int> mask, Wide512 consecutive, int first, ref int destination)
    {
        Avx512F.Compress(Ints(consecutive), mask, Ints(consecutive)).StoreUnsafe(ref destination);
        return BitOperations.PopCount(mask.ExtractMostSignificantBits());
    }

    [MethodImpl(Inline)]
    private static Vector512<int> Ints(Wide512 a) => Vector512.As<float, int>(a.lanes);

    [MethodImpl(Inline)]
    private static Wide512 From(Vector512<int> integers) => new(Vector512.As<int, float>(integers));
}
