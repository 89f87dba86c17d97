using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Swarmwright;

/// <summary>
/// One column of a block, in vector registers. Lanes never mix, so the width of the registers does not show in a result.
/// Multiply-adds are explicitly fused, as in flight: that rounds alike everywhere and halves the instructions, and the
/// processors that have to emulate it are too slow to grow much in the first place.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly unsafe struct BlockColumn(Vector256<double> head, Vector128<double> tail)
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector256<double> head = head;
    private readonly Vector128<double> tail = tail;

    public double this[int row]
    {
        [MethodImpl(Inline)]
        get => row < 4 ? head[row] : tail[row - 4];
    }

    [MethodImpl(Inline)]
    public static BlockColumn operator +(BlockColumn a, BlockColumn b) => new(a.head + b.head, a.tail + b.tail);

    [MethodImpl(Inline)]
    public static BlockColumn operator *(BlockColumn a, double factor) => new(a.head * factor, a.tail * factor);

    [MethodImpl(Inline)]
    public static BlockColumn Load(double* source) => new(Vector256.Load(source), Vector128.Load(source + 4));

    /// <summary>Reads a row of a block.</summary>
    [MethodImpl(Inline)]
    public static BlockColumn LoadAcross(double* source) =>
        new(Vector256.Create(source[0], source[6], source[12], source[18]), Vector128.Create(source[24], source[30]));

    [MethodImpl(Inline)]
    public void Store(double* target)
    {
        head.Store(target);
        tail.Store(target + 4);
    }

    /// <summary>This less <paramref name="a"/> times <paramref name="factor"/>.</summary>
    [MethodImpl(Inline)]
    public BlockColumn Less(BlockColumn a, double factor)
    {
        var factors = Vector256.Create(factor);
        return new(
            Vector256.FusedMultiplyAdd(-a.head, factors, head), Vector128.FusedMultiplyAdd(-a.tail, factors.GetLower(), tail));
    }

    /// <summary>This less the products of the lanes.</summary>
    [MethodImpl(Inline)]
    public BlockColumn Less(BlockColumn a, BlockColumn b) =>
        new(Vector256.FusedMultiplyAdd(-a.head, b.head, head), Vector128.FusedMultiplyAdd(-a.tail, b.tail, tail));

    [MethodImpl(Inline)]
    public double Sum()
    {
        var pair = head.GetLower() + head.GetUpper() + tail;
        return pair[0] + pair[1];
    }
}
