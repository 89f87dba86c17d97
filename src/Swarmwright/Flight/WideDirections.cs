using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>A random unit vector for the agent in each lane, from its id and a key of <see cref="KeyedRandom.Stream"/>.</summary>
internal static class WideDirections<T> where T : struct, IWide<T>
{
    /// <summary>
    /// Sixteen bits choose the height, fifteen an angle in half a circle and one the half. Every value has its mirror image,
    /// so there is no drift.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Draw(T ids, ulong stream, out Wide3<T> direction)
    {
        var bits = Scramble(T.AddInt(Scramble(ids ^ T.AllInt((int)stream)), T.AllInt((int)(stream >> 32))));
        T half = T.All(0.5f), one = T.All(1);
        var height = (T.ToFloat(T.High(bits)) + half) * T.All(1f / 32768);
        var angle = (T.ToFloat(bits & T.AllInt(0x7FFF)) - T.All(16383.5f)) * T.All(MathF.PI / 32768);
        var side = T.MultiplyInt(bits & T.AllInt(0x8000), T.AllInt(0x10000));

        // Taylor series, good to 4e-6 over the half circle.
        var square = angle * angle;
        var sin = T.Fma(T.Fma(T.Fma(square, T.All(1f / 362880), T.All(-1f / 5040)), square, T.All(1f / 120)), square,
            T.All(-1f / 6));
        var cos = T.Fma(T.Fma(T.Fma(square, T.All(-1f / 3628800), T.All(1f / 40320)), square, T.All(-1f / 720)), square,
            T.All(1f / 24));
        sin = T.Fma(sin, square, one) * angle;
        cos = T.Fma(T.Fma(cos, square, T.All(-0.5f)), square, one);

        var ring = T.Sqrt(one - height * height);
        direction.X = (ring * cos) ^ side;
        direction.Y = height;
        direction.Z = ring * sin;
    }

    /// <summary>An invertible mix of 32 bits: two rounds of shift, exclusive or and multiply.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Scramble(T bits)
    {
        bits = T.MultiplyInt(bits ^ T.HighUnsigned(bits), T.AllInt(0x45D9F3B));
        bits = T.MultiplyInt(bits ^ T.HighUnsigned(bits), T.AllInt(0x45D9F3B));
        return bits ^ T.HighUnsigned(bits);
    }
}
