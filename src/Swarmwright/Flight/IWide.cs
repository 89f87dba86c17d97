namespace Swarmwright;

/// <summary>
/// One register of 32-bit lanes, each a float, an integer or a mask. The kernels are written once against this, because
/// <see cref="Vector{T}"/> stays at 256 bits on processors that have 512. Every operation is exact per lane, so the width
/// never shows in a result.
/// </summary>
internal interface IWide<T> where T : struct, IWide<T>
{
    static abstract int Count { get; }

    /// <summary>The integers 0, 1, 2 and so on.</summary>
    static abstract T LaneNumbers { get; }

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    static abstract T operator ^(T a, T b);

    static abstract T All(float value);

    static abstract T AllInt(int value);

    static abstract T Load(ref float first, nint index);

    static abstract T Load(ref int first, nint index);

    static abstract void Store(T value, ref float first, nint index);

    static abstract T Fma(T a, T b, T addend);

    static abstract T Sqrt(T a);

    static abstract T Abs(T a);

    /// <summary>For lanes that are not NaN, and where the sign of zero does not matter.</summary>
    static abstract T Min(T a, T b);

    /// <inheritdoc cref="Min"/>
    static abstract T Max(T a, T b);

    static abstract T Less(T a, T b);

    static abstract T AtMost(T a, T b);

    static abstract T EqualInt(T a, T b);

    static abstract T Select(T mask, T whereSet, T elsewhere);

    /// <summary>One bit for each lane of a mask.</summary>
    static abstract uint Bits(T mask);

    static abstract T AddInt(T a, T b);

    static abstract T SubtractInt(T a, T b);

    static abstract T MultiplyInt(T a, T b);

    /// <summary>The upper 16 bits of each lane, with their sign.</summary>
    static abstract T High(T a);

    /// <summary>The upper 16 bits of each lane, without it.</summary>
    static abstract T HighUnsigned(T a);

    static abstract T ToFloat(T integers);

    static abstract float Least(T a);

    static abstract float Greatest(T a);
}

/// <summary>
/// Tests for the hot loops. Their masks are bare vectors, because the compiler keeps only those in AVX-512's mask
/// registers; wrapped in <typeparamref name="T"/>, every masked addition would take two instructions.
/// </summary>
internal interface IWide<T, TMask> : IWide<T> where T : struct, IWide<T, TMask> where TMask : struct
{
    /// <summary>
    /// Compares integers. Floats that are not negative are in the same order as their bits, so it serves them too.
    /// </summary>
    static abstract TMask WhereLess(T a, T b);

    static abstract TMask WhereEqual(T a, T b);

    /// <summary>
    /// The value in the lanes of the mask, and elsewhere one that is below no limit. This is how tests are joined.
    /// </summary>
    static abstract T Only(TMask mask, T value);

    /// <summary><see cref="Only"/> for a test of floats of either sign.</summary>
    static abstract T OnlyWhereAtMost(T a, T b, T value);

    static abstract T AddIntWhere(TMask mask, T sum, T addend);

    /// <summary>1 if the mask has a lane, else 0, without a branch.</summary>
    static abstract nint Any(TMask mask);

    /// <summary>Writes the lanes of the mask side by side. May write a whole register.</summary>
    /// <param name="first">The number that lane 0 of <paramref name="consecutive"/> holds.</param>
    /// <returns>How many lanes the mask has.</returns>
    static abstract int Pack(TMask mask, T consecutive, int first, ref int destination);
}
