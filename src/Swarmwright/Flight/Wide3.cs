using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>A 3D vector in each lane.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal struct Wide3<T>(T x, T y, T z) where T : struct, IWide<T>
{
    public T X = x;
    public T Y = y;
    public T Z = z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3<T> operator +(in Wide3<T> a, in Wide3<T> b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3<T> operator -(in Wide3<T> a, in Wide3<T> b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3<T> operator *(in Wide3<T> a, T factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    /// <summary>The same operations as <see cref="Portable.LengthSquared"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T LengthSquared() => T.Fma(Z, Z, T.Fma(Y, Y, X * X));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide3<T> Load(Columns columns, int slot) =>
        new(T.Load(ref columns.X[slot], 0), T.Load(ref columns.Y[slot], 0), T.Load(ref columns.Z[slot], 0));
}
